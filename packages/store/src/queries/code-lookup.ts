import type { CodeRange } from '@payercrawl/core';
import { codeSpan } from '../catalog/code-order.js';
import type { Sqlite } from '../sqlite.js';
import { type Page, type Paging, type PolicyFilter, wherePolicies } from './filters.js';
import { matchOf, overlapping } from './overlapping.js';
import type { CodeMatch } from './results.js';
import { findRowsInForce } from './rows-in-force.js';
import { isAfter, today } from './standing.js';
import { SUMMARY_JSON } from './summary-json.js';
import { readTypedCode } from './typed-code.js';

export interface CodeReading {
  /** What the text is taken to be. Empty when it is no code. */
  codes: CodeRange[];
  /** What it could also be, but was not taken for. */
  passedOver: CodeRange[];
}

/**
 * E0601 is a HCPCS code, and would also be the diagnosis E06.01, which lies in thyroid ranges. So a reading
 * that some policy prints exactly wins over one that only falls in a range.
 */
export function readCode(database: Sqlite, typed: string): CodeReading {
  const readings = readTypedCode(typed);
  const isPrinted = (reading: CodeRange) =>
    database.get('SELECT 1 FROM codes WHERE is_range = 0 AND low = ? LIMIT 1', codeSpan(reading).low);
  const printed = readings.length > 1 ? readings.filter(isPrinted) : [];
  const codes = printed.length > 0 ? printed : readings;
  return { codes, passedOver: readings.filter((reading) => !codes.includes(reading)) };
}

/** The rows that are in force but about to end come first, and then those of each policy's newest edition. */
export function findCodeRows(database: Sqlite, codes: CodeRange[], options: PolicyFilter & Paging): Page<CodeMatch> {
  const { limit = -1, offset = 0 } = options;
  const date = today();
  const inForce = findRowsInForce(database, codes, options, date);
  const shown = inForce.slice(offset, limit < 0 ? undefined : offset + limit);
  const rest = { limit: limit < 0 ? limit : limit - shown.length, offset: Math.max(0, offset - inForce.length) };
  const { total, items } = findNewestRows(database, codes, { ...options, ...rest }, date);
  return { total: inForce.length + total, items: [...shown, ...items] };
}

function findNewestRows(
  database: Sqlite,
  codes: CodeRange[],
  options: PolicyFilter & Paging,
  date: string,
): Page<CodeMatch> {
  const { limit = -1, offset = 0 } = options;
  const hits = overlapping('codes', 'policy_key, position', codes);
  const where = wherePolicies(options);
  const from = `FROM (${hits.sql}) hit CROSS JOIN policies p ON p.key = hit.policy_key WHERE ${where.sql}`;
  const values = [hits.value, ...where.values];
  // One JSON text crosses from SQLite much faster than thousands of rows.
  const { json } = database.get(
    `SELECT json_group_array(json_array(page.asked, ${SUMMARY_JSON}, json(c.row))) AS json
     FROM (SELECT hit.* ${from} ORDER BY p.id, hit.position, hit.asked LIMIT ? OFFSET ?) page
     CROSS JOIN policies p ON p.key = page.policy_key
     CROSS JOIN codes c ON c.policy_key = page.policy_key AND c.position = page.position`,
    ...[...values, limit, offset],
  ) as { json: string };
  const rows: [number, Omit<CodeMatch, 'policyId'> & { id: string }, CodeMatch][] = JSON.parse(json);
  const items = rows.map(([asked, { id, ...policy }, row]) => {
    const query = (codes[asked] as CodeRange).code;
    const standing = { notYetEffective: isAfter(policy.effectiveDate, date), supersededOn: null };
    return { ...({ query, match: matchOf(query, row), policyId: id } as object), ...policy, ...row, ...standing };
  });
  const counted =
    limit < 0 && offset === 0
      ? undefined
      : database.get<{ total: number }>(`SELECT count(*) AS total ${from}`, ...values);
  return { total: counted?.total ?? items.length, items };
}

/** The rows, of those at hand, that list a typed code by itself or within a range. */
export function rowsListing<Row extends CodeRange>(rows: Row[], typed: string): Row[] {
  const asked = readTypedCode(typed).map(codeSpan);
  return rows.filter((row) => {
    const span = codeSpan(row);
    return asked.some(({ low, high }) => span.low <= high && span.high >= low);
  });
}

/** One row for each policy and coverage. Where a later edition differs, they are those of the edition in force. */
export function verdictsInForce(rows: CodeMatch[]): CodeMatch[] {
  const changing = new Set(rows.flatMap(({ policyId, supersededOn }) => (supersededOn ? policyId : [])));
  const inForce = rows.filter(({ policyId, supersededOn }) => supersededOn || !changing.has(policyId));
  return [...new Map(inForce.map((row) => [`${row.policyId} ${row.coverage}`, row])).values()];
}
