import { z } from '@payercrawl/core';
import {
  comparePolicies,
  criteriaWarnings,
  editedLines,
  leftOutByCriteria,
  type RedlinePart,
  redline,
  type SectionRedline,
} from '@payercrawl/core/changes';
import { sortSections, standingOf } from '@payercrawl/store';
import { html } from 'hono/html';
import { toggle, version } from '../parameters.js';
import type { Ask } from '../request.js';
import { changeDetails } from '../views/change.js';
import { summaryLine } from '../views/change-report.js';
import { layout } from '../views/layout.js';
import { badge, counted, type Html, select } from '../views/parts.js';
import { policyPath } from '../views/paths.js';
import { standingNotes } from '../views/standing.js';

const DEEPEST_INDENT = 6;
const PARAMETERS = z.object({ from: version, to: version, criteria: toggle });

export function comparePage(ask: Ask): Html {
  const summary = ask.summary();
  const { id, payer } = summary;
  const { criteria: isCriteriaOnly, ...named } = ask.query(PARAMETERS);
  const pair = ask.queries.pairToCompare(summary, named);
  const [from, to] = [Math.max(1, pair.from), pair.to];
  const [after, before] = [ask.policy(summary, to, 'to'), ask.policy(summary, from, 'from')];
  const sections = redline(before, after);
  const { criteria, other, side } = sortSections(sections);
  const differences = comparePolicies(before, after);
  const said = summaryLine(ask.queries.payerSummary(id, from, to), id, to);
  const details = changeDetails({ ...differences, sections: [] }, Number.POSITIVE_INFINITY, { afterCodes: [said] });
  const warnings = [
    ...pair.warnings,
    ...(isCriteriaOnly ? [...differences.warnings, ...criteriaWarnings(before, after)] : []),
  ];
  const leftOut = leftOutByCriteria(differences, sections).join(' ');
  const body = isCriteriaOnly
    ? html`${criteria.map(sectionCard)}
        ${leftOut && html`<p class="note">${leftOut} <a href="${ask.link({ criteria: undefined })}">Show everything</a></p>`}`
    : html`${String(details) && html`<section class="card"><h2>Codes and dates</h2>${details}</section>`}
        ${[...criteria, ...other].map(sectionCard)}
        ${side.length > 0 && html`<details class="folded" ${side.length === sections.length && 'open'}><summary>${counted(side.length, 'section')} of background, references or boilerplate</summary>${side.map(sectionCard)}</details>`}
        ${sections.length === 0 && html`<p class="card empty">The wording of these versions is the same.</p>`}`;
  const versions = ask.queries
    .versions(id)
    .map((each): [string, string] => [
      String(each.version),
      `Version ${each.version}, seen ${each.seenAt.slice(0, 10)}`,
    ]);
  const title = after.title ?? id;
  return layout(
    ask,
    { title: `Redline of ${title}`, section: '/' },
    html`<div class="heading">
        <div><p class="eyebrow">Redline · ${ask.payerName(payer)}</p><h1>${title}</h1></div>
        <a class="button" href="${policyPath(id)}">Back to the policy</a>
      </div>
      ${standingNotes({ ...after, ...standingOf(after, summary) })}
      ${warnings.map((warning) => html`<p class="note warn">${warning}</p>`)}
      <form class="filters card">
        ${select(ask, 'from', 'From', versions, String(from))} ${select(ask, 'to', 'To', versions, String(to))}
        ${select(ask, 'criteria', 'Show', [
          ['', 'Everything'],
          ['true', 'Criteria only'],
        ])}
        <button>Compare</button>
        <p class="end"><del>Removed</del> <ins>Added</ins></p>
      </form>
      ${body}`,
  );
}

function sectionCard({ heading, change, lines }: SectionRedline): Html {
  return html`<section class="card redline">
    <h2>${heading || 'Text'} ${change !== 'changed' && badge(`Section ${change}`, change === 'added' ? 'good' : 'bad')}</h2>
    ${editedLines(lines).map((line) => (line ? lineHtml(line) : html`<p class="gap" aria-hidden="true">⋯</p>`))}
  </section>`;
}

/** A line of Markdown, with its list marker, table rules and escapes turned into layout. */
function lineHtml(parts: RedlinePart[]): Html {
  const [, indent = '', bullet] = parts[0]?.text.match(/^( *)(- )?/) ?? [];
  const depth = Math.min(DEEPEST_INDENT, Math.floor(indent.length / 2) + (bullet ? 1 : 0));
  const pieces = parts.map(({ type, text }, index) => {
    const opened = index === 0 ? text.replace(/^ *(- |\| )?/, '') : text;
    const closed = index === parts.length - 1 ? opened.replace(/(?<!\\)\|$| +$/, '') : opened;
    const shown = closed
      .replace(/(?<!\\)\|/g, ' │ ')
      .replaceAll('<br>', '\n')
      .replace(/(?<!\\)\*\*/g, '')
      .replace(/\\([^\w\s])/g, '$1');
    return type === 'same' ? shown : type === 'added' ? html`<ins>${shown}</ins>` : html`<del>${shown}</del>`;
  });
  return html`<p class="depth-${depth} ${bullet && 'item'}">${pieces}</p>`;
}
