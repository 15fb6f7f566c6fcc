import { setTimeout as sleep } from 'node:timers/promises';
import type { Locator, Page } from 'playwright';
import { type LoginSelectors, PasswordRejectedError, type SignInContext } from '../payer/login.js';
import { LoginError } from './account.js';

/** A first code may be a late one from an earlier attempt. More tries would risk a lockout. */
const CODE_TRIES = 2;
const POLL_MS = 50;
const SUBMIT = ['button[type=submit]', 'input[type=submit]', 'form button:not([type])'];

export const DEFAULT_SELECTORS: LoginSelectors = {
  username: ['input[autocomplete=username]', 'role=textbox[name=/user|e-?mail/i]'],
  password: ['input[type=password]'],
  submit: SUBMIT,
  code: ['input[autocomplete=one-time-code]', 'role=textbox[name=/\\b(pass)?code\\b/i]'],
  codeSubmit: SUBMIT,
  remember: ['role=checkbox[name=/remember|trust/i]'],
  dismiss: [],
  error: ['role=alert'],
};

export interface FormOptions {
  selectors: LoginSelectors;
  /** The start of the variables that replace the selectors. */
  variablePrefix: string;
  timeoutMs: number;
  isSignedIn(): Promise<boolean>;
  /** Throws if the page failed to load. Otherwise, whether the site has been silent for this long. */
  isQuietFor(durationMs: number): boolean;
}

export async function firstVisible(page: Page, selectors: string[]): Promise<Locator | null> {
  for (const selector of selectors) {
    const locator = page.locator(selector).filter({ visible: true }).first();
    // Looking fails while the page is being replaced.
    if (await locator.isVisible().catch(() => false)) return locator;
  }
  return null;
}

/** Fills in an ordinary sign-in form: username, password, and an emailed code if one is asked for. */
export class LoginForm {
  constructor(
    private readonly context: SignInContext,
    private readonly options: FormOptions,
  ) {}

  async fill(): Promise<void> {
    const { username, password, type, submitPassword, emailedCode } = this.context;
    const usernameField = await this.field('username');
    await (await this.visible('dismiss'))?.click();
    await type(usernameField, username);
    await type(await this.field('password'), password);
    const submit = await this.field('submit');
    await submitPassword(() => submit.click());
    let answer = await this.answer();
    if (answer === 'password') throw new PasswordRejectedError(await this.siteSays());

    for (let tries = 0; answer === 'code'; tries += 1) {
      const refused = tries > 0 && `the site refused the emailed code${await this.siteSays()}`;
      if (refused && tries === CODE_TRIES)
        throw new LoginError(`${refused}. Check that only this sign-in mails that sender's codes.`);
      await (await this.visible('remember'))?.check();
      const code = await emailedCode().catch((error) => {
        throw refused && error.kind === 'no-mail'
          ? new LoginError(`${refused}, and no other came. Run again later.`)
          : error;
      });
      if (code !== null) {
        await type(await this.field('code'), code);
        // Some forms send themselves at the last digit.
        if (await this.visible('code')) await (await this.field('codeSubmit')).click();
      }
      answer = await this.answer();
    }
    if (answer !== 'signed-in') throw new LoginError(`the site went back to its sign-in form${await this.siteSays()}`);
  }

  /** What the site made of the form just sent. */
  private answer(): Promise<'signed-in' | 'code' | 'password'> {
    const { isSignedIn, isQuietFor } = this.options;
    const sentAt = Date.now();
    const quiet = (durationMs: number) => isQuietFor(durationMs) && Date.now() - sentAt >= durationMs;
    const look = async () => {
      if (!quiet(150)) return null;
      if (await isSignedIn()) return 'signed-in';
      if (await this.visible('code')) return 'code';
      const complains = await this.visible('error');
      return (complains || (quiet(5000) && (await this.visible('password')))) && quiet(500) ? 'password' : null;
    };
    return this.until(
      look,
      `the site showed a page that is neither signed in nor asks for a code. If it does ask, set ${this.variable('code')}.`,
    );
  }

  private field(name: keyof LoginSelectors): Promise<Locator> {
    return this.until(() => this.visible(name), `the sign-in page has no ${name} element. Set ${this.variable(name)}.`);
  }

  private visible(name: keyof LoginSelectors): Promise<Locator | null> {
    return firstVisible(this.context.page, this.options.selectors[name]);
  }

  private async until<T>(look: () => Promise<T | null>, otherwise: string): Promise<T> {
    const { timeoutMs, isQuietFor } = this.options;
    const startedAt = Date.now();
    for (;;) {
      const found = await look();
      if (found) return found;
      const waitedMs = Date.now() - startedAt;
      if ((isQuietFor(0) && waitedMs > timeoutMs) || waitedMs > timeoutMs * 20) throw new LoginError(otherwise);
      await sleep(POLL_MS);
    }
  }

  private async siteSays(): Promise<string> {
    const text = (await (await this.visible('error'))?.innerText())?.trim();
    return text ? ` ("${text.slice(0, 300)}")` : '';
  }

  private variable(name: string): string {
    return `${this.options.variablePrefix}${name.replace(/[A-Z]/g, '_$&').toUpperCase()}_SELECTOR`;
  }
}
