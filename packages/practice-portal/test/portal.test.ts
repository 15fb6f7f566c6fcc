import { expect, onTestFinished, test } from 'vitest';
import { practicePolicies, startPracticePortal } from '../src/index.js';

const policies = practicePolicies().filter(({ collection }) => collection !== 'payment');
const pdfUrl = policies.find(({ payer }) => payer === 'uhc').url;
const bulletinUrl = policies.find(({ payer }) => payer === 'aetna').url;

async function open(options) {
  const portal = await startPracticePortal(options);
  onTestFinished(() => portal.close());
  const get = (url, headers) => {
    const { origin, pathname } = new URL(url);
    return fetch(portal.origins[origin] + pathname, { headers });
  };
  return { ...portal, get, text: async (url) => (await get(url)).text() };
}

test('serves every public policy that it promises, and nothing at other paths', async () => {
  const { get, text } = await open();
  for (const { payer, url, title } of policies) expect(await text(url)).toContain(payer === 'aetna' ? title : '%PDF-');
  expect((await get('https://www.aetna.com/%E0%A4%A')).status).toBe(404);
});

test('makes the same PDF every time, and answers conditional requests', async () => {
  const [first, second] = [await open(), await open()];
  const { headers } = await first.get(pdfUrl);
  const statusWith = async (conditions) => (await second.get(pdfUrl, conditions)).status;
  expect(await second.text(pdfUrl)).toBe(await first.text(pdfUrl));
  expect(await statusWith({ 'if-none-match': headers.get('etag') })).toBe(304);
  expect(await statusWith({ 'if-modified-since': headers.get('last-modified') })).toBe(304);
  expect(await statusWith({ 'if-none-match': '"old"', 'if-modified-since': headers.get('last-modified') })).toBe(200);
});

test('puts a fresh token in each bulletin', async () => {
  const { text } = await open();
  expect(await text(bulletinUrl)).not.toBe(await text(bulletinUrl));
});

test('lets a test take over a request, and logs it with the rest', async () => {
  const { get, requests } = await open({
    intercept: async (_request, response, { path }) => path.endsWith('.pdf') && Boolean(response.writeHead(503).end()),
  });
  await get(pdfUrl);
  await get('https://www.aetna.com/robots.txt');
  expect(requests).toEqual([
    { at: expect.any(Number), origin: 'https://www.uhcprovider.com', path: new URL(pdfUrl).pathname, status: 503 },
    { at: expect.any(Number), origin: 'https://www.aetna.com', path: '/robots.txt', status: 200 },
  ]);
});

test('closes while a request hangs', async () => {
  const { get, close, requests } = await open({ intercept: () => true });
  const hanging = get(pdfUrl).catch(() => 'dropped');
  await expect.poll(() => requests.length).toBe(1);
  await close();
  expect(await hanging).toBe('dropped');
});

test('the second edition revises, adds and retires policies, and validators follow the bytes', async () => {
  const [first, second] = [await open(), await open({ edition: 2 })];
  // A page's markup holds tokens that differ with each request.
  const contentOf = async (response) =>
    (await response.text()).replace(response.url.endsWith('.pdf') ? /^$/ : /<script.*?<\/script>|<[^>]*>/gs, '');
  const outcomes = {};
  for (const { url } of [...policies, ...practicePolicies(2).filter(({ collection }) => collection !== 'payment')]) {
    const [before, after] = [await first.get(url), await second.get(url)];
    const isSame = (await contentOf(before)) === (await contentOf(after));
    if (!isSame) outcomes[url.split('/').pop()] = [before.status, after.status];
    if (!url.endsWith('.pdf')) continue;
    for (const name of ['etag', 'last-modified'])
      expect(before.headers.get(name) === after.headers.get(name)).toBe(isSame);
  }
  expect(outcomes).toEqual({
    'knee-replacement.pdf': [200, 200],
    'botulinum-toxin-injections.pdf': [200, 200],
    'weight-loss-surgery.pdf': [200, 404],
    '9001.html': [200, 200],
    '9106.html': [404, 200],
    'Knee-Arthro-Adults.pdf': [200, 200],
  });
}, 30_000);
