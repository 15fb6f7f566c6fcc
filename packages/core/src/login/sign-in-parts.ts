import type { BrowserSettings } from '../browser/browser-settings.js';
import type { DebugArtifacts } from '../browser/debug-artifacts.js';
import type { Network } from '../net/network.js';
import type { Secrets } from '../net/secrets.js';
import type { LoginDefinition } from '../payer/login.js';
import type { Account, SignInOptions } from './account.js';
import type { Terms } from './terms.js';

/** All that one sign-in works with. */
export interface SignInParts extends Omit<SignInOptions, 'accounts'> {
  payerId: string;
  login: LoginDefinition;
  account: Account;
  /** Lasts the run, since a site takes each of its codes only once. */
  authenticator?: { next(signal?: AbortSignal): Promise<string> };
  network: Network;
  browser: BrowserSettings;
  secrets: Secrets;
  artifacts: DebugArtifacts;
  terms: Terms;
  notice(message: string): void;
}

/** Whether the payer's package names the URL's origin, as its site or for signing in. */
export function isDeclared({ login, network }: Pick<SignInParts, 'login' | 'network'>, url: string): boolean {
  if (!url.startsWith('http')) return false;
  const { origin } = new URL(url);
  return network.scope.contains(url) || login.signInPages.some((start) => new URL(start).origin === origin);
}
