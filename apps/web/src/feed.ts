import { html, raw } from 'hono/html';
import { changeFilterParameters, toChangeFilter, toggle } from './parameters.js';
import type { Ask } from './request.js';
import { changePath, KIND_LABELS } from './views/change.js';
import { foldedWords, reportDetails } from './views/change-report.js';
import { standingFacts } from './views/standing.js';

const ENTRIES = 200;
const NOT_XML = /[^\t\n\r\u0020-\ud7ff\ue000-\ufffd\u{10000}-\u{10ffff}]/gu;

/** The changes that the URL's filter selects, as Atom. HTML's escapes are XML's too. */
export function changesFeed(ask: Ask): string {
  const { all, ...values } = ask.query(changeFilterParameters.extend({ all: toggle }));
  const { items, folded } = ask.queries.changeReports({ ...toChangeFilter(ask, values), limit: ENTRIES, fold: !all });
  const self = ask.link({ offset: undefined });
  const entries = items.map(
    (change) => html`<entry>
  <id>urn:payercrawl:change:${change.policyId}:${change.sequence}</id>
  <title>${KIND_LABELS[change.kind]}: ${change.title ?? change.policyId} (${ask.payerName(change.payer)})</title>
  <updated>${change.detectedAt}</updated>
  <link href="${changePath(change)}"/>
  <content type="html">${String(html`${standingFacts(change)}${reportDetails(change, all)}`)}</content>
</entry>`,
  );
  const firstCrawls = folded.map(
    ({ payer, count, detectedAt }) => html`<entry>
  <id>urn:payercrawl:first-crawl:${payer}:${detectedAt.slice(0, 10)}</id>
  <title>${foldedWords(count)} (${ask.payerName(payer)})</title>
  <updated>${detectedAt}</updated>
  <link href="${ask.link({ offset: undefined, payer, kind: 'created' }, '/')}"/>
</entry>`,
  );
  const times = [...items, ...folded].map(({ detectedAt }) => detectedAt).sort();
  const feed = html`${raw('<?xml version="1.0" encoding="utf-8"?>')}
<feed xmlns="http://www.w3.org/2005/Atom">
<id>urn:payercrawl:changes:${encodeURIComponent(self)}</id>
<title>Policy changes</title>
<author><name>payercrawl</name></author>
<updated>${times.at(-1) ?? new Date(0).toISOString()}</updated>
<link rel="self" href="${self}"/>
<link href="${ask.link({ offset: undefined }, '/')}"/>
${entries}${firstCrawls}
</feed>`;
  return String(feed).replace(NOT_XML, '');
}
