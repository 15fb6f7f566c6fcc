import { z } from '@payercrawl/core';
import { type CodeMatch, verdictsInForce } from '@payercrawl/store';
import { COLUMN_SETTING, labelOf, readAskedCodes, SHEET_SETTING } from '../asking/asked-codes.js';
import { EXIT, UsageError } from '../exit.js';
import { withCatalog } from '../open-storage.js';
import { elsewhereLines, payerLines, searchedText } from '../output/coverage-text.js';
import { COVERAGE_WORDS, codeLabel } from '../output/policy-text.js';
import { oneLine, print, printJson, tell } from '../output/print.js';
import { standingLines } from '../output/standing-text.js';
import { FILTER_SETTINGS, toPolicyFilter } from '../settings/filter-settings.js';
import { defineCommand } from './command.js';

const ROWS_PER_WRITE = 1000;

export const codeCommand = defineCommand({
  name: 'code',
  summary: "Show what each payer's policies say about a billing code",
  details: 'It also matches within ranges. Case, spaces, a missing dot and missing leading zeros do not matter.',
  arguments: { '[code...]': 'CPT, HCPCS, ICD-10-CM, ICD-10-PCS, CDT or revenue codes' },
  settings: {
    file: {
      schema: z.string().optional(),
      only: 'flag',
      value: '<file>',
      help: 'your own list of codes, in text, CSV or .xlsx',
    },
    column: COLUMN_SETTING,
    sheet: SHEET_SETTING,
    ...FILTER_SETTINGS,
  },
  examples: ['code 27447', 'code m1711 j1745 --payer aetna', 'code --file our-codes.csv --json'],
  async run(values, typed) {
    if (typed.length === 0 && values.file === undefined)
      throw new UsageError('Give a code, such as 27447, or a list with --file.');
    return withCatalog(values.storage, async ({ queries }) => {
      const filter = toPolicyFilter(queries, values);
      const { readings, skipped } = await readAskedCodes(queries, typed, values.file, values.column, values.sheet);
      const searched = queries.payersWithin(filter);
      let anyListed = false;
      for (const reading of readings) {
        const { items } = queries.codeRows(reading, filter);
        anyListed ||= items.some(({ coverage }) => coverage === 'listed');
        if (items.length === 0) {
          const retired = elsewhereLines(queries.retiredListings(reading, filter));
          const lines = [`No policy in the catalog lists ${labelOf(reading)}.`, searchedText(searched), ...retired];
          await (values.json ? tell : print)(`${lines.join('\n')}\n`);
        } else if (values.json)
          for (let start = 0; start < items.length; start += ROWS_PER_WRITE)
            await printJson(...items.slice(start, start + ROWS_PER_WRITE));
        else await print(`${labelOf(reading)}\n${leadText(items, searched)}${rowsText(items)}\n`);
      }
      if (anyListed && !values.json)
        await print(
          '"listed" does not mean covered: read the criteria with `payercrawl coverage CODE` or `payercrawl show ID`.',
        );
      return skipped > 0 ? EXIT.someFailed : EXIT.healthy;
    });
  },
});

/** A line for each payer, where there are several. */
function leadText(items: CodeMatch[], searched: string[]): string {
  if (searched.length < 2) return '';
  const said = verdictsInForce(items).map((row) => ({ ...row, verdict: COVERAGE_WORDS[row.coverage] }));
  return `\n${payerLines(said, searched)}\n`;
}

/** By policy, the edition in force before a later one. */
function rowsText(items: CodeMatch[]): string {
  const policies = new Map<string, [CodeMatch, ...CodeMatch[]]>();
  for (const row of items) if (!policies.get(row.policyId)?.push(row)) policies.set(row.policyId, [row]);
  return [...policies.values()].flatMap(policyLines).join('\n');
}

function policyLines(rows: [CodeMatch, ...CodeMatch[]]): string[] {
  const [{ policyId, title, url, checkedAt, retiredAt, version, supersededOn }] = rows;
  const seen = url.startsWith('file:') ? 'an imported file' : `checked ${checkedAt.slice(0, 10)}`;
  const state = retiredAt ? `RETIRED ${retiredAt.slice(0, 10)}` : seen;
  const inForce = rows.filter((row) => row.supersededOn);
  const newest = rows.filter((row) => !row.supersededOn);
  const notes = [
    ...(newest.length === 0 ? ['The newest edition, which takes effect later, does not list this code.'] : []),
    ...standingLines(newest[0] ?? rows[0]),
  ];
  return [
    `\n  ${oneLine(title ?? '')} (${policyId}, ${state})\n  ${url}`,
    ...(supersededOn ? [`  IN FORCE until ${supersededOn}: version ${version}.`, ...inForce.map(rowText)] : []),
    ...notes.map((note) => `  ${note}`),
    ...newest.map(rowText),
  ];
}

function rowText(row: CodeMatch): string {
  const { coverage, topic, page, attachmentUrl } = row;
  const facts = [
    codeLabel(row),
    row.description,
    topic && `topic: ${topic}`,
    row.note && `note: ${row.note}`,
    page && `page ${page}`,
    attachmentUrl && `in ${attachmentUrl}`,
  ];
  return `    ${COVERAGE_WORDS[coverage].padEnd(11)}  ${oneLine(facts.filter(Boolean).join(' · '))}`;
}
