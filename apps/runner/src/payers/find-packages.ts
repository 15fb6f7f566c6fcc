import { existsSync, readdirSync, readFileSync, realpathSync } from 'node:fs';
import { dirname, join, resolve } from 'node:path';
import { fileURLToPath } from 'node:url';
import { z } from '@payercrawl/core';

/** A package whose package.json has a `payercrawl` field. */
export interface PayerPackage {
  name: string;
  folder: string;
  id: string;
  /** Null when the field is not valid. */
  entry: string | null;
}

const fieldSchema = z.object({ id: z.string(), entry: z.string() });

/**
 * Finds payer packages without running any: in the workspace, and wherever Node would look from the
 * working folder or from the runner. The nearest copy of a package wins.
 */
export function findPayerPackages(): PayerPackage[] {
  const roots = new Set([process.cwd(), fileURLToPath(new URL('.', import.meta.url))].flatMap(withAncestors));
  const found = new Map<string, PayerPackage>();
  for (const root of roots) {
    const workspace = existsSync(join(root, 'pnpm-workspace.yaml')) ? children(join(root, 'packages')) : [];
    const installed = children(join(root, 'node_modules')).flatMap((path) =>
      /[\\/]@[^\\/]+$/.test(path) ? children(path) : path,
    );
    for (const folder of [...workspace, ...installed]) {
      const payerPackage = readPayerPackage(folder);
      if (payerPackage && !found.has(payerPackage.name)) found.set(payerPackage.name, payerPackage);
    }
  }
  return [...found.values()].sort((a, b) => a.id.localeCompare(b.id));
}

export function withAncestors(path: string): string[] {
  const folder = resolve(path);
  return dirname(folder) === folder ? [folder] : [folder, ...withAncestors(dirname(folder))];
}

function children(folder: string): string[] {
  try {
    return readdirSync(folder).flatMap((name) => (name.startsWith('.') ? [] : join(folder, name)));
  } catch {
    return [];
  }
}

function readPayerPackage(folder: string): PayerPackage | null {
  let manifest: { name?: string; payercrawl?: unknown };
  let text = '';
  try {
    text = readFileSync(join(folder, 'package.json'), 'utf8');
    manifest = JSON.parse(text.replace(/^\uFEFF/, ''));
  } catch {
    // A payer with a typo in its package.json is broken, not absent.
    manifest = { payercrawl: /"payercrawl"\s*:\s*\{/.test(text) };
  }
  if (!manifest?.payercrawl) return null;
  const { name = folder } = manifest;
  const field = fieldSchema.safeParse(manifest.payercrawl).data;
  const real = realpathSync(folder);
  return {
    name,
    folder: real,
    id: field?.id ?? name.replace(/^.*payer-/, ''),
    entry: field ? join(real, field.entry) : null,
  };
}
