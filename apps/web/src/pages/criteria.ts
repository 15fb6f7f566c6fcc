import { citedAppendices, citedDefinitions, criteriaElsewhere, type Referral, readClauses, z } from '@payercrawl/core';
import { editionDate, standingOf } from '@payercrawl/store';
import { html } from 'hono/html';
import { version as versionParameter } from '../parameters.js';
import type { Ask } from '../request.js';
import { checklist } from '../views/checklist.js';
import { layout } from '../views/layout.js';
import { renderMarkdown } from '../views/markdown.js';
import { counted, day, type Html, words } from '../views/parts.js';
import { criteriaPath, policyPath, sourcePath } from '../views/paths.js';
import { standingNotes } from '../views/standing.js';

const PARAMETERS = z.object({ version: versionParameter });

export function criteriaPage(ask: Ask): Html {
  const summary = ask.summary();
  const { id, payer, retiredAt } = summary;
  const { version = summary.version } = ask.query(PARAMETERS);
  const policy = ask.policy(summary, version);
  const { sections, number } = policy;
  const dated = editionDate(policy);
  const title = policy.title ?? id;
  const roots = readClauses(sections);
  const definitions = citedDefinitions(sections);
  const appendices = citedAppendices(sections);
  const pagePath = (page: number) => sourcePath(id, version, { page });
  const pageLink = (page: number | null) => page && html` <a class="page" href="${pagePath(page)}">Page ${page}</a>`;
  const standing = standingOf(policy, summary);
  const inForce = standing.notYetEffective && !retiredAt && ask.queries.versionInForce(id);
  const meanwhile = html`${inForce && html`<a href="${criteriaPath(id, inForce)}">See version ${inForce}, which is in force</a>`}`;
  return layout(
    ask,
    { title: `${title}: checklist`, section: '/search' },
    html`<div class="heading">
        <div>
          <p class="eyebrow">${ask.payerName(payer)} · Criteria checklist</p><h1>${title}</h1>
          <p class="muted">${number && `${number} · `}${dated && html`${words(dated.label)} ${day(dated.date)} · `}Version ${version} of ${summary.version}</p>
        </div>
        <div class="buttons">
          ${definitions.length > 0 && html`<a class="button" href="#definitions">${counted(definitions.length, 'definition')}</a>`}
          ${appendices.length > 0 && html`<a class="button" href="#appendices">Appendices</a>`}
          <a class="button" href="${policyPath(id)}?version=${version}">Policy and codes</a>
        </div>
      </div>
      ${retiredAt && html`<p class="note bad"><strong>Retired.</strong> The payer stopped listing this policy by ${day(retiredAt)}.</p>`}
      ${standingNotes({ ...policy, ...standing }, meanwhile)}
      ${version < summary.version && html`<p class="note warn"><strong>This is an earlier version.</strong> <a href="${criteriaPath(id)}">See the latest</a></p>`}
      ${policy.warnings.map((warning) => html`<p class="note warn">${warning}</p>`)}
      ${elsewhereNote(criteriaElsewhere(sections), pageLink)}
      <div class="criteria ${definitions.length > 0 && 'with-terms'}">
        <article class="card">
          ${
            roots.length > 0
              ? html`${checklist(roots, pagePath)}<p class="aside legend">The words are the payer's. The tags are a program's reading of them, and a list has boxes only where the policy says how its items combine. Ticks are not saved.</p>`
              : html`<p>No criteria section was found in this version. <a href="${policyPath(id)}?version=${version}&full=true">Read the whole policy</a></p>`
          }
        </article>
        ${
          definitions.length > 0 &&
          html`<section class="card terms" id="definitions" tabindex="0"><h2>Definitions</h2><dl>${definitions.map(
            ({ term, text, page }) => html`<dt>${term}${pageLink(page)}</dt><dd>${text}</dd>`,
          )}</dl></section>`
        }
        ${
          appendices.length > 0 &&
          html`<section class="card prose" id="appendices">${appendices.map(
            ({ heading, markdown, page }) =>
              html`<div class="section-head"><h2>${heading}</h2>${pageLink(page)}</div>${renderMarkdown(markdown)}`,
          )}</section>`
        }
      </div>`,
  );
}

function elsewhereNote(referrals: Referral[], pageLink: (page: number | null) => unknown): Html | false {
  const sources = new Intl.ListFormat('en-US').format(new Set(referrals.map(({ source }) => source)));
  return (
    referrals.length > 0 &&
    html`<div class="note warn elsewhere"><strong>This checklist is not complete: the policy refers to criteria in ${sources}.</strong>
      <ul class="referrals">${referrals.map(({ text, page }) => html`<li><q>${text}</q>${pageLink(page)}</li>`)}</ul></div>`
  );
}
