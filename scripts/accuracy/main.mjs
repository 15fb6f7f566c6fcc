// Scores the built parsers on saved payer documents: `pnpm run accuracy [PART-OF-A-PATH...]`. See docs/accuracy.md.
import { spawnSync } from 'node:child_process';
import { existsSync, readdirSync } from 'node:fs';
import { readFile } from 'node:fs/promises';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { scoreAetnaDental, scoreAetnaMedical } from './score-aetna.mjs';
import { scoreBlueShield } from './score-blueshieldca.mjs';
import { scoreUhc } from './score-uhc.mjs';
import { Scorecard } from './scorecard.mjs';

const FOLDERS = [
  { folder: 'uhc/commercial', payerId: 'uhc', score: scoreUhc },
  { folder: 'uhc/medicare-advantage', payerId: 'uhc', score: scoreUhc },
  { folder: 'uhc/revisions', payerId: 'uhc', score: scoreUhc },
  { folder: 'aetna/medical', payerId: 'aetna', score: scoreAetnaMedical },
  { folder: 'aetna/dental', payerId: 'aetna', score: scoreAetnaDental },
  { folder: 'blueshieldca', payerId: 'blueshieldca', score: scoreBlueShield, files: /^(BSC|\d).*\.txt$/ },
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

async function parseFile(payerId, path) {
  const { readDocument } = await importBuilt('@payercrawl/documents/read');
  const { default: payer } = await importBuilt(`@payercrawl/payer-${payerId}`);
  try {
    const document = await readDocument(await readFile(path), { html: payer.html });
    return payer.parse(document, { url: pathToFileURL(path).href, collection: null, listingUrl: null });
  } catch (error) {
    return { error };
  }
}

const corpus = process.env.PAYERCRAWL_CORPUS;
if (!corpus) stop('PAYERCRAWL_CORPUS is not set. Set it to a folder of saved documents: see docs/accuracy.md.');
const absent = [...FOLDERS.map(({ folder }) => folder), 'uhc/answers.jsonl'].filter(
  (name) => !existsSync(join(corpus, name)),
);
if (absent.length > 0) stop(`PAYERCRAWL_CORPUS (${corpus}) lacks ${absent.join(', ')}. See docs/accuracy.md.`);
if (spawnSync('pdftotext', ['-v']).error) {
  stop('pdftotext was not found. Install Poppler: `apt install poppler-utils` or `brew install poppler`.');
}

const filters = process.argv.slice(2).filter((argument) => argument !== '--');
const scorecard = new Scorecard();
for (const { folder, payerId, score, files = /\.(pdf|html)$/i } of FOLDERS) {
  const names = readdirSync(join(corpus, folder)).filter((name) => files.test(name));
  if (names.length === 0) stop(`${join(corpus, folder)} holds no documents. See docs/accuracy.md.`);
  for (const name of names.sort()) {
    if (filters.length > 0 && !filters.some((filter) => `${folder}/${name}`.includes(filter))) continue;
    const path = join(corpus, folder, name);
    await score(scorecard, { path, corpus, parse: () => parseFile(payerId, path) });
  }
}
if (scorecard.isEmpty) stop(`No document's path contains ${filters.join(' or ')}.`);
console.log(scorecard.toString());
process.exitCode = scorecard.missedTarget ? 1 : 0;
