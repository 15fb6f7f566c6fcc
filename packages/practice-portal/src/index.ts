import { aetnaSite } from './aetna/site.js';
import { type Intercept, type PortalRequest, serveSite } from './server.js';
import { uhcSite } from './uhc/site.js';

export { type PracticePolicy, practicePolicies } from './practice-policies.js';
export type { Intercept, PortalRequest };

export interface PracticePortalOptions {
  intercept?: Intercept;
}

export interface PracticePortal {
  /** Each real origin and the loopback origin that stands in for it, as `--origin` takes them. */
  origins: Record<string, string>;
  /** Every request so far, in order of arrival. */
  requests: PortalRequest[];
  close(): Promise<void>;
}

/** Starts a stand-in for each payer's site on loopback. Every policy on them is invented. */
export async function startPracticePortal(options: PracticePortalOptions = {}): Promise<PracticePortal> {
  const requests: PortalRequest[] = [];
  const servers = await Promise.all(
    [uhcSite(), aetnaSite()].map((site) => serveSite(site, requests, options.intercept)),
  );
  return {
    origins: Object.fromEntries(servers.map(({ origin, localOrigin }) => [origin, localOrigin])),
    requests,
    async close() {
      await Promise.all(servers.map((server) => server.close()));
    },
  };
}
