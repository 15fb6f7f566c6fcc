import { z } from '@payercrawl/core';

/** All that a job holds. Settings and secrets stay on the workers. No collections means all of them. */
export const crawlOrder = z.object({
  payer: z.string(),
  collections: z.array(z.string()),
  /** Whoever queued it accepts the payer's terms. */
  acceptTerms: z.boolean().optional(),
});

export type CrawlOrder = z.output<typeof crawlOrder>;

/** The name of an order's schedule, such as `uhc` or `uhc/commercial+dental`. */
export const nameOf = ({ payer, collections }: CrawlOrder) =>
  collections.length > 0 ? `${payer}/${collections.join('+')}` : payer;

/** The mark that tells every worker that a payer has rejected the password. */
export const rejectionMark = (payer: string) => `password-rejected:${payer}`;
