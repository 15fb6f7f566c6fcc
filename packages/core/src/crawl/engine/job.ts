import type { Request, RequestOptions } from '@crawlee/cheerio';
import { z } from '@payercrawl/reader';
import { sendingKey, sendingSchema } from '../../listing/sending.js';
import { listingEntrySchema } from '../../record/listing-entry.js';
import { rawSchema } from '../../record/policy.js';

const pageJobSchema = z.object({
  type: z.literal('page'),
  collection: z.string(),
  depth: z.int().nonnegative(),
  optional: z.boolean(),
  browser: z.boolean(),
  /** The first page of the paged listing or sitemap index that led here. A later page may be empty. */
  series: z.string().optional(),
  sending: sendingSchema.optional(),
  /** Set when a "Next" promised something new here. `after` is the fingerprint of the page that it was on. */
  promised: z.object({ by: z.enum(['link', 'form', 'count']), after: z.string() }).optional(),
});

const documentJobSchema = z.object({
  type: z.literal('document'),
  collection: z.string(),
  id: z.string(),
  entry: listingEntrySchema,
  /** Set when a listing page has already downloaded it into the raw cache. */
  raw: rawSchema.optional(),
});

/** Fetching in the browser for a document job, which waits for it. */
const captureJobSchema = z.object({ type: z.literal('capture'), collection: z.string() });

const jobSchema = z.discriminatedUnion('type', [pageJobSchema, documentJobSchema, captureJobSchema]);

export type PageJob = z.output<typeof pageJobSchema>;
export type DocumentJob = z.output<typeof documentJobSchema>;
/** What the crawl itself keeps in a request, beside the payer's own data. */
export type Job = z.output<typeof jobSchema>;

const JOB_KEY = '__payercrawl';

export function toRequest(url: string, job: Job, label?: string, data?: object): RequestOptions {
  return {
    url,
    label,
    uniqueKey: `${job.type} ${job.collection} ${url}${job.type === 'page' ? variantOf(job) : ''}`,
    userData: { ...data, [JOB_KEY]: job },
    // A document may need no request at all, and the browser may have to load a page again after signing in.
    skipNavigation: job.type !== 'page' || job.browser,
  };
}

/** A server that keeps the page number itself is sent the same form for every page. */
const variantOf = ({ sending, promised }: PageJob) =>
  sendingKey(sending) + (sending?.post && promised ? ` after ${promised.after}` : '');

export const holdsDocument = ({ userData }: Pick<RequestOptions, 'userData'>): boolean =>
  userData?.[JOB_KEY]?.type === 'document';

const jobs = new WeakMap<object, Job>();

/** Moves the job out of `userData` on first use, so that a payer's handler sees only its own data. */
export function jobOf(request: Pick<Request, 'userData'>): Job {
  const job = jobs.get(request) ?? jobSchema.parse(request.userData[JOB_KEY]);
  delete request.userData[JOB_KEY];
  jobs.set(request, job);
  return job;
}
