import { accessSync, constants, existsSync, statfsSync } from 'node:fs';
import { accountVariablePrefix, type Payer } from '@payercrawl/core';
import type { BrowserSettings } from '@payercrawl/core/crawl';
import { Storage } from '@payercrawl/store';
import { withStorage } from '../open-storage.js';
import { withAncestors } from '../payers/find-packages.js';
import { readAccount } from '../settings/account-settings.js';
import { readMailbox } from '../settings/mailbox-settings.js';
import { requireSmtp } from '../settings/smtp-settings.js';

const LOW_SPACE_GB = 1;

export interface Finding {
  check: string;
  /** A `note` is something left unset that not everyone needs, or that may be a slip. */
  status: 'ok' | 'note' | 'failed';
  message: string;
}

type Verdict = [Finding['status'], string];

/** Every error that a check can meet already names its fix. */
export async function examine(check: string, look: () => Promise<Verdict> | Verdict): Promise<Finding> {
  try {
    const [status, message] = await look();
    return { check, status, message };
  } catch (error) {
    return { check, status: 'failed', message: (error as Error).message };
  }
}

export async function lookAtBrowser(settings: BrowserSettings): Promise<Verdict> {
  const { checkBrowser, findBrowser } = await import('@payercrawl/core/browser');
  const executable = await findBrowser(settings.executable);
  return ['ok', `${executable} starts (version ${await checkBrowser(settings)}).`];
}

/** Makes no folder: a mistyped path should leave nothing behind. */
export async function lookAtStorage(folder: string): Promise<Verdict> {
  const [path = folder, ...above] = withAncestors(folder);
  const nearest = [path, ...above].find(existsSync) ?? path;
  try {
    accessSync(`${nearest}/.`, constants.W_OK);
  } catch {
    return [
      'failed',
      `${nearest} is not a folder that can be written to. Mend its permissions, or use another --storage.`,
    ];
  }
  if (Storage.exists(path)) await withStorage(path, async (storage) => storage.verify());
  const { bavail, bsize } = statfsSync(nearest);
  const freeGb = (bavail * bsize) / 1e9;
  if (freeGb < LOW_SPACE_GB) return ['failed', `${nearest} has only ${freeGb.toFixed(2)} GB free. Free some space.`];
  return ['ok', `${path} ${Storage.exists(path) ? 'is sound' : 'can be made'}, with ${Math.floor(freeGb)} GB free.`];
}

export function lookAtAccount(payer: Payer): Verdict {
  const account = readAccount(payer);
  const extra = account?.totpSecret ? ', with an authenticator secret' : '';
  if (account) return ['ok', `An account is set${extra}. Try it with \`payercrawl login --payer ${payer.id}\`.`];
  const prefix = accountVariablePrefix(payer.id);
  return [
    'note',
    `Without an account, ${payer.login?.collections.join(', ')} is skipped. Set ${prefix}USERNAME and ${prefix}PASSWORD.`,
  ];
}

export async function lookAtMailbox(origins: Record<string, string>): Promise<Verdict> {
  const mailbox = readMailbox(origins);
  if (mailbox) return ['ok', await mailbox.check()];
  return ['note', 'None is set, so a person must type any emailed code. Set PAYERCRAWL_GRAPH_* or PAYERCRAWL_IMAP_*.'];
}

export async function lookAtMailServer(): Promise<Verdict> {
  const { checkMailServer } = await import('../delivery/mailer.js');
  return ['ok', await checkMailServer(requireSmtp())];
}
