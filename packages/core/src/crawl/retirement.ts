import { noDifferences } from '../changes/compare-policies.js';
import type { CrawlCatalog } from '../storage/catalog.js';
import type { CollectionRun } from './collection-run.js';
import type { PayerEvent } from './crawl-event.js';

/** Retires what a complete listing lacks, unless the listing is in doubt. Only for a run that was not cut short. */
export function retireMissing(
  run: CollectionRun,
  options: { payer: string; catalog: CrawlCatalog; acceptShrink: boolean; emit(event: PayerEvent): void },
): void {
  const { payer, catalog, acceptShrink, emit } = options;
  const { rollCall, name: collection } = run;
  if (!rollCall || run.succeeded === 0 || run.layout.hasChanged) return;
  const { missing, doubt } = rollCall;
  if (doubt && !acceptShrink) {
    run.shrunken = true;
    emit({
      type: 'notice',
      message: `${collection}: ${doubt}, so nothing is retired. If that is right, add --accept-shrink.`,
    });
    return;
  }
  for (const { id, url } of missing) {
    const fromVersion = catalog.state(id)?.version ?? null;
    catalog.recordRetirement(id, { kind: 'retired', fromVersion, toVersion: null, ...noDifferences() });
    run.counts.retired += 1;
    emit({ type: 'retired', collection, id, url });
  }
  catalog.forgetFailures(payer, collection, rollCall.listedIds);
}
