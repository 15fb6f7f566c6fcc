import { FetchError, failedWith } from '../net/fetch-error.js';
import type { Network } from '../net/network.js';
import type { Secrets } from '../net/secrets.js';
import type { TokenDefinition } from '../payer/api.js';
import type { Terms } from './terms.js';

/** Other requests can use up a new token before this one has had its turn. */
const TOKENS_FOR_ONE_REQUEST = 10;
/** When so many in a row have served no request, the next will not either. */
const USELESS_TOKENS_TO_STOP = 5;

export interface ApiTokenParts {
  definition: TokenDefinition | undefined;
  network: Network;
  terms: Terms;
  secrets: Secrets;
}

/** An API's bearer token: asked for when a request first needs it, and again when it expires. It is never stored. */
export class ApiToken {
  private current: Promise<string> | undefined;
  private useless = 0;
  private readonly refusingPaths = new Set<string>();

  constructor(private readonly parts: ApiTokenParts) {}

  /** Whether the collection needs terms that the user has not accepted. */
  bars(collection: string): boolean {
    return !this.parts.terms.areAllowed && Boolean(this.parts.definition?.accepts?.collections.includes(collection));
  }

  /** What the user must do for a collection that it bars. */
  get refusal(): FetchError {
    const { definition, terms } = this.parts;
    return new FetchError('terms', `${definition?.accepts?.summary} If you agree, ${terms.howToAllow}.`);
  }

  /** Runs a request, with the token's header if its address needs one. */
  async run<T>(url: string, send: (headers: Record<string, string>) => Promise<T>): Promise<T> {
    const { definition } = this.parts;
    const { origin, pathname } = new URL(url);
    if (!definition || origin !== new URL(definition.url).origin) return send({});
    if (!definition.neededFor.some((start) => url.startsWith(start)) && !this.refusingPaths.has(pathname)) {
      try {
        return await send({});
      } catch (error) {
        if (!failedWith(error, 'unauthorised')) throw error;
        this.refusingPaths.add(pathname);
      }
    }
    for (let tokens = 1; ; tokens += 1) {
      this.current ??= this.request(definition);
      const used = this.current;
      const discard = () => {
        if (this.current === used) this.current = undefined;
      };
      const token = await used.catch((error) => {
        discard();
        throw error;
      });
      try {
        const result = await send({ authorization: `Bearer ${token}` });
        this.useless = 0;
        return result;
      } catch (error) {
        if (!failedWith(error, 'unauthorised') || tokens >= TOKENS_FOR_ONE_REQUEST) throw error;
        discard();
      }
    }
  }

  private async request({ url, read, accepts }: TokenDefinition): Promise<string> {
    const { network, terms, secrets } = this.parts;
    if (accepts && !terms.areAllowed) throw this.refusal;
    if (++this.useless > USELESS_TOKENS_TO_STOP) {
      const reason = `${url} gave no token that works in ${USELESS_TOKENS_TO_STOP} tries. Try again later.`;
      network.control.halt('blocked', reason);
      throw new FetchError('unauthorised', reason);
    }
    const { body } = await network.fetcher.fetch(url);
    let granted: ReturnType<typeof read> | undefined;
    try {
      granted = read(JSON.parse(body.toString()));
    } catch {
      // The error could quote the reply, and the token with it.
    }
    if (!granted?.token) throw new FetchError('refused', `${url} gave no token. The API may have changed.`);
    secrets.add(granted.token);
    if (accepts) await terms.clear({ url, text: secrets.mask(granted.terms ?? accepts.summary) });
    return granted.token;
  }
}
