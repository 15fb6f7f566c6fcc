import { mkdtemp, rm } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join, resolve } from 'node:path';
import type { Payer, Policy, RunSummary } from '@payercrawl/core';
import { type CrawlEvent, type CrawlOptions, crawl, newRunId, searchSitemaps } from '@payercrawl/core/crawl';
import { Storage } from '@payercrawl/store';
import { exitCodeOf } from '../exit.js';
import { Progress } from '../output/progress.js';
import { withPrompt } from '../settings/sign-in-settings.js';

type CheckJob = Required<Pick<CrawlOptions, 'targets' | 'settings' | 'browser' | 'signIn'>>;
type Events = <Type extends CrawlEvent['type']>(type: Type) => Extract<CrawlEvent, { type: Type }>[];

export type PayerCheck = Awaited<ReturnType<typeof describePayer>>;

/**
 * Runs the real crawl, cut down to a sample, into a catalog that is then thrown away. Only the sign-in's session and
 * the run's folder are kept in `folder`.
 */
export async function checkSites(job: CheckJob, folder: string, signal: AbortSignal) {
  const scratch = new Storage(await mkdtemp(join(tmpdir(), 'payercrawl-check-')));
  const progress = new Progress();
  const events: CrawlEvent[] = [];
  const runId = newRunId();
  const { catalog, client, mediaFolder } = scratch;
  const options = {
    ...job,
    // Every wait counts against the minute, and a newcomer can simply run it again.
    settings: { ...job.settings, retries: job.settings.retries ?? 1, sample: true },
    storage: { catalog, client, mediaFolder, sessionFolder: resolve(folder, 'sessions') },
    signIn: withPrompt(job.signIn, job.browser.headed, progress),
    ...{ runId, runFolder: resolve(folder, 'runs', runId), signal },
    onEvent(event: CrawlEvent) {
      events.push(event);
      if (event.type === 'started') progress.log(`${event.payer}: checking ${event.collections.join(', ')}`);
      if (event.type === 'notice' || event.type === 'retry') progress.report(event);
    },
  };
  try {
    const summaries = await crawl(options);
    const checks = await Promise.all(
      summaries.map((summary, index) => {
        const { payer } = job.targets[index] as { payer: Payer };
        return describePayer(payer, summary, { events, scratch, options });
      }),
    );
    return { checks, exitCode: exitCodeOf(summaries) };
  } finally {
    progress.clear();
    scratch.close();
    await rm(scratch.folder, { recursive: true, force: true });
  }
}

async function describePayer(
  payer: Payer,
  { status, failures, stopped, skipped, debugFolder, collections }: RunSummary,
  { events, scratch, options }: { events: CrawlEvent[]; scratch: Storage; options: CrawlOptions },
) {
  const described = [];
  const searches = new Map<string, ReturnType<typeof searchSitemaps>>();
  for (const { collection, status } of collections) {
    const own = events.filter(
      (each) => each.payer === payer.id && 'collection' in each && each.collection === collection,
    );
    const eventsOf = ((type: string) => own.filter((each) => each.type === type)) as Events;
    const listed = eventsOf('listed')[0]?.documents ?? 0;
    const failed = eventsOf('failed').map(({ stage, url, reason }) => ({ step: stage, url, reason }));
    // After a refusal the site is left alone.
    const isLost = listed === 0 && !stopped && !['ok', 'blocked', 'login-failed'].includes(status);
    const origin = failed[0] && URL.canParse(failed[0].url) ? new URL(failed[0].url).origin : '';
    if (isLost && !searches.has(origin)) searches.set(origin, searchSitemaps(payer, collection, options));
    const policies = eventsOf('document').flatMap(({ id }) => {
      const version = scratch.queries.summary(id)?.version;
      return (version && scratch.queries.policy(id, version)) || [];
    });
    described.push({
      collection,
      status,
      listed,
      documents: policies.map(describePolicy),
      failures: failed,
      savedPages: eventsOf('saved').map(({ path }) => path),
      sitemap: (isLost && (await searches.get(origin))) || null,
    });
  }
  const verified = payer.verified?.against ?? 'nothing';
  return { payer: payer.id, status, verified, collections: described, failures, stopped, skipped, debugFolder };
}

function describePolicy(policy: Policy) {
  const { url, title, number, effectiveDate, originalDate, lastReviewDate, codes, sections, warnings } = policy;
  const criteriaSections = sections.filter(({ role }) => role === 'criteria').length;
  const dates = { effectiveDate, originalDate, lastReviewDate };
  return { url, title, number, ...dates, codes: codes.length, criteriaSections, warnings };
}
