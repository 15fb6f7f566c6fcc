import {
  type Document,
  type ListingEntry,
  NotAPolicyError,
  type ParsedPolicy,
  type PolicyKind,
  parseGeneric,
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
  const front = all.slice(0, headerEnd ?? MOST_FRONT_LINES);
  const policy = (isMedicalLayout && parseMedical(all, headerEnd)) || parseOtherLayout(document, entry);
  const number = policy.number ?? entry.number ?? null;
  const kind = KINDS[entry.collection ?? ''] ?? policy.kind;
  const gaps = [
    ...(!number && kind !== 'drug' ? ['No policy number was found.'] : []),
    ...(policy.effectiveDate ? [] : ['No effective date was found.']),
  ];
  return {
    ...policy,
    number,
    title: policy.title || entry.title || null,
    kind,
    linesOfBusiness: readLinesOfBusiness(front, entry),
    states: ['CA'],
    warnings: [...(policy.warnings ?? []), ...gaps],
  };
}

/** Reads the medical policies' layout. Null if the sections are not that layout's after all. */
function parseMedical(all: readonly Line[], headerEnd: number | null): ParsedPolicy | null {
  const header = all.slice(0, headerEnd ?? 0);
  const body = dropRunningHeaders(all.slice(header.length), readMasthead(header).number, headerEnd !== null);
  const { lead, parts } = toParts(cutAppendix(body));
  if (!parts.some(({ role }) => role === 'criteria')) return null;
  const introduction: Part = { heading: 'Introduction', role: 'other', page: lead[0]?.page ?? null, lines: lead };
  const kept = wordsOf(lead) && headerEnd !== null ? [introduction, ...parts] : parts;
  const { codes, warnings } = readCodes(parts);
  const coding = parts.filter(({ role }) => role === 'codes');
  if (coding.length === 0) warnings.push('No Coding section was found.');
  if (codes.length === 0 && /\b[A-Z\d]\d{3}[\dTU]\b/.test(wordsOf(coding.flatMap(({ lines }) => lines)))) {
    warnings.push('The Coding section gave no codes. Check it in the PDF.');
  }
  return {
    ...readMasthead([...header, ...lead.slice(0, MOST_FRONT_LINES)]),
    kind: 'medical',
    sections: kept.map(toSection),
    codes,
    related: readRelated(parts),
    warnings,
  };
}

/** Drug and payment policies have layouts of their own, which the generic parser reads. */
function parseOtherLayout(document: Document, entry: ListingEntry): ParsedPolicy {
  // Without the listing's number, so that only the document's own shows it to be a policy.
  const policy = parseGeneric(document, { ...entry, number: undefined });
  const hasCriteria = policy.sections?.some(({ role }) => role === 'criteria');
  const isScan = document.format === 'pdf' && document.blocks.length === 0;
  if (!(isScan || policy.number || policy.effectiveDate || policy.originalDate || hasCriteria)) {
    throw new NotAPolicyError(
      'The document lacks a policy number, an effective date or criteria, so it is not a policy.',
    );
  }
  return {
    ...policy,
    title: entry.title || policy.title,
    kind: /^PI\d{3}/.test(policy.number ?? '') ? 'reimbursement' : policy.kind,
  };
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
