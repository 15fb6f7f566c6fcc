import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { join, parse } from 'node:path';
import { pathToFileURL } from 'node:url';
import { loadPayer } from '@payercrawl/core';
import { readDocument } from '@payercrawl/documents/read';
import { describe, expect, test } from 'vitest';
import { findPayerPackages } from '../apps/runner/src/payers/find-packages.js';

describe.each(findPayerPackages())('$id', ({ folder, entry }) => {
  const examples = join(folder, 'examples');
  const names = existsSync(examples) ? readdirSync(examples).filter((name) => !name.endsWith('.json')) : [];

  test('has an example', () => expect(names).not.toEqual([]));

  test.each(names)('reads %s', async (name) => {
    const payer = await loadPayer(pathToFileURL(entry).href);
    const document = await readDocument(readFileSync(join(examples, name)), { html: payer.html });
    const expected = JSON.parse(readFileSync(join(examples, `${parse(name).name}.expected.json`), 'utf8'));
    expect(payer.parse(document, { url: `file:///${name}`, collection: null, listingUrl: null })).toEqual(expected);
  });
});
