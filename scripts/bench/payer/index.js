import { definePayer, documentLinks, parseCodeCell, toSections } from '@payercrawl/core';

const ORIGIN = 'https://bench.invalid';

function readCodes({ rows }) {
  return rows.flatMap(({ cells: [cell, description] }) =>
    parseCodeCell(cell.text).codes.map(({ system, code, through }) => ({
      system,
      code,
      through,
      description: description.text,
      coverage: 'listed',
      topic: null,
      page: null,
    })),
  );
}

/** The payer of page-server.mjs. Like the peers, it reads each page's sections and code rows. */
export default definePayer({
  id: 'bench',
  name: 'Benchmark',
  origins: [ORIGIN],
  collections: { medical: [`${ORIGIN}/listing`] },
  routes({ http }) {
    http.addDefaultHandler(({ $, enqueueDocuments }) => enqueueDocuments(documentLinks($, 'ul')));
  },
  parse: ({ title, blocks }) => ({
    title,
    sections: toSections(blocks),
    codes: blocks.filter(({ type }) => type === 'table').flatMap(readCodes),
  }),
});
