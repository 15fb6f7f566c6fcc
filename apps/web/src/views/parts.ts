import type { CodeRange, Coverage } from '@payercrawl/core';
import { html } from 'hono/html';
import type { Ask } from '../request.js';
import { webUrl } from './paths.js';

export type Html = ReturnType<typeof html>;
export type Tone = 'good' | 'bad' | 'warn' | 'info' | 'plain';

const DAY_MS = 86_400_000;
/** A daily crawl that has missed two nights. */
const STALE_MS = 2.5 * DAY_MS;
const DAYS = new Intl.DateTimeFormat('en-US', { dateStyle: 'medium', timeZone: 'UTC' });
const NUMBERS = new Intl.NumberFormat('en-US');

export const COVERAGES: Record<Coverage, [string, Tone]> = {
  covered: ['Covered if criteria are met', 'good'],
  'not-covered': ['Not covered', 'bad'],
  listed: ['Listed only', 'plain'],
};

export const badge = (text: string, tone: Tone = 'plain') => html`<span class="badge ${tone}">${text}</span>`;
export const coverageBadge = (coverage: Coverage) => badge(...COVERAGES[coverage]);
export const codeLabel = ({ code, through }: CodeRange) => (through ? `${code}–${through}` : code);
export const counted = (count: number, one: string, many = `${one}s`) =>
  `${NUMBERS.format(count)} ${count === 1 ? one : many}`;
export const words = (slug: string) =>
  slug
    .replace(/-|(?=[A-Z])/g, ' ')
    .toLowerCase()
    .replace(/^.|(?<=^medicare )a/g, (first) => first.toUpperCase());
export const day = (time: string) => html`<time datetime="${time}">${DAYS.format(new Date(time))}</time>`;
export const isStale = (time: string) => Date.now() - Date.parse(time) > STALE_MS;

export function ago(time: string): Html {
  const hours = Math.floor((Date.now() - Date.parse(time)) / 3_600_000);
  const text =
    hours < 1
      ? 'within the hour'
      : `${hours < 48 ? counted(hours, 'hour') : counted(Math.floor(hours / 24), 'day')} ago`;
  return html`<time datetime="${time}" title="${time}" class="${isStale(time) ? 'stale' : ''}">${text}</time>`;
}

export function outsideLink(url: string | null, text: string): Html {
  return webUrl(url) ? html`<a href="${url}" rel="noreferrer" class="outside">${text}</a>` : html`${text}`;
}

/** A value that the URL holds and the options lack is kept, so that sending the form does not drop it. */
export function select(
  ask: Ask,
  name: string,
  label: string,
  options: [value: string, text: string][],
  fallback = '',
): Html {
  const chosen = ask.url.searchParams.getAll(name).join(',') || fallback;
  const all = options.some(([value]) => value === chosen) ? options : [...options, [chosen, chosen]];
  return html`<label>${label} <select name="${name}">${all.map(
    ([value, text]) => html`<option value="${value}" ${value === chosen && 'selected'}>${text}</option>`,
  )}</select></label>`;
}

export function textField(ask: Ask, name: string, label: string, placeholder: string): Html {
  return html`<label>${label} <input name="${name}" value="${ask.url.searchParams.get(name)}" placeholder="${placeholder}"></label>`;
}

/** Carries the URL's other parameters through a form. */
export function keep(ask: Ask, ...names: string[]): Html[] {
  return [...ask.url.searchParams].flatMap(([name, value]) =>
    names.includes(name) ? html`<input type="hidden" name="${name}" value="${value}">` : [],
  );
}

export function payerSelect(ask: Ask): Html {
  const payers = [...new Set(ask.queries.collections().map(({ payer }) => payer))];
  return select(ask, 'payer', 'Payer', [
    ['', 'All payers'],
    ...payers.map((id): [string, string] => [id, ask.payerName(id)]),
  ]);
}

/** Exact dates that the URL holds are carried through the form. */
export function effectiveSelect(ask: Ask): Html {
  return html`${keep(ask, 'effectiveFrom', 'effectiveTo')}${select(ask, 'effective', 'Takes effect', [
    ['', 'Any time'],
    ['upcoming', 'After today'],
    ['next-month', 'Next month'],
    ['this-month', 'This month'],
    ['last-month', 'Last month'],
    ['next-90d', 'Next 90 days'],
    ['last-90d', 'Last 90 days'],
  ])}`;
}

export function pager(
  ask: Ask,
  { total, offset, limit }: { total: number; offset: number; limit: number },
  anchor = '',
): Html | false {
  const to = (next: number) => ask.link({ offset: Math.max(0, next) }) + anchor;
  return (
    (total > limit || offset > 0) &&
    html`<nav class="pager" aria-label="Pages">
      <span>${Math.min(offset + 1, total)}–${Math.min(offset + limit, total)} of ${NUMBERS.format(total)}</span>
      ${offset > 0 && html`<a class="button" rel="prev" href="${to(offset - limit)}">Previous</a>`}
      ${offset + limit < total && html`<a class="button" rel="next" href="${to(offset + limit)}">Next</a>`}
    </nav>`
  );
}

/** Keeps the order in which the keys first occur. */
export function groupBy<Item>(items: Item[], keyOf: (item: Item) => string): [string, [Item, ...Item[]]][] {
  const groups = new Map<string, [Item, ...Item[]]>();
  for (const item of items) {
    const key = keyOf(item);
    if (!groups.get(key)?.push(item)) groups.set(key, [item]);
  }
  return [...groups];
}
