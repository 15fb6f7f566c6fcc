import { chooseTargets, forStates } from '../crawling/choose-targets.js';
import { JOB_SETTINGS } from '../crawling/job-settings.js';
import { EXIT } from '../exit.js';
import { interruptible } from '../interrupts.js';
import { toBrowserSettings } from '../settings/browser-settings.js';
import { TARGET_SETTINGS, toCrawlSettings } from '../settings/crawl-settings.js';
import { defineCommand } from './command.js';

export const checkCommand = defineCommand({
  name: 'check',
  summary: "Try payers' sites in a few requests, and store no policy",
  details: `It reads each collection's first listing page and two documents. It takes crawl's flags, and ignores those
about storing and publishing. Exit codes: 0 healthy, 1 a document failed, 2 wrong usage, 3 unhealthy, 130 interrupted.`,
  settings: { ...TARGET_SETTINGS, ...JOB_SETTINGS },
  examples: ['check --payer all', 'check --payer uhc --collection commercial --json'],
  async run(values, _operands, command) {
    const chosen = await chooseTargets(values);
    const targets = forStates(chosen.targets, values.state);
    const { readSignIn } = await import('../settings/sign-in-settings.js');
    const payers = targets.map(({ payer }) => payer);
    const signIn = readSignIn(payers, values.origin, values.acceptTerms);
    const job = { targets, signIn, settings: toCrawlSettings(values), browser: toBrowserSettings(values) };
    const { checkSites } = await import('../checking/check-sites.js');
    const { printChecks } = await import('../checking/check-text.js');
    const { checks, exitCode } = await interruptible((signal) => checkSites(job, values.storage, signal));
    await printChecks(checks, { ...values, storage: command.optsWithGlobals().storage });
    return chosen.broken.length > 0 ? Math.max(exitCode, EXIT.someFailed) : exitCode;
  },
});
