import { existsSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join, parse } from 'node:path';
import { isDeepStrictEqual } from 'node:util';
import { Request, type RequestOptions } from '@crawlee/cheerio';
import { decodeText } from '@payercrawl/documents/read';
import { z } from '@payercrawl/reader';
import { Scope } from '../../net/scope.js';
import { Secrets } from '../../net/secrets.js';
import type { ExampleResult } from '../../parse/check-examples.js';
import type { Payer } from '../../payer/define-payer.js';
import { Spool } from '../../record/spool.js';
import { CollectionRun } from '../collection-run.js';
import { silenceCrawlee } from '../engine/crawlee-setup.js';
import { toRequest } from '../engine/job.js';
import type { Site } from '../engine/site.js';
import { Discovery } from './discovery.js';
import { PageHandlers } from './page-handlers.js';

const FOUND = ['documents', 'pages', 'notices'] as const;

/** Which request the page answered. What its handler found is kept beside these. */
const requestSchema = z.object({
  url: z.url(),
  collection: z.string(),
  label: z.string().optional(),
  data: z.record(z.string(), z.unknown()).optional(),
  browser: z.boolean().optional(),
  /** What the other addresses that the handler gives to `apiRows` answer. */
  replies: z.record(z.string(), z.unknown()).optional(),
});

/**
 * Runs the payer's handlers on each saved page in `folder`, with no network, and compares what they queue with
 * NAME.expected.json beside it. With `update` it writes that into the file instead.
 */
export async function checkListingExamples(payer: Payer, folder: string, update = false): Promise<ExampleResult[]> {
  silenceCrawlee();
  const isPage = (name: string) => /^[^.].*\.(html?|xml|json|txt)$/i.test(name) && !name.endsWith('.expected.json');
  const results: ExampleResult[] = [];
  for (const name of existsSync(folder) ? readdirSync(folder).filter(isPage) : []) {
    const file = join(folder, name);
    results.push({ file, problem: await compare(payer, file, update).catch((error: Error) => error.message) });
  }
  return results;
}

async function compare(payer: Payer, file: string, update: boolean): Promise<string | null> {
  const name = `${parse(file).name}.expected.json`;
  const path = join(parse(file).dir, name);
  const start = 'Start it as {"url": "the page\'s address", "collection": "its collection"}, and run with --update.';
  if (!existsSync(path)) return `${name} is missing. ${start}`;
  const expected = JSON.parse(decodeText(readFileSync(path)));
  const { data: request } = requestSchema.safeParse(expected);
  if (!request) return `${name} does not say which page this is. ${start}`;
  const found = JSON.parse(JSON.stringify(await replay(payer, request, readFileSync(file))));
  if (update) writeFileSync(path, `${JSON.stringify({ ...request, ...found }, null, 2)}\n`);
  const fields = FOUND.filter((field) => !update && !isDeepStrictEqual(found[field] ?? [], expected[field] ?? []));
  return fields.length > 0
    ? `differs from ${name} in ${fields.join(', ')}. If that is meant, run with --update.`
    : null;
}

async function replay(payer: Payer, saved: z.output<typeof requestSchema>, body: Buffer) {
  const { url, collection, label, data, browser = false, replies = {} } = saved;
  const queued: (RequestOptions & { lane: string })[] = [];
  const notices: string[] = [];
  // A handler needs no more of a site than this, unless it downloads files.
  const fetch = async (address: string, { check }: { check(reply: { body: Buffer }): void }) => {
    if (!Object.hasOwn(replies, address)) throw new Error(`the handler asks for ${address}. Add it to "replies".`);
    check({ body: Buffer.from(JSON.stringify(replies[address])) });
  };
  const site = {
    payer,
    gatekeeper: { fetch },
    secrets: new Secrets(),
    network: { scope: new Scope(payer) },
    notice: (text: string) => notices.push(text),
  };
  const parts = { site: site as unknown as Site, spool: new Spool() };
  const discovery: Discovery = new Discovery({
    ...parts,
    maxDepth: Number.POSITIVE_INFINITY,
    needsBrowser: (name) => handlers.needsBrowser(name),
    addPages: async (lane, requests) => queued.push(...requests.map((each) => ({ ...each, lane }))),
  });
  const handlers = new PageHandlers({ ...parts, discovery });
  handlers.register();
  const run = new CollectionRun(collection);
  const job = { type: 'page', collection, depth: 0, optional: false, browser } as const;
  const request = new Request(toRequest(url, job, label, data));
  await handlers.readSaved(run, request, body).finally(() => parts.spool.close());
  return {
    documents: [...run.listed.values()].map(({ collection: _, listingUrl: __, ...document }) => document),
    pages: queued.map((page) => ({ url: page.url, label: page.label, browser: page.lane === 'browser' || undefined })),
    notices: notices.length > 0 ? notices : undefined,
  };
}
