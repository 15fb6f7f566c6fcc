import { policySchema, z } from '@payercrawl/core';
import { editionDate, expansionText, type PolicySummary, type SearchHit, type SearchPage } from '@payercrawl/store';
import { html } from 'hono/html';
import { offset, policyFilterParameters, toPolicyFilter, words as wordsParameter } from '../parameters.js';
import type { Ask } from '../request.js';
import { layout } from '../views/layout.js';
import {
  badge,
  counted,
  day,
  effectiveSelect,
  type Html,
  keep,
  pager,
  payerSelect,
  select,
  textField,
  words,
} from '../views/parts.js';
import { policyPath } from '../views/paths.js';
import { standingFacts } from '../views/standing.js';

const LIMIT = 20;
const PARAMETERS = policyFilterParameters.extend({
  q: wordsParameter,
  offset,
  as: z.literal('words', 'give "words"').optional(),
});
const LINES_OF_BUSINESS = ['commercial', 'exchange', 'medicare-advantage', 'medicaid'];

/** The search text, if it is a billing code. */
export function searchedCode(ask: Ask): string | undefined {
  const { q, as } = ask.query(PARAMETERS);
  return !as && ask.queries.readCode(q).codes.length > 0 ? q.trim() : undefined;
}

export function searchPage(ask: Ask): Html {
  const values = ask.query(PARAMETERS);
  const { q } = values;
  const options = { ...toPolicyFilter(ask, values), limit: LIMIT, offset: values.offset };
  const found = q ? ask.queries.search(q, options) : undefined;
  const { items, total } = found ?? ask.queries.summaries(options);
  const undated = ask.queries.undatedNotice(options);
  const named = (all: string, slugs: string[]): [string, string][] => [
    ['', all],
    ...slugs.map((slug): [string, string] => [slug, words(slug)]),
  ];
  return layout(
    ask,
    { title: q || 'Policies', section: '/search' },
    html`<div class="heading"><h1>Policies</h1></div>
      <form class="filters card" role="search" action="/search">
        ${keep(ask, 'collection')}
        <div class="query">
          <input type="search" name="q" value="${q}" aria-label="Search words or a code" placeholder="Words, a &quot;phrase&quot;, or a code such as 27447">
          <button class="primary">Search</button>
        </div>
        ${payerSelect(ask)}
        ${select(ask, 'kind', 'Kind', named('All kinds', policySchema.shape.kind.unwrap().options))}
        ${select(ask, 'lineOfBusiness', 'Line of business', named('All lines', LINES_OF_BUSINESS))}
        ${textField(ask, 'state', 'State', 'CA')}
        ${effectiveSelect(ask)}
        ${select(ask, 'includeRetired', 'Retired policies', [
          ['', 'Left out'],
          ['true', 'Included'],
        ])}
      </form>
      ${found && notes(ask, q, found)}
      ${undated && html`<p class="note">${undated}</p>`}
      <h2 class="day">${q ? counted(total, 'policy matches', 'policies match') : counted(total, 'policy', 'policies')}</h2>
      ${
        items.length > 0
          ? html`<ol class="card flush rows">${items.map((item) => result(ask, item))}</ol>`
          : html`<p class="card empty">Every word must occur. Try fewer words, or fewer filters.</p>`
      }
      ${pager(ask, { total, offset: values.offset, limit: LIMIT })}`,
  );
}

function notes(ask: Ask, q: string, { expansions, suggestion }: SearchPage): Html {
  const link = (text: string) => ask.link({ q: text, offset: undefined });
  const expanded = new Set(expansions.map(({ word }) => word));
  const asTyped = q.replace(/"[^"]*"|[\p{L}\d-]+/gu, (piece) => (expanded.has(piece) ? `"${piece}"` : piece));
  return html`${
    expanded.size > 0 &&
    html`<p class="note">${expansions.map(expansionText).join(' ')} <a href="${link(asTyped)}">Search only as typed</a></p>`
  }${suggestion && html`<p class="note">Did you mean <a href="${link(suggestion)}">${suggestion}</a>?</p>`}`;
}

function result(ask: Ask, item: PolicySummary | SearchHit): Html {
  const { id, title, payer, collection, number, retiredAt } = item;
  const dated = editionDate('snippet' in item ? item : ask.queries.printedDates(id, item.version));
  return html`<li>
    <a class="title" href="${policyPath(id)}">${title ?? id}</a> ${retiredAt && badge('Retired', 'bad')}
    <p class="facts"><span>${ask.payerName(payer)}</span><span>${words(collection)}</span>${number && html`<span>${number}</span>`}${
      dated && html`<span>${words(dated.label)} ${day(dated.date)}</span>`
    }</p>
    ${standingFacts(item)}
    ${'snippet' in item && html`<p class="snippet">${highlighted(item)}</p>`}
  </li>`;
}

function highlighted({ snippet, highlights }: SearchHit): Html {
  const marked = highlights.map(
    ([start, end], index) =>
      html`${snippet.slice(highlights[index - 1]?.[1], start)}<mark>${snippet.slice(start, end)}</mark>`,
  );
  return html`${marked}${snippet.slice(highlights.at(-1)?.[1])}`;
}
