import { chooseTargets } from '../crawling/choose-targets.js';
import { JOB_SETTINGS, prepareJob } from '../crawling/job-settings.js';
import { EXIT } from '../exit.js';
import { explainRedis, REDIS_SETTINGS } from '../fleet/fleet-settings.js';
import { interruptible } from '../interrupts.js';
import { withStorage } from '../open-storage.js';
import { Progress } from '../output/progress.js';
import { timeLimit, wholeNumber } from '../settings/values.js';
import { defineCommand } from './command.js';

export const workerCommand = defineCommand({
  name: 'worker',
  summary: 'Run the crawls that enqueue adds, until stopped',
  details: 'It needs PAYERCRAWL_REDIS_URL. SIGTERM or Ctrl-C hands its jobs back to the queue.',
  settings: {
    jobs: { schema: wholeNumber(1, 64).default(1), value: '<n>', help: 'payers crawled side by side (default: 1)' },
    ...JOB_SETTINGS,
    ...REDIS_SETTINGS,
    lease: {
      schema: timeLimit.refine((leaseMs) => leaseMs >= 1000, 'give 1s or more').default(30_000),
      only: 'variable',
      help: "how long a dead worker's payer stays closed (default: 30s)",
    },
  },
  examples: ['worker --mongo-uri mongodb://127.0.0.1:27017', 'worker --jobs 4 --max-age 0'],
  async run(values) {
    const { targets: modules } = await chooseTargets({ payer: ['all'], collection: [] });
    // Wrong settings stop the worker now, and not each job later.
    const jobIn = await prepareJob(values, modules);
    await withStorage(values.storage, async (storage) => jobIn(storage));
    const progress = new Progress();
    const notice = (text: string) => progress.log(text);
    if (!values.mongoUri)
      notice('WARNING: without --mongo-uri each worker keeps its own history, so several workers repeat changes.');
    const { runWorker } = await import('@payercrawl/fleet');
    const { planCrawl } = await import('../fleet/crawl-task.js');
    const { redisUrl: url, jobs, lease: leaseMs } = values;
    const plan = (data: unknown) => planCrawl(data, { modules, values, notice });
    await interruptible((signal) => runWorker({ url, jobs, leaseMs, signal, notice, plan })).catch(explainRedis);
    return EXIT.healthy;
  },
});
