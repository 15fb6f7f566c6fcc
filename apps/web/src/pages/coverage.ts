import { z } from '@payercrawl/core';
import type { PolicyFilter, TypedQuestion } from '@payercrawl/store';
import { html } from 'hono/html';
import { askCoverage, questionParameters } from '../coverage-question.js';
import { offset, policyFilterParameters, toPolicyFilter } from '../parameters.js';
import type { Ask } from '../request.js';
import { answerCard, findingLabel } from '../views/answer.js';
import { layout } from '../views/layout.js';
import { type Html, keep, pager, payerSelect, select, textField, words } from '../views/parts.js';
import { otherListings, payerLines, silentPayers } from '../views/payer-lines.js';

const LIMIT = 10;
const PARAMETERS = policyFilterParameters.extend({ code: z.string().optional(), ...questionParameters, offset });
const LINES_OF_BUSINESS = ['commercial', 'exchange', 'medicare', 'medicare-advantage', 'medicaid'];

export function coveragePage(ask: Ask): Html {
  const values = ask.query(PARAMETERS);
  const { code = ask.pathPart('code'), diagnosis, on } = values;
  const filter = toPolicyFilter(ask, values);
  const lines = LINES_OF_BUSINESS.map((slug): [string, string] => [slug, words(slug)]);
  return layout(
    ask,
    { title: code ? `Coverage of ${code}` : 'Coverage', section: '/coverage' },
    html`<div class="heading"><div>
        <h1>Coverage</h1>
        <p class="lead">What each policy says of a procedure, in the payer's own words. It decides no claim.</p>
      </div></div>
      <form class="filters card" action="/coverage">
        ${keep(ask, 'collection', 'kind', 'includeRetired')}
        <label>Procedure code <input name="code" value="${code}" placeholder="J1745" required></label>
        ${textField(ask, 'diagnosis', 'Diagnosis', 'K50.90')}
        ${textField(ask, 'on', 'Date of service', 'YYYY-MM-DD')}
        ${payerSelect(ask)}
        ${select(ask, 'lineOfBusiness', 'Line of business', [['', 'All lines'], ...lines])}
        ${textField(ask, 'state', 'State', 'CA')}
        <button class="primary">Ask</button>
      </form>
      ${code && answers(ask, { code, diagnosis, on }, filter, values.offset)}`,
  );
}

function answers(ask: Ask, question: TypedQuestion, filter: PolicyFilter, offset: number): Html {
  const { items, total, findings, elsewhere } = askCoverage(ask, question, { ...filter, limit: LIMIT, offset });
  const said = findings.map((each) => ({ ...each, verdict: findingLabel(each.finding) }));
  const undated = ask.queries.undatedNotice(filter);
  return html`${undated && html`<p class="note">${undated}</p>`}
    ${payerLines(ask, said)}
    ${silentPayers(ask, filter, findings, 'lists or names')}
    ${otherListings(elsewhere)}
    ${items.map((answer) => answerCard(ask, answer))}
    ${pager(ask, { total, offset, limit: LIMIT })}`;
}
