import { definePayer, documentLinks, parseGeneric } from '@payercrawl/core';

export default definePayer({
  id: 'ID',
  name: 'NAME',
  origins: ['ORIGIN'],
  collections: { medical: ['LISTING_URL'] },
  routes({ http }) {
    http.addDefaultHandler(async ({ $, enqueueDocuments, enqueueNextPage }) => {
      // Every PDF link. To take only some, or web pages, give a selector: documentLinks($, 'main .policies').
      await enqueueDocuments(documentLinks($));
      await enqueueNextPage();
    });
  },
  parse: parseGeneric,
});
