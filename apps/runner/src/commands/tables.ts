import { statSync } from 'node:fs';
import { readFile } from 'node:fs/promises';
import { z } from '@payercrawl/core';
import type { DataTable, TableOptions } from '@payercrawl/documents/tables';
import { type Column, FORMATS, type Format, type Row } from '@payercrawl/formats';
import { EXIT, UsageError } from '../exit.js';
import { chooseFormat } from '../export/choose-format.js';
import { OUTPUT_SETTINGS, outputRows } from '../export/output.js';
import { columns, counted, oneLine, print, tell } from '../output/print.js';
import { readWebPage, WEB_PAGE_SETTINGS } from '../scraping/web-page.js';
import type { Settings } from '../settings/settings.js';
import { toggle, wholeNumber } from '../settings/values.js';
import { defineCommand } from './command.js';

const MAX_PROBLEMS_TOLD = 20;
const words = z.string().trim().min(1, 'give some text').optional();
const columnTypes = z
  .array(z.string().regex(/.=[^=]+$/, 'give a header and a type, such as Fee=money'))
  .transform((pairs) => Object.fromEntries(pairs.map((pair) => pair.split(/=(?=[^=]*$)/))) as TableOptions['types'])
  .optional();

const TABLE_SETTINGS = {
  match: { schema: words, only: 'flag', value: '<text>', help: 'only tables with this in a cell or their caption' },
  selector: { schema: words, only: 'flag', value: '<css>', help: 'only these tables, or those inside these elements' },
  heading: { schema: words, only: 'flag', value: '<text>', help: 'only tables with this in the heading before them' },
  headerRows: {
    schema: wholeNumber(0).optional(),
    only: 'flag',
    value: '<n>',
    help: 'how many rows are the header (default: those that the table marks)',
  },
  type: {
    schema: columnTypes,
    only: 'flag',
    repeatable: true,
    value: '<column=type>',
    help: 'convert a column to money, percent, number, date, or text without footnote marks (repeatable)',
  },
  links: { schema: toggle, only: 'flag', help: 'list the links in cells' },
  hidden: { schema: toggle, only: 'flag', help: 'keep the rows, cells and text that a table hides' },
  ...OUTPUT_SETTINGS,
  format: { ...OUTPUT_SETTINGS.format, help: `${FORMATS.join(', ')} (default: the extension of --out, or text)` },
} satisfies Settings;

interface Source {
  bytes: Buffer;
  url?: string;
  contentType?: string;
}

async function readSavedFile(path: string): Promise<Source> {
  try {
    if (!statSync(path).isDirectory()) return { bytes: await readFile(path) };
  } catch (error) {
    throw new UsageError(`Cannot read ${path}: ${(error as Error).message}. Give a file, or a URL with its https://.`);
  }
  throw new UsageError(`${path} is a folder. Name a file in it.`);
}

async function tablesIn({ bytes, url, contentType }: Source, options: TableOptions): Promise<DataTable[]> {
  const { sniffFormat } = await import('@payercrawl/documents');
  const { decodeText, readDocument } = await import('@payercrawl/documents/read');
  const { readTables, tablesOfDocument } = await import('@payercrawl/documents/tables');
  const format = sniffFormat(bytes);
  // A fragment of a page may look like text or XML.
  if (['html', 'xml', 'text'].includes(format)) {
    return readTables(decodeText(bytes, contentType), { ...options, baseUrl: url });
  }
  if (format === 'pdf' && (options.selector || options.links)) {
    throw new UsageError('--selector and --links are for web pages, and this is a PDF. Use --match or --heading.');
  }
  const document = await readDocument(bytes);
  for (const warning of document.warnings) tell(oneLine(warning));
  return tablesOfDocument(document, options);
}

function tableText({ headers, rows, caption, heading, page, links = [] }: DataTable, index: number): string {
  const name = caption ?? heading;
  const facts = [counted(rows.length, 'row'), ...(page ? [`page ${page}`] : [])].join(', ');
  return [
    `Table ${index + 1}${name ? `: ${oneLine(name)}` : ''} (${facts})`,
    columns(
      headers,
      rows.map((row) => headers.map((header) => row[header] ?? '')),
    ),
    ...links.map(({ row, column, url }) => oneLine(`Link in row ${row}, ${column}: ${url}`)),
  ].join('\n');
}

