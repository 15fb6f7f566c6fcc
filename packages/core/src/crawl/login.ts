import { LoginError } from '../login/account.js';
import { Stopped } from '../net/run-control.js';
import type { Payer } from '../payer/define-payer.js';
import { silenceCrawlee } from './engine/crawlee-setup.js';
import { type RunOptions, withSite } from './engine/payer-run.js';

export interface LoginResult {
  payer: string;
  status: 'ok' | 'login-failed';
  reason: string | null;
  debugFolder: string | null;
}

/** Only signs in, and saves the session. A saved session that still works is kept. */
export function login(payer: Payer, options: RunOptions): Promise<LoginResult> {
  silenceCrawlee();
  return withSite(payer, options, async ({ session, artifacts }) => {
    let reason: string | null = null;
    try {
      await session.signInNow();
    } catch (error) {
      if (!(error instanceof LoginError || error instanceof Stopped)) throw error;
      reason = error.message;
    }
    return { payer: payer.id, status: reason ? 'login-failed' : 'ok', reason, debugFolder: artifacts.usedFolder };
  });
}
