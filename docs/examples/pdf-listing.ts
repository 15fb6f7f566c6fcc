import { definePayer, documentLinks } from '@payercrawl/core';

export default definePayer({
  id: 'acme',
  name: 'Acme Health',
  origins: ['https://acme.example'],
  collections: { medical: ['https://acme.example/medical'] },
  routes({ http }) {
    http.addDefaultHandler(async ({ $, enqueueDocuments, enqueueNextPage }) => {
      await enqueueDocuments(documentLinks($, 'a[href*=".pdf"], a[href^="/p/"]'));
      await enqueueNextPage();
    });
  },
});
