import type { PayerModule } from '@payercrawl/core';
import type { ReparseSummary } from '@payercrawl/core/parse';
import { tuneForBatch } from '../engine-tuning.js';
import { EXIT } from '../exit.js';
import { interruptible } from '../interrupts.js';
import { withCatalog } from '../open-storage.js';
import { counted, oneLine, print, printJson, tell } from '../output/print.js';
import { findPayerPackages } from '../payers/find-packages.js';
import { loadPayers } from '../payers/load-payers.js';
import { loadUnpackaged } from '../payers/unpackaged-payers.js';
import { ACCEPT_LOSS_SETTING, PARSE_SETTINGS } from '../settings/crawl-settings.js';
import { FILTER_SETTINGS, toPolicyFilter } from '../settings/filter-settings.js';
import { defineCommand } from './command.js';

export const reparseCommand = defineCommand({
  name: 'reparse',
  summary: "Rebuild every version's record from the raw cache, with no network",
  details:
    'A crawl does this by itself after an upgrade. This adds no Change: the next crawl announces what it reveals.',
  settings: { payer: FILTER_SETTINGS.payer, acceptLoss: ACCEPT_LOSS_SETTING, ...PARSE_SETTINGS },
  examples: ['reparse', 'reparse --payer uhc'],
  run: (values) =>
    withCatalog(values.storage, async (storage) => {
      const { payers: named = [] } = toPolicyFilter(storage.queries, values);
      const wanted = named.length > 0 ? named : [...new Set(storage.queries.collections().map(({ payer }) => payer))];
      const installed = findPayerPackages().map(({ id }) => id);
      const present = wanted.filter((id) => installed.includes(id));
      const { modules, broken } = present.length > 0 ? await loadPayers(present) : { modules: [], broken: [] };
      const payers: PayerModule[] = [...modules];
      for (const id of wanted.filter((each) => !present.includes(each))) {
        const unpackaged = await loadUnpackaged(storage, id);
        if (unpackaged) payers.push(unpackaged);
        else broken.push(`No package for ${id} is installed, so its records stand as they are.`);
      }
      for (const problem of broken) tell(problem);
      storage.lock(payers.map(({ payer }) => payer.id));

      const { reparse } = await import('@payercrawl/core/parse');
      tuneForBatch(payers.flatMap(({ payer }) => storage.catalog.policiesOf(payer.id)).length);
      return interruptible(async (signal) => {
        const { parseTimeout: timeoutMs, acceptLoss } = values;
        const summaries = await reparse({ payers, storage, timeoutMs, acceptLoss, signal });
        for (const summary of summaries) await (values.json ? printJson(summary) : print(summaryText(summary)));
        if (signal.aborted) return EXIT.interrupted;
        return broken.length > 0 || summaries.some(({ failures }) => failures.length > 0)
          ? EXIT.someFailed
          : EXIT.healthy;
      });
    }),
});

function summaryText({ payer, versions, different, recovered, failures }: ReparseSummary): string {
  return [
    `${payer}: ${counted(versions, 'version')} parsed, ${different.length} different, ${recovered.length} recovered, ${failures.length} failed`,
    ...different.map(({ id, version, fields }) => `  ${id} version ${version}: ${fields.join(', ')}`),
    ...recovered.map((id) => `  ${id} parses now`),
    ...failures.map(
      ({ id, version, reason }) => `  FAILED ${id}${version ? ` version ${version}` : ''}: ${oneLine(reason)}`,
    ),
  ].join('\n');
}
