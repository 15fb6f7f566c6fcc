import { createHmac, randomUUID } from 'node:crypto';
import { setTimeout as sleep } from 'node:timers/promises';
import type { RunSummary } from '@payercrawl/core';
import { z } from '@payercrawl/core';
import type { Storage } from '@payercrawl/store';
import { DeliveryCursor } from '../delivery/cursor.js';
import { UsageError } from '../exit.js';
import { readVariables } from '../settings/settings.js';

const CHANGES_PER_REQUEST = 200;
const TRIES = 5;
const TIMEOUT_MS = 15_000;
const MAX_WAIT_MS = 60_000;

export interface Webhook {
  url: string;
  secret: string;
}

/** Both are variables, never flags: a webhook's URL often holds a token. */
export function readWebhook(): Webhook | undefined {
  const web = z
    .url({ protocol: /^https?$/, error: 'give an http or https URL' })
    .refine((url) => !/^[^/]*\/\/[^/]*@/.test(url), 'leave the user and password out of it');
  const { url, secret } = readVariables('PAYERCRAWL_WEBHOOK_', { url: web.optional(), secret: z.string().optional() });
  if (url && !secret) throw new UsageError('Set PAYERCRAWL_WEBHOOK_SECRET too. Each delivery is signed with it.');
  return url && secret ? { url, secret } : undefined;
}

const cursorOf = (storage: Storage) => new DeliveryCursor(storage, 'webhook');

/** Notes, before a crawl, that its changes are owed. So a failed delivery, or a kill, only delays them. */
export function oweChanges(storage: Storage, payers: string[]): void {
  for (const payer of payers) cursorOf(storage).hold(payer, storage.queries.changeCursor(payer));
}

type DeliveryOptions = { retryDelayMs?: number; signal?: AbortSignal };

const owedChanges = (storage: Storage, payer: string, startedAt: string) =>
  storage.queries
    .changeAnswers({ payers: [payer], ...(cursorOf(storage).owed(payer) ?? { since: startedAt }) })
    .items.reverse();

/** Posts the summaries and the changes that are owed. Resolves to null, or to why it could not. */
export async function deliverChanges(
  webhook: Webhook,
  storage: Storage,
  runs: RunSummary[],
  options: DeliveryOptions,
): Promise<string | null> {
  const changes = runs.flatMap(({ payer, startedAt }) => owedChanges(storage, payer, startedAt));
  const problem = await postInParts(webhook, { type: 'crawl.finished', runs, changes }, options);
  if (!problem) for (const { payer } of runs) cursorOf(storage).move(payer, null);
  return problem;
}

/** The same after an import, which has no run to tell of, and so posts nothing unless a change is owed. */
export async function deliverImport(
  webhook: Webhook,
  storage: Storage,
  payer: string,
  options: DeliveryOptions,
): Promise<string | null> {
  const changes = owedChanges(storage, payer, new Date().toISOString());
  const problem =
    changes.length > 0 ? await postInParts(webhook, { type: 'import.finished', runs: [], changes }, options) : null;
  if (!problem) cursorOf(storage).move(payer, null);
  return problem;
}

async function postInParts(
  webhook: Webhook,
  { type, runs, changes }: { type: string; runs: RunSummary[]; changes: unknown[] },
  options: DeliveryOptions,
): Promise<string | null> {
  const parts = Math.max(1, Math.ceil(changes.length / CHANGES_PER_REQUEST));
  for (let part = 1; part <= parts; part += 1) {
    const batch = changes.slice((part - 1) * CHANGES_PER_REQUEST, part * CHANGES_PER_REQUEST);
    const problem = await post(webhook, JSON.stringify({ type, part, parts, runs, changes: batch }), options);
    if (problem)
      return `The webhook at ${new URL(webhook.url).host} failed (${problem}). The next run sends these changes again.`;
  }
  return null;
}

async function post({ url, secret }: Webhook, body: string, options: DeliveryOptions): Promise<string | null> {
  const { retryDelayMs = 1000, signal } = options;
  const delivery = randomUUID();
  for (let attempt = 1; ; attempt += 1) {
    const timestamp = String(Math.floor(Date.now() / 1000));
    const headers = {
      'content-type': 'application/json',
      'payercrawl-delivery': delivery,
      'payercrawl-timestamp': timestamp,
      'payercrawl-signature': `sha256=${createHmac('sha256', secret).update(`${timestamp}.${body}`).digest('hex')}`,
    };
    const request = {
      method: 'POST',
      headers,
      body,
      redirect: 'manual',
      signal: AbortSignal.timeout(TIMEOUT_MS),
    } as const;
    const reply = await fetch(url, request).catch((error) => String(error.cause?.code ?? error.name));
    const failed = typeof reply === 'string';
    if (!failed) await reply.body?.cancel();
    if (!failed && reply.ok) return null;
    const passing = failed || reply.status >= 500 || [408, 429].includes(reply.status);
    if (!passing || attempt === TRIES || signal?.aborted) return failed ? reply : `HTTP ${reply.status}`;
    const askedMs = failed ? 0 : Number(reply.headers.get('retry-after')) * 1000 || 0;
    const waitMs = Math.min(MAX_WAIT_MS, Math.max(askedMs, retryDelayMs * 2 ** (attempt - 1)));
    await sleep(waitMs, undefined, { signal }).catch(() => undefined);
  }
}
