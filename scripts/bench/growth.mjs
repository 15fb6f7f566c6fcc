// Times work on inputs of one size and of four times that size. Linear work takes 4 times as long, and quadratic 16.
import { mkdtempSync, rmSync } from 'node:fs';
import { createRequire } from 'node:module';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { documentLinks } from '@payercrawl/core';
import { editedLines, redline } from '@payercrawl/core/changes';
import { Storage } from '@payercrawl/store';
import { compareCodes } from '../../packages/core/dist/history/changes/compare-codes.js';
import { readListing as readBlueShield } from '../../packages/payer-blueshieldca/dist/listing/read-listing.js';
import { readListing as readUhc } from '../../packages/payer-uhc/dist/listing/read-listing.js';
import { randomFrom, wordsFrom } from './large-catalog.mjs';

const { load } = createRequire(import.meta.resolve('@payercrawl/core'))('cheerio');
const SIZE = Number(process.argv[2] ?? 5000);
const MAX_GROWTH = 8;
/** Shorter times are mostly noise. */
const NOTICED_MS = 100;

const random = randomFrom(3);
const many = (count, make) => Array.from({ length: count }, (_, index) => make(index));
const section = (markdown, heading = 'Policy') => ({ heading, level: 1, role: 'criteria', markdown });
const item = () => `- ${wordsFrom(random, 8)}`;
const folder = mkdtempSync(join(tmpdir(), 'payercrawl-bench-growth-'));

function comparing(sectionsOf) {
  const [before, after] = [1, 2].map((edition) => ({ sections: sectionsOf(edition) }));
  return () => redline(before, after).map(({ lines }) => editedLines(lines));
}

function searching(size, query) {
  const { catalog, queries } = new Storage(mkdtempSync(join(folder, 'catalog-')));
  const policy = {
    ...{ id: 'acme:medical:long', payer: 'acme', collection: 'medical', url: 'https://acme.example/', title: 'Long' },
    ...{ number: null, kind: 'medical', effectiveDate: null, linesOfBusiness: [], states: [], codes: [] },
    sections: [section(many(size, () => `${item()} of the member`).join('\n'))],
  };
  const check = { id: policy.id, checkedAt: new Date().toISOString(), servedSha256: '', due: false, resources: [] };
  catalog.recordCheck({ ...check, versions: [{ version: 1, contentHash: '1', source: {}, policy }] });
  return () => queries.search(query);
}

function listing(size, read) {
  const link = (index) => `<li><a href="/docs/public/policies/medical-policy/p${index}.pdf">Knee ${index}</a></li>`;
  const $ = load(`${'<div>'.repeat(size / 25)}<ul><li>Current<ul>${many(size, link).join('')}</ul></li></ul>`);
  return () => read($);
}

const WORK = {
  'redline, a list rewritten': (size) => comparing(() => [section(many(size, item).join('\n'))]),
  'redline, a table with every other row edited': (size) =>
    comparing((edition) => [section(many(size, (row) => `| ${row} | fee ${row % 2 && edition} |`).join('\n'))]),
  'redline, one long line': (size) =>
    comparing((edition) => [section(many(size * 4, (at) => `w${at} ${at % 9 || edition * 10}`).join(' '))]),
  'redline, a list joined into a line': (size) =>
    comparing((edition) => [section(many(size, item).join(edition === 1 ? '\n' : ' '))]),
  'redline, sections with one heading': (size) => comparing(() => many(size, () => section(item()))),
  'one code under many topics': (size) => {
    const rows = many(size, (topic) => ({ system: 'CPT', code: '27447', coverage: 'covered', topic: `t${topic}` }));
    return () => compareCodes(rows, rows);
  },
  'search, common words': (size) => searching(size, 'of the members'),
  'search, a phrase and a prefix': (size) => searching(size, '"of the" t*'),
  'listing, UnitedHealthcare': (size) => listing(size, ($) => readUhc($, 'https://www.uhcprovider.com/')),
  'listing, Blue Shield': (size) => listing(size, ($) => readBlueShield($, 'https://www.blueshieldca.com/', 'medical')),
  'listing, documentLinks': (size) => listing(size, ($) => documentLinks($, 'li')),
};

function cpuMs(work) {
  const before = process.cpuUsage();
  work();
  const { user, system } = process.cpuUsage(before);
  return Math.round((user + system) / 1000);
}

try {
  console.log(`CPU time for ${SIZE} and ${SIZE * 4} lines, sections, rows or links; the least of 3 runs`);
  for (const [name, prepare] of Object.entries(WORK)) {
    const [small, large] = [SIZE, SIZE * 4]
      .map((size) => prepare(size))
      .map((work) => Math.min(...many(3, () => cpuMs(work))));
    const missed = large > NOTICED_MS && large > small * MAX_GROWTH;
    console.log(`${name.padEnd(46)} ${small} ms, ${large} ms${missed ? '  MISSED' : ''}`);
    if (missed) process.exitCode = 1;
  }
} finally {
  rmSync(folder, { recursive: true, force: true });
}
