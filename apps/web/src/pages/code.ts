import { type CodeMatch, verdictsInForce } from '@payercrawl/store';
import { html } from 'hono/html';
import { offset, policyFilterParameters, readCode, toPolicyFilter } from '../parameters.js';
import type { Ask } from '../request.js';
import { layout } from '../views/layout.js';
import {
  ago,
  badge,
  COVERAGES,
  codeLabel,
  counted,
  coverageBadge,
  day,
  groupBy,
  type Html,
  outsideLink,
  pager,
  words,
} from '../views/parts.js';
import { codePath, policyPath, sourcePath, webUrl } from '../views/paths.js';
import { otherListings, payerLines, silentPayers } from '../views/payer-lines.js';
import { standingFacts } from '../views/standing.js';

const LIMIT = 150;
const PARAMETERS = policyFilterParameters.extend({ offset });
const MATCHES = { exact: null, range: 'Within', broader: 'Under', narrower: 'As' };

export function codePage(ask: Ask): Html {
  const values = ask.query(PARAMETERS);
  const typed = ask.pathPart('code');
  const codes = readCode(ask, typed);
  const filter = toPolicyFilter(ask, values);
  const { items, total } = ask.queries.codeRows(codes, { ...filter, limit: LIMIT, offset: values.offset });
  const title = codes.map(({ code }) => code).join(' or ');
  const description = items.find((row) => row.match === 'exact' && row.description)?.description;
  const diagnosis = ask.queries.readCode(typed).passedOver.find(({ system }) => system === 'ICD-10-CM');
  const isWhole = total === items.length;
  // A line for each payer would mislead if some of its rows were on another page.
  const said = isWhole ? verdictsInForce(items).map((row) => ({ ...row, verdict: COVERAGES[row.coverage] })) : [];
  const isProcedure = codes.some(({ system }) => system !== 'ICD-10-CM');
  const isFiltered = Object.values(filter).some(Boolean);
  const undated = ask.queries.undatedNotice(filter);
  return layout(
    ask,
    { title, section: '/search' },
    html`<div class="heading">
        <div>
          <p class="eyebrow">${codes.map(({ system }) => system).join(' or ')}</p>
          <h1 class="code">${title}</h1>
          ${description && html`<p class="lead">${description}</p>`}
        </div>
        <div class="buttons">
          ${isProcedure && html`<a class="button" href="${ask.link({ code: typed, offset: undefined }, '/coverage')}">Ask with a diagnosis</a>`}
          <a class="button" href="/?code=${encodeURIComponent(typed)}">Changes to this code</a>
          <a class="button" href="/search?as=words&q=${encodeURIComponent(typed)}">Find it in the text</a>
        </div>
      </div>
      <p class="note"><strong>Listed does not mean covered.</strong> Many payers only list the codes that a policy is about; its criteria decide.</p>
      ${diagnosis && html`<p class="muted">For the diagnosis, see <a href="${codePath(diagnosis.code)}">${diagnosis.code}</a>.</p>`}
      ${isFiltered && html`<p class="muted">Filters are on. <a href="${codePath(typed)}">Show every current policy</a></p>`}
      ${undated && html`<p class="note">${undated}</p>`}
      ${payerLines(ask, said)}
      ${isWhole && silentPayers(ask, filter, items, 'lists')}
      ${total === 0 && otherListings(ask.queries.retiredListings(codes, filter))}
      <div class="columns">${groupBy(items, ({ payer }) => payer).map(([payer, rows]) => payerCard(ask.payerName(payer), rows, isWhole))}</div>
      ${pager(ask, { total, offset: values.offset, limit: LIMIT })}`,
  );
}

/** `isWhole` says that no rows are on other pages. */
function payerCard(name: string, rows: CodeMatch[], isWhole: boolean): Html {
  const policies = groupBy(rows, ({ policyId }) => policyId);
  return html`<section class="card flush">
    <h2>${name} <span class="muted">${counted(policies.length, 'policy', 'policies')}</span></h2>
    <ul class="rows">${policies.map(([, ofPolicy]) => policyItem(ofPolicy, isWhole))}</ul>
  </section>`;
}

function policyItem(rows: [CodeMatch, ...CodeMatch[]], isWhole: boolean): Html {
  const [{ policyId, title, collection, checkedAt, retiredAt, url, version, supersededOn }] = rows;
  const newest = rows.filter((row) => !row.supersededOn);
  return html`<li>
    <a class="title" href="${policyPath(policyId)}">${title ?? policyId}</a> ${retiredAt && badge('Retired', 'bad')}
    <p class="facts"><span>${words(collection)}</span>${webUrl(url) ? html`<span>Checked ${ago(checkedAt)}</span><span>${outsideLink(url, "Payer's site")}</span>` : html`<span>An imported file</span>`}</p>
    ${
      supersededOn &&
      html`<p class="standing">${badge('In force', 'good')} <a href="${policyPath(policyId)}?version=${version}">Version ${version}</a> applies until ${day(supersededOn)}.
        The newest edition ${isWhole && newest.length === 0 ? 'does not list this code' : 'differs on this code'}.</p>`
    }
    ${rows.filter((row) => row.supersededOn).map(verdict)}
    ${standingFacts(newest[0] ?? rows[0])}
    ${newest.map(verdict)}
  </li>`;
}

function verdict(row: CodeMatch): Html {
  return html`<div class="verdict">
    <p>${coverageBadge(row.coverage)} ${MATCHES[row.match] && html`<span class="muted">${MATCHES[row.match]} <span class="code">${codeLabel(row)}</span></span>`}
      ${row.page && html`<a href="${sourcePath(row.policyId, row.version, row)}">PDF page ${row.page}</a>`}</p>
    ${row.topic && html`<p>${row.topic}</p>`}
    ${row.note?.split('\n').map((line) => html`<p><strong>Note:</strong> ${line}</p>`)}
    ${row.description && html`<p class="muted">${row.description}</p>`}
  </div>`;
}
