import { randomUUID, scryptSync } from 'node:crypto';
import { mkdir, readFile } from 'node:fs/promises';
import { dirname } from 'node:path';
import { z } from 'zod';
import type { BrowserState } from '../net/identity.js';
import { StorageError } from '../storage/catalog.js';
import { sha256 } from '../storage/sha256.js';
import { writeAtomically } from '../storage/write-atomically.js';
import type { Account } from './account.js';

const FORMAT = 1;

const savedSchema = z.object({
  format: z.literal(FORMAT),
  /** A hash of the username, so that another account never inherits this session. */
  owner: z.string(),
  session: z
    .object({
      userAgent: z.string().optional(),
      state: z.custom<BrowserState>(
        (state) => z.object({ cookies: z.array(z.object()), origins: z.array(z.object()) }).safeParse(state).success,
      ),
    })
    .optional(),
  rejected: z.object({ at: z.string(), salt: z.string(), hash: z.string() }).optional(),
});

type Saved = z.output<typeof savedSchema>;

/** What is remembered of one account between runs. It is as sensitive as the password. */
export class SessionFile {
  private saved: Saved;

  /** Without a path nothing outlasts the run. */
  constructor(
    private readonly path: string | undefined,
    private readonly account: Account,
  ) {
    this.saved = { format: FORMAT, owner: sha256(account.username) };
  }

  /** A missing or unreadable file only costs a sign-in. */
  async load(): Promise<Saved['session']> {
    const json =
      this.path &&
      (await readFile(this.path, 'utf8')
        .then(JSON.parse)
        .catch(() => undefined));
    const saved = savedSchema.safeParse(json).data;
    if (saved?.owner === this.saved.owner) this.saved = saved;
    return this.saved.session;
  }

  /** When the site rejected this very password, if it has. */
  get rejectedAt(): string | undefined {
    const { rejected } = this.saved;
    return rejected && rejected.hash === this.hashPassword(rejected.salt) ? rejected.at : undefined;
  }

  saveSession(session: Saved['session']): Promise<void> {
    return this.write({ session, rejected: undefined });
  }

  saveRejection(): Promise<void> {
    const salt = randomUUID();
    return this.write({ rejected: { at: new Date().toISOString(), salt, hash: this.hashPassword(salt) } });
  }

  private hashPassword(salt: string): string {
    return scryptSync(this.account.password, salt, 32).toString('hex');
  }

  private async write(change: Partial<Saved>): Promise<void> {
    this.saved = { ...this.saved, ...change };
    if (!this.path) return;
    try {
      await mkdir(dirname(this.path), { recursive: true, mode: 0o700 });
      await writeAtomically(this.path, JSON.stringify(this.saved), 0o600);
    } catch (error) {
      throw new StorageError(`Cannot save the session in ${this.path}: ${(error as Error).message}. Check the disk.`);
    }
  }
}
