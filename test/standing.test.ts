// Editions that take effect later, and stale policies, in every answer.
import { startWebServer } from '@payercrawl/web';
import { expect, onTestFinished, test, vi } from 'vitest';
import { acme, codeTable, listing } from './support/acme.js';
import { warmCli } from './support/warm-cli.js';

const module = new URL('./support/dated-acme-payer.mjs', import.meta.url).href;
const [KNEE, HIP] = ['acme:medical:knee', 'acme:medical:hip'];
const LATER = '2140-01-01';
const NOT_YET = `NOT YET IN FORCE: this edition takes effect on ${LATER}.`;
const CURRENT = { notYetEffective: false, staleSince: null };

const page = (title, date, codes) =>
  `<!doctype html><title>${title}</title><h2>Policy</h2><p>Effective ${date}</p><p>Covered after therapy.</p>${codeTable(codes)}`;

/** Crawls each edition of the knee policy in turn. */
async function kneeEditions(...editions) {
  const site = await acme({
    '/medical': listing(['/p/knee', '/p/hip', '/p/toe']),
    '/p/hip': page('hip', '2020-01-01', ['27130']),
    '/p/toe': page('toe', '2020-01-01', ['27447']),
  });
  for (const [date, codes] of editions) {
    site.routes['/p/knee'] = page('knee', date, codes);
    await site.run({ module });
  }
  const { queries } = site.storage;
  const rows = (code, options) =>
    queries
      .codeRows(queries.readCode(code).codes, options)
      .items.map(({ title, version, code, coverage, supersededOn }) => [title, version, code, coverage, supersededOn]);
  return { ...site, queries, rows, ask: (...args) => warmCli([...args, '--storage', site.storage.folder]) };
}

/** The knee policy's next edition drops 27446, flips 27447 and adds 27486. The hip policy's link is dead. */
async function laterKneeAndDeadHip() {
  const site = await kneeEditions(
    ['2020-01-01', ['27446', ['27447', 'covered']]],
    [LATER, ['27486', ['27447', 'not-covered']]],
  );
  const since = site.queries.summary(HIP).checkedAt;
  site.routes['/p/hip'] = undefined;
  await site.run({ module });
  return { ...site, since };
}

async function served({ storage }) {
  const server = await startWebServer({ folder: storage.folder });
  onTestFinished(() => server.close());
  const text = async (path) => (await fetch(server.url + path)).text();
  return { text, json: async (path) => JSON.parse(await text(path)) };
}

/** Stores a version that came with no Change. */
function addVersion({ storage: { catalog } }, contentHash, fields = {}) {
  const { version, servedSha256, checkedAt } = catalog.state(KNEE);
  const newest = catalog.version(KNEE, version);
  const next = { ...newest, version: version + 1, policy: { ...newest.policy, ...fields } };
  const versions = [{ ...next, contentHash: contentHash ?? newest.contentHash }];
  catalog.recordCheck({ id: KNEE, checkedAt, servedSha256, due: false, resources: [], versions });
}

test('every command says so in text', async () => {
  const { ask, since } = await laterKneeAndDeadHip();
  const stale = `stale: no crawl has confirmed it since ${since.slice(0, 10)}`;
  for (const [words, ...expected] of [
    ['code 27486 27130', NOT_YET, stale],
    ['search therapy', NOT_YET, stale],
    ['show knee', NOT_YET, 'In force today: version 1'],
    ['show hip', stale],
    ['diff knee', NOT_YET],
    ['diff hip', stale],
    ['changes', NOT_YET, stale],
    ['changes --format markdown', NOT_YET, stale],
    ['status', `${HIP}\n    is ${stale}`],
  ]) {
    const { stdout } = await ask(...words.split(' '));
    for (const text of expected) expect(stdout.split(text), `${words}: ${stdout}`).toHaveLength(2);
  }
  const { stdout } = await ask('code', '27446', '27447');
  const inForce = `  IN FORCE until ${LATER}: version 1.\n`;
  expect(stdout).toContain(
    `${inForce}    listed       27446\n  The newest edition, which takes effect later, does not`,
  );
  expect(stdout).toContain(`${inForce}    covered if criteria are met  27447\n  ${NOT_YET}\n    not-covered  27447\n`);
  expect(stdout).not.toContain('No policy');
});

