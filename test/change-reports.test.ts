import { CatalogReader } from '@payercrawl/store';
import { expect, onTestFinished, test } from 'vitest';
import { createApp } from '../apps/web/src/app.js';
import { readPeriod } from '../packages/formats/src/periods.js';
import { acme, siteOf } from './support/acme.js';
import { publish } from './support/editions.js';
import { emptyStorage } from './support/seeded.js';
import { warmCli } from './support/warm-cli.js';

const NEXT_MONTH = readPeriod('next-month').to;

function touches({ queries }, typed) {
  const codes = typed.split(' ').flatMap((each) => queries.readCode(each).codes);
  return queries
    .changeReports({ codes })
    .items.map((change) => change.codesTouched.map(({ code, how }) => `${code} ${how}`));
}

/** A first crawl of seven policies, and then a revision of one that takes effect next month. */
function revised() {
  const storage = emptyStorage();
  for (const key of ['ear', 'eye', 'jaw', 'rib', 'toe']) publish(storage, key, { effectiveDate: '2020-01-01' });
  publish(storage, 'undated');
  const edition = (weeks, history) => ({
    'Policy/criteria': `${weeks} weeks of therapy.`,
    'Definitions/other': `Therapy lasts ${weeks} hours.`,
    'Sources/references': `Study ${weeks}.`,
    'History/history': history,
  });
  publish(storage, 'knee', {
    effectiveDate: '2020-01-01',
    codes: ['27447'],
    sections: edition('Six', '01/01/2020 First issued.'),
  });
  const sections = edition('Nine', '02/01/2021 Longer <b>therapy</b>.\n\n01/01/2020 First issued.');
  publish(storage, 'knee', { effectiveDate: NEXT_MONTH, codes: ['27447', '27446 not-covered'], sections });
  return storage;
}

test('a change says what it did to each code asked about', () => {
  const storage = emptyStorage();
  publish(storage, 'knee', { codes: ['27440', '27441 covered', '27442 listed Adults only', '27443'] });
  publish(storage, 'knee', { codes: ['27441 not-covered', '27442 listed Any age', '27443', '27444'] });
  expect(touches(storage, '27440 27441 27442 27443 27444 99213')[0]).toEqual([
    '27440 removed',
    '27441 coverage-changed',
    '27442 note-changed',
    '27443 policy-changed',
    '27444 added',
  ]);
  expect(touches(storage, '27444')).toEqual([['27444 added'], ['27444 listed-later']]);
});

test('a range that is redrawn touches only the codes that it gains, loses or covers otherwise', () => {
  const storage = emptyStorage();
  publish(storage, 'knee', { codes: ['M17.0-M17.4 covered', '27440-27445 covered'] });
  publish(storage, 'knee', { codes: ['M17.10-M17.9 covered', '27440-27444 covered', '27445 not-covered'] });
  expect(touches(storage, 'M17.0 M17.11 M17.9 27441 27445')[0]).toEqual([
    'M17.0 removed',
    'M17.11 policy-changed',
    'M17.9 added',
    '27441 policy-changed',
    '27445 coverage-changed',
  ]);
});

test('a first crawl is folded, but not a policy that the next one finds', async () => {
  const { routes, run, storage } = await acme(siteOf(...'abcdef'));
  await run();
  Object.assign(routes, siteOf(...'abcdefg'));
  await run();
  const reports = (filter) => storage.queries.changeReports({ fold: true, ...filter });
  expect(reports()).toMatchObject({
    total: 1,
    items: [{ title: 'g', firstCrawl: false }],
    folded: [{ payer: 'acme', count: 6 }],
  });
  expect(reports({ kinds: ['created'] })).toMatchObject({ total: 7, folded: [] });
});

