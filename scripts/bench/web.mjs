// Times each page and API route of `payercrawl serve` on a large catalog, one request at a time.
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { fileURLToPath } from 'node:url';
import { largeCatalog, POLICIES, randomFrom, wordsFrom } from './large-catalog.mjs';

const PROGRAM = fileURLToPath(new URL('../../apps/runner/bin/payercrawl.js', import.meta.url));
const REQUESTS = 100;
const TARGET_MS = 100;

const random = randomFrom(2);
const below = (limit) => Math.floor(random() * limit);
const code = () => ['27447', `J${1000 + below(9000)}`, `M${10 + below(90)}.${below(100)}`][below(3)];
const words = () => encodeURIComponent(wordsFrom(random, 1 + below(2)));
const revisedId = (index = below(POLICIES / 10) * 10) => `payer${index % 40}:medical:policy-${index}`;

const ROUTES = {
  changes: () => `/?offset=${below(20) * 50}`,
  'changes, filtered': () => [`/?payer=payer${below(40)}&since=30d`, '/?kind=updated', `/?code=${code()}`][below(3)],
  feed: () => '/feed.atom?kind=updated',
  search: () => `/search?q=${words()}`,
  'search, filtered': () => `/search?q=${words()}&payer=payer${below(40)}&lineOfBusiness=commercial`,
  'search, misspelt': () => `/search?q=${['therpy', 'surgeyr+chronc', 'clinicla+knee'][below(3)]}`,
  code: () => `/codes/${code()}`,
  coverage: () =>
    `/coverage?code=${['27447', `J${1000 + below(9000)}`][below(2)]}${['', '&diagnosis=M17.11', '&diagnosis=K50.90&on=2026-06-01'][below(3)]}`,
  policy: () => `/policies/${revisedId()}`,
  redline: () => `/policies/${revisedId()}/compare`,
  health: () => '/health',
  API: () =>
    [`/api/policies?q=${words()}`, `/api/policies/${revisedId()}`, `/api/codes/${code()}`, '/api/changes', '/api/runs'][
      below(5)
    ],
};

const server = spawn(process.execPath, [PROGRAM, 'serve', '--port', '0', '--json', '--storage', largeCatalog()], {
  stdio: ['ignore', 'pipe', 'inherit'],
});
try {
  const { url } = JSON.parse(await once(server.stdout, 'data'));
  console.log(`${POLICIES} policies; median and 95th percentile of ${REQUESTS} varied requests`);
  for (const [name, pathOf] of Object.entries(ROUTES)) {
    const times = [];
    for (let count = 0; count < REQUESTS; count += 1) {
      const startedAt = performance.now();
      const reply = await fetch(url + pathOf());
      await reply.arrayBuffer();
      if (!reply.ok) throw new Error(`${reply.url} answered ${reply.status}`);
      times.push(Math.round(performance.now() - startedAt));
    }
    times.sort((a, b) => a - b);
    const slow = times[REQUESTS * 0.95 - 1];
    console.log(`${name.padEnd(20)} ${times[REQUESTS / 2]} ms, ${slow} ms${slow < TARGET_MS ? '' : '  MISSED'}`);
    if (slow >= TARGET_MS) process.exitCode = 1;
  }
} finally {
  server.kill();
}