test('every command says so in JSON, and exports in columns', async () => {
  const { ask, since } = await laterKneeAndDeadHip();
  const json = async (...words) => (await ask(...words, '--json')).lines;
  const later = { ...CURRENT, notYetEffective: true, effectiveDate: LATER };
  const stale = { ...CURRENT, staleSince: since };
  expect(await json('code', '27446', '27486', '27130')).toMatchObject([
    { ...CURRENT, version: 1, effectiveDate: '2020-01-01', supersededOn: LATER },
    { ...later, version: 2, supersededOn: null },
    stale,
  ]);
  expect(await json('search', 'knee')).toMatchObject([later]);
  expect(await json('show', 'knee')).toMatchObject([{ ...later, versionInForce: 1 }]);
  expect(await json('diff', 'knee')).toMatchObject([later]);
  expect(await json('changes', '--code', '27446')).toMatchObject([later]);
  expect(await json('changes', '--code', '27486')).toMatchObject([later, { ...CURRENT, effectiveDate: '2020-01-01' }]);
  expect(await json('status')).toMatchObject([{ stale: [{ id: HIP, since }] }]);
  expect(await json('export', '--codes')).toMatchObject([stale, later, later, CURRENT]);
  expect((await json('export')).map(({ notYetEffective, staleSince }) => [notYetEffective, staleSince])).toEqual([
    [undefined, since],
    [true, undefined],
    [undefined, undefined],
  ]);
  const csv = await ask('export', '--format', 'csv');
  expect(csv.stdout).toMatch(
    new RegExp(
      `"criteria","notYetEffective","staleSince","revisionDate","monthOnlyDates"\r\n.*,false,"${since}",,\r\n.*,true,,,\r\n`,
      's',
    ),
  );
  expect(csv.stderr).toMatch(/1 policy is not yet in force.*\n1 policy is stale/);
  expect((await ask('export', '--format', 'parquet')).code).toBe(0);
});

test('the pages, the feed and the API say so', async () => {
  const site = await laterKneeAndDeadHip();
  const { text, json } = await served(site);
  const says = async (path) => {
    const body = await text(path);
    return [/Not yet in force.*2140-01-01/.test(body), /stale/i.test(body) && body.includes(site.since)];
  };
  for (const path of ['/', '/feed.atom', '/search', '/search?q=therapy'])
    expect(await says(path), path).toEqual([true, true]);
  for (const path of ['/codes/27486', `/policies/${KNEE}`, `/policies/${KNEE}/compare`])
    expect(await says(path), path).toEqual([true, false]);
  for (const path of ['/codes/27130', `/policies/${HIP}`, `/policies/${HIP}/compare`, '/health'])
    expect(await says(path), path).toEqual([false, true]);
  expect(await says(`/policies/${KNEE}?version=1`)).toEqual([false, false]);
  const dropped = await text('/codes/27446');
  expect(dropped).toMatch(/Version 1<\/a> applies until <time datetime="2140-01-01".*does not list this code/s);
  expect(dropped).not.toContain('No stored policy');
  expect(await text(`/policies/${KNEE}/codes.csv`)).toContain(`,"${LATER}",true,,\r\n`);

  const [later, stale] = [{ notYetEffective: true }, { staleSince: site.since }];
  expect((await json('/api/policies')).items).toMatchObject([stale, later, CURRENT]);
  expect(await json(`/api/policies/${KNEE}`)).toMatchObject({ ...later, versionInForce: 1 });
  expect(await json(`/api/policies/${KNEE}?version=1`)).toMatchObject(CURRENT);
  expect((await json('/api/changes?kind=updated')).items).toMatchObject([{ ...later, effectiveDate: LATER }]);
  expect(await json('/api/codes/27446')).toMatchObject({ total: 1, items: [{ version: 1, supersededOn: LATER }] });
});

test('an edition is in force from its first day, and a policy is stale only while it fails and is listed', async () => {
  const { queries, rows, routes, run } = await laterKneeAndDeadHip();
  vi.useFakeTimers({ toFake: ['Date'], now: new Date('2139-12-31T23:59:59Z') });
  onTestFinished(() => vi.useRealTimers());
  expect([queries.summary(KNEE).notYetEffective, rows('27446').length]).toEqual([true, 1]);
  vi.setSystemTime(new Date(LATER));
  expect([queries.summary(KNEE).notYetEffective, rows('27446').length, queries.versionInForce(KNEE)]).toEqual([
    false,
    0,
    2,
  ]);
  vi.useRealTimers();

  Object.assign(routes, { '/p/hip': page('hip', '2020-01-01', ['27130']), '/p/toe': undefined });
  await run({ module });
  expect(queries.status()[0].stale).toMatchObject([{ id: 'acme:medical:toe' }]);
  routes['/medical'] = listing(['/p/knee', '/p/hip']);
  await run({ module, acceptShrink: true });
  expect(queries.summaries({ includeRetired: true }).items).toMatchObject(Array(3).fill({ staleSince: null }));
});

