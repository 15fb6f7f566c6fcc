import type { Policy } from '../record/policy.js';
import { ParseError } from './parse-task.js';

/** Storing a misread revision would tell people that every code and criterion had been removed. */
export function refuseHollowRevision(after: Policy, readBefore: () => Policy | undefined): void {
  const { codes, sections } = after;
  if (codes.length > 0 || sections.length === 0 || sections.some(({ role }) => role === 'criteria')) return;
  if (!readBefore()?.codes.length) return;
  throw new ParseError(
    'nothing-found',
    'it had codes, and now gives neither codes nor criteria. The layout may have changed.',
  );
}
