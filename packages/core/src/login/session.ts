import { join } from 'node:path';
import { failedWith } from '../net/fetch-error.js';
import { Stopped } from '../net/run-control.js';
import type { LoginDefinition } from '../payer/login.js';
import { accountVariablePrefix } from '../payer/variable-prefix.js';
import { StorageError } from '../record/catalog.js';
import { type Account, LoginError, NoAccountError } from './account.js';
import { SessionFile } from './session-file.js';
import type { SignInParts } from './sign-in-parts.js';

/** Each sign-in may cost a mail, and a site may take many for an attack. */
const MAX_SIGN_INS = 5;

export interface SessionOptions extends Omit<SignInParts, 'login' | 'account'> {
  login?: LoginDefinition;
  account?: Account;
  folder?: string;
}

/** One payer's login state. It signs in only when the site asks, one sign-in at a time. */
export class Session {
  /** How many sign-ins this run has finished. */
  generation = 0;
  private readonly file: SessionFile | undefined;
  private renewing: Promise<void> | undefined;
  /** Whether the latest sign-in has opened anything. */
  private fruitful = false;
  private doubted = false;
  private known = false;
  private authenticator: SignInParts['authenticator'];

  constructor(private readonly options: SessionOptions) {
    const { login, account, folder, payerId, secrets } = options;
    if (!login || !account) return;
    this.file = new SessionFile(folder && join(folder, `${payerId}.json`), account);
    secrets.add(account.username);
    secrets.add(account.password);
    secrets.add(account.totpSecret ?? '');
  }

  async restore(): Promise<void> {
    const saved = await this.file?.load();
    if (!saved) return;
    const { identity } = this.options.network;
    identity.adopt(saved.state);
    identity.sessionUserAgent = saved.userAgent;
    this.known = true;
  }

  /** Runs `attempt`. Whenever the site sends it to the sign-in page, signs in and runs it again. */
  async run<T>(attempt: () => Promise<T>): Promise<T> {
    for (let bounces = 0; ; bounces += 1) {
      const { generation } = this;
      try {
        const result = await attempt();
        this.fruitful ||= bounces > 0;
        return result;
      } catch (error) {
        if (!this.options.login || !failedWith(error, 'sign-in', 'unauthorised')) throw error;
        if (generation === this.generation) await this.renew();
      }
    }
  }

  /** For when a protected page disappoints without saying why. Does nothing if this run has signed in already. */
  async ensure(): Promise<void> {
    if (this.generation === 0) await this.renew();
  }

  /** Signs in at the user's own request, so even with a password that was rejected before. */
  async signInNow(): Promise<void> {
    const { login, account, payerId, notice, secrets } = this.options;
    if (!login || !account) throw new NoAccountError(payerId);
    notice('signing in');
    try {
      if (account.totpSecret)
        this.authenticator ??= (await import('@payercrawl/two-factor')).authenticator(account.totpSecret);
      const { authenticator } = this;
      await (await import('./sign-in.js')).signIn({ ...this.options, login, account, authenticator });
    } catch (error) {
      if (error instanceof Stopped || error instanceof StorageError) throw error;
      const { name, message } = error as Error;
      if (name !== 'PasswordRejectedError')
        throw new LoginError(secrets.mask(`signing in failed: ${message.split('\n')[0]}`));
      this.options.rejections?.add(payerId);
      await this.file?.saveRejection();
      throw new LoginError(
        secrets.mask(
          `the site rejected the username or password${message && ` ${message.trim()}`}. ${this.rejectionAdvice}`,
        ),
      );
    }
    this.generation += 1;
    this.known = true;
    this.doubted = this.fruitful = false;
    await this.save();
    notice('signed in');
  }

  /** Keeps cookies that the site has refreshed, but never a session that it has refused. */
  async save(): Promise<void> {
    if (!this.known || this.doubted) return;
    const { identity } = this.options.network;
    await this.file?.saveSession({ userAgent: identity.sessionUserAgent, state: await identity.browserState() });
  }

  /** A failure stands for the rest of the run, so that each waiting document does not try again. */
  private renew(): Promise<void> {
    this.doubted = true;
    this.renewing ??= this.signInIfWise().then(() => {
      this.renewing = undefined;
    });
    return this.renewing;
  }

  private async signInIfWise(): Promise<void> {
    const { rejections, payerId } = this.options;
    const rejectedAt = rejections ? rejections.at(payerId) : this.file?.rejectedAt;
    if (rejectedAt) throw new LoginError(`the site rejected this password at ${rejectedAt}. ${this.rejectionAdvice}`);
    if (this.generation >= 2 && !this.fruitful) {
      throw new LoginError('the site still asks for a sign-in after two. Check that the account may open this.');
    }
    if (this.generation >= MAX_SIGN_INS) {
      throw new LoginError(`the session ended ${MAX_SIGN_INS} times in one run. Run again later for the rest.`);
    }
    await this.signInNow();
  }

  private get rejectionAdvice(): string {
    const { payerId, rejections } = this.options;
    const retry = rejections
      ? `then run \`${rejections.retryCommand(payerId)}\``
      : `or retry with \`payercrawl login --payer ${payerId}\``;
    return `It is not tried again, lest the account be locked. Correct ${accountVariablePrefix(payerId)}PASSWORD, ${retry}.`;
  }
}
