import type { Delivery, Mailbox } from '../mail/index.js';
import { markup } from '../markup.js';
import type { Sessions } from './sessions.js';

/** The practice account on Blue Shield's site. Tests read its counters and may set its switches at any time. */
export interface PracticeLogin {
  readonly username: string;
  readonly password: string;
  /** Passwords submitted, right or wrong. */
  passwordAttempts: number;
  /** Sessions opened. */
  signIns: number;
  /** Every code that was handed to `sendMail`, oldest first. */
  codesSent: string[];
  /** Set by three wrong passwords in a row. */
  locked: boolean;
  /** Default: `new-device`, which asks unless the browser was remembered. */
  askCode: 'always' | 'never' | 'new-device';
  /** A session expires after this many gated PDFs. Default: no limit. */
  documentsPerSession: number;
  /** Default: 0. */
  mailDelayMs: number;
  /** Default: the inbox. */
  mailFolder: Delivery['folder'];
  /** Mails a code. Replace it to send another code, or none. */
  sendMail(code: string): void;
  /** Ends every session. Remembered devices stay remembered. */
  expireSessions(): void;
}

/** A fresh account. Mail still delayed when `closed` fires is dropped. */
export function createLogin(sessions: Sessions, mailbox: Mailbox, closed: AbortSignal): PracticeLogin {
  const login: PracticeLogin = {
    username: 'practice+billing@clinic.example',
    password: 'Pr4ctice <&> "only" 100%+/=?',
    passwordAttempts: 0,
    signIns: 0,
    codesSent: [],
    locked: false,
    askCode: 'new-device',
    documentsPerSession: Number.POSITIVE_INFINITY,
    mailDelayMs: 0,
    mailFolder: undefined,
    sendMail(code) {
      const mail = { ...codeMail(code), ...(login.mailFolder && { folder: login.mailFolder }) };
      if (login.mailDelayMs === 0) mailbox.deliver(mail);
      else setTimeout(() => closed.aborted || mailbox.deliver(mail), login.mailDelayMs).unref();
    },
    expireSessions: () => sessions.expireAll(),
  };
  return login;
}

/** The real sender and wording are unknown. Every number here but the code is a decoy. */
function codeMail(code: string) {
  const html = markup`<html><head><style>p { color: #333333; }</style></head><body style="background: #004499">
<p>Need help? Call 800-555-0142, or read <a href="https://www.blueshieldca.com/help/482913?ref=771204">our guide</a>.</p>
<p>Your verification code is:</p><p style="color: #102030"><b>${code}</b></p>
<p>Enter it on the page that asked for it.</p>
<p>1 Practice Street, Oakland, CA 94607-1234</p></body></html>`.source;
  return {
    from: 'no-reply@blueshieldca.com',
    fromName: 'Blue Shield of California',
    subject: 'Your verification code',
    html,
  };
}
