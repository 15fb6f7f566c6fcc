import {
  type ChangeReport,
  type CodeTouch,
  type HistoryEntry,
  shortened,
  sortSections,
  touchedCodes,
} from '@payercrawl/store';
import { html } from 'hono/html';
import { AT_A_GLANCE, changeDetails, changePath, line, sectionName } from './change.js';
import { counted, day, type Html, type Tone } from './parts.js';
import { codePath, sourcePath } from './paths.js';

const QUOTED_ENTRIES = 3;
const QUOTED_CHARACTERS = 400;
const TOUCH_TONES: Record<CodeTouch['how'], Tone> = {
  added: 'good',
  removed: 'bad',
  'coverage-changed': 'warn',
  'note-changed': 'warn',
  'policy-changed': 'plain',
  'listed-later': 'plain',
};
const NOTHING = { codesAdded: [], codesRemoved: [], coverageChanged: [], warnings: [] };

/** The payer's own words, with a link to their page. What is long is folded. */
function quotes(entries: HistoryEntry[], policyId: string, version: number, isWhole: boolean): Html {
  const quote = ({ date, text, page }: HistoryEntry) =>
    html`<blockquote class="said"><p>${text}</p><small>${date.length > 7 ? day(date) : date}${page && html` · <a href="${sourcePath(policyId, version, { page })}">PDF page ${page}</a>`}</small></blockquote>`;
  const brief = entries
    .slice(0, QUOTED_ENTRIES)
    .map((entry) => ({ ...entry, text: shortened(entry.text, QUOTED_CHARACTERS) }));
  if (isWhole || entries.every(({ text }, index) => text === brief[index]?.text)) return html`${entries.map(quote)}`;
  return html`<div class="brief">${brief.map(quote)}</div><details class="whole"><summary>In full</summary>${entries.map(quote)}</details>`;
}

/** What the payer says of the step to a version, as a line of `changeDetails`. */
export const summaryLine = (entries: HistoryEntry[], policyId: string, version: number, isWhole = false) =>
  line('The payer says', entries, quotes(entries, policyId, version, isWhole));

/** A change in a list: the user's codes, other codes, criteria and the payer's summary, with the rest folded. */
export function reportDetails(change: ChangeReport, isWhole = false): Html {
  const { policyId, toVersion, sections, fields, payerSummary, kind, effectiveDate, notYetEffective } = change;
  const { criteria, other, side } = sortSections(sections);
  const touched = touchedCodes(change);
  const yours = touched.map(
    ({ how, words: what, codes }) =>
      html`<span class="touch">${codes.map((code) => html`<a class="chip ${TOUCH_TONES[how]}" href="${codePath(code)}">${code}</a> `)}${what}</span> `,
  );
  const related = fields.filter(({ field }) => !isWhole && field === 'related');
  const folded = { ...NOTHING, fields: related, sections: isWhole ? [] : side };
  const shown = {
    ...change,
    fields: fields.filter((each) => !related.includes(each)),
    sections: isWhole ? [...other, ...side] : other,
  };
  const names = [
    side.length > 0 && `${counted(side.length, 'section')} of background, references or boilerplate`,
    related.length > 0 && 'related policies',
  ];
  const slots = {
    first: line('Your codes', touched, html`${yours}`),
    afterCodes: [
      line(
        'Criteria',
        criteria,
        html`${criteria.map(sectionName)}<a href="${changePath(change)}&criteria=true">See their redline</a>`,
      ),
      summaryLine(payerSummary, policyId, toVersion ?? 0, isWhole),
      kind === 'created' &&
        effectiveDate &&
        !notYetEffective &&
        html`<dt>${change.lastReviewDate ? 'Last reviewed' : 'Effective date'}</dt><dd>${day(change.lastReviewDate ?? effectiveDate)}</dd>`,
    ],
  };
  return html`${changeDetails(shown, isWhole ? Number.POSITIVE_INFINITY : AT_A_GLANCE, slots)}${
    folded.fields.length + folded.sections.length > 0 &&
    html`<details class="folded"><summary>Also changed: ${names.filter(Boolean).join('; ')}</summary>${changeDetails(folded, Number.POSITIVE_INFINITY)}</details>`
  }`;
}

/** The policies that a first crawl stored, as one line. */
export const foldedWords = (count: number) =>
  `${counted(count, 'policy', 'policies')} came with a first crawl or import`;
