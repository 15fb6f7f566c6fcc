import { z } from '@payercrawl/core';
import type { CrawlSettings } from '@payercrawl/core/crawl';
import type { Settings, Values } from './settings.js';
import { duration, list, originPairs, states, timeLimit, toggle, wholeNumber } from './values.js';

export const TARGET_SETTINGS = {
  payer: {
    schema: list.default([]),
    value: '<ids>',
    repeatable: true,
    help: 'payer ids with commas between, or "all"',
  },
  collection: {
    schema: list.default([]),
    value: '<names>',
    repeatable: true,
    help: 'only these collections (default: all)',
  },
} satisfies Settings;

export const PARSE_SETTINGS = {
  parseTimeout: {
    schema: timeLimit.optional(),
    value: '<duration>',
    help: 'give up parsing one document after this (default: 2m)',
  },
} satisfies Settings;

export const TERMS_SETTINGS = {
  acceptTerms: {
    schema: list.default([]),
    value: '<ids>',
    repeatable: true,
    help: "accept these payers' terms or licence in your name (or set PAYERCRAWL_<ID>_ACCEPT_TERMS=1)",
  },
} satisfies Settings;

export const ACCEPT_LOSS_SETTING = {
  schema: toggle,
  only: 'flag',
  help: 'store records that have lost their codes or criteria',
} as const;

export const CRAWL_SETTINGS = {
  state: {
    schema: states.default([]),
    value: '<codes>',
    repeatable: true,
    help: 'leave out what a payer lists only for other states, such as TX,OK (default: all states)',
  },
  delay: {
    schema: wholeNumber(0).optional(),
    value: '<ms>',
    help: "gap between requests to a host; 0 turns pacing off (default: the payer's)",
  },
  concurrency: {
    schema: wholeNumber(1, 256).optional(),
    value: '<n>',
    help: "requests under way to a host at once (default: the payer's)",
  },
  maxDepth: {
    schema: wholeNumber(0).optional(),
    value: '<n>',
    help: 'follow listing pages at most this many links from the start',
  },
  maxRequests: { schema: wholeNumber(1).optional(), value: '<n>', help: 'stop each payer after this many requests' },
  maxDuration: {
    schema: timeLimit.optional(),
    value: '<duration>',
    help: 'stop after this long, such as 90s, 30m or 2h',
  },
  maxAge: {
    schema: duration.optional(),
    value: '<duration>',
    help: 'skip documents checked this recently; 0 checks all (default: 12h)',
  },
  force: { schema: toggle, help: 'download every document again' },
  acceptShrink: { schema: toggle, only: 'flag', help: 'retire missing policies even if over 20% are missing' },
  acceptLoss: ACCEPT_LOSS_SETTING,
  retries: {
    schema: wholeNumber(0, 20).optional(),
    value: '<n>',
    help: 'further tries after a passing failure (default: 3)',
  },
  retryDelay: {
    schema: wholeNumber(0).optional(),
    value: '<ms>',
    help: 'wait before the first retry, doubled for each next (default: 1000)',
  },
  timeout: {
    schema: timeLimit.optional(),
    value: '<duration>',
    help: 'give up on a silent connection after this (default: 30s)',
  },
  maxBytes: {
    schema: wholeNumber(1, 2 ** 31).optional(),
    value: '<n>',
    help: 'refuse a larger document (default: 67108864)',
  },
  ...PARSE_SETTINGS,
  userAgent: {
    schema: z
      .string()
      .regex(/^[ -~]+$/, 'use printable ASCII characters')
      .optional(),
    value: '<text>',
    help: 'the User-Agent header; add a way to reach you',
  },
} satisfies Settings;

const proxyUrl = z
  .url({ protocol: /^https?$/, error: 'give an http or https URL, like http://proxy.example:3128' })
  .refine(
    (url) => !url.includes('@') || process.env.PAYERCRAWL_PROXY?.includes(url),
    'it holds a password, which other users of this machine could see. Put it in PAYERCRAWL_PROXY instead',
  );

export const NETWORK_SETTINGS = {
  proxy: {
    schema: list.default([]).pipe(z.array(proxyUrl)),
    value: '<url>',
    repeatable: true,
    secret: true,
    help: 'send requests through this proxy; of several, each payer keeps to one (with a password, use PAYERCRAWL_PROXY)',
  },
  origin: {
    schema: originPairs.default({}),
    value: '<real=other>',
    repeatable: true,
    help: 'fetch one origin from another; unmapped origins are then never contacted (repeatable)',
  },
} satisfies Settings;

export function toCrawlSettings(
  values: Partial<Values<typeof CRAWL_SETTINGS & typeof NETWORK_SETTINGS>>,
): Partial<CrawlSettings> {
  return {
    states: values.state,
    delayMs: values.delay,
    concurrency: values.concurrency,
    maxDepth: values.maxDepth,
    maxRequests: values.maxRequests,
    maxDurationMs: values.maxDuration,
    maxAgeMs: values.maxAge,
    force: values.force,
    acceptShrink: values.acceptShrink,
    acceptLoss: values.acceptLoss,
    retries: values.retries,
    retryDelayMs: values.retryDelay,
    timeoutMs: values.timeout,
    parseTimeoutMs: values.parseTimeout,
    maxBytes: values.maxBytes,
    userAgent: values.userAgent,
    origins: values.origin,
    proxyUrls: values.proxy,
  };
}
