import { expand } from '../search/expansions.js';
import { suggestSpelling } from '../search/spelling.js';
import { type Term, toPhrase, toTerms } from '../search/terms.js';
import type { Sqlite } from '../sqlite.js';
import { type Page, type Paging, type PolicyFilter, wherePolicies } from './filters.js';
import { unmark } from './marked-snippet.js';
import type { Expansion, SearchHit, SearchNotes } from './results.js';
import { markedSnippets } from './snippets.js';
import { SUMMARY_JSON } from './summary-json.js';

/** For the title, the criteria, the codes and the rest. */
const WEIGHTS = '20, 4, 2, 1';
const MAX_EXPANDED_WORDS = 8;

export type SearchPage = Page<SearchHit> & SearchNotes;

export function search(database: Sqlite, text: string, options: PolicyFilter & Paging): SearchPage {
  const { limit = 20, offset = 0 } = options;
  const terms = toTerms(text);
  if (terms.length === 0) return { total: 0, items: [], expansions: [], suggestion: null };
  const words = [...new Set(terms.flatMap(({ word }) => word ?? []))].slice(0, MAX_EXPANDED_WORDS);
  const expansions = words.flatMap((word) => expand(database, word) ?? []);
  const choices = terms.map((term) => [...term.phrases, ...(expansionOf(term, expansions)?.names.map(toPhrase) ?? [])]);
  const match = allOf(choices);

  const where = wherePolicies(options);
  // One pass over the matches gives both their count and the page.
  const [[total, keys]] = database.parsed(
    `WITH hits AS MATERIALIZED (
       SELECT p.key, p.id, bm25(texts, ${WEIGHTS}) AS score FROM texts CROSS JOIN policies p ON p.key = texts.rowid
       WHERE texts MATCH ? AND ${where.sql})
     SELECT json_array((SELECT count(*) FROM hits), json_group_array(key)) AS json
     FROM (SELECT key FROM hits ORDER BY score, id LIMIT ? OFFSET ?)`,
    ...[withTitleWords(match, expansions), ...where.values, limit, offset],
  ) as [[number, number[]]];
  if (total === 0) return { total, items: [], expansions, suggestion: suggestSpelling(database, terms) };
  // Snippets are costly, so they are made only for the page that is shown.
  const snippets = markedSnippets(
    database,
    [...new Set(choices.flat())],
    keys,
    allOf([...new Map(choices.map((each) => [each.join(), each])).values()]),
  );
  const items = keys.flatMap((key) => {
    const row = database.get<{ summary: string; dates: string }>(
      `SELECT ${SUMMARY_JSON} AS summary, json_extract(record, '$.originalDate', '$.lastReviewDate') AS dates
       FROM policies p JOIN versions v ON v.policy_id = p.id AND v.version = p.version WHERE p.key = ?`,
      key,
    );
    if (!row) return [];
    const [originalDate, lastReviewDate] = JSON.parse(row.dates);
    return { ...JSON.parse(row.summary), originalDate, lastReviewDate, ...unmark(snippets.get(key) ?? '') };
  });
  return { total, items, expansions, suggestion: null };
}

const expansionOf = (term: Term, expansions: Expansion[]) => expansions.find(({ word }) => word === term.word);
const allOf = (choices: string[][]) => choices.map((phrases) => `(${phrases.join(' OR ')})`).join(' AND ');

/**
 * Matches the same policies, but ranks higher one whose title has a word of a long form. For TKA, a policy on the knee
 * should lead one that cites a study of knees.
 */
function withTitleWords(match: string, expansions: Expansion[]): string {
  const longForms = expansions.flatMap(({ kind, names }) => (kind === 'long-form' ? names : []));
  const words = new Set(longForms.flatMap((name) => name.split(' ')).filter(({ length }) => length > 3));
  if (words.size === 0) return match;
  return `(${match}) OR (${match} AND title: (${[...words].map(toPhrase).join(' OR ')}))`;
}

/** Says what else a word was searched as. */
export function expansionText({ word, kind, names }: Expansion): string {
  const list = new Intl.ListFormat('en', { type: 'disjunction' }).format(names.map((name) => `"${name}"`));
  const what = {
    'long-form': '',
    generic: 'its generic name ',
    brand: names.length > 1 ? 'its brands ' : 'its brand ',
  };
  return `${word} was also searched as ${what[kind]}${list}.`;
}
