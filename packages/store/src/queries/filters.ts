import type { SqlValue } from '../sqlite.js';

/** ISO dates, both included. With either, an edition that prints no effective date is left out. */
export interface EffectiveFilter {
  effectiveFrom?: string;
  effectiveTo?: string;
}

/** Narrows a question to some policies. An absent or empty list allows all. */
export interface PolicyFilter extends EffectiveFilter {
  payers?: string[];
  collections?: string[];
  kinds?: string[];
  linesOfBusiness?: string[];
  /** Policies for one of these states, and those that name no state. */
  states?: string[];
  /** Retired policies are left out unless this is set. */
  includeRetired?: boolean;
}

export interface Paging {
  limit?: number;
  offset?: number;
}

export interface Page<Item> {
  /** Before paging. */
  total: number;
  items: Item[];
}

/** A WHERE clause built up piece by piece, with every value bound. */
export class Where {
  private readonly conditions = ['1'];
  readonly values: SqlValue[] = [];

  get sql(): string {
    return this.conditions.join(' AND ');
  }

  /** Skipped when the value is absent. */
  and(condition: string, value: SqlValue | undefined): this {
    if (value === undefined) return this;
    this.conditions.push(`(${condition})`);
    this.values.push(value);
    return this;
  }

  /** For a condition with any number of values. */
  andWith(condition: string, values: SqlValue[]): this {
    this.conditions.push(`(${condition})`);
    this.values.push(...values);
    return this;
  }

  /** `?` in the condition stands for the list. */
  andAny(condition: string, list: string[] | undefined): this {
    return this.and(
      condition.replace('?', '(SELECT value FROM json_each(?))'),
      list?.length ? JSON.stringify(list) : undefined,
    );
  }
}

/** For a query in which the policies table is `p`. */
export function wherePolicies(filter: PolicyFilter): Where {
  return new Where()
    .andAny('p.payer IN ?', filter.payers)
    .andAny('p.collection IN ?', filter.collections)
    .andAny('p.kind IN ?', filter.kinds)
    .andAny('EXISTS (SELECT 1 FROM json_each(p.lines_of_business) WHERE value IN ?)', filter.linesOfBusiness)
    .andAny("p.states = '[]' OR EXISTS (SELECT 1 FROM json_each(p.states) WHERE value IN ?)", filter.states)
    .and('p.effective_date >= ?', filter.effectiveFrom)
    .and('p.effective_date <= ?', filter.effectiveTo)
    .and('p.retired_at IS ?', filter.includeRetired ? undefined : null);
}
