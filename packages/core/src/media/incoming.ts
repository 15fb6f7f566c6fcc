import { mkdir, mkdtemp, readdir, rm, stat } from 'node:fs/promises';
import { join } from 'node:path';

const PREFIX = 'payercrawl-incoming-';
const ABANDONED_AFTER_MS = 24 * 3_600_000;

/** Makes a folder for one run's downloads under way, and clears those that killed runs left. */
export async function makeIncomingFolder(parent: string): Promise<string> {
  await mkdir(parent, { recursive: true });
  for (const name of await readdir(parent)) {
    // It may be another user's, or another run may be clearing it too.
    if (name.startsWith(PREFIX)) await clearIfAbandoned(join(parent, name)).catch(() => undefined);
  }
  return mkdtemp(join(parent, PREFIX));
}

async function clearIfAbandoned(folder: string): Promise<void> {
  if (Date.now() - (await stat(folder)).mtimeMs > ABANDONED_AFTER_MS) await rm(folder, { recursive: true });
}
