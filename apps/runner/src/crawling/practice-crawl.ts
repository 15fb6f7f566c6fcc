import { type PracticePortal, startPracticePortal } from '@payercrawl/practice-portal';
import { graphSource } from '@payercrawl/two-factor';
import { loadPayers } from '../payers/load-payers.js';
import { originMapper } from '../settings/mailbox-settings.js';
import { type CrawlJob, runCrawl } from './run-crawl.js';

const PRACTICE_DELAY_MS = 20;

export interface PracticeCrawl extends Pick<CrawlJob, 'storage' | 'settings' | 'browser'> {
  edition: 1 | 2;
  /** Leaves out the collections behind a login. */
  publicOnly: boolean;
}

/** Crawls one edition of the practice portal, and resolves to the exit code. */
export async function crawlPractice({ edition, publicOnly, ...job }: PracticeCrawl, json: boolean): Promise<number> {
  const portal = await startPracticePortal({ edition });
  try {
    const { modules } = await loadPayers(['all']);
    const targets = modules
      .filter(({ payer }) => payer.origins.every((origin) => origin in portal.origins))
      .map((target) => {
        const { collections, login } = target.payer;
        return {
          ...target,
          collections: Object.keys(collections).filter((name) => !(publicOnly && login?.collections.includes(name))),
        };
      });
    const settings = { ...job.settings, delayMs: job.settings?.delayMs ?? PRACTICE_DELAY_MS, origins: portal.origins };
    return await runCrawl({ ...job, targets, settings, signIn: practiceSignIn(portal, targets) }, json);
  } finally {
    await portal.close();
  }
}

/** The portal's invented account and mailbox. The user's own are never read. */
function practiceSignIn({ origins, login, mailbox }: PracticePortal, targets: CrawlJob['targets']): CrawlJob['signIn'] {
  const account = { username: login.username, password: login.password, typingDelayMs: 0 };
  return {
    accounts: Object.fromEntries(targets.map(({ payer }) => [payer.id, account])),
    codes: graphSource({ ...mailbox.settings, mapUrl: originMapper(origins) }),
    codePollIntervalMs: 200,
  };
}
