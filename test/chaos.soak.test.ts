import { join } from 'node:path';
import { Storage } from '@payercrawl/store';
import { expect, test } from 'vitest';
import { randomFrom } from '../scripts/bench/large-catalog.mjs';
import { codeTable, listing, policyPage, status } from './support/acme.js';
import { acmeProject } from './support/acme-command.js';

const FAULT_RATE = 0.2;
const SEEDS = (process.env.PAYERCRAWL_TEST_CHAOS_SEEDS ?? '1,2,3').split(',').map(Number);
const KILLS = Number(process.env.PAYERCRAWL_TEST_CHAOS_KILLS ?? 4);
const DOCUMENTS = Math.max(20, KILLS * 2);

/** The second edition revises every third policy, retires one, moves one, adds one and changes an attachment. */
function edition(number) {
  const names = Array.from({ length: DOCUMENTS }, (_, index) => `p${index + number}`);
  const pathOf = (name) => (number === 2 && name === 'p4' ? '/moved/four' : `/p/${name}`);
  const pages = names.map((name) => {
    const revised = number === 2 && Number(name.slice(1)) % 3 === 0;
    const extra = name === 'p5' ? '<a href="/codes">Codes</a>' : '';
    return [pathOf(name), policyPage(name, { codes: [revised ? '27446' : '27447'], extra })];
  });
  const paths = names.map(pathOf);
  return {
    ...Object.fromEntries(pages),
    '/robots.txt': 'User-agent: *\nDisallow: /private',
    '/codes': `<!doctype html>${codeTable([`M17.1${number}`])}`,
    '/medical': listing(paths.slice(0, 10), '<a rel=next href="/more">Next</a>'),
    '/more': listing(paths.slice(10)),
  };
}

const FAULTS = [
  status(500),
  status(503),
  status(429, { 'retry-after': '0.05' }),
  (request) => request.socket.destroy(),
  (_request, response) =>
    response.writeHead(200, { 'content-length': 9999 }).write(policyPage('half'), () => response.socket.destroy()),
  status(200, {}, '<!doctype html><title>Welcome</title><h2>Welcome</h2>'),
];

/** All that the catalog holds, less the times. */
function contentOf(cwd) {
  const storage = new Storage(join(cwd, 'storage'));
  const { queries } = storage;
  storage.verify();
  const policies = queries.summaries({ includeRetired: true }).items.map(({ id, retiredAt }) => ({
    retired: Boolean(retiredAt),
    versions: queries.versions(id).map(({ version }) => queries.policy(id, version)),
    changes: queries.changes({ policyId: id }).items,
  }));
  storage.close();
  return JSON.parse(
    JSON.stringify(policies, (key, value) => (['fetchedAt', 'detectedAt'].includes(key) ? undefined : value)),
  );
}

let cleanContent;
async function cleanRun() {
  const { routes, startCrawl, cwd } = await acmeProject({});
  for (const number of [1, 2]) {
    Object.assign(routes, edition(number));
    expect((await startCrawl(['--max-age', '0']).done).code).toBe(0);
  }
  return contentOf(cwd);
}

test.each(SEEDS)(
  `seed %i: faults and ${KILLS} kills end in the catalog of a clean run`,
  { timeout: 300_000 + KILLS * 30_000 },
  async (seed) => {
    cleanContent ??= await cleanRun();
    const random = randomFrom(seed);
    let pages;
    let onRequest = () => {};
    const answer = (_routes, path) => {
      onRequest(path);
      return random() < FAULT_RATE ? FAULTS[Math.floor(random() * FAULTS.length)] : pages[path];
    };
    const { startCrawl, cwd } = await acmeProject(new Proxy({}, { get: answer }));

    let kills = 0;
    for (const number of [1, 2]) {
      pages = edition(number);
      const publishedAt = Date.now();
      // Whatever was checked since this edition came out is fresh, so each run goes on from the last.
      const resume = () => startCrawl(['--max-age', `${Date.now() - publishedAt}ms`, '--retries', '6']);
      for (let tries = 0; kills < (KILLS * number) / 2; tries += 1) {
        expect(tries).toBeLessThan(KILLS * 5);
        const { child, done } = resume();
        let requestsLeft = 1 + Math.floor(random() * 16);
        const delayMs = random() * 30;
        onRequest = () => {
          requestsLeft -= 1;
          if (requestsLeft === 0) setTimeout(() => child.kill('SIGKILL'), delayMs);
        };
        if ((await done).code === null) kills += 1;
      }
      onRequest = () => {};
      for (let tries = 0; ; tries += 1) {
        expect(tries).toBeLessThan(15);
        const { code } = await resume().done;
        // A missed attachment is a warning, and the next run fetches it.
        if (code === 0 && !JSON.stringify(contentOf(cwd)).includes('could not be had')) break;
      }
    }
    expect(contentOf(cwd)).toEqual(cleanContent);
  },
);
