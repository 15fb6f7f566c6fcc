import { periodText } from '@payercrawl/formats/times';
import { byImportance, type ChangeReport, type FoldedCrawl, isRoutine } from '@payercrawl/store';
import { html } from 'hono/html';
import { changeFilterParameters, offset, toChangeFilter, toggle } from '../parameters.js';
import type { Ask } from '../request.js';
import { changePath, KIND_LABELS, KIND_TONES } from '../views/change.js';
import { foldedWords, reportDetails } from '../views/change-report.js';
import { layout } from '../views/layout.js';
import {
  badge,
  counted,
  day,
  effectiveSelect,
  groupBy,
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

const LIMIT = 50;
const PARAMETERS = changeFilterParameters.extend({ offset, all: toggle });

export function changesPage(ask: Ask): Html {
  const values = ask.query(PARAMETERS);
  const { all = false } = values;
  const filter = toChangeFilter(ask, values);
  const { items, total, folded } = ask.queries.changeReports({
    ...filter,
    limit: LIMIT,
    offset: values.offset,
    fold: !all,
  });
  const { payers, effectiveFrom, effectiveTo } = filter;
  const period = (effectiveFrom || effectiveTo) && periodText({ from: effectiveFrom, to: effectiveTo });
  const undated = ask.queries.undatedNotice({ payers, effectiveFrom, effectiveTo });
  const feed = ask.link({ offset: undefined }, '/feed.atom');
  const days = groupBy(items, ({ detectedAt }) => detectedAt.slice(0, 10)).map(
    ([date, ofDay]) => html`<section>
      <h2 class="day">${day(date)}</h2>
      ${groupBy(ofDay, ({ payer }) => payer).map(([payer, changes]) => payerCard(ask.payerName(payer), changes, all, Boolean(period)))}
    </section>`,
  );
  return layout(
    ask,
    { title: 'Changes', section: '/', feed },
    html`<div class="heading">
        <div><h1>What changed</h1><p class="muted">${counted(total, 'change')}${period && `, effective ${period}`}, newest first${folded.length > 0 && '. First crawls are folded below.'}</p></div>
        <div class="buttons">
          ${!period && html`<a class="button" href="${ask.link({ offset: undefined, effective: 'next-month' })}">Takes effect next month</a>`}
          <a class="button" href="${ask.link({ offset: undefined, all: all ? undefined : 'true' })}">${all ? 'Fold' : 'Unfold all'}</a>
          <a class="button" href="${feed}">Atom feed of this view</a>
        </div>
      </div>
      <form class="filters card" action="/">
        ${keep(ask, 'until', 'policyId', 'all')}
        ${payerSelect(ask)}
        ${select(ask, 'kind', 'Kind', [['', 'All kinds'], ['updated,retired,reinstated', 'All but new'], ...Object.entries(KIND_LABELS)])}
        ${select(ask, 'since', 'Period', [
          ['', 'All time'],
          ['1d', 'Last day'],
          ['7d', 'Last 7 days'],
          ['30d', 'Last 30 days'],
          ['90d', 'Last 90 days'],
        ])}
        ${effectiveSelect(ask)}
        ${textField(ask, 'code', 'Codes', '27447, J1745')}
        <button>Apply</button>
      </form>
      ${undated && html`<p class="note">${undated}</p>`}
      ${days}
      ${folded.length > 0 && firstCrawls(ask, folded)}
      ${items.length + folded.length === 0 && html`<p class="card empty">No change matches. <a href="/health">Health</a> says when each payer was last checked.</p>`}
      ${pager(ask, { total, offset: values.offset, limit: LIMIT })}`,
  );
}

/** A first crawl makes hundreds of new policies, which must not bury the revisions. */
function firstCrawls(ask: Ask, folded: FoldedCrawl[]): Html {
  const row = ({ payer, count, detectedAt }: FoldedCrawl) =>
    html`<li><strong>${ask.payerName(payer)}</strong>: <a href="${ask.link({ offset: undefined, payer, kind: 'created' })}">${foldedWords(count)}</a> <span class="muted">${day(detectedAt)}</span></li>`;
  return html`<section><h2 class="day">First crawls</h2><ul class="card flush rows">${folded.map(row)}</ul></section>`;
}

function payerCard(name: string, changes: ChangeReport[], all: boolean, isByDate: boolean): Html {
  const created = changes.filter(({ kind }) => kind === 'created');
  const routine = all ? [] : changes.filter(isRoutine);
  const others = byImportance(changes.filter((change) => !created.includes(change) && !routine.includes(change)));
  const list = (some: ChangeReport[]) =>
    some.length > 0 && html`<ul class="rows">${some.map((change) => changeRow(change, all))}</ul>`;
  const fold = (some: ChangeReport[], summary: string, isOpen: boolean) =>
    some.length > 0 && html`<details ${isOpen && 'open'}><summary>${summary}</summary>${list(some)}</details>`;
  return html`<div class="card flush">
    <h3>${name}</h3>
    ${list(others)}
    ${created.length > 2 ? fold(created, `${counted(created.length, 'new policy', 'new policies')} on this page`, all || isByDate || others.length === 0) : list(created)}
    ${fold(routine, `${counted(routine.length, 'update')} to dates, background, references or boilerplate only`, isByDate)}
  </div>`;
}

function changeRow(change: ChangeReport, all: boolean): Html {
  const { kind, policyId, title } = change;
  const path = changePath(change);
  return html`<li class="change">
    ${badge(KIND_LABELS[kind], KIND_TONES[kind])}
    <div>
      <a class="title" href="${policyPath(policyId)}">${title ?? policyId}</a> <span class="muted">${words(policyId.split(':')[1] ?? '')}</span>
      ${standingFacts(change)}${reportDetails(change, all)}
    </div>
    ${path !== policyPath(policyId) && html`<a class="action" href="${path}">See redline</a>`}
  </li>`;
}
