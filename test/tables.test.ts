import { once } from 'node:events';
import { existsSync, readFileSync, writeFileSync } from 'node:fs';
import { createServer } from 'node:http';
import { join } from 'node:path';
import { afterAll, expect, onTestFinished, test } from 'vitest';
import { originFlags, ROOT } from './support/cli.js';
import { scratchFolder } from './support/scratch.js';
import { warmCli } from './support/warm-cli.js';

const folder = scratchFolder(afterAll);
function saved(name, content) {
  writeFileSync(join(folder, name), content);
  return join(folder, name);
}

const FEES = `<html><body><h2>Fees</h2>
<table>
<tr><th>Code</th><th>2026</th></tr>
<tr><td><a href="a.pdf">00100</a></td><td>$1,200.50</td></tr>
<tr><td>=1+1</td><td>by report</td></tr>
</table>
<h2>Notes</h2>
<table><tr><th>Code</th><th>Note</th></tr><tr><td>00200</td><td>Café’s
rule – “new”</td></tr></table>`;
const fees = saved('fees.html', FEES);

test('prints a line per table, or text', async () => {
  const { code, stdout, lines } = await warmCli(['tables', fees, '--json']);
  expect([code, lines.length]).toEqual([0, 2]);
  expect(stdout).toContain('{"headers":["Code","2026"],"rows":[{"Code":"00100","2026":"$1,200.50"},');
  expect((await warmCli(['tables', fees, '--heading', 'notes'])).stdout).toBe(
    'Table 1: Notes (1 row)\nCode   Note\n00200  Café’s rule – “new”\n',
  );
});

test('stacks tables in a flat format, and reports a cell that will not convert', async () => {
  const { code, stdout, stderr } = await warmCli([
    'tables',
    fees,
    '--format',
    'csv',
    '--links',
    '--type',
    '2026=money',
  ]);
  expect(stdout.trim().split('\r\n')).toEqual([
    '"table","Code","2026","Note","Code links"',
    '1,"00100",1200.5,,"a.pdf"',
    `1,"'=1+1",,,`,
    '2,"00200",,"Café’s rule – “new”",',
  ]);
  expect(stderr).toContain('Table 1, row 2, column "2026": cannot read "by report" as money.');
  expect(code).toBe(1);
});

test.each([
  ['json', '[\n{"headers"'],
  ['xlsx', 'PK'],
  ['parquet', 'PAR1'],
])('writes %s', async (format, start) => {
  const out = join(folder, `fees.${format}`);
  expect((await warmCli(['tables', fees, '--out', out])).code).toBe(0);
  expect(readFileSync(out, 'latin1').slice(0, start.length)).toBe(start);
});

test('is loud when it finds nothing or is misused', async () => {
  const out = join(folder, 'none.csv');
  const failure = (code, words) => ({ code, stdout: '', stderr: expect.stringContaining(words) });
  expect(await warmCli(['tables', saved('none.html', '<p>Loading'), '--out', out])).toMatchObject(
    failure(3, '--browser'),
  );
  expect(existsSync(out)).toBe(false);
  expect(await warmCli(['tables', fees, '--match', 'elbow'])).toMatchObject(failure(3, 'Leave out --match'));
  expect(await warmCli(['tables', fees, '--type', 'Fee=money'])).toMatchObject(failure(2, 'column "Fee"'));
  expect(await warmCli(['tables', join(folder, 'missing.html')])).toMatchObject(failure(2, 'Cannot read'));
  expect(await warmCli(['tables', saved('empty.html', '')])).toMatchObject(failure(1, 'is empty'));
});

test("reads a PDF's tables", async () => {
  const example = `${ROOT}packages/payer-uhc/examples/knee-replacement`;
  const [{ code }] = JSON.parse(readFileSync(`${example}.expected.json`, 'utf8')).codes;
  const { lines } = await warmCli(['tables', `${example}.pdf`, '--match', code, '--json']);
  expect(lines[0].rows.map((row) => row['CPT Code'])).toContain(code);
  expect(lines[0].page).toBeGreaterThan(0);
});

test('reads a URL, and with --browser a table that JavaScript draws', async () => {
  const drawn = `<body><script>document.body.innerHTML = '<tab' + 'le><tr><th>A<tr><td>1'</script>`;
  const server = createServer(({ url }, response) => {
    response.writeHead(url === '/robots.txt' ? 404 : 200, { 'content-type': 'text/html; charset=utf-8' });
    response.end(url === '/drawn' ? drawn : FEES);
  }).listen(0, '127.0.0.1');
  await once(server, 'listening');
  onTestFinished(() => server.close());
  const site = 'https://payer.example';
  const flags = [
    '--json',
    '--storage',
    folder,
    ...originFlags({ [site]: `http://127.0.0.1:${server.address().port}` }),
  ];
  expect((await warmCli(['tables', `${site}/x/fees`, '--links', ...flags])).lines[0].links[0].url).toBe(
    `${site}/x/a.pdf`,
  );
  expect((await warmCli(['tables', `${site}/drawn`, ...flags])).code).toBe(3);
  expect((await warmCli(['tables', `${site}/drawn`, '--browser', ...flags])).lines[0].rows).toEqual([{ A: '1' }]);
});

const WINDOWS_1252 = { '’': '\x92', '“': '\x93', '”': '\x94', '–': '\x96', '—': '\x97' };
const SPELLINGS = {
  'a byte-order mark': (html) => `\ufeff${html}`,
  'UTF-16LE': (html) => Buffer.from(`\ufeff${html}`, 'utf16le'),
  'UTF-16BE': (html) => Buffer.from(`\ufeff${html}`, 'utf16le').swap16(),
  'undeclared Windows-1252': (html) => {
    const narrow = (character) => WINDOWS_1252[character] ?? `&#${character.codePointAt(0)};`;
    return Buffer.from(html.replace(/<meta charset[^>]*>/, '').replace(/[\u0100-\uffff]/g, narrow), 'latin1');
  },
  CRLF: (html) => html.replace(/\r?\n/g, '\r\n'),
  'upper-case tags': (html) => html.replace(/<\/?\w+|\s[a-z-]+(?==")/g, (name) => name.toUpperCase()),
};

test('a table reads the same however it is saved', async () => {
  const { stdout } = await warmCli(['tables', fees, '--json', '--links']);
  for (const [name, spell] of Object.entries(SPELLINGS)) {
    expect((await warmCli(['tables', saved('spelled.html', spell(FEES)), '--json', '--links'])).stdout, name).toBe(
      stdout,
    );
  }
}, 60_000);

test('a bulletin reads the same however it is saved', async () => {
  // Characters outside ASCII are what tell the encodings apart.
  const html = readFileSync(`${ROOT}packages/payer-aetna/examples/medical.html`, 'utf8').replaceAll(
    'Lantern',
    'Lantérn’s',
  );
  const files = [html, ...Object.values(SPELLINGS).map((spell) => spell(html))].map((content, index) =>
    saved(`bulletin-${index}.html`, content),
  );
  const { lines } = await warmCli(['parse', '--payer', 'aetna', '--json', ...files]);
  // These three describe the file, not the bulletin.
  const [clean, ...others] = lines.map((policy) => ({ ...policy, id: null, url: null, raw: null }));
  expect(clean.title).toContain('Lantérn’s');
  expect(clean.codes.length).toBeGreaterThan(0);
  expect(others).toEqual(Object.keys(SPELLINGS).map(() => clean));
}, 60_000);
