import { chmod } from 'node:fs/promises';
import type { Configuration, PlaywrightCrawlingContext, Request } from '@crawlee/playwright';
import type { BrowserContext } from 'playwright';
import { playwrightCrawler } from '../../browser/crawlee-browsers.js';
import { growPage } from '../../browser/grow-page.js';
import { launchFailure, prepareLaunch } from '../../browser/launch.js';
import { openPage } from '../../browser/open-page.js';
import { lendState, readState } from '../../browser/page-state.js';
import { type DownloadedFile, openEmbeddedPdfs, takeDownloads } from '../../browser/take-downloads.js';
import { Traffic } from '../../browser/traffic.js';
import { failedWith } from '../../net/fetch-error.js';
import { Stopped } from '../../net/run-control.js';
import { aroundTeardown } from './crawlee-overrides.js';
import { crawlerOptions, openQueue } from './crawlee-setup.js';
import type { Lane } from './frontier.js';
import type { Site } from './site.js';

/** A request's page, loaded. */
export interface Visit {
  context: PlaywrightCrawlingContext;
  /** Whether the page has opened or embedded a PDF. */
  hasFiles(): Promise<boolean>;
  takeFiles(trigger?: () => Promise<unknown>): Promise<DownloadedFile[]>;
  grow(selector: string | undefined, each?: () => Promise<unknown>): Promise<void>;
}

export interface BrowserLaneOptions {
  site: Site;
  config: Configuration;
  isFinished(): boolean;
  /** May run twice for a request, if the session turns out to have expired. */
  handle(visit: Visit): Promise<void>;
  /** Whether a failure is expected, and needs no screenshot. */
  isHarmless(request: Request, error: unknown): boolean;
  finish(request: Request, error: unknown): Promise<void>;
}

/** Runs PlaywrightCrawler for one payer. It opens one page at a time, so each download has one owner. */
export async function openBrowserLane(options: BrowserLaneOptions): Promise<Lane> {
  const { site, config, finish } = options;
  const visitor = new Visitor(options);
  const { launchContext, poolOptions, discard } = await prepareLaunch(site.browser, visitor.traffic.proxy);
  const queue = await openQueue(config);
  const { PlaywrightCrawler } = playwrightCrawler();
  const crawler = new PlaywrightCrawler(
    {
      ...crawlerOptions(queue, 1, options.isFinished),
      launchContext,
      browserPoolOptions: poolOptions,
      requestHandler: async (context) => finish(context.request, await visitor.visit(context)),
      failedRequestHandler: ({ request }, error) => finish(request, launchFailure(error, site.browser)),
    },
    config,
  );
  aroundTeardown(crawler, { before: () => visitor.saveTrace(), after: discard });
  return { queue, crawler };
}

class Visitor {
  readonly traffic: Traffic;
  private context: BrowserContext | undefined;

  constructor(private readonly options: BrowserLaneOptions) {
    const { network, browser } = options.site;
    const permit = (url: string) => network.fetcher.permit(url);
    this.traffic = new Traffic({ network, permit, disguised: Boolean(browser.fingerprints) });
  }

  /** Resolves to the failure, if there is one. */
  async visit(context: PlaywrightCrawlingContext): Promise<unknown> {
    const { page, request } = context;
    const { session, artifacts, network } = this.options.site;
    const close = () => void page.close().catch(() => undefined);
    network.control.aborted.addEventListener('abort', close);
    try {
      await this.adopt(page.context());
      await session.run(() => this.attempt(context));
      network.sender.breaker.succeeded(request.url);
      return undefined;
    } catch (thrown) {
      const error = network.control.aborted.reason ?? thrown ?? new Error('the handler failed');
      if (failedWith(error, 'transient', 'denied')) network.sender.breaker.failed(request.url, error);
      const shown = !(
        error instanceof Stopped ||
        error.name === 'LoginError' ||
        failedWith(error, 'terms') ||
        this.options.isHarmless(request, error)
      );
      if (shown) await artifacts.capture(page, 'page', `${request.url}: ${error.message}`);
      return error;
    } finally {
      network.control.aborted.removeEventListener('abort', close);
    }
  }

  async saveTrace(): Promise<void> {
    const { browser, artifacts } = this.options.site;
    const path = browser.trace && this.context && artifacts.pathFor('trace.zip');
    if (!path) return;
    // It holds the session's cookies. A browser that has crashed leaves none.
    await this.context?.tracing
      .stop({ path })
      .then(() => chmod(path, 0o600))
      .catch(() => undefined);
  }

  private async adopt(context: BrowserContext): Promise<void> {
    if (context === this.context) return;
    this.context = context;
    await this.traffic.attach(context);
    if (this.options.site.browser.trace) await context.tracing.start({ screenshots: true, snapshots: true });
  }

  private async attempt(context: PlaywrightCrawlingContext): Promise<void> {
    const { page, request } = context;
    const { traffic } = this;
    const { network, session, gatekeeper } = this.options.site;
    const { generation } = session;
    traffic.beginVisit();
    await lendState(page.context(), await network.identity.browserState());
    try {
      const open = () => openPage(page, traffic, request.url, network.settings.timeoutMs);
      context.response = await gatekeeper.open(page, traffic, request.url, open);
      request.loadedUrl = traffic.files.length > 0 && page.url() === 'about:blank' ? request.url : page.url();
      await this.options.handle({
        context,
        hasFiles: async () => (await openEmbeddedPdfs(page)) > 0 || traffic.files.length > 0,
        takeFiles: (trigger) => takeDownloads(page, traffic, network.settings, trigger),
        grow: (selector, each) => growPage(page, traffic, selector, each),
      });
      // A later page that failed to load may have left the listing short.
      if (traffic.failure) throw traffic.failure;
    } catch (error) {
      if (failedWith(error, 'terms')) throw error;
      gatekeeper.refuseSignInPage(page);
      throw traffic.failure ?? traffic.sideFailure ?? error;
    }
    const state = await readState(page.context());
    if (generation === session.generation) network.identity.adopt(state);
  }
}