test('changes leads with codes and criteria and folds the rest, and diff shows criteria alone', async () => {
  const { folder } = revised();
  const ask = (words) => warmCli([...words.split(' '), '--storage', folder]);
  const [folded, all, mine, diff] = await Promise.all(
    ['changes', 'changes --all', 'changes --effective next-month --code 27446,27447', 'diff knee --criteria'].map(ask),
  );
  expect(folded.stdout).toMatch(
    /Codes added: 27446.*Criteria changed: Policy.*says \(2021-02-01, page 1\): “Longer.*Definitions.*acme: 7 policies/s,
  );
  expect(folded.stdout).not.toMatch(/Sources|medical:toe|First issued/);
  expect(all.stdout).toMatch(/Sources.*medical:toe/s);
  expect(mine.stdout).toContain('Your code 27446: added, not covered\n    Your code 27447: listed by this policy');
  expect([mine.stdout.includes('created'), mine.stderr]).toEqual([
    false,
    expect.stringContaining('left out: 1 of acme'),
  ]);
  expect(diff.stdout).toMatch(/not shown: 1 code row; Definitions.*\[-Six-\]\{\+Nine\+\} weeks/s);
  expect(diff.stdout).not.toMatch(/hours|Study/);
});

test('the pages, the feed and the API say the same, and all filter by effective date', async () => {
  const reader = new CatalogReader(revised().folder);
  onTestFinished(() => reader.close());
  const app = createApp({ reader, payerNames: {} });
  const text = async (path) => (await app.request(path)).text();
  const items = async (path) => JSON.parse(await text(path)).items;
  for (const path of ['/', '/feed.atom']) {
    expect(await text(path)).toMatch(/Longer &(amp;)?lt;b.*7 policies came with a first crawl/s);
    expect(await text(path)).not.toContain('medical:toe');
    expect(await text(`${path}?all=true`)).toContain('medical:toe');
    expect(await text(`${path}?code=27446`)).toContain('added, not covered');
    expect(await text(`${path}?effective=2020`)).not.toContain('Longer');
  }
  expect(await items('/api/changes')).toHaveLength(8);
  expect(await items('/api/changes?effective=next-month&code=27446')).toMatchObject([
    { codesTouched: [{ code: '27446', how: 'added' }], payerSummary: [{ date: '2021-02-01' }] },
  ]);
  expect(await items('/api/changes?effectiveTo=2020-01-01')).toHaveLength(6);
  expect(await items('/api/policies?q=therapy&effective=upcoming')).toMatchObject([{ title: 'knee' }]);
  expect(await items('/api/codes/27447?effectiveTo=2021')).toEqual([]);
  for (const query of ['effective=soon', 'effectiveFrom=2022&effectiveTo=2021'])
    expect((await app.request(`/api/changes?${query}`)).status).toBe(400);
  const redline = await text('/policies/acme:medical:knee/compare?criteria=true');
  expect([redline.includes('<ins>Nine</ins> weeks'), redline.includes('hours')]).toEqual([true, false]);
});

test('a code that only a future edition drops still selects the updates to its criteria', () => {
  const storage = emptyStorage();
  publish(storage, 'knee', { codes: ['27446', '27447'] });
  publish(storage, 'knee', { codes: ['27446', '27447'], sections: { 'Policy/criteria': 'Nine weeks.' } });
  publish(storage, 'knee', { codes: ['27447'], effectiveDate: NEXT_MONTH });
  expect(touches(storage, '27446')).toEqual([['27446 removed'], ['27446 policy-changed']]);
});

test("a policy that prints its first edition's date is dated by its review, and a date filter says what it misses", async () => {
  const storage = emptyStorage();
  const dates = { effectiveDate: '1999-05-04', originalDate: '1999-05-04', lastReviewDate: '2024-03-02' };
  publish(storage, 'knee', { ...dates, codes: ['27447'] });
  publish(storage, 'hip', { ...dates, payer: 'zenith', effectiveDate: '2020-01-01' });
  publish(storage, 'undated');
  const reader = new CatalogReader(storage.folder);
  onTestFinished(() => reader.close());
  const app = createApp({ reader, payerNames: {} });
  const text = async (path) => (await app.request(path)).text();
  for (const path of ['/', '/search', '/policies/acme:medical:knee/criteria']) {
    expect(await text(path)).toMatch(/Last reviewed.*Mar 2, 2024/s);
    expect(await text(path)).not.toContain('1999');
  }
  for (const path of ['/', '/codes/27447', '/coverage/27447', '/api/changes', '/api/policies', '/api/codes/27447'])
    expect(await text(`${path}?effective=2024`)).toMatch(/left out: 1 of acme\. Some policies of acme print only/);
  expect(await text('/api/changes?effective=2024&payer=zenith')).not.toContain('"undated"');
  expect((await warmCli(['changes', '--storage', storage.folder])).stdout).toContain('Last reviewed: 2024-03-02');
});
