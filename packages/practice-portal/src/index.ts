import { aetnaSite } from './aetna/site.js';
import { createLogin, type PracticeLogin } from './blueshieldca/login.js';
import { Sessions } from './blueshieldca/sessions.js';
import { signInSite } from './blueshieldca/sign-in-site.js';
import { blueShieldSite } from './blueshieldca/site.js';
import { type Edition, policiesOf } from './editions.js';
import { createMailService, type Mailbox } from './mail/index.js';
import { type Intercept, type PortalRequest, serveSite } from './server.js';
import { uhcSite } from './uhc/site.js';

export { type PracticePolicy, practicePolicies } from './practice-policies.js';
export type { Edition, Intercept, PortalRequest, PracticeLogin };

export interface PracticePortalOptions {
  /** 2 is a month later, with policies revised, added and retired. Default: 1. */
  edition?: Edition;
  intercept?: Intercept;
}

export interface PracticePortal {
  /** Each real origin and the loopback origin that stands in for it, as `--origin` takes them. */
  origins: Record<string, string>;
  /** Every request so far, in order of arrival. */
  requests: PortalRequest[];
  /** The Blue Shield account, with its counters and switches. */
  login: PracticeLogin;
  /** Where the account's codes are mailed. */
  mailbox: Mailbox;
  close(): Promise<void>;
}

/** Starts a stand-in for each payer's site on loopback. Every policy on them is invented. */
export async function startPracticePortal(options: PracticePortalOptions = {}): Promise<PracticePortal> {
  const requests: PortalRequest[] = [];
  const { sites: mailSites, mailbox } = createMailService();
  const closing = new AbortController();
  const sessions = new Sessions();
  const login = createLogin(sessions, mailbox, closing.signal);
  const { uhc, aetna, blueShield } = policiesOf(options.edition ?? 1);
  const servers = await Promise.all(
    [
      uhcSite(uhc),
      aetnaSite(aetna),
      blueShieldSite(blueShield, login, sessions),
      signInSite(login, sessions),
      ...mailSites,
    ].map((site) => serveSite(site, requests, options.intercept)),
  );
  return {
    origins: Object.fromEntries(servers.map(({ origin, localOrigin }) => [origin, localOrigin])),
    requests,
    login,
    mailbox,
    async close() {
      closing.abort();
      await Promise.all(servers.map((server) => server.close()));
    },
  };
}
