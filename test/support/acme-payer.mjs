// A small payer for testing the crawl. Words in a page's title make its parser misbehave.
import { definePayer, NotAPolicyError, parseCodeCell, textOf, toSections, z } from '@payercrawl/core';

const codesIn = ({ blocks }) =>
  blocks
    .filter(({ type }) => type === 'table')
    .flatMap(({ rows }) => rows)
    .flatMap(({ cells: [code, coverage] }) =>
      parseCodeCell(code.text).codes.map((range) => ({
        ...range,
        description: null,
        coverage: coverage?.text ?? 'listed',
        topic: null,
        page: null,
      })),
    );

export default definePayer({
  id: 'acme',
  name: 'Acme Health',
  origins: ['https://acme.example', 'https://files.acme.example'],
  hostAliases: { 'www.acme.example': 'https://acme.example' },
  pace: { delayMs: 0, concurrency: 2 },
  collections: { medical: ['https://acme.example/medical'], dental: ['https://acme.example/dental'] },
  requestData: { YEAR: z.object({ year: z.string().regex(/^\d{4}$/) }) },
  routes({ http }) {
    http.addDefaultHandler(async ({ $, enqueueDocuments, enqueuePages }) => {
      const links = (selector) => $(selector).toArray();
      await enqueueDocuments(links('li a').map((link) => ({ url: link.attribs.href, title: $(link).text() })));
      await enqueuePages(links('a[rel=next]').map((link) => link.attribs.href));
      await enqueuePages(
        links('a[data-year]').map(({ attribs }) => ({
          url: attribs.href,
          label: 'YEAR',
          data: { year: attribs['data-year'] },
        })),
      );
    });
    http.addHandler('YEAR', ({ request, enqueueDocuments }) => enqueueDocuments([`/p/${request.userData.year}`]));
  },
  parse(document) {
    const { title } = document;
    if (title === 'Welcome') throw new NotAPolicyError('it is the home page');
    if (title === 'Crash') throw new Error('boom');
    if (title === 'Invalid') return { effectiveDate: 'soon' };
    while (title === 'Hang');
    return {
      title,
      number: document.meta.number ?? null,
      sections: title === 'Blank' ? [] : toSections(document.blocks.filter(({ type }) => type !== 'table')),
      codes: codesIn(document),
      attachments: document.links.map(({ url, text }) => ({ url, title: text })),
    };
  },
  parseAttachment(document) {
    if (textOf(document.blocks).includes('garbled')) throw new Error('it is garbled');
    return codesIn(document);
  },
});
