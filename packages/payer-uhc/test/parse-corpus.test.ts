import { readFile } from 'node:fs/promises';
import { join } from 'node:path';
import { readDocument } from '@payercrawl/documents/read';
import { describe, expect, test } from 'vitest';
import payer from '../src/index.js';

const corpus = process.env.PAYERCRAWL_CORPUS;

async function parse(path) {
  const document = await readDocument(await readFile(join(corpus, 'uhc', `${path}.pdf`)));
  return payer.parse(document, { url: 'file:///policy.pdf', collection: null, listingUrl: null });
}
const withoutLinks = (markdown) => markdown.replace(/\[([^[\]]*)\]\((?:https?|mailto):[^\s)]*\)/g, '$1');
/** A page starts sooner by the length of the links before it. */
const unlinked = ({ markdown, pageStarts, ...section }) => ({
  ...section,
  markdown: withoutLinks(markdown),
  pageStarts: pageStarts?.map(({ page, offset }) => ({ page, offset: withoutLinks(markdown.slice(0, offset)).length })),
});
const codesOf = async (path) => (await parse(path)).codes.map(({ code }) => code);

describe.skipIf(!corpus)('real editions (skipped unless PAYERCRAWL_CORPUS is set)', () => {
  test('a copy saved again without tags or links is the same policy', async () => {
    const original = await parse('commercial/botulinum-toxins-a-and-b');
    const related = original.related.map(({ title }) => ({ title, url: null }));
    const sections = original.sections.map(unlinked);
    expect(await parse('revisions/botulinum-toxins-a-and-b.2026-01')).toEqual({ ...original, related, sections });
  });

  test('editions differ by just the codes that changed', async () => {
    const earlier = await codesOf('revisions/bariatric-surgery.2025-05');
    expect((await codesOf('commercial/bariatric-surgery')).sort()).toEqual([...earlier, '43889'].sort());
    expect(await codesOf('revisions/surgery-knee.2026-06')).toEqual(await codesOf('commercial/surgery-knee'));
  });
});
