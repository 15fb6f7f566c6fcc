import { existsSync } from 'node:fs';
import { EXIT, UsageError } from '../exit.js';
import { manualPage } from '../manual.js';
import { demoFolderIn, withStorage } from '../open-storage.js';
import { print, shellWord, tell } from '../output/print.js';
import { BROWSER_SETTINGS, toBrowserSettings } from '../settings/browser-settings.js';
import { CRAWL_SETTINGS, toCrawlSettings } from '../settings/crawl-settings.js';
import { wholeNumber } from '../settings/values.js';
import { defineCommand } from './command.js';

const LOCAL_PROGRAM = 'node_modules/.bin/payercrawl';
const INTRODUCTIONS = {
  1: 'Crawling the practice portal on this machine. Every policy on it is invented.',
  2: 'Crawling the practice portal a month on, when some of its invented policies have changed.',
};

export const demoCommand = defineCommand({
  name: 'demo',
  summary: 'Crawl a local practice portal of invented policies',
  details: `The first time it crawls two editions, so that there are changes to see. It needs no network.
Without --storage it uses the folder "demo" inside the data folder.`,
  settings: {
    edition: { schema: wholeNumber(1, 2).optional(), only: 'flag', value: '<1|2>', help: 'crawl only this edition' },
    ...CRAWL_SETTINGS,
    ...BROWSER_SETTINGS,
  },
  examples: ['demo', 'demo --storage /tmp/payercrawl-demo'],
  async run(values, _operands, command) {
    const folder = command.optsWithGlobals().storage ?? demoFolderIn(values.storage);
    const { crawlPractice } = await import('../crawling/practice-crawl.js');
    const code = await withStorage(folder, async (storage) => {
      const { catalog } = storage;
      if (!catalog.isPractice && !catalog.isEmpty) {
        throw new UsageError(`${storage.folder} holds real policies. Give the demo a --storage folder of its own.`);
      }
      catalog.markPractice();
      const editions = (values.edition ? [values.edition] : catalog.isEmpty ? [1, 2] : [2]) as (1 | 2)[];
      let worst: number = EXIT.healthy;
      for (const [index, edition] of editions.entries()) {
        if (worst === EXIT.interrupted) break;
        const publicOnly = index > 0;
        tell(`\n${INTRODUCTIONS[edition]}${publicOnly ? ' To save time, it does not sign in again.' : ''}`);
        // The month between editions passes at once, so --max-age would skip everything.
        const sameEdition = catalog.note('practice-edition') === String(edition);
        const settings = toCrawlSettings({ ...values, maxAge: sameEdition ? values.maxAge : 0, origin: {} });
        const job = { storage, settings, browser: toBrowserSettings(values), edition, publicOnly };
        const exitCode = await crawlPractice(job, values.json);
        if (exitCode === EXIT.healthy) catalog.setNote('practice-edition', String(edition));
        worst = Math.max(worst, exitCode);
      }
      return worst;
    });
    await (values.json ? tell : print)(nextSteps(shellWord(folder)));
    return code;
  },
});

function nextSteps(folder: string): string {
  const program = existsSync(LOCAL_PROGRAM) ? LOCAL_PROGRAM : 'payercrawl';
  const steps = [
    'coverage E0601 --diagnosis G47.33',
    'changes --kind updated,retired',
    'diff uhc:commercial:knee-replacement',
    'code 27447',
    'search knee therapy',
    'serve',
  ];
  return [
    `\nThe demo's data is in ${folder}. Try next:`,
    ...steps.map((step) => `  ${program} ${step} --storage ${folder}`),
    `More questions to ask: ${manualPage('docs/questions.md')}`,
  ].join('\n');
}