/** Stacks tables into one. Columns of the same name are shared, and a first column numbers the tables, if several. */
function stacked(tables: DataTable[]): { columns: Column[]; rows: Row[] } {
  const types = new Map<string, Column['type']>();
  for (const { headers, types: asked = {} } of tables) {
    const isNumeric = (header: string) => ['number', 'money', 'percent'].includes(asked[header] ?? '');
    for (const header of headers) types.set(header, isNumeric(header) ? 'number' : 'string');
  }
  const addColumn = (wanted: string, type: Column['type']): string => {
    if (types.has(wanted)) return addColumn(`${wanted}_`, type);
    types.set(wanted, type);
    return wanted;
  };
  const numbering = tables.length > 1 ? addColumn('table', 'integer') : null;
  const linkColumns = new Map<string, string>();
  const rows = tables.flatMap((table, index) => {
    const flat = table.rows.map((row) => new Map(Object.entries(row)));
    for (const { row, column, url } of table.links ?? []) {
      const cells = flat[row - 1];
      if (!cells) continue;
      const name = linkColumns.get(column) ?? addColumn(`${column} links`, 'string');
      linkColumns.set(column, name);
      cells.set(name, cells.has(name) ? `${cells.get(name)}\n${url}` : url);
    }
    return flat.map((cells) => Object.fromEntries(numbering ? cells.set(numbering, index + 1) : cells));
  });
  const names = new Set([...(numbering ? [numbering] : []), ...types.keys()]);
  return { columns: [...names].map((name) => ({ name, type: types.get(name) ?? 'string' })), rows };
}

async function writeTables(tables: DataTable[], format: Format, out: string | undefined): Promise<void> {
  const isFlat = format !== 'json' && format !== 'jsonl';
  const sheet = isFlat ? stacked(tables) : { columns: [], rows: tables.map((table) => ({ ...table })) };
  await outputRows(format, sheet.columns, sheet.rows, out);
  if (out) tell(`Wrote ${counted(tables.length, 'table')} to ${out}`);
  if (isFlat && tables.length > 1) {
    tell(
      `The ${tables.length} tables are stacked, and numbered in the first column. For one, use --match or --heading.`,
    );
  }
}

/** Tells what the output lacks, and returns how many cells would not convert. */
function tellLosses(tables: DataTable[]): number {
  const hiddenParts = tables.reduce((sum, table) => sum + (table.hiddenParts ?? 0), 0);
  if (hiddenParts > 0) tell(`Left out the text of ${counted(hiddenParts, 'hidden element')}. --hidden keeps it.`);
  const problems = tables.flatMap(({ problems = [] }, index) =>
    problems.map(
      ({ row, column, text, type }) =>
        `Table ${index + 1}, row ${row}, column "${column}": cannot read "${oneLine(text).slice(0, 80)}" as ${type}.`,
    ),
  );
  for (const problem of problems.slice(0, MAX_PROBLEMS_TOLD)) tell(problem);
  if (problems.length > 0) {
    tell(`Left ${counted(problems.length, 'cell')} empty. --json lists each with its text, under "problems".`);
  }
  return problems.length;
}

export const tablesCommand = defineCommand({
  name: 'tables',
  summary: 'Read the tables of any web page or PDF',
  details:
    'json and jsonl hold a {headers, rows} record per table. In csv, xlsx and parquet, several tables are stacked.',
  arguments: { '<file|url>': 'a saved web page or PDF, or its address' },
  settings: { ...TABLE_SETTINGS, ...WEB_PAGE_SETTINGS },
  examples: [
    'tables fees.html',
    'tables policy.pdf --heading "Applicable Codes" --out codes.xlsx',
    'tables https://payer.example/fees --match 27447 --type Fee=money --json',
  ],
  async run(values, [target = '']) {
    const { match, selector, heading, headerRows, type: types, links, hidden, out } = values;
    const format = values.json || values.format || out ? chooseFormat(values) : null;
    const isUrl = /^https?:\/\//i.test(target);
    if (values.browser && !isUrl) throw new UsageError('--browser draws a page from its URL. Give that, not a file.');
    const source = isUrl ? await readWebPage(target, values) : await readSavedFile(target);
    let tables: DataTable[];
    try {
      tables = await tablesIn(source, { match, selector, heading, headerRows, types, links, hidden });
    } catch (error) {
      const { name, message } = error as Error;
      if (name === 'TableOptionError') throw new UsageError(message);
      if (name !== 'DocumentError') throw error;
      tell(`${target}: ${message}`);
      return EXIT.someFailed;
    }
    if (tables.length === 0) {
      tell(
        match || selector || heading
          ? `No table in ${target} fits. Leave out --match, --selector and --heading to see them all.`
          : `Found no table in ${target}. If JavaScript draws it, give the page's URL and --browser.`,
      );
      return EXIT.unhealthy;
    }
    if (format) await writeTables(tables, format, out);
    else await print(tables.map(tableText).join('\n\n'));
    return tellLosses(tables) > 0 ? EXIT.someFailed : EXIT.healthy;
  },
});
