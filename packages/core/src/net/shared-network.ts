import { ProxyConfiguration } from '@crawlee/cheerio';
import { HostGates } from './host-gate.js';

/** What the payers of one run share: each host's pace, and the proxies. */
export class SharedNetwork {
  readonly gates = new HostGates();
  private readonly proxies: ProxyConfiguration | undefined;

  constructor(proxyUrls: string[] = []) {
    this.proxies = proxyUrls.length > 0 ? new ProxyConfiguration({ proxyUrls }) : undefined;
  }

  async proxyFor(payerId: string): Promise<string | undefined> {
    return this.proxies?.newUrl(payerId);
  }
}
