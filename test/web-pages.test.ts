import { readFileSync } from 'node:fs';
import { AxeBuilder } from '@axe-core/playwright';
import { findBrowser } from '@payercrawl/core/browser';
import { startPracticePortal } from '@payercrawl/practice-portal';
import { startWebServer } from '@payercrawl/web';
import { chromium } from 'playwright';
import { afterAll, beforeAll, expect, onTestFinished, test } from 'vitest';
import { acme, listing, policyPage } from './support/acme.js';
import { originFlags } from './support/cli.js';
import { scratchFolder } from './support/scratch.js';
import { warmCli } from './support/warm-cli.js';

const KNEE = '/policies/uhc:commercial:knee-replacement';
const folder = scratchFolder(afterAll);
let browser;
let server;

beforeAll(async () => {
  for (const edition of [1, 2]) {
    const intercept = (_request, response, { path }) =>
      edition === 2 && path.endsWith('9002.html') && Boolean(response.writeHead(404).end());
    const portal = await startPracticePortal({ edition, intercept });
    const flags = ['--collection', 'commercial,medical', '--delay', '0', '--max-age', '0', '--storage', folder];
    await warmCli(['crawl', '--payer', 'uhc,aetna', ...flags, ...originFlags(portal.origins)]);
    await portal.close();
  }
  server = await startWebServer({ folder, payerNames: { uhc: 'UnitedHealthcare', aetna: 'Aetna' } });
  const args = [
    '--disable-background-networking',
    '--disable-gpu',
    '--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE 127.0.0.1',
  ];
  browser = await chromium.launch({ executablePath: await findBrowser(process.env.PAYERCRAWL_BROWSER), args });
  return () => Promise.all([browser.close(), server.close()]);
});

async function open(path, options = {}, base = server.url) {
  const context = await browser.newContext({ baseURL: base, ...options });
  onTestFinished(() => context.close());
  const page = await context.newPage();
  await page.goto(path);
  return page;
}

const follow = (page, action) => Promise.all([page.waitForEvent('load'), action]);
const textsOf = (page, selector) => page.locator(selector).allInnerTexts();

test.each([
  ['light', 1280],
  ['dark', 375],
])(
  'in %s at %i pixels, no page has a serious axe violation, overflows or loads from elsewhere',
  async (colorScheme, width) => {
    const page = await open('/', { colorScheme, viewport: { width, height: 800 } });
    const complaints = [];
    page.on('request', (request) => request.url().startsWith(server.url) || complaints.push(request.url()));
    page.on('console', (message) => /Content Security Policy/.test(message.text()) && complaints.push(message.text()));
    for (const path of [
      '/',
      '/search?q=knee',
      '/codes/27447',
      KNEE,
      '/policies/aetna:medical:9001?full=true',
      `${KNEE}/compare`,
      '/health',
      '/nothing',
    ]) {
      await page.goto(path);
      expect(complaints, path).toEqual([]);
      expect(await page.evaluate(() => document.documentElement.scrollWidth), path).toBeLessThanOrEqual(width);
      // No page has a frame, so axe need not open a page of its own to join the results.
      const { violations } = await new AxeBuilder({ page }).setLegacyMode().analyze();
      const serious = violations.filter(({ impact }) => ['serious', 'critical'].includes(impact));
      expect(
        serious.map(({ id, nodes }) => `${id}: ${nodes[0].html}`),
        path,
      ).toEqual([]);
      complaints.length = 0;
    }
  },
);

test('changes show their codes at a glance, and filters live in the URL and the feed', async () => {
  const page = await open('/');
  expect(await textsOf(page, '.chip')).toEqual(expect.arrayContaining(['+ J7325', '− 27412', '0707T']));
  await page.getByLabel('Payer').selectOption('UnitedHealthcare');
  await page.getByLabel('Kind').selectOption('Retired');
  await follow(page, page.getByRole('button', { name: 'Apply' }).click());
  expect([page.url(), await textsOf(page, '.title')]).toEqual([
    expect.stringContaining('payer=uhc&kind=retired'),
    ['Weight Loss Surgery'],
  ]);
  const feed = await (await page.request.get(await page.getByText('Atom feed').getAttribute('href'))).text();
  const titles = await page.evaluate(
    (xml) =>
      [...new DOMParser().parseFromString(xml, 'application/xml').querySelectorAll('entry > title, parsererror')].map(
        (node) => node.textContent,
      ),
    feed,
  );
  expect(titles).toEqual(['Retired: Weight Loss Surgery (UnitedHealthcare)']);
});

