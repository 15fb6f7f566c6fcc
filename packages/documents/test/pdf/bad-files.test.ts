import fc from 'fast-check';
import { expect, test } from 'vitest';
import { DocumentError } from '../../src/document-error.js';
import { readPdf } from '../../src/pdf/read-pdf.js';
import { drawPdf } from './draw.js';

const hello = ({ text }) => text('Hello', 36, 200);

test("leaves the caller's bytes and the runtime's own functions alone, and ignores the metadata", async () => {
  const bytes = await drawPdf([hello], { info: { Title: 'Stale' } });
  const copy = Buffer.from(bytes);
  const document = await readPdf(bytes);
  expect(bytes.equals(copy)).toBe(true);
  expect(JSON.stringify(document)).not.toContain('Stale');
  for (const method of [Array.prototype.push, JSON.stringify]) expect(Object.hasOwn(method, 'prototype')).toBe(false);
});

test('a PDF with no text is empty, with a warning', async () => {
  const document = await readPdf(await drawPdf([({ pdf }) => pdf.rect(0, 0, 300, 300).fill()]));
  expect(document).toMatchObject({ blocks: [], pageCount: 1, warnings: [expect.stringContaining('no text layer')] });
});

test('refuses a file that needs a password, but reads one that only limits copying', async () => {
  await expect(readPdf(await drawPdf([hello], { userPassword: 'secret' }))).rejects.toMatchObject({
    code: 'encrypted',
  });
  expect((await readPdf(await drawPdf([hello], { ownerPassword: 'secret' }))).blocks).toMatchObject([
    { text: 'Hello' },
  ]);
});

test('refuses more than 2,000 pages', async () => {
  await expect(readPdf(await drawPdf(Array(2001).fill(() => {})))).rejects.toMatchObject({ code: 'too-large' });
});

test('a file cut anywhere is damaged', async () => {
  const bytes = await drawPdf([hello, hello]);
  const property = fc.asyncProperty(fc.nat(bytes.length - 3), async (length) => {
    await expect(readPdf(bytes.subarray(0, length))).rejects.toMatchObject({ code: 'damaged' });
  });
  await fc.assert(property, { seed: 1, numRuns: 30 });
});

test('a file with a stretch wiped out is read whole, warned of or refused', async () => {
  const bytes = await drawPdf([hello]);
  const property = fc.asyncProperty(fc.nat(bytes.length - 20), async (at) => {
    const result = await readPdf(Buffer.from(bytes).fill(0, at, at + 20)).catch((error) => error);
    expect(result instanceof DocumentError || result.warnings.length > 0 || result.blocks[0].text === 'Hello').toBe(
      true,
    );
  });
  await fc.assert(property, { seed: 1, numRuns: 100 });
});
