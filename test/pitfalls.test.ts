// Mistakes that crawlers are known to make, where no other test would show them.

import { expect, test } from 'vitest';
import { readDocument } from '../packages/documents/src/read.js';
import { drawPdf } from '../packages/documents/test/pdf/draw.js';
import { ACME, acme, listing, policyPage, siteOf, status } from './support/acme.js';

const PDF = await drawPdf([({ text }) => text('Covered after six weeks of therapy.', 36, 200)]);

test.each(['application/octet-stream', 'application/pdf', 'text/html', 'not a type'])(
  'listings and documents served as %s are read by their bytes, which are kept whole',
  async (type) => {
    const served = (body) => status(200, { 'content-type': type }, body);
    const { run, policies } = await acme({ '/medical': served(listing(['/p/knee'])), '/p/knee': served(PDF) });
    expect(await run()).toMatchObject({ status: 'ok', created: 1 });
    expect(policies()[0].raw).toMatchObject({ contentType: 'application/pdf', bytes: PDF.length });
  },
);

test.each([401, 403, 404])('a %i is a failure, whatever its body, and costs no cookie', async (code) => {
  const { run, ids, requests } = await acme({
    '/medical': status(200, { 'set-cookie': 'visit=1' }, listing(['/p/bad', '/p/knee'])),
    '/p/bad': status(code, {}, policyPage('bad')),
    '/p/knee': policyPage('knee'),
  });
  const { failures } = await run({ concurrency: 1 });
  expect(failures).toEqual([{ url: `${ACME}/p/bad`, reason: expect.stringContaining(String(code)) }]);
  expect(ids()).toEqual(['knee']);
  expect(requests.at(-1).headers.cookie).toBe('visit=1');
});

test('a cookie outlasts the 50 uses of a Crawlee session', async () => {
  const names = Array.from({ length: 60 }, (_, index) => `p${index}`);
  const routes = siteOf(...names);
  const { run, requests } = await acme({
    ...routes,
    '/medical': status(200, { 'set-cookie': 'visit=1' }, routes['/medical']),
  });
  await run();
  expect(requests.filter(({ headers }) => headers.cookie === 'visit=1')).toHaveLength(names.length);
});

test('a robots.txt whose connection breaks allows nothing', async () => {
  const { run, paths } = await acme({ ...siteOf('knee'), '/robots.txt': (request) => request.socket.destroy() });
  expect((await run({ retries: 0 })).status).toBe('unreachable');
  expect(paths()).not.toContain('/medical');
});

test('a URL too long and odd for a storage key is stored, and found again', async () => {
  const { run } = await acme(siteOf(`${'long'.repeat(100)}.html?a=%2F&b=1`));
  expect(await run()).toMatchObject({ status: 'ok', created: 1 });
  expect(await run()).toMatchObject({ status: 'ok', created: 0 });
});

test('a sloppy listing gives the tree that a browser builds', async () => {
  // Only an HTML5 parser opens the link again inside the item.
  const sloppy = '<!doctype html><p><a href="/p/knee">Policies</p><ul><li>Knee</ul>';
  const { run, ids } = await acme({ ...siteOf('knee'), '/medical': sloppy });
  await run();
  expect(ids()).toEqual(['knee']);
});

test('a font that needs one of the bundled character maps is read', async () => {
  const bytes = await drawPdf([
    ({ pdf }) => {
      const CIDSystemInfo = { Registry: Object('Adobe'), Ordering: Object('Japan1'), Supplement: 2 };
      const named = { Type: 'Font', BaseFont: 'HeiseiMin-W3' };
      const FontDescriptor = { Type: 'FontDescriptor', FontName: named.BaseFont, Flags: 4 };
      const DescendantFonts = [{ ...named, Subtype: 'CIDFontType0', CIDSystemInfo, FontDescriptor }];
      pdf.page.fonts.Mapped = pdf.ref({ ...named, Subtype: 'Type0', Encoding: '90ms-RKSJ-H', DescendantFonts });
      pdf.page.fonts.Mapped.end();
      pdf.addContent('BT /Mapped 10 Tf 1 0 0 -1 36 200 Tm <82a082a2> Tj ET');
    },
  ]);
  expect(await readDocument(bytes)).toMatchObject({ blocks: [{ text: 'あい' }], warnings: [] });
});
