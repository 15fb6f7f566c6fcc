import type { CodeWatch } from '@payercrawl/two-factor';
import { accountVariablePrefix } from '../payer/variable-prefix.js';
import { LoginError } from './account.js';
import type { FrameView } from './page/frame-view.js';
import type { SignInParts } from './sign-in-parts.js';
import { CHANNEL } from './wording.js';

export type Channel = 'authenticator' | 'email' | 'phone';

const DEFAULT_TIMEOUT_MS = 180_000;
const DEFAULT_POLL_INTERVAL_MS = 3000;

/** Where one sign-in gets its codes: a mailbox, an authenticator's secret, or a person. */
export class Codes {
  /** Whether any code has been given out. */
  wereUsed = false;
  private watching: Promise<CodeWatch> | undefined;

  constructor(private readonly parts: SignInParts) {}

  get timeoutMs(): number {
    return this.parts.codeTimeoutMs ?? DEFAULT_TIMEOUT_MS;
  }

  /** The channels to pick where a site offers several, the best first. */
  get channels(): ('authenticator' | 'email')[] {
    return this.parts.authenticator ? ['authenticator', 'email'] : ['email'];
  }

  /** Which kind of code a page asks for. Its links offer the other kinds, so their words do not count. */
  channelOf({ text, controls }: FrameView): Channel {
    const offers = controls.filter(({ kind, label }) => label && (kind === 'link' || kind === 'button'));
    const own = offers.reduce((rest, { label }) => rest.replace(label, ''), text.replace(/\s+/g, ' '));
    const sentences = own
      .split(/(?<=[.!?])\s/)
      .filter((sentence) => /\b(sent|emailed|texted|inbox|check)\b/i.test(sentence));
    const sentBy = (channel: Channel) => sentences.some((sentence) => CHANNEL[channel].test(sentence));
    if (sentBy('email') || /\be-?mailed\b/i.test(own)) return 'email';
    if (CHANNEL.authenticator.test(own)) return 'authenticator';
    if (sentBy('phone')) return 'phone';
    return sentences.length === 0 && !/e-?mail/i.test(own) && this.parts.authenticator ? 'authenticator' : 'email';
  }

  canGive(channel: Channel): boolean {
    const { authenticator, codes } = this.parts;
    if (channel === 'authenticator' && authenticator) return true;
    return Boolean(channel === 'email' ? codes : codes?.asksAPerson);
  }

  /** Call before the site may send mail. A mailbox that is down matters only if a code is asked for. */
  async startWatching(): Promise<void> {
    const { codes, account, login, network, codePollIntervalMs = DEFAULT_POLL_INTERVAL_MS } = this.parts;
    this.watching ??= codes?.watch({
      senders: account.codeSenders ?? login.codeSenders ?? [],
      pattern: account.codePattern ?? login.codePattern,
      timeoutMs: this.timeoutMs,
      pollIntervalMs: codePollIntervalMs,
      signal: network.control.halted,
    });
    await this.watching?.catch(() => undefined);
  }

  /** Null means that a person is to type it into the headed browser. */
  async next(channel: Channel): Promise<string | null> {
    const { authenticator, browser, secrets, notice, network } = this.parts;
    const what = channel === 'email' ? 'the emailed code' : 'the code';
    if (!this.canGive(channel)) {
      if (!browser.headed) throw new LoginError(this.lack(channel));
      notice(`type ${what} into the browser`);
      return null;
    }
    let code: string;
    if (channel === 'authenticator' && authenticator) code = await authenticator.next(network.control.halted);
    else {
      notice(`waiting for ${what}`);
      await this.startWatching();
      code = await (await (this.watching as Promise<CodeWatch>)).next();
    }
    secrets.add(code);
    this.wereUsed = true;
    return code;
  }

  async close(): Promise<void> {
    await this.watching?.then((watch) => watch.close()).catch(() => undefined);
  }

  private lack(channel: Channel): string {
    return {
      email:
        'the site asks for an emailed code, and no mailbox is set. Set PAYERCRAWL_GRAPH_* or PAYERCRAWL_IMAP_*, or run on a terminal, or add --headed.',
      authenticator: `the site asks for an authenticator app's code. Set ${accountVariablePrefix(this.parts.payerId)}TOTP_SECRET, or add --headed.`,
      phone:
        'the site sent its code to a phone. Have the account use email or an authenticator app, or add --headed and type it.',
    }[channel];
  }
}
