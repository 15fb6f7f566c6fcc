import { existsSync } from 'node:fs';
import { UsageError } from '../exit.js';
import { demoFolderIn, withStorage } from '../open-storage.js';
import { print, shellWord, tell } from '../output/print.js';
import { BROWSER_SETTINGS, toBrowserSettings } from '../settings/browser-settings.js';
import { CRAWL_SETTINGS, toCrawlSettings } from '../settings/crawl-settings.js';
import { defineCommand } from './command.js';

const DEMO_DELAY_MS = 20;
const LOCAL_PROGRAM = 'node_modules/.bin/payercrawl';

export const demoCommand = defineCommand({
  name: 'demo',
  summary: 'Crawl a local practice portal of invented policies',
  details: 'It needs no network. Without --storage it uses the folder "demo" inside the data folder.',
  settings: { ...CRAWL_SETTINGS, ...BROWSER_SETTINGS },
  examples: ['demo', 'demo --storage /tmp/payercrawl-demo'],
  async run(values, _operands, command) {
    const folder = command.optsWithGlobals().storage ?? demoFolderIn(values.storage);
    const { startPracticePortal } = await import('@payercrawl/practice-portal');
    const { practiceJob } = await import('../crawling/practice-job.js');
    const { runCrawl } = await import('../crawling/run-crawl.js');
    const code = await withStorage(folder, async (storage) => {
      if (!storage.catalog.isPractice && !storage.catalog.isEmpty) {
        throw new UsageError(`${storage.folder} holds real policies. Give the demo a --storage folder of its own.`);
      }
      storage.catalog.markPractice();
      const portal = await startPracticePortal();
      try {
        const settings = toCrawlSettings({ ...values, delay: values.delay ?? DEMO_DELAY_MS, origin: portal.origins });
        tell('Crawling the practice portal on this machine. Every policy on it is invented.');
        return await runCrawl(
          { ...(await practiceJob(portal)), storage, settings, browser: toBrowserSettings(values) },
          values.json,
        );
      } finally {
        await portal.close();
      }
    });
    await (values.json ? tell : print)(nextSteps(shellWord(folder)));
    return code;
  },
});

function nextSteps(folder: string): string {
  const program = existsSync(LOCAL_PROGRAM) ? LOCAL_PROGRAM : 'payercrawl';
  const steps = [`export --storage ${folder}`, 'payers', 'crawl --help'];
  return `\nThe demo's data is in ${folder}. Try next:\n${steps.map((step) => `  ${program} ${step}`).join('\n')}`;
}
