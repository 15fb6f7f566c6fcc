import { EXIT } from '../exit.js';
import { columns, print, printJson } from '../output/print.js';
import { loadPayers } from '../payers/load-payers.js';
import { BROWSER_SETTINGS } from '../settings/browser-settings.js';
import { NETWORK_SETTINGS } from '../settings/crawl-settings.js';
import { envFileWarnings } from '../settings/environment.js';
import { isSmtpSet } from '../settings/smtp-settings.js';
import { defineCommand } from './command.js';

export const doctorCommand = defineCommand({
  name: 'doctor',
  summary: 'Check the browser, storage, credentials and mailbox, and say how to mend each',
  details: 'It contacts the mailbox and any mail server, but no payer. It exits 3 if a check fails.',
  settings: { browser: BROWSER_SETTINGS.browser, origin: NETWORK_SETTINGS.origin },
  examples: ['doctor'],
  async run(values) {
    const { examine, lookAtAccount, lookAtBrowser, lookAtMailbox, lookAtMailServer, lookAtStorage } = await import(
      '../doctor/checks.js'
    );
    const { modules, broken } = await loadPayers(['all']);
    const payers = modules.map(({ payer }) => payer);
    const findings = await Promise.all([
      examine('payers', () =>
        broken.length > 0 ? ['failed', broken.join(' ')] : ['ok', payers.map(({ id }) => id).join(', ')],
      ),
      examine('browser', () => lookAtBrowser({ executable: values.browser })),
      examine('storage', () => lookAtStorage(values.storage)),
      ...payers
        .filter(({ login }) => login)
        .map((payer) => examine(`${payer.id} credentials`, () => lookAtAccount(payer))),
      examine('mailbox', () => lookAtMailbox(values.origin)),
      ...(isSmtpSet() ? [examine('mail server', lookAtMailServer)] : []),
      ...(await envFileWarnings()).map((warning) => examine('.env', () => ['note', warning])),
    ]);
    if (values.json) for (const finding of findings) await printJson(finding);
    else
      await print(
        columns(
          ['check', 'status', ''],
          findings.map(({ check, status, message }) => [check, status, message]),
        ),
      );
    return findings.some(({ status }) => status === 'failed') ? EXIT.unhealthy : EXIT.healthy;
  },
});
