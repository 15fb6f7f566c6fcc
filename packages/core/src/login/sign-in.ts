import { lendState, readState } from '../browser/page-state.js';
import { withSinglePage } from '../browser/single-page.js';
import { FetchError, failedWith } from '../net/fetch-error.js';
import { LoginError } from './account.js';
import { Codes } from './codes.js';
import { FormFiller } from './form-filler.js';
import { runOwnSignIn } from './own-sign-in.js';
import { PasswordGuard } from './password-guard.js';
import { whatWasSeen } from './refusal.js';
import { type LoopTools, SignInLoop } from './sign-in-loop.js';
import { isDeclared, type SignInParts } from './sign-in-parts.js';

const REFUSED_SHOWN = 3;

/** Signs in once, in a browser of its own, and leaves the session in the network's identity. */
export async function signIn(parts: SignInParts): Promise<void> {
  const { network, browser } = parts;
  const codes = new Codes(parts);
  const guard = new PasswordGuard(parts, codes);
  // robots.txt governs crawling, not a user's signing in to their own account.
  const permit = (url: string) => {
    if (isDeclared(parts, url)) return;
    const { origin } = new URL(url);
    throw new FetchError('out-of-scope', `signing in leads to ${origin}, which the payer's package does not name`);
  };
  const rules = { network, permit, disguised: Boolean(browser.fingerprints), mayLeave: guard.mayLeave.bind(guard) };
  await withSinglePage(browser, rules, (page, traffic) =>
    signInAt(parts, { page, traffic, codes, guard, filler: new FormFiller(parts, codes) }),
  ).finally(() => codes.close());
}

async function signInAt(parts: SignInParts, tools: LoopTools): Promise<void> {
  const { network, login, artifacts } = parts;
  const { page, traffic, guard } = tools;
  const loop = new SignInLoop(parts, tools);
  try {
    // The old state may hold the cookie that spares this device a code.
    await lendState(page.context(), await network.identity.browserState());
    if (!(await loop.begin())) {
      if (login.signIn) await runOwnSignIn(parts, tools, loop);
      await loop.run();
    }
    network.identity.adopt(await readState(page.context()));
    network.identity.sessionUserAgent = traffic.userAgent;
  } catch (thrown) {
    guard.isGivenUp = true;
    const error = network.control.aborted.reason ?? explained(thrown as Error, loop, tools);
    await artifacts.capture(page, 'sign-in', error.message);
    throw error;
  }
}

/** Adds the step, what was seen, and the requests that were refused. */
function explained(error: Error, loop: SignInLoop, { traffic }: LoopTools): Error {
  if (['PasswordRejectedError', 'Stopped', 'StorageError'].includes(error.name) || failedWith(error, 'terms'))
    return error;
  const isOurs = ['LoginError', 'FetchError', 'TwoFactorError'].includes(error.name);
  // Playwright follows its first line with a log of its calls, and what they typed.
  const [cause = ''] = (isOurs ? error : (traffic.failure ?? error)).message.split('\n');
  const refused = traffic.refused.slice(-REFUSED_SHOWN).join('; ');
  const seen = `The step was "${loop.step}", and ${whatWasSeen(loop.watch.views)}`;
  return new LoginError(`${cause.replace(/\.?$/, '.')} ${seen}${refused && ` Refused or failed: ${refused}`}`);
}
