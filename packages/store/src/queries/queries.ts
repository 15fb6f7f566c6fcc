import type { Change, CodeRange, Policy, RunSummary } from '@payercrawl/core';
import { nameNote } from '../catalog/notes.js';
import { type ChangeFilter, NEWEST_CHANGE_FIRST, whereChanges } from '../changes/change-filter.js';
import {
  type ChangeReports,
  changeCursors,
  changeReports,
  type ReportFilter,
  summaryOf,
} from '../changes/change-reports.js';
import type { HistoryEntry } from '../changes/schemas.js';
import { type CoverageAnswers, findCoverage, type OtherListing } from '../coverage/coverage.js';
import { readQuestion, type TypedQuestion } from '../coverage/question.js';
import type { Sqlite } from '../sqlite.js';
import { type CodeReading, findCodeRows, readCode } from './code-lookup.js';
import { type Dates, printedDates } from './edition-date.js';
import { editionInForce, pairToCompare, type VersionPair } from './editions.js';
import { type Page, type Paging, type PolicyFilter, Where, wherePolicies } from './filters.js';
import { choosePolicy, idsLike, type PolicyChoice } from './policy-names.js';
import type { ChangeAnswer, CodeMatch, PolicySummary, VersionInfo } from './results.js';
import { type SearchPage, search } from './search.js';
import { changesWithStanding, today, withStanding } from './standing.js';
import { type CollectionStatus, collectionStatuses, LATEST_RUN } from './status.js';
import { SUMMARY_JSON } from './summary-json.js';
import { undatedNotice } from './undated.js';

export type RunPoint = RunSummary['collections'][number] & { finishedAt: string };

/** Every question that the command line and the web view ask of the catalog. */
export class Queries {
  constructor(private readonly database: Sqlite) {}

  /** The current version of each policy, by id, one at a time. */
  *policies(filter: PolicyFilter = {}): Generator<Policy> {
    const where = wherePolicies(filter);
    const select = `SELECT id, version FROM policies p WHERE ${where.sql} ORDER BY id`;
    for (const { id, version } of this.database.all<{ id: string; version: number }>(select, ...where.values)) {
      yield this.policy(id, version) as Policy;
    }
  }

  summaries(options: PolicyFilter & Paging = {}): Page<PolicySummary> {
    const { total, items } = this.page<PolicySummary>(
      SUMMARY_JSON,
      'policies p',
      wherePolicies(options),
      'p.id',
      options,
    );
    return { total, items: items.map(withStanding) };
  }

  summary(id: string): PolicySummary | null {
    const summary = this.json<PolicySummary>(`SELECT ${SUMMARY_JSON} AS json FROM policies p WHERE id = ?`, id);
    return summary && withStanding(summary);
  }

  /** Ids that contain the text, for suggesting what a mistyped one meant. */
  idsLike(text: string, limit: number): string[] {
    return idsLike(this.database, text, limit);
  }

  /** The policy that a person means by an id, the end of one, or a printed number. */
  choosePolicy(typed: string): PolicyChoice {
    return choosePolicy(this.database, typed);
  }

  policy(id: string, version: number): Policy | null {
    return this.json('SELECT record AS json FROM versions WHERE policy_id = ? AND version = ?', id, version);
  }

  /** What `editionDate` needs of a version. */
  printedDates(id: string, version: number): Dates {
    return printedDates(this.database, id, version);
  }

  /** Oldest first. */
  versions(id: string): VersionInfo[] {
    return this.database.all(
      `SELECT version, seen_at AS seenAt, source ->> '$.reading.parser' AS parser
       FROM versions WHERE policy_id = ? ORDER BY version`,
      id,
    );
  }

  /** The newest readable version that has taken effect. Null when the catalog holds none. */
  versionInForce(id: string): number | null {
    return editionInForce(this.database, id, today())?.version ?? null;
  }

  /** The versions to compare: those named, and by default the latest pair that is readable and differs. */
  pairToCompare(policy: PolicySummary, named: { from?: number; to?: number }): VersionPair {
    return pairToCompare(this.database, policy, named);
  }

  /** The same as `changes`, each with the standing of the edition that it led to. */
  changeAnswers(options: ChangeFilter & Paging = {}): Page<ChangeAnswer> {
    const { total, items } = this.changes(options);
    return { total, items: changesWithStanding(this.database, items) };
  }

  search(text: string, options: PolicyFilter & Paging = {}): SearchPage {
    const page = search(this.database, text, options);
    return { ...page, items: page.items.map(withStanding) };
  }

  /** Reads a code as a person or a spreadsheet wrote it. */
  readCode(typed: string): CodeReading {
    return readCode(this.database, typed);
  }

  /** The rows that list any of these codes, by themselves or within a range. */
  codeRows(codes: CodeRange[], options: PolicyFilter & Paging = {}): Page<CodeMatch> {
    return findCodeRows(this.database, codes, options);
  }

  /** What each policy says of a procedure, with a diagnosis and on a date. Throws `QuestionError` at bad input. */
  coverage(question: TypedQuestion, options: PolicyFilter & Paging = {}): CoverageAnswers {
    return findCoverage(this.database, readQuestion(question), options);
  }

  /** The retired policies that list any of these codes, for an answer that is otherwise empty. */
  retiredListings(codes: CodeRange[], filter: PolicyFilter): OtherListing[] {
    const rows = this.codeRows(codes, { ...filter, includeRetired: true }).items.filter((row) => row.retiredAt);
    return [
      ...new Map(rows.map(({ policyId, title, retiredAt }) => [policyId, { policyId, title, retiredAt }])).values(),
    ];
  }

