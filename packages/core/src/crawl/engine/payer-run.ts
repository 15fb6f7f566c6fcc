import { RunControl } from '../../net/run-control.js';
import { SharedNetwork } from '../../net/shared-network.js';
import type { Payer } from '../../payer/define-payer.js';
import type { PayerEvent } from './crawl-event.js';
import { type CrawlOptions, type CrawlSettings, DEFAULT_SETTINGS } from './crawl-options.js';
import { openSite, type Site, type SiteOptions } from './site.js';

const LONGEST_TIMER_MS = 2 ** 31 - 1;

export type RunOptions = Omit<CrawlOptions, 'targets' | 'storage'> & Pick<SiteOptions, 'storage'>;

export function withDefaults(settings: RunOptions['settings'] = {}): CrawlSettings {
  return {
    ...DEFAULT_SETTINGS,
    ...Object.fromEntries(Object.entries(settings).filter(([, value]) => value !== undefined)),
  };
}

/** Opens a payer's site for as long as `work` runs, under the run's limits and its signal. */
export async function withSite<T>(
  payer: Payer,
  options: RunOptions,
  work: (site: Site, emit: (event: PayerEvent) => void) => Promise<T>,
  shared = new SharedNetwork(options.settings?.proxyUrls),
): Promise<T> {
  const { signal, onEvent } = options;
  const settings = withDefaults(options.settings);
  const emit = (event: PayerEvent) => onEvent?.({ payer: payer.id, ...event });
  const control = new RunControl(settings.maxRequests);
  const interrupt = () => control.abort('interrupted', 'interrupted');
  const overtime = () => control.abort('max-duration', 'reached --max-duration');
  const timer = setTimeout(overtime, Math.min(settings.maxDurationMs ?? LONGEST_TIMER_MS, LONGEST_TIMER_MS));
  if (signal?.aborted) interrupt();
  signal?.addEventListener('abort', interrupt);
  try {
    const proxyUrl = await shared.proxyFor(payer.id);
    const site = await openSite(payer, { ...options, settings, proxyUrl, gates: shared.gates, control, emit });
    return await work(site, emit).finally(() => site.media.close());
  } finally {
    clearTimeout(timer);
    signal?.removeEventListener('abort', interrupt);
  }
}
