import { randomUUID, scryptSync } from 'node:crypto';
import { mkdir, readFile } from 'node:fs/promises';
import { dirname } from 'node:path';
import { z } from '@payercrawl/reader';
import { type BrowserState, utf8Bytes, utf8Text } from '../net/browser-state.js';
import { Secrets } from '../net/secrets.js';
import { StorageError } from '../record/catalog.js';
import { sha256 } from '../record/sha256.js';
import { writeAtomically } from '../record/write-atomically.js';
import type { Account } from './account.js';

const FORMAT = 2;

/** One damaged entry does not cost the rest. */
const soundOnes = <Item extends z.ZodType>(item: Item) =>
  z.array(z.unknown()).transform((all) => all.flatMap((each) => item.safeParse(each).data ?? []) as z.output<Item>[]);

const items = soundOnes(z.object({ name: z.string(), value: z.string() }));

const stateSchema = z.object({
  cookies: soundOnes(
    z.object({
      ...{ name: z.string(), value: z.string(), domain: z.string(), path: z.string() },
      ...{ expires: z.number().catch(-1), secure: z.boolean(), httpOnly: z.boolean() },
      sameSite: z.enum(['Strict', 'Lax', 'None']).optional().catch(undefined),
      partitionKey: z.object({ topLevelSite: z.string(), hasCrossSiteAncestor: z.boolean() }).optional(),
    }),
  ),
  origins: soundOnes(
    z.object({
      origin: z.url({ protocol: /^https?$/ }),
      localStorage: items,
      sessionStorage: items.optional(),
      indexedDB: z.array(z.unknown()).optional(),
    }),
  ),
});

const savedSchema = z.object({
  format: z.literal([1, FORMAT]),
  /** A hash of the username, so that another account never inherits this session. */
  owner: z.string(),
  session: z
    .object({
      userAgent: z.string().optional(),
      state: stateSchema,
    })
    .optional()
    // A damaged session must not take the record of a rejected password with it.
    .catch(undefined),
  rejected: z.object({ at: z.string(), salt: z.string(), hash: z.string() }).optional(),
});

type Saved = z.output<typeof savedSchema>;

/** Format 1 held a browser's cookies as text and a server's as bytes, and wrote Lax for a missing SameSite. */
function upgraded(saved: Saved): Saved {
  const { format, session } = saved;
  if (format === FORMAT || !session) return { ...saved, format: FORMAT };
  const asBytes = (text: string) => (utf8Text(text) === null ? utf8Bytes(text) : text);
  const cookies: BrowserState['cookies'] = session.state.cookies.map(({ name, value, sameSite, ...rest }) => ({
    ...{ ...rest, name: asBytes(name), value: asBytes(value) },
    ...(sameSite !== 'Lax' && { sameSite }),
  }));
  return { ...saved, format: FORMAT, session: { ...session, state: { ...session.state, cookies } } };
}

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
    if (saved?.owner === this.saved.owner) this.saved = upgraded(saved);
    return this.saved.session;
  }

  /** When the site rejected this very password, if it has. */
  get rejectedAt(): string | undefined {
    const { rejected } = this.saved;
    return rejected && rejected.hash === this.hashPassword(rejected.salt) ? rejected.at : undefined;
  }

  saveSession(session: Saved['session']): Promise<void> {
    const state = session && withoutPassword(session.state, this.account.password);
    return this.write({ session: state && { ...session, state }, rejected: undefined });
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

/** Some pages keep the password in their storage. Without it, the next run at worst signs in again. */
function withoutPassword({ cookies, origins }: BrowserState, password: string): BrowserState {
  const secrets = new Secrets();
  secrets.add(password);
  const isClean = ({ value }: { value: string }) => !secrets.areIn(value);
  return {
    cookies: cookies.filter(isClean),
    origins: origins.map((each) => ({
      ...each,
      localStorage: each.localStorage.filter(isClean),
      sessionStorage: each.sessionStorage?.filter(isClean),
      indexedDB: each.indexedDB?.filter((database) => isClean({ value: JSON.stringify(database) })),
    })),
  };
}
