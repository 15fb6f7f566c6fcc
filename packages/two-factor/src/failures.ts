import { TwoFactorError } from './code-source.js';

/** A failure that waiting will not mend. */
export const refused = (message: string) => new TwoFactorError('mailbox-refused', message);

/** A failure that may pass. */
export const unreachable = (what: string, why: string) =>
  new TwoFactorError(
    'mailbox-unreachable',
    `${what} could not be reached (${why}). Check the network, the settings and the service's status, then try again.`,
  );

export const isOutage = (error: unknown): error is TwoFactorError =>
  error instanceof TwoFactorError && error.kind === 'mailbox-unreachable';

/** A server's or library's error name, such as `ECONNREFUSED`. Free text may quote a secret, so it is never passed on. */
export const errorName = (code: unknown, fallback: string) =>
  typeof code === 'string' && /^[A-Za-z_]{1,60}$/.test(code) ? code : fallback;

export const inSeconds = (durationMs: number) => `${Math.round(durationMs / 100) / 10} s`;
