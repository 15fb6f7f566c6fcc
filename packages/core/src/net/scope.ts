import type { Payer } from '../payer/define-payer.js';

const TRACKING_PARAMETER =
  /^(utm_.*|gclid|dclid|fbclid|msclkid|mc_[ce]id|_ga|_gl|_hs(enc|mi)|mkt_tok|s_kwcid|jsessionid)$/i;

export type ScopeRules = Pick<Payer, 'origins' | 'hostAliases' | 'pathAliases'>;

/** Gives each of a payer's addresses one spelling, and tells them from everyone else's. */
export class Scope {
  constructor(private readonly rules: ScopeRules) {}

  /** Null when the link is not a web address. */
  canonical(link: string, base?: string): string | null {
    const url = this.locate(link, base);
    if (!url) return null;
    url.pathname = this.unalias(normaliseEscapes(url.pathname.replace(/;jsessionid=[^/]*/i, '')));
    // Split by hand: URLSearchParams would re-encode values that a server may compare byte for byte.
    const parameters = url.search.slice(1).split('&');
    url.search = parameters.filter((pair) => pair && !TRACKING_PARAMETER.test(pair.split('=')[0] ?? '')).join('&');
    return url.href;
  }

  /** Settles only the origin. For a redirect, whose path and query are the server's own choice. */
  locate(link: string, base?: string): URL | null {
    const url = URL.canParse(link.trim(), base) ? new URL(link.trim(), base) : null;
    if (!url || !/^https?:$/.test(url.protocol)) return null;
    const secure = `https://${url.host}`;
    const upgrade = !this.rules.origins.includes(url.origin) && this.rules.origins.includes(secure);
    const aliases = this.rules.hostAliases ?? {};
    const alias = Object.hasOwn(aliases, url.host) ? aliases[url.host] : undefined;
    return new URL(`${alias ?? (upgrade ? secure : url.origin)}${url.pathname}${url.search}`);
  }

  contains(url: string): boolean {
    return this.rules.origins.includes(new URL(url).origin);
  }

  private unalias(path: string): string {
    const alias = Object.entries(this.rules.pathAliases ?? {}).find(([prefix]) => path.startsWith(prefix));
    return alias ? alias[1] + path.slice(alias[0].length) : path;
  }
}

function normaliseEscapes(path: string): string {
  return path.replace(/%[0-9a-f]{2}/gi, (sequence) => {
    const character = String.fromCharCode(Number.parseInt(sequence.slice(1), 16));
    return /[\w.~-]/.test(character) ? character : sequence.toUpperCase();
  });
}
