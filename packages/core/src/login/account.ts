import type { CodeSource } from '@payercrawl/two-factor';
import type { LoginDefinition } from '../payer/login.js';
import { accountVariablePrefix } from '../payer/variable-prefix.js';

/** The user's own account at a payer, and what they change of its `login`. */
export interface Account extends Pick<LoginDefinition, 'selectors' | 'codeSenders' | 'codePattern' | 'typingDelayMs'> {
  username: string;
  password: string;
  /** An authenticator app's secret: base32, or an `otpauth://` URI. */
  totpSecret?: string;
}

export interface SignInOptions {
  /** By payer id. */
  accounts?: Record<string, Account>;
  /** The ids of the payers whose terms or licence the user accepts. */
  acceptTerms?: string[];
  /** Without it, a code can only be typed into a headed browser. */
  codes?: CodeSource;
  /** Default: three minutes. */
  codeTimeoutMs?: number;
  /** Default: three seconds. */
  codePollIntervalMs?: number;
  /** Where several machines share an account, this says which passwords were rejected, in place of the session file. */
  rejections?: {
    /** When the payer rejected the password, if it has. */
    at(payerId: string): string | undefined;
    add(payerId: string): void;
    /** The command that allows another try. */
    retryCommand(payerId: string): string;
  };
}

/** Signing in failed. The message names the cause and the fix, and holds no secret. */
export class LoginError extends Error {
  override readonly name = 'LoginError';
}

/** The site asks for a sign-in, and no account is set. */
export class NoAccountError extends LoginError {
  constructor(payerId: string) {
    const prefix = accountVariablePrefix(payerId);
    super(`it needs an account. Set ${prefix}USERNAME and ${prefix}PASSWORD.`);
  }
}
