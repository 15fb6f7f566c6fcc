import { randomInt, randomUUID } from 'node:crypto';
import type { IncomingMessage } from 'node:http';
import { text } from 'node:stream/consumers';
import { type Reply, type Route, redirect, type Site } from '../site.js';
import type { PracticeLogin } from './login.js';
import { SIGN_IN_ORIGIN } from './policy.js';
import { AUTHORIZATION_PATH, cookieOf, parameterOf, type Sessions } from './sessions.js';
import { codePage, expiredPage, passwordPage } from './sign-in-pages.js';

const DEVICE_COOKIE = 'PF.device';
const DEVICE_LIFETIME_SECONDS = 30 * 24 * 3600;
const WRONG_PASSWORDS_TO_LOCK = 3;

/** One visitor's way through the forms. It has a code once the password was right. */
interface Attempt {
  state: string;
  path: string;
  code?: string;
}

/** The stand-in for Blue Shield's PingFederate server. */
export function signInSite(login: PracticeLogin, sessions: Sessions): Site {
  const routes = new Map<string, Route>([[AUTHORIZATION_PATH, begin]]);
  const devices = new Set<string>();
  let wrongPasswords = 0;

  function begin(request: IncomingMessage): Reply {
    const state = parameterOf(request, 'state');
    if (!sessions.awaits(state)) return expiredPage();
    const attempt = { state, path: `/as/${randomUUID()}/resume/as/authorization.ping` };
    routes.set(attempt.path, (next) => resume(attempt, next));
    return passwordPage(attempt.path);
  }

  async function resume(attempt: Attempt, request: IncomingMessage): Promise<Reply> {
    if (!sessions.awaits(attempt.state)) return expiredPage();
    if (request.method !== 'POST') return (attempt.code ? codePage : passwordPage)(attempt.path);
    const form = new URLSearchParams(await text(request));
    if (attempt.code) return checkCode(attempt, form);
    const refusal = checkPassword(form);
    if (refusal) return passwordPage(attempt.path, refusal, form.get('pf.username') ?? '');
    const isRemembered = devices.has(cookieOf(request, DEVICE_COOKIE));
    if (login.askCode === 'never' || (login.askCode === 'new-device' && isRemembered)) {
      return redirect(sessions.approve(attempt.state));
    }
    attempt.code = String(randomInt(1_000_000)).padStart(6, '0');
    login.codesSent.push(attempt.code);
    login.sendMail(attempt.code);
    return codePage(attempt.path);
  }

  /** Says why the password is refused, if it is. */
  function checkPassword(form: URLSearchParams): string | undefined {
    login.passwordAttempts++;
    const isRight = form.get('pf.username') === login.username && form.get('pf.pass') === login.password;
    wrongPasswords = isRight ? 0 : wrongPasswords + 1;
    if (wrongPasswords >= WRONG_PASSWORDS_TO_LOCK) login.locked = true;
    if (login.locked) return 'Your account is locked. Ask your account manager to unlock it.';
    return isRight ? undefined : 'The username or password is incorrect.';
  }

  function checkCode(attempt: Attempt, form: URLSearchParams): Reply {
    if (form.get('otp') !== attempt.code) return codePage(attempt.path, 'That code is incorrect.');
    const callback = sessions.approve(attempt.state);
    if (!form.has('rememberDevice')) return redirect(callback);
    const device = randomUUID();
    devices.add(device);
    return redirect(
      callback,
      `${DEVICE_COOKIE}=${device}; Path=/; Max-Age=${DEVICE_LIFETIME_SECONDS}; Secure; HttpOnly`,
    );
  }

  return { origin: SIGN_IN_ORIGIN, routes };
}
