// Scores the built parsers on saved payer documents: `pnpm run accuracy [--keys|--criteria] [--skip=PART] [PART-OF-A-PATH...]`.
// See docs/accuracy.md.
import { spawnSync } from 'node:child_process';
import { existsSync, readdirSync } from 'node:fs';
import { readFile } from 'node:fs/promises';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { parseArgs } from 'node:util';
import { scoreAetnaDental, scoreAetnaMedical } from './score-aetna.mjs';
import { scoreAnthem, scoreStatements } from './score-anthem.mjs';
import { scoreBlueShield } from './score-blueshieldca.mjs';
import { scoreCentene } from './score-centene.mjs';
import { scoreCms } from './score-cms.mjs';
import { CRITERIA_LABELS, scoreCriteria } from './score-criteria.mjs';
import { compareWithOwnParser, scoreGeneric } from './score-generic.mjs';
import { scoreKeyed } from './score-keys.mjs';
import { scorePdfPayer } from './score-pdf-payers.mjs';
import { scoreUhc } from './score-uhc.mjs';
import { Scorecard } from './scorecard.mjs';

const FOLDERS = [
  { folder: 'uhc/commercial', payerId: 'uhc', score: scoreUhc },
  { folder: 'uhc/medicare-advantage', payerId: 'uhc', score: scoreUhc },
  { folder: 'uhc/revisions', payerId: 'uhc', score: scoreUhc },
  { folder: 'aetna/medical', payerId: 'aetna', score: scoreAetnaMedical },
  { folder: 'aetna/dental', payerId: 'aetna', score: scoreAetnaDental },
  { folder: 'blueshieldca', payerId: 'blueshieldca', score: scoreBlueShield, files: /^(BSC|\d).*\.txt$/ },
  { folder: 'cigna', payerId: 'cigna', score: scorePdfPayer },
  { folder: 'cigna/text', payerId: 'cigna', score: scorePdfPayer, files: /\.txt$/ },
  { folder: 'other/cigna', payerId: 'cigna', score: scorePdfPayer },
  { folder: 'other/oscar', payerId: 'oscar', score: scorePdfPayer },
  { folder: 'anthem', payerId: 'anthem', score: scoreAnthem },
  { folder: 'anthem/text', payerId: 'anthem', score: scoreAnthem, files: /\.txt$/ },
  { folder: 'other/anthem', payerId: 'anthem', score: scoreAnthem },
  { folder: 'centene/text', payerId: 'centene', score: scoreCentene, files: /\.txt$/ },
  { folder: 'other/centene', payerId: 'centene', score: scoreCentene },
  { folder: 'other', payerId: null, score: scoreGeneric, files: /\.(pdf|html|txt)$/i },
];

function stop(message) {
  console.error(message);
  process.exit(2);
}

async function importBuilt(name) {
  try {
    return await import(name);
  } catch (error) {
    return stop(`Could not load ${name}. Run \`pnpm run build\` first.\n${error.message}`);
  }
}

/** What the generic parser makes of a file, and what its payer's own parser does. A failure is `{ error }`. */
async function parseFile(payerId, path) {
  const { readDocument } = await importBuilt('@payercrawl/documents/read');
  const { parseGeneric } = await importBuilt('@payercrawl/core');
  const payer = payerId && (await importBuilt(`@payercrawl/payer-${payerId}`)).default;
  const entry = { url: pathToFileURL(path).href, collection: null, listingUrl: null };
  const bytes = await readFile(path);
  const plain = readDocument(bytes);
  const attempt = (reading, parse) => reading.then((document) => parse(document, entry)).catch((error) => ({ error }));
  const generic = await attempt(plain, parseGeneric);
  const own = payer && (await attempt(payer.html ? readDocument(bytes, { html: payer.html }) : plain, payer.parse));
  return { generic, own };
}

