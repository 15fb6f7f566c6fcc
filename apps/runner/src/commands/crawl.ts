import { readWebhook } from '../crawling/webhook.js';
import { EXIT, UsageError } from '../exit.js';
import { MONGO_SETTINGS } from '../mongo/mongo-settings.js';
import { withStorage } from '../open-storage.js';
import { tell } from '../output/print.js';
import { loadPayers, selectTargets } from '../payers/load-payers.js';
import { BROWSER_SETTINGS, toBrowserSettings } from '../settings/browser-settings.js';
import { CRAWL_SETTINGS, NETWORK_SETTINGS, TARGET_SETTINGS, toCrawlSettings } from '../settings/crawl-settings.js';
import { defineCommand } from './command.js';

export const crawlCommand = defineCommand({
  name: 'crawl',
  summary: "Fetch payers' policies and store each new version",
  details: 'Exit codes: 0 healthy, 1 some documents failed, 2 wrong usage or settings, 3 unhealthy, 130 interrupted.',
  settings: { ...TARGET_SETTINGS, ...CRAWL_SETTINGS, ...BROWSER_SETTINGS, ...NETWORK_SETTINGS, ...MONGO_SETTINGS },
  examples: ['crawl --payer uhc --collection commercial', 'crawl --payer all --max-age 0 --json'],
  async run(values) {
    const { modules, broken } = await loadPayers(values.payer);
    if (modules.length === 0) throw new UsageError(broken.join('\n') || 'No payer package is installed.');
    for (const problem of broken) tell(problem);
    const targets = selectTargets(modules, values.collection);
    for (const { payer } of modules) {
      if (!targets.some((target) => target.payer === payer))
        tell(`${payer.id} has none of those collections, so it is left out.`);
    }
    const { readSignIn } = await import('../settings/sign-in-settings.js');
    const signIn = readSignIn(
      targets.map(({ payer }) => payer),
      values.origin,
    );
    const outlets = { webhook: readWebhook(), mongoUri: values.mongoUri, mongoDb: values.mongoDb };
    const { runCrawl } = await import('../crawling/run-crawl.js');
    const code = await withStorage(values.storage, (storage) => {
      if (storage.catalog.isPractice && Object.keys(values.origin).length === 0) {
        throw new UsageError(`${storage.folder} holds the demo's invented policies. Use another --storage folder.`);
      }
      return runCrawl(
        { targets, storage, settings: toCrawlSettings(values), browser: toBrowserSettings(values), signIn, ...outlets },
        values.json,
      );
    });
    return broken.length > 0 ? Math.max(code, EXIT.someFailed) : code;
  },
});
