import type { Policy, Section } from '@payercrawl/core';
import { z } from '@payercrawl/core';
import { type PolicySummary, standingOf } from '@payercrawl/store';
import { html } from 'hono/html';
import { version as versionParameter } from '../parameters.js';
import type { Ask } from '../request.js';
import { codeTable, codeTableParameters } from '../views/code-table.js';
import { layout } from '../views/layout.js';
import { renderMarkdown } from '../views/markdown.js';
import { ago, counted, day, type Html, outsideLink, words } from '../views/parts.js';
import { criteriaPath, policyPath, sourcePath, webUrl } from '../views/paths.js';
import { standingNotes } from '../views/standing.js';
import { timeline } from '../views/timeline.js';

const PARAMETERS = codeTableParameters.extend({
  version: versionParameter,
  full: z.stringbool('give true or false').optional(),
});
const DATES = {
  effectiveDate: 'Effective',
  revisionDate: 'Revised',
  lastReviewDate: 'Last review',
  nextReviewDate: 'Next review',
  originalDate: 'Original',
  publishedDate: 'Published',
} as const;

export function policyPage(ask: Ask): Html {
  const values = ask.query(PARAMETERS);
  const summary = ask.summary();
  const { id, payer, collection, retiredAt } = summary;
  const { version = summary.version, full } = values;
  const policy = ask.policy(summary, version);
  const title = policy.title ?? id;
  const criteria = policy.sections.filter(({ role }) => role === 'criteria');
  const shown = full || criteria.length === 0 ? policy.sections : criteria;
  const isPdf = policy.raw.contentType === 'application/pdf';
  const standing = standingOf(policy, summary);
  const inForce = standing.notYetEffective && !retiredAt && ask.queries.versionInForce(id);
  const meanwhile = html`${inForce && html`<a href="${policyPath(id)}?version=${inForce}">See version ${inForce}, which is in force</a>`}`;
  return layout(
    ask,
    { title, section: '/search' },
    html`<div class="heading">
        <div><p class="eyebrow">${ask.payerName(payer)} · ${words(collection)}</p><h1>${title}</h1></div>
        <div class="buttons">
          ${criteria.length > 0 && html`<a class="button" href="${criteriaPath(id, version)}">Checklist</a>`}
          <a class="button" href="#codes">${counted(policy.codes.length, 'code')}</a>
          <a class="button ${isPdf && 'primary'}" href="${sourcePath(id, version)}">${isPdf ? 'Open PDF' : 'Download stored page'}</a>
        </div>
      </div>
      ${retiredAt && html`<p class="note bad"><strong>Retired.</strong> The payer stopped listing this policy by ${day(retiredAt)}.</p>`}
      ${standingNotes({ ...policy, ...standing }, meanwhile)}
      ${version < summary.version && html`<p class="note warn"><strong>This is version ${version} of ${summary.version}.</strong> <a href="${policyPath(id)}">See the latest</a></p>`}
      ${policy.warnings.map((warning) => html`<p class="note warn">${warning}</p>`)}
      <div class="split">
        <section class="card about"><h2>About</h2>${facts(policy, summary)}</section>
        <div class="body">
          <article class="card prose">
            ${shown.map((section) => sectionHtml(section, shown[0]?.level ?? 1, (page) => sourcePath(id, version, { page })))}
            ${shown.length === 0 && html`<p class="muted">No text could be read from this version.</p>`}
            ${
              shown.length < policy.sections.length &&
              html`<p class="more"><a href="${ask.link({ full: 'true' })}">Show the whole policy</a>, with ${counted(policy.sections.length - shown.length, 'more section')}</p>`
            }
          </article>
          <section class="card" id="codes"><h2>Codes</h2>${codeTable(ask, policy, version, values)}</section>
        </div>
        <div class="side">
          <section class="card"><h2>Versions</h2>${timeline(ask, id, version)}</section>
          ${related(ask, policy)}
        </div>
      </div>`,
  );
}

function sectionHtml(
  { heading, level, markdown, page }: Section,
  topLevel: number,
  pagePath: (page: number) => string,
): Html {
  const tag = level <= topLevel ? 'h2' : 'h3';
  return html`<div class="section-head"><${tag}>${heading || 'Text'}</${tag}>${page && html`<a href="${pagePath(page)}">Page ${page}</a>`}</div>${renderMarkdown(markdown)}`;
}

function facts(policy: Policy, { checkedAt }: PolicySummary): Html {
  const dates = (Object.keys(DATES) as (keyof typeof DATES)[]).map((field) => [
    DATES[field],
    policy[field] ? day(policy[field]) : policy.monthOnlyDates?.[field],
  ]);
  const all = [
    ['Number', policy.number],
    ...dates,
    ['Applies to', [...policy.linesOfBusiness.map(words), ...policy.states].join(', ')],
    ['Last checked', webUrl(policy.url) && ago(checkedAt)],
    ['Source', webUrl(policy.url) ? outsideLink(policy.url, "Payer's site") : 'An imported file'],
  ];
  return html`<dl class="pairs">${all.map(([name, value]) => value && html`<dt>${name}</dt><dd>${value}</dd>`)}</dl>`;
}

function related(ask: Ask, policy: Policy): Html | false {
  const stored = ask.queries.idsAt(
    policy.related.flatMap(({ url }) => url ?? []),
    policy.payer,
  );
  const links = [
    ...policy.related.map(({ title, url }) => {
      const id = url && stored.get(url);
      return id ? html`<a href="${policyPath(id)}">${title}</a>` : outsideLink(url, title);
    }),
    ...policy.attachments.map(({ title, url }) => outsideLink(url, title)),
  ];
  return (
    links.length > 0 &&
    html`<section class="card"><h2>Related</h2><ul class="links">${links.map((link) => html`<li>${link}</li>`)}</ul></section>`
  );
}
