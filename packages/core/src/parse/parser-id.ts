import { createHash } from 'node:crypto';
import { existsSync, readFileSync, statSync } from 'node:fs';
import { createRequire } from 'node:module';
import { dirname, join, sep } from 'node:path';
import { fileURLToPath } from 'node:url';
import { PARSE_WORKER } from './module-urls.js';

const IMPORT = /\b(?:from|import|require) ?\(? ?['"]([^'"\s]+)['"]/g;
const OWN_PACKAGES = '@payercrawl/';
const WORKER = fileURLToPath(PARSE_WORKER);

interface ModuleSummary {
  stamp: string;
  /** Of its code, and of its libraries' versions. */
  digest: string;
  imports: string[];
}

const summaries = new Map<string, ModuleSummary>();

/**
 * Names the code that reads a payer's documents: its package's version, and a hash of its modules and of ours.
 * A version alone would miss a parser that is mended in place. No path goes in, so two machines agree.
 */
export function parserId(payerModule: string): string {
  if (!payerModule.startsWith('file:')) return `0.0.0+${digestOf([WORKER], payerModule)}`;
  const entry = fileURLToPath(payerModule);
  return `${versionAt(entry)}+${digestOf([WORKER, entry])}`;
}

/** Names our own part of that code, which makes the hashes of texts and records. */
export const hasherId = (): string => digestOf([WORKER]);

function digestOf(entries: string[], prefix = ''): string {
  const hash = createHash('sha256').update(prefix);
  // Iterating over a Set reaches what is added meanwhile.
  const files = new Set(entries);
  for (const file of files) {
    const { digest, imports } = summaryOf(file);
    hash.update(digest);
    for (const path of imports) files.add(path);
  }
  return hash.digest('hex').slice(0, 12);
}

/** A process that crawls again reads only the files that have changed meanwhile. */
function summaryOf(file: string): ModuleSummary {
  const { ino, size, ctimeNs } = statSync(file, { bigint: true });
  const stamp = [ino, size, ctimeNs].join();
  const known = summaries.get(file);
  if (known?.stamp === stamp) return known;
  const code = readFileSync(file, 'utf8');
  const hash = createHash('sha256').update(code);
  const imports: string[] = [];
  for (const [, specifier = ''] of code.matchAll(IMPORT)) {
    const found = resolve(specifier, file);
    if (!found) continue;
    const isLibrary =
      !/^(?:\.|file:)/.test(specifier) &&
      !specifier.startsWith(OWN_PACKAGES) &&
      found.includes(`${sep}node_modules${sep}`);
    if (isLibrary) hash.update(versionAt(found));
    else imports.push(found);
  }
  const summary = { stamp, digest: hash.digest('hex'), imports };
  summaries.set(file, summary);
  return summary;
}

/** Null for a built-in module, and for text that only looks like an import. */
function resolve(specifier: string, from: string): string | null {
  try {
    const path = createRequire(from).resolve(specifier.startsWith('file:') ? fileURLToPath(specifier) : specifier);
    return path.includes(sep) && existsSync(path) ? path : null;
  } catch {
    return null;
  }
}

function versionAt(path: string): string {
  const folder = dirname(path);
  if (folder === path) return '0.0.0';
  try {
    const { name, version } = JSON.parse(readFileSync(join(folder, 'package.json'), 'utf8'));
    return name ? String(version ?? '0.0.0') : versionAt(folder);
  } catch {
    return versionAt(folder);
  }
}