  /** The payers that have a policy within a filter: those that a question searches. */
  payersWithin(filter: PolicyFilter): string[] {
    const where = wherePolicies(filter);
    const select = `SELECT payer FROM (SELECT DISTINCT payer FROM policies) held
      WHERE EXISTS (SELECT 1 FROM policies p WHERE p.payer = held.payer AND ${where.sql}) ORDER BY payer`;
    return this.database.all<{ payer: string }>(select, ...where.values).map(({ payer }) => payer);
  }

  /** Newest first. */
  changes(options: ChangeFilter & Paging = {}): Page<Change> {
    return this.page('change', 'changes', whereChanges(options), NEWEST_CHANGE_FIRST, options);
  }

  /** The same as `changeAnswers`, each with what it did to the codes asked about, and the payer's own summary. */
  changeReports(options: ReportFilter & Paging = {}): ChangeReports {
    return changeReports(this.database, options);
  }

  /** The cursor after each change that `changeReports` lists, oldest first, to take them in parts. */
  changeCursors(filter: ReportFilter): number[] {
    return changeCursors(this.database, filter);
  }

  /** The entries that a policy's own history gained between two versions, newest first. */
  payerSummary(policyId: string, fromVersion: number, toVersion: number): HistoryEntry[] {
    return summaryOf(this.database, { policyId, fromVersion, toVersion });
  }

  /** Says which policies a filter by effective date cannot judge. Null when there are none, or it has no dates. */
  undatedNotice(filter: PolicyFilter): string | null {
    return undatedNotice(this.database, filter);
  }

  /** Marks the end of a payer's changes so far, for `after`. */
  changeCursor(payer: string): number {
    const select = 'SELECT position FROM changes WHERE payer = ? ORDER BY position DESC LIMIT 1';
    return this.database.get<{ position: number }>(select, payer)?.position ?? 0;
  }

  /** Newest first. */
  runs(options: { payers?: string[] } & Paging = {}): Page<RunSummary> {
    return this.page(
      'summary',
      'runs',
      new Where().andAny('payer IN ?', options.payers),
      'sequence DESC, started_at DESC, payer',
      options,
    );
  }

  status(): CollectionStatus[] {
    return collectionStatuses(this.database);
  }

  /** The name that `import --name` gave a payer. */
  givenName(payer: string): string | null {
    return this.database.get<{ value: string }>('SELECT value FROM meta WHERE key = ?', nameNote(payer))?.value ?? null;
  }

  /** Each payer and collection that has a policy or a run. */
  collections(): { payer: string; collection: string }[] {
    return this.database.all(
      `SELECT DISTINCT payer, collection FROM policies
       UNION SELECT payer, part.value ->> 'collection'
       FROM (SELECT payer, summary, ${LATEST_RUN} FROM runs GROUP BY payer), json_each(summary, '$.collections') part`,
    );
  }

  /** The first payer or collection in a filter that the catalog lacks: an error to report, never an empty answer. */
  findUnknown({
    payers = [],
    collections = [],
  }: PolicyFilter): { name: 'payer' | 'collection'; message: string } | null {
    const held = payers.length + collections.length > 0 ? this.collections() : [];
    const ofPayers = held.filter(({ payer }) => payers.length === 0 || payers.includes(payer));
    for (const [name, wanted, among] of [
      ['payer', payers, held],
      ['collection', collections, ofPayers],
    ] as const) {
      const known = [...new Set(among.map((each) => each[name]))];
      const unknown = wanted.find((each) => !known.includes(each));
      if (unknown !== undefined)
        return { name, message: `The catalog has no ${name} "${unknown}". It has: ${known.join(', ') || 'none'}.` };
    }
    return null;
  }

  /** The id of a payer's policy at each of these URLs that has one. */
  idsAt(urls: string[], payer: string): Map<string, string> {
    if (urls.length === 0) return new Map();
    const where = wherePolicies({ payers: [payer] }).andAny('url IN ?', urls);
    const rows = this.database.all<{ url: string; id: string }>(
      `SELECT url, id FROM policies p WHERE ${where.sql} ORDER BY id DESC`,
      ...where.values,
    );
    return new Map(rows.map(({ url, id }) => [url, id]));
  }

  /** Each of a payer's collections in its latest runs, oldest first. */
  runPoints(payer: string, runs: number): RunPoint[] {
    return this.runs({ payers: [payer], limit: runs })
      .items.reverse()
      .flatMap(({ collections, finishedAt }) => collections.map((part) => ({ ...part, finishedAt })));
  }

  private json<T>(sql: string, ...values: (string | number)[]): T | null {
    return JSON.parse(this.database.get<{ json: string }>(sql, ...values)?.json ?? 'null');
  }

  private page<Item>(
    json: string,
    table: string,
    where: Where,
    order: string,
    { limit = -1, offset = 0 }: Paging,
  ): Page<Item> {
    const from = `FROM ${table} WHERE ${where.sql}`;
    const { total } = this.database.get(`SELECT count(*) AS total ${from}`, ...where.values) as { total: number };
    const rows = this.database.all<{ json: string }>(
      `SELECT ${json} AS json ${from} ORDER BY ${order} LIMIT ? OFFSET ?`,
      ...[...where.values, limit, offset],
    );
    return { total, items: rows.map((row) => JSON.parse(row.json)) };
  }
}
