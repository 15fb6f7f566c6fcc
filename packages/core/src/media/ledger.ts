import { z } from '@payercrawl/reader';
import { sha256 } from '../record/sha256.js';
import { foldPath, safePath, splitExtension } from './safe-path.js';
import { INDEX_FOLDER, type Store } from './store.js';
import { Turns } from './turns.js';

const FOLDER_OWNER = 'folder';

const typeSchema = z.object({ extension: z.string(), contentType: z.string() });
const sizeSchema = z.object({ width: z.number(), height: z.number() });
const entrySchema = z.object({
  finalUrl: z.string(),
  serverName: z.string(),
  fetchedAt: z.iso.datetime(),
  /** What the site sent, which is what filters judge. */
  source: typeSchema.extend({ bytes: z.number() }),
  stored: typeSchema.extend({ bytes: z.number(), checksum: z.string() }),
  size: sizeSchema.optional(),
  /** Every path that holds the stored bytes. */
  paths: z.array(z.string()),
  /** By path. `box` is what each was asked to fit. */
  thumbnails: z.record(z.string(), sizeSchema.extend({ box: z.string() })),
});

/** What is known of one URL's latest download. */
export type Entry = z.infer<typeof entrySchema>;

/** Names are claimed across all of a process's runs, because not every S3 service refuses a second claim. */
const claimTurns = new Turns();

const entryPath = (owner: string) => `${INDEX_FOLDER}/urls/${sha256(owner)}.json`;

/** A store's memory across runs: what each URL gave, and whose each path is. An owner is a kind and a URL. */
export class Ledger {
  private readonly folders = new Set<string>();

  constructor(readonly store: Store) {}

  /** A damaged entry counts as none, and so costs one download. */
  async read(owner: string): Promise<Entry | undefined> {
    const text = await this.store.readText(entryPath(owner));
    try {
      return text ? entrySchema.parse(JSON.parse(text)) : undefined;
    } catch {
      return undefined;
    }
  }

  write(owner: string, entry: Entry): Promise<void> {
    return this.store.writeText(entryPath(owner), JSON.stringify(entry));
  }

  /** A safe path that is the owner's for good: the wanted one, or that with a suffix if it is another's. */
  async claim(wanted: string, owner: string): Promise<string> {
    const names = safePath(wanted);
    let path = '';
    for (const [depth, name] of names.entries()) {
      const claimant = depth < names.length - 1 ? FOLDER_OWNER : sha256(owner);
      const [stem, extension] = splitExtension(name);
      const parent = path && `${path}/`;
      path = parent + name;
      for (let attempt = 0; !(await this.take(path, claimant)); attempt += 1) {
        path = `${parent}${stem}-${sha256(claimant + attempt).slice(0, 8)}${extension}`;
      }
    }
    return path;
  }

  private take(path: string, claimant: string): Promise<boolean> {
    const { store, folders } = this;
    const claim = `${INDEX_FOLDER}/names/${sha256(foldPath(path))}`;
    const isFolder = claimant === FOLDER_OWNER;
    return claimTurns.take(claim, async () => {
      if (folders.has(claim)) return isFolder;
      let holder = await store.readText(claim);
      if (holder === undefined) {
        // A file that nobody has claimed is the user's own.
        if (!isFolder && (await store.size(path)) !== undefined) return false;
        await store.createText(claim, claimant);
        holder = await store.readText(claim);
      }
      if (holder === FOLDER_OWNER) folders.add(claim);
      return holder === claimant;
    });
  }
}
