import { type Block, type Document, findLabelledDate, type PolicyKind, textOf } from '@payercrawl/core';
import { statesNamedIn } from './states.js';

/** What the top of page 1 and the running text say, and the blocks that follow them. */
export interface Masthead {
  number: string | null;
  title: string | null;
  kind: PolicyKind;
  linesOfBusiness: string[];
  states: string[];
  effectiveDate: string | null;
  originalDate: string | null;
  lastReviewDate: string | null;
  /** The title, the labelled fields, the table of contents and whatever stands under it. */
  frontMatter: Block[];
  body: Block[];
}

const NUMBER =
  /\b(?:Policy|Guideline|Program) Number\s*:?\s*(\d{4} [A-Z] \d[\d-]*|(?:[A-Z]+ ){0,3}[A-Z.]*\d(?:[\w.-]*\w)?(?: T\d\b)?)/;
const CONTENTS = /\.{6}/;
const FRONT_MATTER =
  /^(?:(?:Policy|Guideline) Number|Effective Date|Table of Contents|Related |V\d)|\bPolic(?:y|ies)$(?<!^Policy)(?<!REIMBURSEMENT POLICY)/;
const BANNER =
  /^(?:UnitedHealthcare|United Healthcare)|\b(?:Medical|Drug|Reimbursement|Clinical|Administrative) Policy\b/i;

const PLANS: [string, RegExp][] = [
  ['commercial', /\bCommercial\b/i],
  ['exchange', /\bExchange\b/i],
  ['medicare-advantage', /\bMedicare Advantage\b/i],
  ['medicaid', /\bCommunity Plan\b|\bMedicaid\b/i],
  ['oxford', /\bOxford\b/i],
  ['umr', /\bUMR\b/],
  ['surest', /\bSurest\b/i],
];

const KINDS: [PolicyKind, RegExp][] = [
  ['reimbursement', /\bReimbursement Policy\b/i],
  ['drug', /\bDrug Policy\b|\bPharmacy\b/i],
  ['dental', /\bDental\b/i],
  ['medical', /\b(?:Medical|Clinical) Policy\b|\bGuideline\b|\bCoverage Summary\b/i],
];

/** Reads a policy's identity from its first page. */
export function readMasthead(document: Document): Masthead {
  const blocks = document.blocks.filter((block) => block.region !== 'aside');
  const firstPage = blocks.filter((block) => block.page === blocks[0]?.page);
  const { title, start, end } = findTitle(firstPage);
  const bodyStart = findBodyStart(blocks, end, firstPage.length);
  const front = `${textOf(blocks.slice(0, bodyStart))}\n${document.runningText.join('\n')}`;
  const banner = [
    ...textOf(blocks.slice(0, start)).split('\n'),
    ...document.runningText.filter((line) => BANNER.test(line) && !(title && line.startsWith(title))),
  ].join('\n');
  return {
    number: NUMBER.exec(front)?.[1] ?? null,
    title,
    kind: KINDS.find(([, pattern]) => pattern.test(banner))?.[0] ?? 'other',
    linesOfBusiness: PLANS.filter(([, pattern]) => pattern.test(banner)).map(([slug]) => slug),
    states: statesNamedIn(/\(for ([^)]+) only\)/i.exec(title ?? '')?.[1] ?? ''),
    effectiveDate: findLabelledDate(front, /(?<!Original )\bEffective(?: Date)?/i),
    originalDate: findLabelledDate(front, /\bOriginal (?:Effective|Approval) Date/i),
    lastReviewDate: findLabelledDate(front, /\b(?:Committee Approval|Annual Approval|Last Review) Date/i),
    frontMatter: blocks.slice(0, bodyStart),
    body: blocks.slice(bodyStart),
  };
}

/** The most prominent heading of the page, or the drug that a pharmacy program names in its opening table. */
function findTitle(page: Block[]): { title: string | null; start: number; end: number } {
  for (const [index, block] of page.slice(0, 5).entries()) {
    const row =
      block.type === 'table' ? block.rows.find(({ cells }) => /^Medications?\W*$/.test(cells[0]?.text ?? '')) : null;
    const drug = row?.cells[1]?.text.replace(/\s+/g, ' ');
    if (drug) return { title: drug, start: index, end: index + 1 };
  }
  const levels = page.map((block) => (block.type === 'heading' ? block.level : Number.POSITIVE_INFINITY));
  const top = Math.min(...levels);
  if (!Number.isFinite(top)) return { title: null, start: Math.min(page.length, 2), end: 0 };
  const start = levels.indexOf(top);
  let end = start + 1;
  while (levels[end] === top && !/^Application$/.test(textOf(page.slice(end, end + 1)))) end++;
  return { title: textOf(page.slice(start, end)).replace(/\s+/g, ' '), start, end };
}

/** The body starts after the labelled fields and the table of contents. */
function findBodyStart(blocks: Block[], titleEnd: number, firstPageLength: number): number {
  const contentsEnd = blocks.slice(0, firstPageLength).findLastIndex((block) => CONTENTS.test(textOf([block]))) + 1;
  for (let index = Math.max(titleEnd, contentsEnd); index < blocks.length; index++) {
    const block = blocks[index];
    const text = textOf(blocks.slice(index, index + 1));
    if (block?.type === 'heading' ? !FRONT_MATTER.test(text) : contentsEnd === 0 && !isField(text)) return index;
  }
  return Math.max(titleEnd, contentsEnd);
}

function isField(text: string): boolean {
  return NUMBER.test(text) || /^[\w ]+ Date\b|^Instructions for Use$/.test(text);
}
