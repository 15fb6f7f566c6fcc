import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { drawPdf } from '../packages/documents/test/pdf/draw.js';
import { serve } from './support/acme.js';
import { cli, originFlags, ROOT } from './support/cli.js';
import { scratchFolder } from './support/scratch.js';
import { warmCli } from './support/warm-cli.js';

const example = (payer, name) => readFileSync(join(ROOT, `packages/payer-${payer}/examples`, name), 'utf8');
const crawl = (origins, storage, flags, options, start = warmCli) =>
  start(['crawl', '--delay', '0', '--json', '--storage', storage, ...originFlags(origins), ...flags], options);
const exported = async (storage) => (await warmCli(['export', '--storage', storage])).lines;

const LINKS = ['SURG.00901', 'SURG.00902'].map(
  (number, at) => `<a href="/medpolicies/abc/active/mp_pw_a${at}.html">${number}</a>`,
);
const draw = (html) => `list.innerHTML = ${JSON.stringify(html).replaceAll('"', '&quot;')}`;
const LISTINGS = {
  'is drawn by a script': `<body onload="setTimeout(() => ${draw(LINKS.join('')).replaceAll('<', '&lt;')}, 300)"><div id="list"></div>`,
  'is turned by a script': `<div id="list">${LINKS[0]}</div>
    <button aria-label="Go to Next Page" onclick="${draw(LINKS[1]).replaceAll('<', '&lt;')}; this.disabled = true">Next</button>`,
};

test.for(Object.keys(LISTINGS))(
  "Anthem's list is read in the browser when it %s",
  { timeout: 200_000 },
  async (name) => {
    const page = example('anthem', 'medical-policy.html');
    const site = await serve({
      '/ca/provider/policies/clinical-guidelines/updates/': `<!doctype html>${LISTINGS[name]}`,
      '/medpolicies/abc/active/mp_pw_a0.html': page,
      '/medpolicies/abc/active/mp_pw_a1.html': page.replaceAll('00901', '00902').replaceAll('Elbow', 'Wrist'),
    });
    const { code, stderr, lines } = await crawl({ 'https://www.anthem.com': site.origin }, scratchFolder(), [
      '--payer',
      'anthem',
    ]);
    expect(code, stderr).toBe(0);
    expect(lines).toMatchObject([{ status: 'ok', created: 2 }]);
  },
);

/** A text as a PDF of one page, with its headings in bold and its lists indented. */
function printed(policy) {
  const draw = ({ text }) => {
    for (const [at, line] of policy.split('\n').entries()) {
      const indent = /^[A-H]\./.test(line) ? 18 : /^(?:\d\.|Approval)/.test(line) ? 36 : 0;
      const bold = /^(?:[IV]+\. |Clinical Policy|Description|FDA|Policy\/|Approval|Coding|Reviews)/.test(line);
      if (line) text(line, 72 + indent, 60 + at * 13, { bold, size: at === 0 ? 14 : 10 });
    }
  };
  return drawPdf([draw]);
}

test('a plan from .env is crawled, a moved revision is an update, and an unknown host is named', async () => {
  const [cwd, storage] = [scratchFolder(), scratchFolder()];
  const plan = 'PAYERCRAWL_CENTENE_PLANS=texas tx https://plan.example/list';
  writeFileSync(join(cwd, '.env'), plan);
  const policy = example('centene', 'drug-policy.txt');
  const link = (url, number) => `<a href="${url}">Examplumab (${number}) (PDF)</a>`;
  const site = await serve({
    '/list': `<!doctype html>${link('/policies/02.31.pdf', 'CP.PHAR.9001')}`,
    '/policies/02.31.pdf': await printed(policy),
    '/policies/08.31.pdf': await printed(policy.replace('02.31', '08.31').replace('two creams', 'one cream')),
  });
  const other = await serve({});
  const origins = { 'https://plan.example': site.origin };
  // Centene reads its plans as it loads, so each run needs a new process.
  const run = () => crawl(origins, storage, ['--payer', 'centene', '--collection', 'texas'], { cwd }, cli);
  const first = await run();
  expect(first.code, first.stderr).toBe(0);

  writeFileSync(join(cwd, '.env'), `${plan}, ohio OH https://plan.example/ohio`);
  site.routes['/list'] =
    `<!doctype html>${link('/policies/08.31.pdf', 'CP.PHAR.9001')}${link(`${other.origin}/a.pdf`, 'CP.MP.902')}`;
  const second = await run();
  expect(second.lines).toMatchObject([{ status: 'partial', created: 0, updated: 1, failed: 1, retired: 0 }]);
  expect(second.stderr).toContain(`${other.origin}, which is outside the payer's origins`);
  expect(second.stderr).not.toContain('again with this parser');
  expect(other.requests).toEqual([]);
  const policies = await exported(storage);
  expect(policies).toMatchObject([{ id: 'centene:texas:CP.PHAR.9001', states: ['TX'], codes: [{ code: 'J3590' }] }]);
  const criteria = JSON.stringify(policies[0].sections.filter(({ role }) => role === 'criteria'));
  expect(criteria).toMatch(/one cream.*itches less.*Itchy knees/);
  expect(criteria).not.toContain('Abbreviations');
}, 200_000);

test('a plan that is not valid is refused with an example', async () => {
  const env = { PAYERCRAWL_CENTENE_PLANS: 'texas https://plan.example/list' };
  const { code, stderr } = await cli(['parse', '--payer', 'centene', 'a.pdf'], { env });
  expect(code).not.toBe(0);
  expect(stderr).toMatch(/PAYERCRAWL_CENTENE_PLANS has "texas https:.*as in "texas TX https:/);
});
