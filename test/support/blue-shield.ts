import { crawl, login } from '@payercrawl/core/crawl';
import blueShield from '@payercrawl/payer-blueshieldca';
import { startPracticePortal } from '@payercrawl/practice-portal';
import { Storage } from '@payercrawl/store';
import { graphSource } from '@payercrawl/two-factor';
import { onTestFinished } from 'vitest';
import { originMapper } from '../../apps/runner/src/settings/mailbox-settings.js';
import { originFlags, ROOT } from './cli.js';
import { scratchFolder } from './scratch.js';
import { warmCli } from './warm-cli.js';

const MODULE = `file://${ROOT}packages/payer-blueshieldca/dist/index.js`;

/** The practice portal, an empty storage folder, and ways to sign in and crawl: in this process or as a command. */
export async function blueShieldPortal(options) {
  const portal = await startPracticePortal(options);
  const storage = new Storage(scratchFolder());
  onTestFinished(() => {
    storage.close();
    return portal.close();
  });
  const { origins, mailbox } = portal;
  const { username, password } = portal.login;
  const codes = graphSource({ ...mailbox.settings, mapUrl: originMapper(origins) });
  const optionsWith = ({ account, settings, ...signIn } = {}) => ({
    storage,
    runFolder: storage.runFolder('test'),
    settings: { origins, delayMs: 0, maxAgeMs: 0, retryDelayMs: 1, ...settings },
    signIn: {
      accounts: { blueshieldca: { username, password, typingDelayMs: 0, ...account } },
      codes,
      codePollIntervalMs: 50,
      ...signIn,
    },
  });
  const accountEnv = { PAYERCRAWL_BLUESHIELDCA_USERNAME: username, PAYERCRAWL_BLUESHIELDCA_PASSWORD: password };
  const env = {
    ...accountEnv,
    PAYERCRAWL_BLUESHIELDCA_TYPING_DELAY: '1',
    PAYERCRAWL_GRAPH_TENANT_ID: mailbox.settings.tenantId,
    PAYERCRAWL_GRAPH_CLIENT_ID: mailbox.settings.clientId,
    PAYERCRAWL_GRAPH_CLIENT_SECRET: mailbox.settings.clientSecret,
    PAYERCRAWL_GRAPH_MAILBOX: mailbox.settings.address,
    PAYERCRAWL_CODE_POLL_INTERVAL: '100ms',
    PAYERCRAWL_DELAY: '0',
  };
  return {
    portal,
    account: portal.login,
    storage,
    env,
    accountEnv,
    signIn: (changes) => login(blueShield, optionsWith(changes)),
    async run({ collections = ['payment'], ...changes } = {}) {
      const [summary] = await crawl({
        ...optionsWith(changes),
        targets: [{ payer: blueShield, url: MODULE, collections }],
      });
      return summary;
    },
    command: (args, variables = env, runner = warmCli) =>
      runner([...args, '--storage', storage.folder, ...originFlags(origins)], { env: variables }),
  };
}
