import { graphSite } from './graph-site.js';
import { loginSite } from './login-site.js';
import { Mailbox } from './mailbox.js';

export type { Delivery, Mailbox } from './mailbox.js';

/** Stand-ins for Microsoft's sign-in and Graph hosts, and the one mailbox behind them. */
export function createMailService() {
  const mailbox = new Mailbox();
  return { sites: [loginSite(mailbox), graphSite(mailbox)], mailbox };
}
