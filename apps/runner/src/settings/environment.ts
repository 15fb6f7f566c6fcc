import { readFileSync, statSync } from 'node:fs';
import { UsageError } from '../exit.js';

/** Adds the `PAYERCRAWL_*` lines of `.env` to the environment. A variable that is already set wins. */
export async function loadEnvFile(path = '.env'): Promise<void> {
  if (!statSync(path, { throwIfNoEntry: false })?.isFile()) return;
  const { decodeText } = await import('@payercrawl/documents/read');
  const { parse } = await import('dotenv');
  let text: string;
  try {
    text = decodeText(readFileSync(path));
  } catch (error) {
    throw new UsageError(`Cannot read ${path}: ${(error as Error).message}. Check its permissions.`);
  }
  for (const [name, value] of Object.entries(parse(text))) {
    if (name.startsWith('PAYERCRAWL_') && !process.env[name]) process.env[name] = value;
  }
}
