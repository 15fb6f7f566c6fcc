import { StorageError } from '../record/catalog.js';

/** The store's own bookkeeping. No file's name can start with a dot, so none lands here. */
export const INDEX_FOLDER = '.payercrawl';

/** A place for files. Each write shows whole or not at all, and each failure is a StorageError. */
export interface Store {
  /** A local folder for downloads under way. */
  readonly incoming: string;
  /** Undefined when nothing has that path. */
  size(path: string): Promise<number | undefined>;
  readText(path: string): Promise<string | undefined>;
  writeText(path: string, text: string): Promise<void>;
  /** Leaves alone what is already there. */
  createText(path: string, text: string): Promise<void>;
  /** May move the local file. */
  put(path: string, localFile: string, contentType: string): Promise<void>;
  get(path: string, localFile: string): Promise<void>;
  close(): Promise<void>;
}

/** Reports a failure of `work` as the store's, so that it ends the run and is not blamed on one URL. */
export async function storing<T>(place: string, work: () => Promise<T>): Promise<T> {
  try {
    return await work();
  } catch (error) {
    const { message, name, code } = error as NodeJS.ErrnoException;
    const advice = 'Check that it can be reached and written to, and has room.';
    throw new StorageError(`Files cannot be kept in ${place} (${message || code || name}). ${advice}`);
  }
}

/** A `catch` handler that takes these error codes or names for an answer of undefined. */
export const ignoring =
  (...causes: string[]) =>
  (error: NodeJS.ErrnoException): undefined => {
    if (!causes.includes(error.code ?? error.name)) throw error;
  };
