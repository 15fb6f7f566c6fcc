import { type PageContent, partition } from '../page-content.js';
import type { DrawnPage } from './drawn-page.js';
import { visibleRuns } from './hidden-text.js';
import { withoutOverprints } from './overprints.js';
import { shrinkRaisedDigits } from './raised-digits.js';
import { setUpright } from './sideways-text.js';
import { removeStruckText } from './struck-text.js';
import { readUnderlinedSigns } from './underlined-signs.js';
import { findWatermarks } from './watermarks.js';

/** A page as a person sees it, and what had to be left out of it. */
export interface SeenPage extends PageContent {
  watermarks: string[];
  hasStruckText: boolean;
  /** How many glyphs are in sight but in no run. */
  unreadGlyphs: number;
}

// Glyphs in the private use area read as bullets. Within a word, or in a row, they are letters.
const PRIVATE_LETTERS = /\p{Ll}•\p{Ll}|•{4,}/gu;

/** Narrows what a page draws to what it says. */
export function seePage(page: DrawnPage): SeenPage {
  page.runs = withoutOverprints(visibleRuns(page));
  const level = findWatermarks(page);
  page.runs = page.runs.filter((run) => !level.has(run));
  const hasStruckText = removeStruckText(page);
  readUnderlinedSigns(page);
  shrinkRaisedDigits(page.runs);
  const [marks, slanting] = partition(page.overlays, (overlay) => overlay.isWatermark);
  // Some programs draw a watermark a letter at a time.
  const pieces = [...marks, ...level].map(({ text }) => (text.length > 1 ? `\n${text}\n` : text));
  const unread = [
    ...slanting.map(({ text }) => text.trim()),
    ...page.runs.filter((run) => run.text.includes('•')).flatMap((run) => run.text.match(PRIVATE_LETTERS) ?? []),
  ];
  return {
    ...setUpright(page),
    watermarks: pieces
      .join('')
      .split('\n')
      .flatMap((text) => text.trim() || []),
    hasStruckText,
    unreadGlyphs: page.unreadGlyphs + unread.join('').length,
  };
}
