import { definePayer } from '../payer/define-payer.js';

const NOWHERE = 'https://generic.invalid';

/** Stands in for a payer when `parse` is given a layout that has no package. It is never crawled. */
export default definePayer({
  id: 'generic',
  name: 'Any layout',
  origins: [NOWHERE],
  collections: { files: [NOWHERE] },
  routes() {},
});
