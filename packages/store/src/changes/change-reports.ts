import type { Change, CodeRange, Policy } from '@payercrawl/core';
import { codeSpan } from '../catalog/code-order.js';
import { printedDates, reviewSinceFirstEdition } from '../queries/edition-date.js';
import type { Page, Paging } from '../queries/filters.js';
import type { ChangeAnswer, ChangeReport } from '../queries/results.js';
import { changesWithStanding } from '../queries/standing.js';
import type { Sqlite } from '../sqlite.js';
import { type ChangeFilter, NEWEST_CHANGE_FIRST, whereChanges } from './change-filter.js';
import { codeTouches } from './code-touches.js';
import { type FirstCrawl, firstCrawls, isOfFirstCrawl, ofFirstCrawls } from './first-crawls.js';
import { payerSummary } from './history-entries.js';
import type { CodeTouch, HistoryEntry } from './schemas.js';

/** So few new policies bury nothing. */
const MOST_UNFOLDED = 5;
const YEAR_MS = 365 * 86_400_000;

export interface ReportFilter extends ChangeFilter {
  /** Counts the policies of a first crawl instead of listing them, unless the filter asks for such policies. */
  fold?: boolean;
}

/** The policies that a payer's first crawl stored, as far as the filter selects them. */
export interface FoldedCrawl {
  payer: string;
  count: number;
  /** When the last of them was stored. */
  detectedAt: string;
}

export interface ChangeReports extends Page<ChangeReport> {
  /** These are in neither `items` nor `total`. */
  folded: FoldedCrawl[];
}

const isByDate = ({ effectiveFrom, effectiveTo }: ChangeFilter) => Boolean(effectiveFrom ?? effectiveTo);

export function changeReports(database: Sqlite, options: ReportFilter & Paging): ChangeReports {
  const { limit = -1, offset = 0 } = options;
  const crawls = firstCrawls(database);
  const { where, folded } = foldFirstCrawls(database, options, crawls);
  const from = `FROM changes WHERE ${where.sql}`;
  // Subtracting is quicker than telling the folded ones apart again.
  const whole = whereChanges(options);
  const counted = database.get<{ count: number }>(
    `SELECT count(*) AS count FROM changes WHERE ${whole.sql}`,
    ...whole.values,
  );
  const total = folded.reduce((rest, { count }) => rest - count, counted?.count ?? 0);
  const changes = database
    .all<{ change: string }>(
      `SELECT change ${from} ORDER BY ${NEWEST_CHANGE_FIRST} LIMIT ? OFFSET ?`,
      ...[...where.values, limit, offset],
    )
    .map(({ change }): Change => JSON.parse(change));
  const touchesOf = touchFinder(database, options.codes ?? []);
  const items = changesWithStanding(database, changes).map((change) => {
    const firstCrawl = isOfFirstCrawl(change, crawls);
    // A first crawl has thousands of policies, whose newest entry is seldom news.
    const entries = firstCrawl && !isByDate(options) ? [] : summaryOf(database, change);
    const lastReviewDate = reviewOfOldPolicy(database, change);
    return { ...change, codesTouched: touchesOf(change), payerSummary: entries, lastReviewDate, firstCrawl };
  });
  return { total, items, folded };
}

/** A recent effective date misleads nobody, which saves reading most records. */
function reviewOfOldPolicy(database: Sqlite, change: ChangeAnswer): string | null {
  const { kind, policyId, toVersion, effectiveDate, detectedAt } = change;
  const isOld = effectiveDate && Date.parse(detectedAt) - Date.parse(effectiveDate) > YEAR_MS;
  if (kind !== 'created' || !toVersion || !isOld) return null;
  return reviewSinceFirstEdition(printedDates(database, policyId, toVersion));
}

