import type { Change } from '@payercrawl/core';
import { html } from 'hono/html';
import { COVERAGES, codeLabel, counted, day, type Html, type Tone, words } from './parts.js';
import { codePath, comparePath, policyPath } from './paths.js';

export const KIND_LABELS = {
  created: 'New',
  updated: 'Updated',
  retired: 'Retired',
  reinstated: 'Reinstated',
} as const;
export const KIND_TONES: Record<Change['kind'], Tone> = {
  created: 'good',
  updated: 'info',
  retired: 'bad',
  reinstated: 'warn',
};

export const AT_A_GLANCE = 12;
const SECTIONS_AT_A_GLANCE = 3;

type Details = Pick<Change, 'fields' | 'sections' | 'codesAdded' | 'codesRemoved' | 'coverageChanged' | 'warnings'>;
type Row = Change['codesAdded'][number];
type Line = Html | false | null | '';
type Slots = { first?: Line; afterCodes?: Line[] };

export function changePath({ policyId, fromVersion, toVersion }: Change): string {
  return fromVersion && toVersion && fromVersion < toVersion
    ? comparePath(policyId, fromVersion, toVersion)
    : policyPath(policyId);
}

export const line = (label: string, present: unknown[], content: Html) =>
  present.length > 0 && html`<dt>${label}</dt><dd>${content}</dd>`;

export const sectionName = ({ heading, change }: Change['sections'][number]) =>
  html`<span class="section-name">${heading || 'Untitled'}${change !== 'changed' && ` (${change})`}</span> `;

/** What changed, the codes first. `slots` are further lines. */
export function changeDetails(change: Details, limit = AT_A_GLANCE, slots: Slots = {}): Html {
  const capped = <Item>(items: Item[], show: (item: Item) => Html, most = limit) =>
    html`${items.slice(0, most).map(show)}${items.length > most && html`<span class="muted">and ${counted(items.length - most, 'other')}</span>`}`;
  const distinct = <Each extends Row>(rows: Each[]) => [
    ...new Map(rows.map((row) => [`${codeLabel(row)} ${row.coverage}`, row])).values(),
  ];
  const chip = (row: Row, tone: Tone, sign = '') =>
    html`<a class="chip ${tone}" href="${codePath(row.code)}" title="${row.description}">${sign}${codeLabel(row)}</a> `;
  const withCoverage = (row: Row, tone: Tone, sign: string) =>
    html`<span>${chip(row, tone, sign)}${row.coverage !== 'listed' && html`<span class="muted">${row.coverage.replace('-', ' ')}</span> `}</span>`;
  const value = (given: Change['fields'][number]['to']) =>
    typeof given === 'string' && /^\d{4}-\d\d-\d\d$/.test(given)
      ? day(given)
      : [given ?? []].flat().join('; ') || 'none';
  const { codesAdded, codesRemoved, coverageChanged, fields, sections, warnings } = change;

  const lines = [
    slots.first,
    line(
      'Codes added',
      codesAdded,
      capped(distinct(codesAdded), (row) => withCoverage(row, 'good', '+ ')),
    ),
    line(
      'Codes removed',
      codesRemoved,
      capped(distinct(codesRemoved), (row) => withCoverage(row, 'bad', '− ')),
    ),
    line(
      'Coverage',
      coverageChanged,
      capped(
        distinct(coverageChanged),
        (row) =>
          html`<span>${chip(row, 'warn')}${COVERAGES[row.previousCoverage][0]} → <strong>${COVERAGES[row.coverage][0]}</strong></span> `,
      ),
    ),
    ...(slots.afterCodes ?? []),
    ...fields.map(({ field, from, to }) =>
      line(words(field.replace('.', ': ')), fields, html`<span>${value(from)} → <strong>${value(to)}</strong></span>`),
    ),
    line('Sections', sections, capped(sections, sectionName, Number.isFinite(limit) ? SECTIONS_AT_A_GLANCE : limit)),
    line('Note', warnings, html`${warnings.join(' ')}`),
  ];
  return html`${lines.some(Boolean) && html`<dl class="details">${lines}</dl>`}`;
}
