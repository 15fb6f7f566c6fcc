import { join } from 'node:path';
import { DebugArtifacts } from '../../browser/debug-artifacts.js';
import { NoAccountError } from '../../login/account.js';
import { ApiToken } from '../../login/api-token.js';
import { Gatekeeper } from '../../login/gatekeeper.js';
import { Session } from '../../login/session.js';
import { Terms } from '../../login/terms.js';
import { Media } from '../../media/media.js';
import type { HostGates } from '../../net/host-gate.js';
import { openNetwork } from '../../net/network.js';
import type { RunControl } from '../../net/run-control.js';
import { Secrets } from '../../net/secrets.js';
import type { Payer } from '../../payer/define-payer.js';
import type { PayerEvent } from './crawl-event.js';
import type { CrawlOptions, CrawlSettings, CrawlStorage } from './crawl-options.js';

export interface SiteOptions extends Pick<CrawlOptions, 'browser' | 'signIn' | 'runFolder'> {
  settings: CrawlSettings;
  storage: Pick<CrawlStorage, 'sessionFolder' | 'mediaFolder'>;
  gates: HostGates;
  proxyUrl?: string;
  control: RunControl;
  emit(event: PayerEvent): void;
}

export type Site = Awaited<ReturnType<typeof openSite>>;

/** One payer's site as one run sees it: the way there, the login state, and where failures are kept. */
export async function openSite(payer: Payer, options: SiteOptions) {
  const { settings, gates, control, emit, browser = {}, signIn = {}, runFolder } = options;
  const secrets = new Secrets();
  const notice = (message: string) => emit({ type: 'notice', message });
  const network = openNetwork(payer, settings, {
    gates,
    control,
    proxyUrl: options.proxyUrl,
    // The query is left out, because a sign-in's holds tokens.
    onRetry: (url, reason, waitMs) => emit({ type: 'retry', url: url.replace(/\?.*/, ''), reason, waitMs }),
  });
  const artifacts = new DebugArtifacts(runFolder && join(runFolder, payer.id), secrets);
  const account = signIn.accounts?.[payer.id];
  const isAllowed = Boolean(signIn.acceptTerms?.includes(payer.id));
  const terms = new Terms({ payerId: payer.id, isAllowed, artifacts, control, notice });
  const parts = { payerId: payer.id, login: payer.login, account, network, browser, secrets, artifacts, terms, notice };
  const session = new Session({ ...signIn, ...parts, folder: options.storage.sessionFolder });
  await session.restore();
  const token = new ApiToken({ definition: payer.api?.token, network, terms, secrets });
  const gatekeeper = new Gatekeeper({ network, browser, session, terms, token, hasLogin: Boolean(payer.login) });
  const media = new Media({ network, session }, options.storage.mediaFolder);
  // Playwright appends a log of its calls, with what they typed.
  const reasonFor = (error: unknown) =>
    secrets.mask((error instanceof Error ? error.message : String(error)).replace(/\s*Call log:[\s\S]*/, ''));
  return {
    reasonFor,
    media,
    payer,
    hasAccount: Boolean(account),
    network,
    browser,
    secrets,
    artifacts,
    session,
    terms,
    token,
    gatekeeper,
    notice,
  };
}

/** What the user must give before a collection can be crawled: an account, or leave to accept terms. */
export function obstacleTo({ payer, hasAccount, token }: Site, collection: string): Error | null {
  if (!hasAccount && payer.login?.collections.includes(collection)) return new NoAccountError(payer.id);
  return token.bars(collection) ? token.refusal : null;
}
