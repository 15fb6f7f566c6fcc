import { randomUUID } from 'node:crypto';
import type { IncomingMessage } from 'node:http';
import { type Reply, redirect } from '../site.js';
import { BLUE_SHIELD_ORIGIN, CALLBACK_PATH, SIGN_IN_ORIGIN } from './policy.js';

export const AUTHORIZATION_PATH = '/as/authorization.oauth2';
const SESSION_COOKIE = 'PA.pde-webapp';
const SESSION_LIFETIME_MS = 30 * 60_000;

/** The value of one of a request's cookies, or an empty string. */
export function cookieOf(request: IncomingMessage, name: string): string {
  const cookie = request.headers.cookie?.split(/;\s*/).find((pair) => pair.startsWith(`${name}=`));
  return cookie?.slice(name.length + 1) ?? '';
}

/** One of a request's query parameters, or an empty string. */
export function parameterOf(request: IncomingMessage, name: string): string {
  return new URL(request.url ?? '/', BLUE_SHIELD_ORIGIN).searchParams.get(name) ?? '';
}

/** What the provider site and its sign-in site share: sign-ins under way, and the sessions that they lead to. */
export class Sessions {
  private readonly byState = new Map<string, { requestedUrl: string; grant?: string }>();
  private readonly byCookie = new Map<string, { expiresAt: number; documents: number }>();

  /** The request's session, unless it has none or that has expired. */
  find(request: IncomingMessage): { expiresAt: number; documents: number } | undefined {
    const session = this.byCookie.get(cookieOf(request, SESSION_COOKIE));
    return session && session.expiresAt > Date.now() ? session : undefined;
  }

  /** Sends a visitor to the sign-in page, with a state of its own. */
  challenge(request: IncomingMessage): Reply {
    const state = randomUUID();
    const requestedUrl = BLUE_SHIELD_ORIGIN + request.url;
    this.byState.set(state, { requestedUrl });
    const query = new URLSearchParams({
      response_type: 'code',
      client_id: 'pde-webapp',
      scope: 'openid',
      redirect_uri: BLUE_SHIELD_ORIGIN + CALLBACK_PATH,
      state,
      nonce: randomUUID(),
      code_challenge: randomUUID(),
      code_challenge_method: 'S256',
      vnd_pi_requested_resource: requestedUrl,
    });
    return redirect(`${SIGN_IN_ORIGIN}${AUTHORIZATION_PATH}?${query}`);
  }

  awaits(state: string): boolean {
    return this.byState.has(state);
  }

  /** The callback address for a visitor who has proved who they are. */
  approve(state: string): string {
    const code = randomUUID();
    const pending = this.byState.get(state);
    if (pending) pending.grant = code;
    return `${BLUE_SHIELD_ORIGIN}${CALLBACK_PATH}?${new URLSearchParams({ code, state })}`;
  }

  /** Trades an approved callback, once only, for a session and the way back to the page first asked for. */
  open(request: IncomingMessage): Reply | undefined {
    const state = parameterOf(request, 'state');
    const pending = this.byState.get(state);
    if (pending?.grant !== parameterOf(request, 'code')) return undefined;
    this.byState.delete(state);
    const id = randomUUID();
    this.byCookie.set(id, { expiresAt: Date.now() + SESSION_LIFETIME_MS, documents: 0 });
    return redirect(pending.requestedUrl, `${SESSION_COOKIE}=${id}; Path=/; Secure; HttpOnly; SameSite=Lax`);
  }

  expireAll(): void {
    this.byCookie.clear();
  }
}
