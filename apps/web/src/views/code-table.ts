import { COVERAGES as COVERAGE_NAMES, type Policy, z } from '@payercrawl/core';
import { rowsListing } from '@payercrawl/store';
import { html } from 'hono/html';
import { offset, words } from '../parameters.js';
import type { Ask } from '../request.js';
import { COVERAGES, codeLabel, counted, coverageBadge, type Html, keep, pager, select, textField } from './parts.js';
import { codePath, policyPath, sourcePath } from './paths.js';

const ROWS_PER_PAGE = 200;

export const codeTableParameters = z.object({
  find: words,
  coverage: z.enum(COVERAGE_NAMES, `give one of ${COVERAGE_NAMES.join(', ')}`).optional(),
  offset,
});

type Filter = z.output<typeof codeTableParameters>;

/** The rows whose text holds `find`, or whose range holds the code that it is. */
export function filterCodes(rows: Policy['codes'], { find, coverage }: Filter): Policy['codes'] {
  const text = find.trim().toLowerCase();
  const holding = new Set(rowsListing(rows, text));
  const mentions = (row: Policy['codes'][number]) =>
    [row.code, row.through, row.description, row.topic, row.note].join(' ').toLowerCase().includes(text);
  return rows.filter((row) => (!coverage || row.coverage === coverage) && (holding.has(row) || mentions(row)));
}

export function codeTable(ask: Ask, policy: Policy, version: number, filter: Filter): Html {
  if (policy.codes.length === 0) return html`<p class="muted">No code table was found in this version.</p>`;
  const rows = filterCodes(policy.codes, filter);
  const shown = rows.slice(filter.offset, filter.offset + ROWS_PER_PAGE);
  const hasPages = policy.codes.some(({ page }) => page);
  const coverages = COVERAGE_NAMES.map((name): [string, string] => [name, COVERAGES[name][0]]);
  return html`
    <form class="filters" action="#codes">
      ${keep(ask, 'version', 'full')}
      ${textField(ask, 'find', 'Find', 'A code or a word')}
      ${select(ask, 'coverage', 'Coverage', [['', 'Any'], ...coverages])}
      <button>Filter</button>
      <a class="button end" href="${ask.link({ offset: undefined, full: undefined, version }, `${policyPath(policy.id)}/codes.csv`)}">Download ${counted(rows.length, 'row')} as CSV</a>
    </form>
    <table class="codes">
      <thead><tr><th>Code</th><th>Description</th><th>Coverage</th>${hasPages && html`<th>Source</th>`}</tr></thead>
      <tbody>${shown.map(
        (row) => html`<tr>
          <td><a class="code" href="${codePath(row.code)}">${codeLabel(row)}</a> <small>${row.system}</small></td>
          <td>${row.description}${row.topic && html`<small>${row.topic}</small>`}${row.note?.split('\n').map((line) => html`<small><strong>Note:</strong> ${line}</small>`)}</td>
          <td>${coverageBadge(row.coverage)}</td>
          ${hasPages && html`<td>${row.page && html`<a href="${sourcePath(policy.id, version, row)}">${row.attachmentUrl ? 'List, page' : 'Page'} ${row.page}</a>`}</td>`}
        </tr>`,
      )}</tbody>
    </table>
    ${rows.length === 0 && html`<p class="muted">No row matches.</p>`}
    ${pager(ask, { total: rows.length, offset: filter.offset, limit: ROWS_PER_PAGE }, '#codes')}`;
}
