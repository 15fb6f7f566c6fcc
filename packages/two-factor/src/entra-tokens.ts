import type { NetworkRequestOptions } from '@azure/msal-node';
import { errorName, refused, unreachable } from './failures.js';
import { type MapUrl, requestJson } from './microsoft-http.js';

const HOST = 'login.microsoftonline.com';
const RENEW_EARLY_MS = 300_000;
const FIXES = new Map([
  ['90002', 'The tenant id is unknown: copy the Directory (tenant) ID from the app registration.'],
  ['700016', 'The client id is unknown in this tenant: copy the Application (client) ID from the app registration.'],
  ['7000215', "The client secret is wrong: use the secret's Value, not its Secret ID."],
  ['7000222', 'The client secret has expired: make a new one under Certificates & secrets.'],
]);
const GENERAL_FIX = 'Check the tenant id (your own, not "common"), the client id and the client secret.';

/** An app registered in Microsoft Entra, which signs in as itself. */
export interface EntraApp {
  tenantId: string;
  clientId: string;
  clientSecret: string;
  /** Rewrites every outgoing URL. It may throw to forbid one. */
  mapUrl?: MapUrl;
}

/** App-only tokens for one scope, each reused until shortly before it expires. */
export class EntraTokens {
  readonly #app: EntraApp;
  readonly #scope: string;
  #current?: { token: string; renewAtMs: number };

  constructor(app: EntraApp, scope: string) {
    this.#app = app;
    this.#scope = scope;
  }

  async get(signal: AbortSignal): Promise<string> {
    if (!this.#current || this.#current.renewAtMs <= Date.now()) this.#current = await this.#acquire(signal);
    return this.#current.token;
  }

  /** Drops a token that the service no longer takes. */
  forget(): void {
    this.#current = undefined;
  }

  // MSAL takes no signal and drops the cause of a network failure, so each request gets a client of its own.
  async #acquire(signal: AbortSignal) {
    const { ConfidentialClientApplication } = await import('@azure/msal-node');
    const { tenantId, clientId, clientSecret, mapUrl } = this.#app;
    let networkFailure: unknown;
    const send =
      (method: string) =>
      async <T>(url: string, options?: NetworkRequestOptions) => {
        try {
          const init = { method, headers: options?.headers, body: options?.body };
          const { status, headers, body } = await requestJson(url, init, mapUrl, signal);
          if (status === 429 || status >= 500 || !body) throw unreachable(HOST, `HTTP ${status}`);
          return { status, headers: Object.fromEntries(headers), body: body as T };
        } catch (error) {
          networkFailure = error;
          throw error;
        }
      };
    const result = await Promise.resolve()
      .then(() =>
        new ConfidentialClientApplication({
          auth: { clientId, clientSecret, authority: `https://${HOST}/${encodeURIComponent(tenantId)}` },
          system: { networkClient: { sendGetRequestAsync: send('GET'), sendPostRequestAsync: send('POST') } },
        }).acquireTokenByClientCredential({ scopes: [this.#scope] }),
      )
      .catch((error: { message?: string; errorCode?: string }) => {
        if (networkFailure) throw networkFailure;
        const number = /AADSTS(\d+)/.exec(error.message ?? '')?.[1];
        const why = number ? `AADSTS${number}` : errorName(error.errorCode, 'no reason given');
        throw refused(`Microsoft Entra refused the app (${why}). ${FIXES.get(number ?? '') ?? GENERAL_FIX}`);
      });
    if (!result?.accessToken) throw refused(`Microsoft Entra gave no token. ${GENERAL_FIX}`);
    return { token: result.accessToken, renewAtMs: (result.expiresOn?.getTime() ?? 0) - RENEW_EARLY_MS };
  }
}
