import { copyFile, lstat, mkdir, readFile, rename, rm, writeFile } from 'node:fs/promises';
import { dirname, join } from 'node:path';
import { writeAtomically } from '../record/write-atomically.js';
import { makeIncomingFolder } from './incoming.js';
import { INDEX_FOLDER, ignoring, type Store, storing } from './store.js';

/** A store in a local folder. Downloads wait on the same disk, so that a rename puts them in place. */
export async function openFolderStore(root: string): Promise<Store> {
  const incoming = await storing(root, () => makeIncomingFolder(join(root, INDEX_FOLDER)));
  const at = <T>(path: string, work: (file: string) => Promise<T>) => storing(root, () => work(join(root, path)));
  const into = (path: string, write: (file: string) => Promise<void>) =>
    at(path, async (file) => {
      await mkdir(dirname(file), { recursive: true });
      await write(file);
    });
  return {
    incoming,
    size: (path) => at(path, async (file) => (await lstat(file).catch(ignoring('ENOENT', 'ENOTDIR')))?.size),
    readText: (path) => at(path, (file) => readFile(file, 'utf8').catch(ignoring('ENOENT'))),
    writeText: (path, text) => at(path, (file) => writeAtomically(file, text)),
    createText: (path, text) => into(path, (file) => writeFile(file, text, { flag: 'wx' }).catch(ignoring('EEXIST'))),
    put: (path, localFile) => into(path, (file) => rename(localFile, file)),
    get: (path, localFile) => at(path, (file) => copyFile(file, localFile)),
    close: () => rm(incoming, { recursive: true, force: true }),
  };
}
