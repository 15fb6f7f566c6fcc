import type { Payer } from '../payer/define-payer.js';
import { Fetcher } from './fetcher.js';
import { Identity } from './identity.js';
import { OriginMap } from './origin-map.js';
import { Scope } from './scope.js';
import { Sender, type SenderOptions } from './sender.js';

export interface NetworkSettings {
  /** Replaces the payer's own pace. A Crawl-delay in robots.txt still holds. */
  delayMs?: number;
  concurrency?: number;
  retries: number;
  /** The wait before the first retry. It doubles for each further one. */
  retryDelayMs: number;
  timeoutMs: number;
  maxBytes: number;
  userAgent: string;
  /** Real origins and their stand-ins. */
  origins: Record<string, string>;
  /** HTTP or HTTPS proxies, for both crawlers. Each payer keeps to one, since a site may tie a session to an address. */
  proxyUrls?: string[];
}

export type Network = ReturnType<typeof openNetwork>;

/** All that one payer's run reaches its site through. */
export function openNetwork(
  payer: Payer,
  settings: NetworkSettings,
  run: Pick<SenderOptions, 'gates' | 'control' | 'onRetry' | 'proxyUrl'>,
) {
  const pace = {
    delayMs: settings.delayMs ?? payer.pace.delayMs,
    concurrency: settings.concurrency ?? payer.pace.concurrency,
  };
  const scope = new Scope(payer);
  const identity = new Identity();
  const sender = new Sender({ ...settings, ...run, pace, originMap: new OriginMap(settings.origins) });
  const fetcher = new Fetcher({ ...settings, sender, scope, identity, signInPages: payer.login?.signInPages ?? [] });
  return { settings, pace, scope, identity, sender, fetcher, control: run.control };
}
