// Model-labelled questions about real policies, each with its finding and the page that answers it.

import { mkdtempSync, readFileSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { basename, join } from 'node:path';
import { CatalogReader } from '@payercrawl/store';
import { beforeAll, describe, expect, test } from 'vitest';
import { CORPUS } from './support/replay.js';
import { warmCli } from './support/warm-cli.js';

const QUESTIONS = JSON.parse(readFileSync(new URL('fixtures/coverage-questions.json', import.meta.url), 'utf8'));
const lettersOf = (text) => text.toLowerCase().replace(/[^a-z\d]/g, '');

describe.skipIf(!CORPUS)('real questions (these need PAYERCRAWL_CORPUS)', () => {
  let reader;
  beforeAll(async () => {
    const storage = mkdtempSync(join(tmpdir(), 'payercrawl-'));
    // Where a policy has no table of diagnoses, another must say what the code means.
    const sources = QUESTIONS.flatMap((question) => [question, question.describedIn ?? []].flat());
    for (const payer of new Set(sources.map(({ payer }) => payer))) {
      const files = new Set(sources.flatMap((source) => (source.payer === payer ? source.files : [])));
      const paths = [...files].map((file) => join(CORPUS, file));
      const { code, stderr } = await warmCli(['import', '--payer', payer, '--storage', storage, ...paths]);
      expect(code, stderr).toBe(0);
    }
    reader = new CatalogReader(storage);
    return () => {
      reader.close();
      rmSync(storage, { recursive: true });
    };
  });

  test.for(QUESTIONS.map((each) => [each.question, each]))(
    '%s',
    ([, { payer, files, code, diagnosis, on, ...expected }]) => {
      const { items } = reader.queries.coverage({ code, diagnosis, on }, { payers: [payer] });
      const editionOf = ({ policyId, version }) => reader.queries.policy(policyId, version);
      const answer = items.find((each) => files.some((file) => editionOf(each).url.includes(basename(file))));
      const quotesOf = (words) => answer.quotes.filter(({ text }) => lettersOf(text).includes(lettersOf(words)));

      expect(answer?.finding).toBe(expected.finding);
      expect(quotesOf(expected.words).map(({ page }) => page)).toContain(expected.page);
      if (expected.notWords) expect(quotesOf(expected.notWords)).toEqual([]);
      if (on) expect(editionOf(answer).effectiveDate).toBe(expected.effectiveDate);
    },
  );
});
