import { StorageError } from '@payercrawl/core/storage';

const FIXES: [RegExp, string][] = [
  [/ENOSPC|EDQUOT|EFBIG|disk is full/, 'The disk is full. Free some space and run again; what was stored is sound.'],
  [/not a database|malformed/, 'The catalog is damaged. Restore it from a backup, or use another --storage folder.'],
  [/locked|SQLITE_BUSY/, 'Another program holds it. Run again when that has finished.'],
  [/EACCES|EPERM|EROFS|readonly|[Uu]nable to open/, 'Check its permissions, or use another --storage folder.'],
  [/ENOTDIR|EEXIST/, 'A file is in the way. Give a folder as --storage.'],
];

/** Turns a failure of the disk or of SQLite into an error that names the fix. */
export function storageFailure(path: string, error: unknown): StorageError {
  const { code = '', message } = error as NodeJS.ErrnoException;
  const fix =
    FIXES.find(([pattern]) => pattern.test(`${code} ${message}`))?.[1] ?? 'Check the disk and its free space.';
  return new StorageError(`Cannot use ${path}: ${message}. ${fix}`, { cause: error });
}

export function newerFormat(path: string, found: number | string, known: number): StorageError {
  return new StorageError(
    `${path} has format ${found}, but this payercrawl reads up to format ${known}. Upgrade payercrawl to open it.`,
  );
}
