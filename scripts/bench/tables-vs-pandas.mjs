// Compares `payercrawl tables` with pandas.read_html, cell by cell, and fails on a difference with no known cause.
// Reads the UTF-8 pages named as arguments, or else every page with a table under PAYERCRAWL_CORPUS.
import { execFileSync } from 'node:child_process';
import { readdirSync, readFileSync } from 'node:fs';
import { basename, join } from 'node:path';
import { fileURLToPath } from 'node:url';

const beside = (path) => fileURLToPath(new URL(path, import.meta.url));
const output = (program, args) => execFileSync(program, args, { encoding: 'utf8', maxBuffer: 2 ** 30 });

const spaced = (text) => text.replace(/\s+/g, ' ').trim();
const squeezed = (text) => text.replace(/\s/g, '');
const lowered = (text) => text.replace(/[⁰¹²³⁴⁵⁶⁷⁸⁹]/g, (digit) => digit.normalize('NFKC')).replaceAll('⁻', '-');
const unlabelled = (text) => text.replace(/^(?:\d+|[a-z]|[ivxlc]+)\. /gim, '');
const onText = (test) => (ours, theirs) => typeof theirs === 'string' && test(ours, theirs);
// Whether the only spaces that pandas lacks stand where we break a line.
const joinsLines = (ours, theirs) => {
  const lines = ours.split('\n').map((line) => spaced(line).replace(/[\\^$.*+?()[\]{}|]/g, '\\$&'));
  return new RegExp(`^${lines.join(' ?')}$`).test(spaced(theirs));
};

/** The first that fits is the cause. */
const CAUSES = Object.entries({
  identical: (ours, theirs) => ours === theirs,
  'an empty cell is NaN in pandas': (ours, theirs) => ours === '' && theirs === null,
  'pandas reads words such as N/A as missing': (ours, theirs) =>
    /^(?:n\/?a|null|nan|none)$/i.test(ours) && theirs === null,
  'pandas makes a number of the text': (ours, theirs) => ours !== '' && Number(ours.replaceAll(',', '')) === theirs,
  'a line break here is a space in pandas': onText(
    (ours, theirs) => ours.includes('\n') && spaced(ours) === spaced(theirs),
  ),
  'pandas keeps doubled or no-break spaces': onText((ours, theirs) => ours === spaced(theirs)),
  'pandas joins the words of two lines': onText(joinsLines),
  'superscript digits stay raised here': onText(
    (ours, theirs) => lowered(ours) !== ours && joinsLines(lowered(ours), theirs),
  ),
  'list numbers are kept here': onText(
    (ours, theirs) => unlabelled(ours) !== ours && squeezed(unlabelled(ours)) === squeezed(theirs),
  ),
});
const ALL_HEADERS = 'every cell is a th: rows here, a header with no rows in pandas';

function pagesOfCorpus(folder) {
  if (!folder) {
    console.error('Name some HTML files, or set PAYERCRAWL_CORPUS to a folder of saved pages.');
    process.exit(2);
  }
  const paths = readdirSync(folder, { recursive: true }).map((name) => join(folder, name));
  return paths.filter((path) => /\.html?$/i.test(path) && /<table/i.test(readFileSync(path, 'latin1'))).sort();
}

const counts = new Map();
const unexplained = [];
const count = (cause) => counts.set(cause, (counts.get(cause) ?? 0) + 1);

function compareCell(place, ours, theirs) {
  const cause = CAUSES.find(([, fits]) => fits(ours, theirs))?.[0];
  if (cause) count(cause);
  else unexplained.push(`${place}: ${JSON.stringify(ours)} here, ${JSON.stringify(theirs)} in pandas`);
}

function compareTable(place, ours, theirs) {
  const body = ours.rows.map((row) => ours.headers.map((header) => row[header]));
  const isAllHeaders = theirs.rows.length === 0 && body.length > 0;
  const theirBody = isAllHeaders
    ? theirs.headers[0].map((_, row) => theirs.headers.map((levels) => levels[row]))
    : theirs.rows;
  if (body.length !== theirBody.length || ours.headers.length !== theirs.headers.length) {
    const shapes = `${body.length}x${ours.headers.length} here, ${theirBody.length}x${theirs.headers.length} in pandas`;
    unexplained.push(`${place}: ${shapes}`);
    return;
  }
  if (isAllHeaders) console.log(`${place}: ${ALL_HEADERS}; compared as rows`);
  else {
    for (const [column, levels] of theirs.headers.entries()) {
      if (levels[0] === column && ours.headers[column] === `column ${column + 1}`)
        count('unnamed columns count from 1 here');
      else compareCell(`${place}, header ${column + 1}`, ours.headers[column], [...new Set(levels)].join(' '));
    }
  }
  for (const [row, cells] of body.entries()) {
    for (const [column, text] of cells.entries()) {
      compareCell(`${place}, row ${row + 1}, column ${column + 1}`, text, theirBody[row][column]);
    }
  }
}

const files = process.argv.length > 2 ? process.argv.slice(2) : pagesOfCorpus(process.env.PAYERCRAWL_CORPUS);
const pandas = JSON.parse(output(process.env.PYTHON ?? '/usr/bin/python3', [beside('tables-vs-pandas.py'), ...files]));
let tableCount = 0;
for (const [index, file] of files.entries()) {
  const lines = output(process.execPath, [beside('../../apps/runner/bin/payercrawl.js'), 'tables', file, '--json']);
  const ours = lines
    .trimEnd()
    .split('\n')
    .map((line) => JSON.parse(line));
  const theirs = pandas.files[index];
  tableCount += ours.length;
  if (ours.length !== theirs.length)
    unexplained.push(`${file}: ${ours.length} tables here, ${theirs.length} in pandas`);
  else for (const [at, table] of ours.entries()) compareTable(`${basename(file)}, table ${at + 1}`, table, theirs[at]);
}

console.log(`\n${tableCount} tables in ${files.length} pages, against pandas ${pandas.version}. Cells, with headers:`);
for (const [cause, cells] of [...counts, ['unexplained', unexplained.length]]) {
  console.log(`${String(cells).padStart(6)}  ${cause}`);
}
for (const difference of unexplained) console.error(difference);
if (tableCount === 0) console.error('Nothing was compared: no page has a table.');
process.exitCode = unexplained.length > 0 || tableCount === 0 ? 1 : 0;
