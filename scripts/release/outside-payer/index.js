import { isMainThread } from 'node:worker_threads';
import { definePayer } from '@payercrawl/core';

export default definePayer({
  id: 'outside',
  name: 'Outside Health',
  origins: ['https://outside.example'],
  collections: { medical: ['https://outside.example/policies'] },
  routes() {},
  parse: (document) => ({
    title: `${document.title}, read in ${isMainThread ? 'the main thread' : 'a worker'}`,
    kind: 'medical',
    sections: [{ heading: 'Criteria', level: 1, role: 'criteria', markdown: 'Invented.', page: null }],
  }),
});
