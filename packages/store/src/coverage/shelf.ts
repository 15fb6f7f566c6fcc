import type { CodeRange, Policy } from '@payercrawl/core';
import { codeSpan } from '../catalog/code-order.js';
import { overlapping } from '../queries/overlapping.js';
import type { PolicySummary } from '../queries/results.js';
import { SUMMARY_JSON } from '../queries/summary-json.js';
import type { Sqlite } from '../sqlite.js';
import { type ChosenEdition, type Edition, editionOn } from './edition-on.js';

/** Medicare gives the criteria in an LCD, numbered L33411, and their codes in an article, numbered A57145. */
export const PAIRED_NUMBER = /^[LA]\d{5}$/;

export interface Companion {
  summary: PolicySummary;
  edition: ChosenEdition;
}

/** The documents that one question reads, each at most once, as they stood on its date. */
export class Shelf {
  private readonly editions = new Map<string, ChosenEdition | null>();
  private readonly paired = new Map<string, { id: string; number: string; title: string | null }[]>();

  constructor(
    private readonly database: Sqlite,
    private readonly date: string,
  ) {}

  /** Null when no version could be read. */
  editionOf({ id, version }: PolicySummary): ChosenEdition | null {
    if (!this.editions.has(id)) this.editions.set(id, editionOn(this.newestFirst(id, version), this.date));
    return this.editions.get(id) ?? null;
  }

  /** An article's LCDs or an LCD's articles, and the numbers of those that it names and the catalog lacks. */
  companionsOf(policy: Policy): { found: Companion[]; missing: string[] } {
    const own = policy.number ?? '';
    if (!PAIRED_NUMBER.test(own)) return { found: [], missing: [] };
    const isOtherKind = (number: string) => PAIRED_NUMBER.test(number) && number[0] !== own[0];
    const named = policy.related.map(({ title }) => title).filter(isOtherKind);
    // Where only the other one has the link, their titles lead to it.
    const isAlike = (title: string | null) =>
      named.length === 0 && title && policy.title && (policy.title.includes(title) || title.includes(policy.title));
    const held = this.pairedOf(policy.payer).filter(
      ({ number, title }) => isOtherKind(number) && (named.includes(number) || isAlike(title)),
    );
    const found = held.flatMap(({ id, number }) => {
      const select = `SELECT ${SUMMARY_JSON} AS json FROM policies p WHERE id = ?`;
      const [summary] = this.database.parsed<PolicySummary>(select, id);
      const edition = summary && this.editionOf(summary);
      const isLinked = named.includes(number) || edition?.policy.related.some(({ title }) => title === own);
      return edition && isLinked ? { summary, edition } : [];
    });
    return { found, missing: named.filter((number) => !held.some((each) => each.number === number)) };
  }

  /** How any policy describes a code: by itself if one does, or else in the closest range. */
  describe(code: CodeRange): string | null {
    const { low, high } = codeSpan(code);
    const description = "row ->> '$.description'";
    const exact = this.database.get<{ text: string }>(
      `SELECT ${description} AS text FROM codes WHERE is_range = 0 AND low = ? AND text IS NOT NULL LIMIT 1`,
      low,
    );
    const hits = overlapping('codes', 'low, high, policy_key, position', [code]);
    const closest = () =>
      this.database.get<{ text: string | null }>(
        `SELECT ${description} AS text FROM (SELECT policy_key, position FROM (${hits.sql})
           WHERE low <= ? AND high >= ? ORDER BY low DESC, high LIMIT 1) CROSS JOIN codes USING (policy_key, position)`,
        ...[hits.value, low, high],
      );
    // Square brackets hold that other payer's own remarks, or an eponym, by which criteria often go.
    return (exact ?? closest())?.text?.replace(/\[(?![A-Z][\w'’-]+\])[^\]]*\]/g, '') ?? null;
  }

  private pairedOf(payer: string) {
    const select = `SELECT json_group_array(json_object('id', id, 'number', number, 'title', title)) AS json
      FROM policies WHERE payer = ? AND number GLOB '[LA][0-9]*'`;
    if (!this.paired.has(payer)) this.paired.set(payer, this.database.parsed<never[]>(select, payer)[0] ?? []);
    return this.paired.get(payer) ?? [];
  }

  private *newestFirst(id: string, newest: number): Generator<Edition> {
    for (let version = newest; version > 0; version -= 1) {
      const select = 'SELECT seen_at AS seenAt, record FROM versions WHERE policy_id = ? AND version = ?';
      const row = this.database.get<{ seenAt: string; record: string }>(select, id, version);
      if (row) yield { version, seenAt: row.seenAt, policy: JSON.parse(row.record) };
    }
  }
}
