import type { PracticePortal } from '@payercrawl/practice-portal';
import { graphSource } from '@payercrawl/two-factor';
import { loadPayers } from '../payers/load-payers.js';
import { originMapper } from '../settings/mailbox-settings.js';
import type { CrawlJob } from './run-crawl.js';

/** The payers that the portal imitates, with its invented account and mailbox. The user's own are never read. */
export async function practiceJob({
  origins,
  login,
  mailbox,
}: PracticePortal): Promise<Pick<CrawlJob, 'targets' | 'signIn'>> {
  const { modules } = await loadPayers(['all']);
  const targets = modules.filter(({ payer }) => payer.origins.every((origin) => origin in origins));
  const account = { username: login.username, password: login.password, typingDelayMs: 0 };
  return {
    targets,
    signIn: {
      accounts: Object.fromEntries(targets.map(({ payer }) => [payer.id, account])),
      codes: graphSource({ ...mailbox.settings, mapUrl: originMapper(origins) }),
      codePollIntervalMs: 200,
    },
  };
}
