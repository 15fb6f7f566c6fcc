import { definePayer, type Payer } from '../payer/define-payer.js';
import type { PayerModule } from '../payer/load-payer.js';
import { unpackagedModule } from './module-urls.js';

const NOWHERE = 'https://unpackaged.invalid';

const define = (id: string, name: string): Payer =>
  definePayer({
    id,
    name,
    origins: [NOWHERE],
    collections: { imported: [NOWHERE] },
    routes() {},
    // With no site, a relative link leads nowhere.
    postprocess: (policy) => ({
      ...policy,
      related: policy.related.map(({ title, url }) => ({ title, url: url?.startsWith(NOWHERE) ? null : url })),
    }),
  });

/** A payer that is known only from saved files, which the default reader reads. It is never crawled. */
export function unpackagedPayer(id: string, name: string): PayerModule {
  return { payer: define(id, name), url: unpackagedModule(id) };
}
