import type { Section } from '@payercrawl/documents';
import { z } from 'zod';
import { type Line, readLines } from './lines.js';
import { either, endsInColon, sentencesOf } from './wording.js';

export const referralSchema = z.object({
  source: z.string().describe('Such as "InterQual", "MCG" or "another document".'),
  text: z.string().describe("The payer's sentence."),
  page: z.int().nullable(),
});

/** A sentence that sends the reader elsewhere for criteria. */
export type Referral = z.infer<typeof referralSchema>;

const VENDORS = Object.entries({
  InterQual: /\bInterQual/i,
  MCG: /\bMCG\b|\bMilliman\b/,
  Carelon: /\bCarelon\b|\bAIM Specialty\b/,
  eviCore: /\beviCore\b/i,
  ASAM: /\bASAM\b/,
});
const ANOTHER = 'another document';
const RELIES = /\b(?:criteria|guidelines?|refer|see|uses?|medical necessity)\b/i;
/** A link's words, and a notice that every policy carries. */
const SAYS_NOTHING = /^click here\b|\bmay (?:also )?use tools\b/i;
const DOCUMENT = either(
  'polic(?:y|ies)',
  'guidelines?',
  'bulletin',
  'manual',
  'determinations?',
  'CPB',
  'LCDs?',
  'NCDs?',
);
const POINTER = either('refer to', 'see', 'found in', '(?:outlined|described|listed|specified|set forth) in');
const POINTS_TO_DOCUMENT = new RegExp(
  `(?<!not )\\b${POINTER} (?!this\\b|the policy(?! titled| on)|the \\w+ section)([^.]{0,100}?)\\b${DOCUMENT}\\b(?! section)`,
  'i',
);
const ABOUT_CRITERIA = /\b(?:criteria|medical(?:ly)? necess|coverage guidelines|covered indications)/i;

/** Where a policy says that criteria are in InterQual, MCG or another document. Its trees cannot hold those. */
export function criteriaElsewhere(sections: readonly Section[]): Referral[] {
  const found = new Map<string, Referral>();
  for (const section of sections.filter(({ role }) => role === 'criteria')) {
    const lines = readLines(section).flatMap((line) => line.cells?.flat() ?? line);
    for (const [at, line] of lines.entries()) {
      for (const sentence of sentencesOf(line.text)) {
        const source = sourceIn(sentence);
        if (!source) continue;
        const text = endsInColon(sentence) ? `${sentence} ${titlesAfter(lines, at).join('; ')}`.trim() : sentence;
        if (!found.has(text)) found.set(text, { source, text, page: line.page });
      }
    }
  }
  return [...found.values()];
}

function sourceIn(sentence: string): string | undefined {
  if (SAYS_NOTHING.test(sentence)) return undefined;
  const vendor = VENDORS.find(([, name]) => name.test(sentence))?.[0];
  if (vendor) return RELIES.test(sentence) || endsInColon(sentence) ? vendor : undefined;
  const between = ABOUT_CRITERIA.test(sentence) ? POINTS_TO_DOCUMENT.exec(sentence)?.[1] : undefined;
  return between === undefined || /\b(?:this|below|above)\b/i.test(between) ? undefined : ANOTHER;
}

const MOST_TITLES = 30;

/** The list that names the criteria sets. */
function titlesAfter(lines: Line[], at: number): string[] {
  const lead = lines[at] as Line;
  const after = lines.slice(at + 1, at + 1 + MOST_TITLES);
  const end = after.findIndex(({ bullet, indent }) => !bullet || (lead.bullet && indent <= lead.indent));
  return after.slice(0, end < 0 ? undefined : end).map(({ text }) => text);
}
