// Makes a catalog of invented policies, written as a crawl writes them, for the query benchmarks.
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { Storage } from '@payercrawl/store';

export const POLICIES = 20_000;
export const CODES_PER_POLICY = 50;

const COMMON_WORDS = `therapy treatment medically necessary criteria member documented months failure diagnosis physical
  imaging surgery chronic severe initial continuation dose weeks provider evidence clinical knee spine`.split(/\s+/);

/** A small seeded generator, so that every run measures the same catalog. */
export function randomFrom(seed) {
  let state = seed;
  return () => {
    state = (Math.imul(state, 1664525) + 1013904223) >>> 0;
    return state / 2 ** 32;
  };
}

/** Words are skewed as in prose: a few are everywhere, and most are rare. */
export function wordsFrom(random, count) {
  const word = () => {
    const rank = Math.floor(30_000 ** random()) - 1;
    return COMMON_WORDS[rank] ?? `term${rank.toString(36)}`;
  };
  return Array.from({ length: count }, word).join(' ');
}

function codeRow(random, index) {
  const digits = (length) => String(Math.floor(random() * 10 ** length)).padStart(length, '0');
  const category = `${'CEGIKM'[Math.floor(random() * 6)]}${digits(2)}`;
  const [system, code, through = null] = [
    ['CPT', random() < 0.001 ? '27447' : digits(5)],
    ['CPT', digits(5)],
    ['HCPCS', `J${digits(4)}`],
    ['ICD-10-CM', `${category}.${digits(2)}`],
    random() < 0.5 ? ['ICD-10-CM', `${category}.0`, `${category}.9`] : ['ICD-10-CM', `${category}.${digits(1)}`],
  ][index % 5];
  const coverage = ['covered', 'not-covered', 'listed'][index % 3];
  return { system, code, through, description: wordsFrom(random, 8), coverage, topic: null, page: 3 };
}

function inventPolicy(random, index, now) {
  const payer = `payer${index % 40}`;
  const section = (heading, role, lines) => {
    const markdown = Array.from({ length: lines }, () => `- ${wordsFrom(random, 14)}`).join('\n');
    return { heading, level: 1, role, markdown, page: 1 };
  };
  return {
    ...{ id: `${payer}:medical:policy-${index}`, payer, collection: 'medical', number: `P${index}`, kind: 'medical' },
    ...{ title: wordsFrom(random, 4), linesOfBusiness: ['commercial'], states: [], effectiveDate: '2026-01-01' },
    ...{ originalDate: null, lastReviewDate: null, nextReviewDate: null, publishedDate: null },
    sections: [section('Policy', 'criteria', 25), section('Background', 'background', 50)],
    codes: Array.from({ length: CODES_PER_POLICY }, (_, position) => codeRow(random, position)),
    ...{ related: [], attachments: [], warnings: [], url: `https://${payer}.example/${index}.pdf`, listingUrl: null },
    raw: { sha256: '0'.repeat(64), contentType: 'application/pdf', bytes: 0, fetchedAt: now },
  };
}

/** The folder is kept between runs, since filling it takes a minute or two. */
export function largeCatalog() {
  const folder = join(tmpdir(), 'payercrawl-bench-catalog');
  const storage = new Storage(folder);
  const random = randomFrom(1);
  const isWhole = storage.queries.summaries({ limit: 1 }).total === POLICIES;
  if (!isWhole) console.error(`Making ${POLICIES} policies in ${folder}...`);
  for (let index = 0; !isWhole && index < POLICIES; index += 1) {
    const checkedAt = new Date().toISOString();
    const policy = inventPolicy(random, index, checkedAt);
    if (storage.catalog.state(policy.id)) continue;
    const source = { entry: { url: policy.url }, raw: policy.raw, attachments: [] };
    const lists = { fields: [], sections: [], codesAdded: [], codesRemoved: [], coverageChanged: [], warnings: [] };
    const check = { id: policy.id, checkedAt, servedSha256: '', due: false, resources: [] };
    const store = (version, record, change) =>
      storage.catalog.recordCheck({
        ...check,
        versions: [{ version, contentHash: String(version), source, policy: record }],
        change: { ...lists, ...change, toVersion: version },
      });
    const revised = index % 10 === 0;
    const first = revised ? { ...policy, sections: policy.sections.slice(0, 1), codes: policy.codes.slice(2) } : policy;
    store(1, first, { kind: 'created', fromVersion: null });
    if (revised) store(2, policy, { kind: 'updated', fromVersion: 1, codesAdded: policy.codes.slice(0, 2) });
  }
  storage.close();
  return folder;
}