test('one box takes words or a code, and a code leads to the page of the PDF', async () => {
  const page = await open('/');
  const search = (text) =>
    follow(
      page,
      page
        .getByRole('searchbox')
        .fill(text)
        .then(() => page.keyboard.press('Enter')),
    );
  await search('x-rays knee');
  expect((await textsOf(page, 'mark')).join().toLowerCase()).toContain('x-rays');
  await search(' 27447 ');
  expect(await textsOf(page, '.columns h2')).toEqual([
    expect.stringContaining('Aetna'),
    expect.stringContaining('UnitedHealthcare'),
  ]);
  expect(await page.locator('main').innerText()).toMatch(
    /Listed does not mean covered.*Checked within the hour.*Covered if criteria are met/s,
  );
  const link = await page.getByText('PDF page').first().getAttribute('href');
  expect(link).toMatch(/#page=\d+$/);
  expect(String(await (await page.request.get(link)).body())).toMatch(/^%PDF/);
});

test('a policy shows nested criteria, a code table to filter and download, its versions and a redline', async () => {
  const page = await open(KNEE);
  expect(await page.locator('.prose li li').count()).toBeGreaterThan(0);
  await page.getByLabel('Find').fill('27447');
  await follow(page, page.getByRole('button', { name: 'Filter' }).click());
  expect(await textsOf(page, '.codes .code')).toEqual(['27447']);
  const [download] = await Promise.all([page.waitForEvent('download'), page.getByText('as CSV').click()]);
  expect(
    readFileSync(await download.path(), 'utf8')
      .trim()
      .split('\n'),
  ).toEqual([expect.stringContaining('coverage'), expect.stringContaining('27447')]);

  await follow(page, page.getByRole('link', { name: 'Version 1' }).click());
  expect(await page.locator('.note').innerText()).toContain('version 1 of 2');
  await follow(page, page.getByRole('link', { name: 'Redline' }).click());
  expect([await textsOf(page, '.redline del'), await textsOf(page, '.redline ins')]).toEqual([
    expect.arrayContaining(['twelve']),
    expect.arrayContaining(['sixteen']),
  ]);
});

test("health charts each collection's runs, and gives each failure's reason", async () => {
  const page = await open('/health');
  expect(await textsOf(page, '.health .badge')).toEqual(['Partial', 'Healthy']);
  expect([await page.locator('.chart g').count(), await page.locator('.chart .failed').count()]).toEqual([4, 1]);
  expect(await page.locator('details').innerText()).toMatch(/9002.html\s+HTTP 404/);
});

test('crawled text stays text, and a stored page is only ever a download', async () => {
  const markup = '&lt;img src=x onerror="document.title=1"&gt; [a](javascript:x) &amp;lt;b&amp;gt;';
  const script = '<script>document.title = "ran"</script>';
  const site = await acme({
    '/medical': listing(['/p/knee']),
    '/p/knee': policyPage(markup, { text: markup, extra: script }),
  });
  await site.run();
  site.routes['/p/knee'] = policyPage(markup, { text: `${markup} more`, extra: script });
  await site.run();
  const hostile = await startWebServer({ folder: site.storage.folder });
  onTestFinished(() => hostile.close());
  const page = await open('/', {}, hostile.url);
  for (const path of [
    '/',
    '/search?q=onerror',
    '/codes/27447',
    '/policies/acme:medical:knee',
    '/policies/acme:medical:knee/compare',
  ]) {
    await page.goto(path);
    expect(await page.locator('main :is(img, script, b, [href^=javascript])').count(), path).toBe(0);
    expect(await page.locator('main').innerText(), path).toContain(
      '<img src=x onerror="document.title=1"> [a](javascript:x) &lt;b&gt;',
    );
  }
  expect((await page.request.get('/policies/acme:medical:knee/source')).headers()).toMatchObject({
    'content-type': 'text/plain',
    'content-disposition': expect.stringMatching(/^attachment/),
    'content-security-policy': expect.stringContaining('sandbox'),
  });
});

test("a checklist's numbers stand clear of their boxes", async () => {
  const { items } = await (await fetch(new URL('/api/policies?payer=aetna', server.url))).json();
  const page = await open(`/policies/${items[0].id}/criteria`);
  const line = page.locator('.checklist label:has(.label)').first();
  const [box, number] = await Promise.all(['input', '.label'].map((part) => line.locator(part).boundingBox()));
  expect(number.x).toBeGreaterThan(box.x + box.width);
});
