import type { OtherListing, PolicyFilter } from '@payercrawl/store';
import { html } from 'hono/html';
import type { Ask } from '../request.js';
import { badge, day, groupBy, type Html, type Tone } from './parts.js';
import { policyPath } from './paths.js';

const TITLES_PER_LINE = 2;

/** One verdict of one policy. */
export interface Said {
  payer: string;
  title: string | null;
  verdict: [text: string, tone: Tone];
}

/** One line for each payer, which leads to that payer's answers alone. */
export function payerLines(ask: Ask, said: Said[]): Html | false {
  const payers = groupBy(said, ({ payer }) => payer).map(([payer, own]) => ({
    payer,
    own,
    name: ask.payerName(payer),
  }));
  const lines = payers
    .sort((a, b) => a.name.localeCompare(b.name))
    .map(({ payer, own, name }) => {
      const titles = [...new Set(own.map(({ title }) => title ?? 'Untitled'))];
      const verdicts = groupBy(own, ({ verdict }) => verdict[0]).map(([text, same]) =>
        badge(own.length > 1 ? `${text} · ${same.length}` : text, same[0].verdict[1]),
      );
      return html`<li>
        <a class="title" href="${ask.link({ payer, offset: undefined })}">${name}</a>
        <span class="verdicts">${verdicts}</span>
        <span class="titles muted">${titles.slice(0, TITLES_PER_LINE).join('; ')}${titles.length > TITLES_PER_LINE && `; ${titles.length - TITLES_PER_LINE} more`}</span>
      </li>`;
    });
  return lines.length > 0 && html`<ul class="card flush rows payer-lines" aria-label="Each payer">${lines}</ul>`;
}

/** Names the payers that were searched and say nothing, so that their silence is not taken for a verdict. */
export function silentPayers(ask: Ask, filter: PolicyFilter, said: { payer: string }[], verb: string): Html | false {
  const searched = ask.queries.payersWithin(filter);
  const silent = searched.filter((payer) => said.every((each) => each.payer !== payer));
  if (searched.length === 0 && said.length === 0)
    return html`<p class="card empty">No payer was searched: no current policy fits the filters.</p>`;
  return (
    silent.length > 0 &&
    html`<p class="${said.length > 0 ? 'muted' : 'card empty'}">No stored policy of ${silent.map((payer) => ask.payerName(payer)).join(', ')} ${verb} this code. That does not mean it is covered.
      <a href="/health">See when each was last checked</a></p>`
  );
}

export function otherListings(listings: OtherListing[]): Html[] {
  return listings.map(({ policyId, title, retiredAt }) => {
    const link = html`<a href="${policyPath(policyId)}">${title ?? policyId}</a>`;
    return retiredAt
      ? html`<p class="note warn">${link} lists this code, but was retired on ${day(retiredAt)}.</p>`
      : html`<p class="note">Another edition of ${link} lists this code. Give a date of service to read it.</p>`;
  });
}
