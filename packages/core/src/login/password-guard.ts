import { FetchError } from '../net/fetch-error.js';
import { Secrets } from '../net/secrets.js';
import { PasswordRejectedError } from '../payer/login.js';
import { LoginError } from './account.js';
import type { Codes } from './codes.js';
import { Fields } from './fields.js';
import type { Control, FrameView } from './page/frame-view.js';
import { quoted, Reply } from './refusal.js';
import { isDeclared, type SignInParts } from './sign-in-parts.js';
import { BUTTON, MESSAGE } from './wording.js';

/** Sees that the password goes only to the payer, and only once, and says what the site made of it. */
export class PasswordGuard {
  /** How many requests that may carry a form have gone to the payer. */
  posts = 0;
  /** Set when the site has gone on to a later step. */
  wasAccepted = false;
  /** Set when the sign-in has failed. The page, or a payer's own `signIn`, may still be trying. */
  isGivenUp = false;
  /** What the page showed before the password was sent. */
  private reply: Reply | undefined;
  private latestViews: FrameView[] = [];
  private readonly password = new Secrets();
  private readonly sentTo = new Set<string>();
  private triedAgain = false;

  constructor(
    private readonly parts: SignInParts,
    private readonly codes: Codes,
  ) {
    this.password.add(parts.account.password);
  }

  get wasSent(): boolean {
    return this.reply !== undefined;
  }

  /** Keeps what the page showed last, for when a payer's own `signIn` sends the password unannounced. */
  saw(views: FrameView[]): void {
    if (views.length > 0) this.latestViews = views;
  }

  sending(): void {
    this.reply ??= new Reply(this.latestViews);
  }

  /** For every request of the browser. Throws to refuse it. */
  mayLeave({ url, method, body }: { url: string; method: string; body: string }): void {
    if (this.isGivenUp) throw new FetchError('refused', 'the sign-in has failed');
    const { origin, pathname, search } = new URL(url);
    const declared = isDeclared(this.parts, url);
    if (declared && method !== 'GET') {
      this.posts += 1;
      // A payer's own signIn may not say when it sends the password, and the page may hash it.
      if (this.parts.login.signIn && this.latestViews.some((view) => new Fields(view).password())) this.sending();
    }
    // A password that is also a word may be a field's name.
    const values = `${search}&${body}`.replace(/[?&][\w.[\]%-]+=|"[\w.-]+"\s*:/g, ' ');
    if (!this.password.areIn(values)) return;
    if (!declared) {
      const fix = "If that is the payer's own, add it to the package's login.signInPages";
      throw new FetchError('out-of-scope', `the page would send the password to ${origin}. ${fix}`);
    }
    if (!this.parts.login.signIn) return;
    // A form that asks for the code may carry the password along.
    if (this.sentTo.has(origin + pathname) && !this.codes.wereUsed) {
      this.triedAgain = true;
      throw new FetchError('refused', 'the password is sent only once');
    }
    this.sentTo.add(origin + pathname);
    this.sending();
  }

  /** Throws if the site says in words that it refused the password. */
  checkWords(views: FrameView[]): void {
    if (!this.reply || this.wasAccepted) return;
    const refusal = this.reply.refusal(views);
    const isBare = views.every(({ controls }) => controls.every(({ kind }) => kind === 'button' || kind === 'link'));
    const isAboutIt = showsForm(views) || (isBare && MESSAGE.credentials.test(refusal ?? ''));
    if ((refusal && isAboutIt) || this.triedAgain) throw new PasswordRejectedError(quoted(refusal));
  }

  isInNewDocument(view: FrameView): boolean {
    return Boolean(this.reply?.isInNewDocument(view));
  }

  isNew(control: Control): boolean {
    return Boolean(this.reply?.isNew(control));
  }

  /** Whether the site has answered the password with its form. */
  isFormBack(views: FrameView[]): boolean {
    const hasAlert = Boolean(this.reply?.newAlerts(views).length);
    return views.some((view) => showsForm([view]) && (hasAlert || this.isInNewDocument(view)));
  }

  /** For a dead end straight after the password. Some sites refuse it with a bare status, or by starting afresh. */
  deadEnd(views: FrameView[], wasDenied: boolean): PasswordRejectedError | undefined {
    if (!this.reply || this.wasAccepted || this.reply.notice(views)) return undefined;
    const refusal = this.reply.refusal(views);
    const offers = (wording: RegExp) => views.some((view) => new Fields(view).button(wording, { inNavigation: true }));
    const blamesTheSite = views.some(({ text }) => text.length < 1000 && MESSAGE.notice.test(text));
    const startsAfresh = (offers(BUTTON.entry) || offers(BUTTON.tryAgain)) && !offers(BUTTON.signOut) && !blamesTheSite;
    return refusal || wasDenied || startsAfresh ? new PasswordRejectedError(quoted(refusal)) : undefined;
  }

  /**
   * Why the form is showing although it has been sent. Unless the site blames something else, the password counts as
   * rejected: a needless stop costs one `login`, and a locked account a call to the payer.
   */
  formCameBack(views: FrameView[], siteFailed: boolean): Error {
    const notice = this.reply?.notice(views);
    const said = quoted(notice ?? this.reply?.newAlerts(views)[0]);
    if (this.wasAccepted || notice || siteFailed)
      return new LoginError(`the site went back to its sign-in form${said}`);
    return new PasswordRejectedError(said);
  }
}

export const showsForm = (views: FrameView[]) =>
  views.some((view) => new Fields(view).password() ?? new Fields(view).loneUsername(false));