/** The cursor after each change that `changeReports` would list, oldest first. */
export function changeCursors(database: Sqlite, filter: ReportFilter): number[] {
  const { where } = foldFirstCrawls(database, filter, firstCrawls(database));
  return database
    .all<{ position: number }>(`SELECT position FROM changes WHERE ${where.sql} ORDER BY position`, ...where.values)
    .map(({ position }) => position);
}

function foldFirstCrawls(database: Sqlite, filter: ReportFilter, crawls: FirstCrawl[]) {
  const where = whereChanges(filter);
  if (!filter.fold || isByDate(filter) || filter.kinds?.join() === 'created') return { where, folded: [] };
  const first = ofFirstCrawls(crawls);
  const folded = database.all<FoldedCrawl>(
    `SELECT payer, count(*) AS count, max(detected_at) AS detectedAt FROM changes WHERE ${where.sql} AND ${first.sql}
     GROUP BY payer HAVING count > ${MOST_UNFOLDED} ORDER BY payer`,
    ...[...where.values, ...first.values],
  );
  const hidden = ofFirstCrawls(crawls.filter(({ payer }) => folded.some((each) => each.payer === payer)));
  return { where: where.andWith(`NOT (${hidden.sql})`, hidden.values), folded };
}

/** The payer's summary of one step between versions. */
export function summaryOf(
  database: Sqlite,
  { policyId, fromVersion, toVersion }: Pick<Change, 'policyId' | 'fromVersion' | 'toVersion'>,
): HistoryEntry[] {
  if (!toVersion || (fromVersion ?? 0) >= toVersion) return [];
  const history = (version: number) =>
    database
      .all<{ value: string }>(
        `SELECT value FROM versions, json_each(record, '$.sections')
         WHERE policy_id = ? AND version = ? AND value ->> 'role' = 'history'`,
        ...[policyId, version],
      )
      .map(({ value }): Policy['sections'][number] => JSON.parse(value));
  const sections = history(toVersion);
  return payerSummary(sections, fromVersion && sections.length > 0 ? history(fromVersion) : []);
}

function touchFinder(database: Sqlite, asked: CodeRange[]): (change: Change) => CodeTouch[] {
  const codes = [...new Map(asked.map((code) => [`${code.system} ${code.code}`, code])).values()];
  if (codes.length === 0) return () => [];
  const ends = codes.flatMap((code) => Object.values(codeSpan(code)) as string[]).sort();
  /** The current version's rows are indexed, which saves reading its record. Null stands for that version. */
  const rowsOf = (id: string, version: number | null): Policy['codes'] => {
    const found = database.get<{ rows: string | null }>(
      `SELECT CASE WHEN p.version = coalesce(?2, p.version)
        THEN (SELECT json_group_array(json(row)) FROM codes WHERE policy_key = p.key AND high >= ?3 AND low <= ?4)
        ELSE (SELECT record -> '$.codes' FROM versions WHERE policy_id = p.id AND version = ?2) END AS rows
       FROM policies p WHERE id = ?1`,
      ...[id, version, ends[0] as string, ends.at(-1) as string],
    );
    return JSON.parse(found?.rows ?? '[]');
  };
  const parserOf = (id: string, version: number | null) =>
    database.get<{ parser: string | null }>(
      "SELECT source ->> '$.reading.parser' AS parser FROM versions WHERE policy_id = ? AND version = ?",
      ...[id, version],
    )?.parser;

  return (change) => {
    const { policyId: id, fromVersion, toVersion } = change;
    const [before = [], after = []] = [fromVersion, toVersion].map((version) => (version ? rowsOf(id, version) : []));
    const isSameParser = parserOf(id, fromVersion) === parserOf(id, toVersion);
    const touches = codeTouches(change, { before, after, isSameParser }, codes);
    if (touches.length > 0) return touches;
    const current = codeTouches(change, { before: [], after: rowsOf(id, null), isSameParser }, codes);
    return current.map((touch) => ({ ...touch, how: 'listed-later', after: [] }));
  };
}
