import { existsSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join, parse } from 'node:path';
import { isDeepStrictEqual } from 'node:util';
import { readDocument } from '@payercrawl/documents/read';
import type { Payer } from '../payer/define-payer.js';
import { parsedPolicySchema } from '../record/policy.js';
import { readBundleDocument } from './bundle-document.js';

export interface ExampleResult {
  file: string;
  /** Null when the example parses as expected. */
  problem: string | null;
}

/**
 * Parses each document in `folder`, and compares the result with NAME.expected.json beside it. With `update`
 * it writes that file instead. A payer with no example fails.
 */
export async function checkExamples(payer: Payer, folder: string, update = false): Promise<ExampleResult[]> {
  const isDocument = (name: string) =>
    /^[^.].*\.(pdf|html?|txt)$/i.test(name) || (payer.api && /^[^.].*(?<!\.expected)\.json$/i.test(name));
  const files = existsSync(folder) ? readdirSync(folder).filter(isDocument) : [];
  if (files.length === 0)
    return [{ file: folder, problem: 'it holds no example. Save a PDF, HTML or text document there.' }];
  const results: ExampleResult[] = [];
  for (const name of files) {
    const file = join(folder, name);
    results.push({ file, problem: await compare(payer, file, update).catch((error: Error) => error.message) });
  }
  return results;
}

async function compare(payer: Payer, file: string, update: boolean): Promise<string | null> {
  const { dir, name, base } = parse(file);
  const bytes = readFileSync(file);
  const document = readBundleDocument(payer, bytes) ?? (await readDocument(bytes, { html: payer.html }));
  const parsed = parsedPolicySchema.parse(
    payer.parse(document, { url: `file:///${base}`, collection: null, listingUrl: null }),
  );
  // Offsets cannot be checked by eye, and examples that an earlier release wrote have none.
  for (const section of parsed.sections) delete section.pageStarts;
  const expectedFile = join(dir, `${name}.expected.json`);
  if (update) writeFileSync(expectedFile, `${JSON.stringify(parsed, null, 2)}\n`);
  if (!existsSync(expectedFile))
    return `${name}.expected.json is missing. Write it with --update, then check it by eye.`;
  const expected = parsedPolicySchema.parse(JSON.parse(readFileSync(expectedFile, 'utf8').trim()));
  const fields = (Object.keys(parsed) as (keyof typeof parsed)[]).filter(
    (field) => !isDeepStrictEqual(parsed[field], expected[field]),
  );
  return fields.length > 0
    ? `differs from ${name}.expected.json in ${fields.join(', ')}. If that is meant, run with --update.`
    : null;
}