/** What the reader makes of a keyed file: as its payer does for UnitedHealthcare, Anthem, Cigna and FEP, and with no layout for the rest. */
async function readKeyed(name, path) {
  const [payerId] = /^(?:anthem|cigna|fep)(?=\/)/.exec(name) ?? [];
  if (payerId) return (await parseFile(payerId, path)).own;
  const { readDocument } = await importBuilt('@payercrawl/documents/read');
  const { GENERIC_HTML, readPolicy } = await importBuilt('../../packages/reader/dist/index.js');
  const { layout } = name.startsWith('uhc/') ? await importBuilt('../../packages/payer-uhc/dist/layout.js') : {};
  return readDocument(await readFile(path), { html: GENERIC_HTML })
    .then((document) => readPolicy(document, { url: pathToFileURL(path).href, collection: null }, layout))
    .catch((error) => ({ error }));
}

const corpus = process.env.PAYERCRAWL_CORPUS;
if (!corpus) stop('PAYERCRAWL_CORPUS is not set. Set it to a folder of saved documents: see docs/accuracy.md.');
const absent = [...FOLDERS.map(({ folder }) => folder), 'uhc/answers.jsonl', 'keys.json'].filter(
  (name) => !existsSync(join(corpus, name)),
);
if (absent.length > 0) stop(`PAYERCRAWL_CORPUS (${corpus}) lacks ${absent.join(', ')}. See docs/accuracy.md.`);
if (spawnSync('pdftotext', ['-v']).error) {
  stop('pdftotext was not found. Install Poppler: `apt install poppler-utils` or `brew install poppler`.');
}

const { values, positionals: filters } = parseArgs({
  args: process.argv.slice(2).filter((argument) => argument !== '--'),
  options: {
    keys: { type: 'boolean' },
    criteria: { type: 'boolean' },
    skip: { type: 'string', multiple: true, default: [] },
  },
  allowPositionals: true,
});
const isChosen = (name) =>
  (filters.length === 0 || filters.some((part) => name.includes(part))) &&
  !values.skip.some((part) => name.includes(part));

const isWhole = !values.keys && !values.criteria;
const scorecard = new Scorecard();
for (const { folder, payerId, score, files = /\.(pdf|html)$/i } of isWhole ? FOLDERS : []) {
  const names = readdirSync(join(corpus, folder), { recursive: payerId === null }).filter((name) => files.test(name));
  if (names.length === 0) stop(`${join(corpus, folder)} holds no documents. See docs/accuracy.md.`);
  for (const name of names.sort()) {
    if (!isChosen(`${folder}/${name}`)) continue;
    const path = join(corpus, folder, name);
    const parsing = parseFile(payerId, path);
    await score(scorecard, { path, corpus, parse: () => parsing.then(({ own, generic }) => own ?? generic) });
    if (payerId) compareWithOwnParser(scorecard, payerId, await parsing);
  }
}
if (isWhole && isChosen('anthem/listing/')) await scoreStatements(scorecard, join(corpus, 'anthem/listing'));
for (const [name, key] of Object.entries(JSON.parse(await readFile(join(corpus, 'keys.json'), 'utf8')))) {
  if (!values.criteria && isChosen(name)) scoreKeyed(scorecard, name, key, await readKeyed(name, join(corpus, name)));
}
for (const name of values.keys ? [] : Object.keys(CRITERIA_LABELS).filter(isChosen)) {
  const { readCriteria } = await importBuilt('@payercrawl/core');
  const [, payerId = null] = /^(?:other\/)?(uhc|aetna|anthem|centene|cigna|fep|oscar)\//.exec(name) ?? [];
  const { own, generic } = await parseFile(payerId, join(corpus, name));
  scoreCriteria(scorecard, name, readCriteria((own ?? generic).sections ?? []));
}
if (isWhole && isChosen('cms/')) await scoreCms(scorecard, corpus);
if (scorecard.isEmpty) stop(`No document's path contains ${filters.join(' or ')}.`);
console.log(scorecard.toString());
process.exitCode = scorecard.missedTarget ? 1 : 0;
