import type { Change } from '@payercrawl/core';
import {
  byImportance,
  type ChangeReport,
  type ChangeReports,
  type FoldedCrawl,
  type HistoryEntry,
  shortened,
  sortSections,
  touchedCodes,
} from '@payercrawl/store';
import { codeLabel } from './policy-text.js';
import { counted, oneLine, shellWord } from './print.js';
import { standingLines } from './standing-text.js';

const LISTED_ITEMS = 25;
const QUOTED_ENTRIES = 4;
const QUOTED_CHARACTERS = 700;

type Details = Pick<Change, 'fields' | 'codesAdded' | 'codesRemoved' | 'coverageChanged' | 'warnings'>;

export interface TextOptions {
  /** Folds nothing away, and cuts nothing short. */
  all: boolean;
}

function listed(label: string, items: string[], limit: number): string[] {
  const distinct = [...new Set(items)];
  const more = distinct.length > limit ? `, and ${distinct.length - limit} more` : '';
  return distinct.length > 0 ? [`${label}: ${distinct.slice(0, limit).join(', ')}${more}`] : [];
}

function codeLines(change: Details, limit: number): string[] {
  const withCoverage = (row: Change['codesAdded'][number]) =>
    `${codeLabel(row)}${row.coverage === 'listed' ? '' : ` (${row.coverage})`}`;
  return [
    ...listed('Codes added', change.codesAdded.map(withCoverage), limit),
    ...listed('Codes removed', change.codesRemoved.map(withCoverage), limit),
    ...listed(
      'Coverage',
      change.coverageChanged.map((row) => `${codeLabel(row)} ${row.previousCoverage} → ${row.coverage}`),
      limit,
    ),
  ];
}

function fieldLine({ field, from, to }: Change['fields'][number]): string {
  const value = (given: typeof to) => [given ?? []].flat().join('; ') || 'none';
  const name = field
    .replace('.', ': ')
    .replace(/[A-Z]/g, (letter) => ` ${letter.toLowerCase()}`)
    .replace(/^./, (letter) => letter.toUpperCase());
  return `${name}: ${value(from)} → ${value(to)}`;
}

function sectionLines(label: string, sections: Change['sections'], limit: number): string[] {
  const headings = (kind: string) =>
    sections.flatMap((section) => (section.change === kind ? section.heading || 'untitled' : []));
  return ['changed', 'added', 'removed'].flatMap((kind) => listed(`${label} ${kind}`, headings(kind), limit));
}

/** Every code and field that differs between two versions, the codes first. */
export const detailLines = (change: Details): string[] =>
  [...codeLines(change, Number.POSITIVE_INFINITY), ...change.fields.map(fieldLine), ...change.warnings].map(oneLine);

export function summaryLines(entries: HistoryEntry[], { all }: TextOptions): string[] {
  const lines = entries.slice(0, all ? undefined : QUOTED_ENTRIES).map(({ date, text, page }) => {
    const words = all ? oneLine(text) : shortened(oneLine(text), QUOTED_CHARACTERS);
    return `The payer says (${date}${page ? `, page ${page}` : ''}): “${words}”`;
  });
  const more = entries.length - lines.length;
  return more > 0 ? [...lines, `Its history has ${counted(more, 'more new entry', 'more new entries')}.`] : lines;
}

/** What changed, a line for each kind of thing: the user's codes, other codes and criteria first. */
export function reportLines(change: ChangeReport, options: TextOptions): string[] {
  const { all } = options;
  const limit = all ? Number.POSITIVE_INFINITY : LISTED_ITEMS;
  const { criteria, other, side } = sortSections(change.sections);
  const fields = change.fields.filter(({ field }) => all || field !== 'related');
  const folded = [
    ...(side.length > 0 ? [`${counted(side.length, 'section')} of background, references or boilerplate`] : []),
    ...(fields.length < change.fields.length ? ['related policies'] : []),
  ];
  const { kind, effectiveDate, lastReviewDate, notYetEffective } = change;
  const dated = lastReviewDate ? `Last reviewed: ${lastReviewDate}` : `Effective date: ${effectiveDate}`;
  return [
    ...standingLines(change),
    ...touchedCodes(change).map(
      ({ codes, words }) => `Your ${codes.length > 1 ? 'codes' : 'code'} ${codes.join(', ')}: ${words}`,
    ),
    ...codeLines(change, limit),
    ...sectionLines('Criteria', criteria, limit),
    ...summaryLines(change.payerSummary, options),
    ...(kind === 'created' && effectiveDate && !notYetEffective ? [dated] : []),
    ...fields.map(fieldLine),
    ...sectionLines('Sections', all ? [...other, ...side] : other, limit),
    ...(all || folded.length === 0 ? [] : [`Also changed: ${folded.join('; ')}`]),
    ...change.warnings,
  ].map(oneLine);
}

export const foldedText = ({ payer, count, detectedAt }: FoldedCrawl) =>
  `${payer}: ${count} policies came with a first crawl or import (${detectedAt.slice(0, 10)}), and are not listed.`;

function changeText(change: ChangeReport, options: TextOptions): string {
  const { detectedAt, kind, policyId, title, fromVersion, toVersion, sections } = change;
  const lines = reportLines(change, options);
  if (sections.some(({ role }) => role === 'criteria'))
    lines.push(`See: payercrawl diff ${shellWord(policyId)} --from ${fromVersion} --to ${toVersion} --criteria`);
  const heading = `${detectedAt.slice(0, 10)}  ${kind.padEnd(10)}  ${policyId}  ${oneLine(title ?? '')}`;
  return [heading, ...lines].join('\n    ');
}

const hasMore = (change: ChangeReport) =>
  reportLines(change, { all: true }).join() !== reportLines(change, { all: false }).join();

/** The newest day first, and within a day what matters most. Empty when there is nothing. */
export function changesText({ items, folded }: ChangeReports, options: TextOptions): string {
  const days = new Map<string, ChangeReport[]>(items.map(({ detectedAt }) => [detectedAt.slice(0, 10), []]));
  for (const change of items) days.get(change.detectedAt.slice(0, 10))?.push(change);
  const texts = [...days.values()].flatMap(byImportance).map((change) => changeText(change, options));
  const isFolded = !options.all && (folded.length > 0 || items.some(hasMore));
  return [...texts, ...folded.map(foldedText), ...(isFolded ? ['Add --all to unfold everything.'] : [])].join('\n');
}
