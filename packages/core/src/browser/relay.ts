import { setTimeout as sleep } from 'node:timers/promises';
import { sniffFormat } from '@payercrawl/documents';
import type { BrowserContext, CDPSession } from 'playwright';
import { FetchError, failedWith } from '../net/fetch-error.js';
import type { Fetched } from '../net/fetcher.js';
import type { Network } from '../net/network.js';
import { refuseBotWall, statusFailure } from '../net/response-status.js';
import { Stopped } from '../net/run-control.js';
import { readBody } from '../net/transport.js';

const ASSETS = new Set(['Script', 'Stylesheet']);
const DATA = new Set(['XHR', 'Fetch']);
/** Pictures, fonts and beacons would only spend the host's pace. */
const UNWANTED = new Set([
  'Image',
  'Media',
  'Font',
  'Ping',
  'Manifest',
  'CSPViolationReport',
  'Prefetch',
  'EventSource',
]);
/** The body is handed over whole and decompressed. */
const WIRE_HEADERS = new Set(['content-encoding', 'content-length', 'transfer-encoding', 'connection', 'alt-svc']);
const MAX_KEPT_ASSET_BYTES = 64 * 1024 * 1024;
/** A crawl browser's requests must be able to wait this many turns of the pace. */
const TURNS_OF_PATIENCE = 10;

interface Paused {
  requestId: string;
  frameId: string;
  resourceType: string;
  request: { url: string; method: string; headers: Record<string, string>; postDataEntries?: { bytes?: string }[] };
}

export interface RelayOptions {
  network: Network;
  /** Throws unless a page may be opened at this URL, or may ask it for data. */
  permit(url: string): Promise<void> | void;
  /** Keeps the User-Agent that Crawlee's fingerprint gave the browser. */
  disguised: boolean;
}

/**
 * Fetches everything that a browser asks for, through the same Sender as the HTTP crawler. It sits on the
 * browser's own DevTools session, because Playwright's routes do not see the later steps of a redirect.
 */
export class Relay {
  /** Why a tab's page did not load. */
  failure: Error | undefined;
  /** Why a frame or a script's request failed. It matters only if the page then disappoints. */
  sideFailure: Error | undefined;
  /** The PDFs that pages have opened or embedded. The browser never sees them. */
  readonly files: Fetched[] = [];
  /** As last sent. */
  userAgent: string | undefined;
  private readonly assets = new Map<string, Fetched>();
  private assetBytes = 0;
  private underWay = 0;
  private lastActiveAt = 0;
  private visit = 0;

  constructor(private readonly options: RelayOptions) {}

  async attach(context: BrowserContext): Promise<void> {
    const { settings, pace } = this.options.network;
    context.setDefaultTimeout(settings.timeoutMs + pace.delayMs * TURNS_OF_PATIENCE);
    // Each request has its own limit, and a page may need many turns of the pace.
    context.setDefaultNavigationTimeout(Math.max(10 * 60_000, settings.timeoutMs));
    const session = await context.browser()?.newBrowserCDPSession();
    // A request outlives its page now and then; the browser then refuses the answer, and that is no fault.
    session?.on('Fetch.requestPaused', (paused) => void this.answer(session, paused).catch(() => undefined));
    await session?.send('Fetch.enable', { patterns: [{ urlPattern: 'http*' }] });
  }

  /** Forgets the last page's failures and files, and ignores whatever it still has under way. */
  beginVisit(): void {
    this.visit += 1;
    this.failure = this.sideFailure = undefined;
    this.files.length = 0;
  }

  isQuietFor(durationMs: number): boolean {
    return this.underWay === 0 && Date.now() - this.lastActiveAt >= durationMs;
  }

  /** Waits until the page has stopped asking for things, or until `limitMs` has passed. */
  async settled(quietMs: number, limitMs: number): Promise<void> {
    const deadline = Date.now() + limitMs;
    while (!this.isQuietFor(quietMs) && Date.now() < deadline) await sleep(25);
  }

