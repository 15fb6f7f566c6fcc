import { definePayer, documentLinks } from '@payercrawl/core';

const ORIGIN = 'https://bench.invalid';

/** The payer of page-server.mjs. The generic parser makes each page a full record. */
export default definePayer({
  id: 'bench',
  name: 'Benchmark',
  origins: [ORIGIN],
  collections: { medical: [`${ORIGIN}/listing`] },
  routes({ http }) {
    http.addDefaultHandler(({ $, enqueueDocuments }) => enqueueDocuments(documentLinks($, 'ul')));
  },
});
