import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { startWebServer } from '@payercrawl/web';
import { expect, onTestFinished, test } from 'vitest';
import { listing, policyPage } from './support/acme.js';
import { acmeProject } from './support/acme-command.js';

const ID = 'acme:medical:knee';
const DRIVES = '\x1b[2J\x07\x7f\u009b31m\u202e\u2066';
const controlsIn = (text) => text.replaceAll('\r\n', '\n').match(/[^\P{Cc}\n\t]|[\u202a-\u202e\u2066-\u2069]/gu);

test('no command shows a crawled control character, and JSON keeps it as an escape', async () => {
  const page = (weeks) =>
    policyPage(`Knee ${DRIVES}`, {
      text: `Therapy ${DRIVES} for ${weeks} weeks.`,
    });
  const { routes, crawl, ask, cwd } = await acmeProject({ '/medical': listing(['/p/knee']), '/p/knee': page(6) });
  await crawl();
  routes['/p/knee'] = page(8);
  await crawl();

  const questions = [['changes'], ['show', ID], ['diff', ID], ['search', 'therapy'], ['code', '27447']];
  const exports = [['export'], ['export', '--format', 'json'], ['export', '--codes', '--format', 'csv']];
  for (const words of [...questions, ...questions.map((each) => [...each, '--json']), ...exports]) {
    const { code, stdout, stderr } = await ask(...words);
    expect([code, controlsIn(stdout + stderr)], `${words.join(' ')}: ${stderr}`).toEqual([0, null]);
  }

  const { title } = JSON.parse((await ask('export')).stdout);
  expect(title).toContain('\u009b');
  await ask('export', '--out', 'policies.csv');
  expect(readFileSync(join(cwd, 'policies.csv'), 'utf8')).toContain(title);

  const server = await startWebServer({ folder: join(cwd, 'storage') });
  onTestFinished(() => server.close());
  const reply = await (await fetch(`${server.url}/api/policies`)).text();
  expect([controlsIn(reply), JSON.parse(reply).items[0].title]).toEqual([null, title]);
});
