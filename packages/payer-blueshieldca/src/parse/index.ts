import {
  type Document,
  type ListingEntry,
  NotAPolicyError,
  type ParsedPolicy,
  type PolicyKind,
  type Section,
  textOf,
  toMarkdown,
} from '@payercrawl/core';
import { readCodes } from './codes.js';
import { dropRunningHeaders, type Line, squeeze, toLines, wordsOf } from './lines.js';
import { findHeaderTableEnd, readMasthead } from './masthead.js';
import { toOutline, toVerbatim } from './outline.js';
import { cutAppendix, type Part, toParts } from './parts.js';

const KINDS: Record<string, PolicyKind> = {
  medical: 'medical',
  promise: 'medical',
  drug: 'drug',
  payment: 'reimbursement',
};
const PLANS: [string, RegExp][] = [
  ['commercial', /Commercial/i],
  ['medicare-advantage', /Medicare/i],
  ['medicaid', /Medi-Cal/i],
];
const MOST_FRONT_LINES = 60;

/** Reads a policy PDF or its extracted text. Throws `NotAPolicyError` for a web page or any other document. */
export function parsePolicy(document: Document, entry: ListingEntry): ParsedPolicy {
  if (document.format === 'html') {
    throw new NotAPolicyError('Expected a PDF but got a web page, perhaps the home page or the sign-in page.');
  }
  const all = toLines(document);
  const headerEnd = findHeaderTableEnd(all);
  const isMedicalLayout =
    headerEnd !== null || /Original Policy Date.*Section:/.test(wordsOf(all.slice(0, MOST_FRONT_LINES)));
  const header = all.slice(0, headerEnd ?? 0);
  const body = dropRunningHeaders(all.slice(header.length), readMasthead(header, true).number, headerEnd !== null);
  const { lead, parts } = toParts(cutAppendix(body), isMedicalLayout);
  const front = [...header, ...lead.slice(0, MOST_FRONT_LINES)];
  const masthead = readMasthead(front, isMedicalLayout);
  if (!isMedicalLayout) masthead.effectiveDate ??= readClosingDate(document, parts);

  const hasCriteria = parts.some(({ role }) => role === 'criteria');
  const signs = [masthead.number, masthead.effectiveDate ?? masthead.originalDate, hasCriteria].filter(Boolean).length;
  const isScan = document.format === 'pdf' && all.length === 0;
  // A site's page, saved as text, can hold a date or a word such as "Policy" by chance.
  if (!isScan && signs < (document.format === 'pdf' ? 1 : 2)) {
    throw new NotAPolicyError(
      'The document lacks a policy number, an effective date or criteria, so it is not a policy.',
    );
  }

  const introduction: Part = { heading: 'Introduction', role: 'other', page: lead[0]?.page ?? null, lines: lead };
  const kept = wordsOf(lead) && (headerEnd !== null || !isMedicalLayout) ? [introduction, ...parts] : parts;
  const { codes, warnings } = readCodes(kept, isMedicalLayout);
  const coding = parts.filter(({ role }) => role === 'codes');
  const codingText = wordsOf(coding.flatMap(({ lines }) => lines));
  const number = masthead.number ?? entry.number ?? null;
  const kind = KINDS[entry.collection ?? ''] ?? kindOf(wordsOf(front), isMedicalLayout);
  const gaps: [boolean, string][] = [
    [!number && kind !== 'drug', 'No policy number was found.'],
    [!masthead.effectiveDate, 'No effective date was found.'],
    [!hasCriteria, 'No criteria section was found.'],
    [isMedicalLayout && coding.length === 0, 'No Coding section was found.'],
    [
      codes.length === 0 && /\b[A-Z\d]\d{3}[\dTU]\b/.test(codingText),
      'The Coding section gave no codes. Check it in the PDF.',
    ],
  ];
  return {
    ...masthead,
    number,
    // In an unknown layout the first line is only a guess at the title, so the listing's is better.
    title: (isMedicalLayout ? masthead.title || entry.title : entry.title || masthead.title) || null,
    kind,
    linesOfBusiness: readLinesOfBusiness(front, entry),
    states: ['CA'],
    sections: kept.map(toSection),
    codes,
    related: readRelated(parts),
    warnings: [...warnings, ...gaps.filter(([isGap]) => isGap).map(([, warning]) => warning)],
  };
}

/** An unknown layout may print its date in the footer or at the end. A history's dates are not the policy's. */
function readClosingDate({ runningText }: Document, parts: readonly Part[]): string | null {
  const closing = parts
    .flatMap(({ role, lines }) => (role === 'history' ? [] : lines))
    .filter(({ text }) => /^Effective(?: Date)?:/i.test(text));
  const lines = [...runningText.map((text) => ({ text, page: null })), ...(closing.length === 1 ? closing : [])];
  return readMasthead(lines, false).effectiveDate;
}

function kindOf(front: string, isMedicalLayout: boolean): PolicyKind {
  if (/\bPayment Policy\b|\bPI\d{3}/i.test(front)) return 'reimbursement';
  if (/\b(?:Drug|Medication) Policy\b/i.test(front)) return 'drug';
  return isMedicalLayout ? 'medical' : 'other';
}

function readLinesOfBusiness(front: readonly Line[], { collection, listingUrl }: ListingEntry): string[] {
  const text = wordsOf(front);
  const stated =
    /\bLines? of Business:?((?:[ ,/&]+(?:and|Commercial|Medicare(?: Advantage)?|Medi-Cal))+)/i.exec(text)?.[1] ?? '';
  const isPromise =
    collection === 'promise' ||
    /\/en\/bsp\/|-medi-cal\b/.test(listingUrl ?? '') ||
    /\bPromise Health Plan\b/.test(text.slice(0, 300));
  const named = PLANS.filter(([, name]) => name.test(stated)).map(([slug]) => slug);
  return named.length === 0 && isPromise ? ['medicaid'] : named;
}

function readRelated(parts: readonly Part[]): { title: string; url: null }[] {
  const lines = parts.find(({ heading }) => heading === 'Related Policies')?.lines ?? [];
  return toOutline(lines)
    .flatMap((block) => (block.type === 'list' ? block.items : []))
    .map((item) => squeeze(textOf(item.blocks.slice(0, 1))).replace(/ for (?:\w+ ){0,2}(?:criteria|related)\b.*/, ''))
    .filter((title) => !/^(?:N\/A|None)?\.?$/i.test(title))
    .map((title) => ({ title, url: null }));
}

function toSection({ heading, role, page, lines }: Part): Section {
  const isTabular = role === 'codes' || role === 'history' || heading === 'Example Test Table';
  return { heading, level: 1, role, markdown: toMarkdown(isTabular ? toVerbatim(lines) : toOutline(lines)), page };
}
