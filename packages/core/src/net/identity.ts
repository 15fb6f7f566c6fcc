import type { BrowserContext } from 'playwright';
import { Cookie, CookieJar, MemoryCookieStore } from 'tough-cookie';

/** Playwright's storage state: cookies, and each origin's localStorage. */
export type BrowserState = Awaited<ReturnType<BrowserContext['storageState']>>;

const SAME_SITE = { strict: 'Strict', lax: 'Lax', none: 'None' } as const;

/** Who a payer's site takes us for. Both crawlers share it, so one sign-in serves both. */
export class Identity {
  /** The browser's that signed in, since a site may tie its session to that. */
  sessionUserAgent: string | undefined;
  private store = new MemoryCookieStore();
  private jar = this.newJar();
  private origins: BrowserState['origins'] = [];

  cookieHeader(url: string): string {
    return this.jar.getCookieStringSync(url);
  }

  takeCookies(url: string, setCookie: string[] = []): void {
    for (const cookie of setCookie) this.jar.setCookieSync(cookie, url, { ignoreError: true });
  }

  /** Replaces all that is held with a browser's state. */
  adopt({ cookies, origins }: BrowserState): void {
    this.store = new MemoryCookieStore();
    this.jar = this.newJar();
    this.origins = origins;
    for (const { name, value, domain, path, expires, secure, httpOnly, sameSite } of cookies) {
      const scope = { domain: domain.replace(/^\./, ''), hostOnly: !domain.startsWith('.'), path };
      const life = { expires: expires > 0 ? new Date(expires * 1000) : ('Infinity' as const) };
      const flags = { secure, httpOnly, sameSite: sameSite.toLowerCase() };
      void this.store.putCookie(new Cookie({ key: name, value, ...scope, ...life, ...flags }));
    }
  }

  async browserState(): Promise<BrowserState> {
    const cookies = (await this.store.getAllCookies()).flatMap((cookie) => {
      const expiresAt = cookie.expiryTime() ?? Number.POSITIVE_INFINITY;
      if (expiresAt <= Date.now() || !cookie.key) return [];
      const sameSite = SAME_SITE[cookie.sameSite as keyof typeof SAME_SITE] ?? 'Lax';
      return {
        name: cookie.key,
        value: cookie.value,
        domain: `${cookie.hostOnly ? '' : '.'}${cookie.domain}`,
        path: cookie.path ?? '/',
        expires: Number.isFinite(expiresAt) ? Math.floor(expiresAt / 1000) : -1,
        secure: cookie.secure,
        httpOnly: cookie.httpOnly,
        sameSite: sameSite === 'None' && !cookie.secure ? 'Lax' : sameSite,
      };
    });
    return { cookies, origins: this.origins };
  }

  private newJar(): CookieJar {
    return new CookieJar(this.store);
  }
}
