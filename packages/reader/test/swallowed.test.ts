import { readDocument } from '@payercrawl/documents/read';
import { expect, test } from 'vitest';
import { readPolicy } from '../dist/index.js';

const read = async (body) =>
  readPolicy(
    await readDocument(
      Buffer.from(`<!doctype html><h1>Moon Salve</h1><p>Policy Number: RX-9<h2>Coverage Criteria</h2>${body}`),
    ),
    { url: 'file:///salve', collection: null },
  );

test('references that a list of criteria has swallowed are no criteria', async () => {
  const { sections } = await read(
    '<ul><li><p>The member must be an adult.<p>REFERENCES:<li>Ames B. Salves by night. J Invented. 2020.</ul>',
  );
  const roleOf = (words) => sections.find(({ markdown }) => markdown.includes(words)).role;
  expect([roleOf('an adult'), roleOf('Salves by night')]).toEqual(['criteria', 'references']);
});

test('a labelled list may name each code in brackets', async () => {
  const { codes } = await read(
    '<p>It is covered for adults.<p>HCPCS: J0001 (Lunex), J0002 and Q0003 (Solex), J0004 (Astrex)',
  );
  expect(codes.map(({ code }) => code)).toEqual(['J0001', 'J0002', 'Q0003', 'J0004']);
});

test('a requirement in an appendix is among the criteria, or draws a warning', async () => {
  const withAppendix = (text) =>
    read(`<p>It is covered for adults.<h2>References</h2><p>Ames B. Salves.<h2>Appendix B</h2><p>${text}`);
  const { sections } = await withAppendix('Patients with dry skin must have a patch test first.');
  expect(sections.at(-1)).toMatchObject({ heading: 'Appendix B', role: 'criteria' });
  const { warnings } = await withAppendix('The jar must weigh under two ounces.');
  expect(warnings.join()).toContain('under "Appendix B" reads like criteria');
});
