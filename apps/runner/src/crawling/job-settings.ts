import { z } from '@payercrawl/core';
import type { CrawlTarget } from '@payercrawl/core/crawl';
import type { Storage } from '@payercrawl/store';
import { UsageError } from '../exit.js';
import { MONGO_SETTINGS } from '../mongo/mongo-settings.js';
import { BROWSER_SETTINGS, toBrowserSettings } from '../settings/browser-settings.js';
import { CRAWL_SETTINGS, NETWORK_SETTINGS, TERMS_SETTINGS, toCrawlSettings } from '../settings/crawl-settings.js';
import type { Settings, Values } from '../settings/settings.js';
import { converted } from '../settings/values.js';
import type { CrawlJob } from './run-crawl.js';
import { readWebhook } from './webhook.js';

const share = converted((text) => {
  const [, number, percent] = text.match(/^(\d*\.?\d+)\s*(%?)$/) ?? [];
  const value = Number(number) / (percent || Number(number) > 1 ? 100 : 1);
  return value <= 1 ? value : null;
}, 'give a share such as 0.95 or 95%');

/** All that says how to crawl, as against what. */
export const JOB_SETTINGS = {
  ...CRAWL_SETTINGS,
  ...TERMS_SETTINGS,
  minSuccessRate: {
    schema: share.optional(),
    value: '<share>',
    help: "exit 3 if less of a payer's documents succeed, such as 95%",
  },
  metricsFile: {
    schema: z.string().min(1).optional(),
    value: '<file>',
    help: "write metrics here, in Prometheus's text format",
  },
  ...BROWSER_SETTINGS,
  ...NETWORK_SETTINGS,
  ...MONGO_SETTINGS,
} satisfies Settings;

/** Checks the settings and variables for these targets, and gives the job for a storage folder. */
export async function prepareJob(
  values: Values<typeof JOB_SETTINGS>,
  targets: CrawlTarget[],
): Promise<(storage: Storage) => CrawlJob> {
  const { readSignIn } = await import('../settings/sign-in-settings.js');
  const { origin, mongoUri, mongoDb, minSuccessRate, metricsFile } = values;
  const payers = targets.map(({ payer }) => payer);
  const job = {
    ...{ targets, mongoUri, mongoDb, minSuccessRate, metricsFile, webhook: readWebhook() },
    ...{ settings: toCrawlSettings(values), browser: toBrowserSettings(values) },
    signIn: readSignIn(payers, origin, values.acceptTerms),
  };
  return (storage) => {
    if (storage.catalog.isPractice && Object.keys(origin).length === 0) {
      throw new UsageError(`${storage.folder} holds the demo's invented policies. Use another --storage folder.`);
    }
    return { ...job, storage };
  };
}