test('the edition in force is found behind several later ones, and is given only where it differs', async () => {
  const { rows, queries } = await kneeEditions(
    ['2019-01-01', ['27130', '27599']],
    ['2020-01-01', ['27440-27449', 'M17.11', 'M17.12']],
    [LATER, ['27440-27447', 'M17.11']],
    ['2141-01-01', ['27440-27447', 'M17.11', '27486']],
  );
  expect(rows('27448')).toEqual([['knee', 2, '27440', 'listed', LATER]]);
  expect(rows('27441')).toEqual([['knee', 4, '27440', 'listed', null]]);
  expect(rows('27599')).toEqual([]);
  expect(rows('27448', { payers: ['other'] })).toEqual([]);
  const all = rows('M17');
  expect(all).toEqual([
    ['knee', 2, 'M17.11', 'listed', LATER],
    ['knee', 2, 'M17.12', 'listed', LATER],
    ['knee', 4, 'M17.11', 'listed', null],
  ]);
  for (const limit of [1, 2, 3]) {
    for (const offset of [0, 1, 2, 3]) {
      expect(rows('M17', { limit, offset })).toEqual(all.slice(offset, offset + limit));
      expect(queries.codeRows(queries.readCode('M17').codes, { limit, offset }).total).toBe(3);
    }
  }
});

test('a comparison passes over versions that say the same or could not be read', async () => {
  const site = await kneeEditions(['2019-01-01', ['27446']], ['2020-01-01', ['27447']]);
  addVersion(site);
  addVersion(site, 'unread', { sections: [], codes: [], warnings: ['It could not be parsed.'] });
  const warning = 'What came after version 3 could not be read, and is left out.';
  expect((await site.ask('diff', 'knee', '--json')).lines).toMatchObject([
    { fromVersion: 1, toVersion: 3, codesAdded: [{ code: '27447' }], warnings: [warning] },
  ]);
  const pair = (named) => site.queries.pairToCompare(site.queries.summary(KNEE), named);
  expect([{ to: 3 }, { to: 4 }, { to: 1 }, { from: 2 }, { from: 3 }, { from: 4, to: 2 }].map(pair)).toEqual([
    { from: 1, to: 3, warnings: [] },
    { from: 3, to: 4, warnings: [] },
    { from: 0, to: 1, warnings: [] },
    { from: 2, to: 3, warnings: [warning] },
    { from: 3, to: 4, warnings: [] },
    { from: 4, to: 2, warnings: [] },
  ]);
  const { text } = await served(site);
  const compared = await text(`/policies/${KNEE}/compare`);
  expect([...compared.matchAll(/value="(\d)" selected/g)].map(([, version]) => version)).toEqual(['1', '3']);
  expect(compared).toContain(warning);
  const timeline = (await text(`/policies/${KNEE}`)).split('class="timeline"')[1];
  expect(timeline.match(/Version \d/g)).toEqual(['Version 4', 'Version 3', 'Version 2', 'Version 1']);
});

test('an update that is found after a retirement leaves the policy retired', async () => {
  const { routes, run, storage, queries, ask } = await kneeEditions(
    ['2019-01-01', ['27446']],
    ['2020-01-01', ['27447']],
  );
  routes['/medical'] = listing(['/p/hip', '/p/toe']);
  await run({ module, acceptShrink: true });
  const [retired, { policyId, payer, detectedAt, sequence, title, url, ...change }] = queries.changes({
    policyId: KNEE,
  }).items;
  const { servedSha256 } = storage.catalog.state(KNEE);
  const checkedAt = new Date().toISOString();
  storage.catalog.recordCheck({ id: KNEE, checkedAt, servedSha256, due: false, resources: [], versions: [], change });
  expect(queries.changes({ policyId: KNEE, limit: 1 }).items).toMatchObject([{ kind: 'updated', sequence: 4 }]);
  expect((await ask('show', 'knee', '--json')).lines).toMatchObject([
    { retiredAt: retired.detectedAt, versionInForce: null },
  ]);
});
