import { z } from '@payercrawl/reader';

/** From the worst to the best. A payer's status is the worst of its collections'. */
export const RUN_STATUSES = [
  'blocked',
  'login-failed',
  'layout-changed',
  'unreachable',
  'empty',
  'shrunken',
  'partial',
  'ok',
] as const;

const count = z.int().nonnegative();
const countsSchema = z.object({
  discovered: count,
  downloaded: count,
  parsed: count,
  created: count,
  updated: count,
  unchanged: count,
  retired: count,
  failed: count,
});
const status = z.enum(RUN_STATUSES);
const failures = z.array(z.object({ url: z.string(), reason: z.string() }));

/** One payer's part of a crawl. */
export const runSummarySchema = z.object({
  payer: z.string(),
  status,
  ...countsSchema.shape,
  failures,
  /** Why the crawl ended early, if it did. */
  stopped: z.object({ by: z.string(), reason: z.string() }).nullable(),
  collections: z.array(
    z.object({
      collection: z.string(),
      status,
      ...countsSchema.shape,
      listingFailures: failures,
      /** Set when the run is `partial` only because of a few links that have long been dead. */
      onlyDeadLinks: z.literal(true).optional(),
    }),
  ),
  skipped: z.array(z.object({ collection: z.string(), reason: z.string() })),
  /** Where screenshots of browser failures, or a trace, were saved. */
  debugFolder: z.string().nullable(),
  runId: z.string(),
  /** Grows with each run, whatever the clock does. Runs in catalog format 1 have none. */
  sequence: z.int().optional(),
  startedAt: z.iso.datetime(),
  finishedAt: z.iso.datetime(),
});

export type RunStatus = (typeof RUN_STATUSES)[number];
export type RunCounts = z.output<typeof countsSchema>;
export type RunSummary = z.output<typeof runSummarySchema>;