  private async answer(session: CDPSession, paused: Paused): Promise<void> {
    const { requestId, resourceType, request } = paused;
    const refuse = () => session.send('Fetch.failRequest', { requestId, errorReason: 'Aborted' });
    if (UNWANTED.has(resourceType) || request.url.endsWith('/favicon.ico')) return void (await refuse());
    const { visit } = this;
    const note = async (error: Error) => {
      const fatal = error instanceof Stopped || failedWith(error, 'bot-wall') || (await isTab(session, paused));
      if (visit !== this.visit) return;
      if (fatal) this.failure ??= error;
      else if (!failedWith(error, 'out-of-scope', 'missing') && !ASSETS.has(resourceType)) this.sideFailure ??= error;
    };
    this.underWay += 1;
    try {
      const fetched = await this.fetch(paused);
      if (fetched.status >= 400) await note(statusFailure(fetched));
      const isFile = !DATA.has(resourceType) && sniffFormat(fetched.body) === 'pdf';
      if (isFile && visit === this.visit) this.files.push(fetched);
      await session.send('Fetch.fulfillRequest', {
        requestId,
        responseCode: isFile ? 204 : fetched.status,
        responseHeaders: Object.entries(fetched.headers).flatMap(([name, values = []]) =>
          WIRE_HEADERS.has(name) || (isFile && name !== 'set-cookie')
            ? []
            : [values].flat().map((value) => ({ name, value })),
        ),
        body: isFile ? '' : fetched.body.toString('base64'),
      });
    } catch (error) {
      if (error instanceof FetchError || error instanceof Stopped) await note(error);
      await refuse();
    } finally {
      this.underWay -= 1;
      this.lastActiveAt = Date.now();
    }
  }

  private async fetch({ request, resourceType }: Paused): Promise<Fetched> {
    const { url, method, postDataEntries } = request;
    const { network, permit } = this.options;
    const { sender, scope, settings } = network;
    const isAsset = ASSETS.has(resourceType) && method === 'GET';
    const kept = isAsset && this.assets.get(url);
    if (kept) return kept;
    // A page may take its scripts and styles from anywhere, but talks only to the payer.
    if (!isAsset || scope.contains(url)) await permit(url);

    const body =
      postDataEntries && Buffer.concat(postDataEntries.map(({ bytes = '' }) => Buffer.from(bytes, 'base64')));
    const hop = { url, method, body: body ?? (/^(GET|HEAD)$/.test(method) ? undefined : Buffer.alloc(0)) };
    const attempt = () =>
      sender.send({ ...hop, headers: () => this.headers(request.headers) }, async (response) => {
        const fetched = { ...response, url, body: await readBody(response.body, settings.maxBytes) };
        if (!isAsset) refuseBotWall(fetched.body);
        const failure = fetched.status >= 400 && statusFailure(fetched);
        if (failedWith(failure, 'transient')) throw failure;
        return fetched;
      });
    // Only a GET is safe to repeat: a POST may carry a password.
    const fetched = await (method === 'GET' && !isAsset ? sender.retrying(url, attempt) : attempt());
    if (isAsset && fetched.status === 200 && this.assetBytes < MAX_KEPT_ASSET_BYTES) {
      this.assets.set(url, { ...fetched, headers: { ...fetched.headers, 'set-cookie': [] } });
      this.assetBytes += fetched.body.length;
    }
    return fetched;
  }

  private headers(fromBrowser: Record<string, string>): Record<string, string> {
    const headers = Object.fromEntries(Object.entries(fromBrowser).map(([name, value]) => [name.toLowerCase(), value]));
    const own = `${headers['user-agent']}${this.options.disguised ? '' : ' payercrawl/0.1'}`;
    this.userAgent = this.options.network.identity.sessionUserAgent ?? own;
    return { ...headers, 'user-agent': this.userAgent };
  }
}

/** Whether the request is for a tab's own page, and not for a frame in one. */
async function isTab(session: CDPSession, { resourceType, frameId }: Paused): Promise<boolean> {
  if (resourceType !== 'Document') return false;
  const { targetInfos } = await session.send('Target.getTargets');
  return targetInfos.some(({ type, targetId }) => type === 'page' && targetId === frameId);
}
