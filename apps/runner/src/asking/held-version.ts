import type { Policy } from '@payercrawl/core';
import { type Queries, standingOf } from '@payercrawl/store';
import { UsageError } from '../exit.js';
import { standingLines } from '../output/standing-text.js';
import { endOfMoment } from '../settings/moments.js';
import { findPolicy } from './find-policy.js';

export const AS_OF_SETTING = {
  schema: endOfMoment.optional(),
  only: 'flag',
  value: '<date>',
  help: 'the version that the catalog held then',
} as const;

/** The version of a policy that the catalog held at a time, with where it stands: as `state` for JSON, and in words. */
export function heldVersion(queries: Queries, typed: string, asOf: string | undefined) {
  const summary = findPolicy(queries, typed);
  const { id, checkedAt } = summary;
  const versions = queries.versions(id);
  const held = versions.findLast(({ seenAt }) => !asOf || seenAt <= asOf);
  if (!held)
    throw new UsageError(`${id} was first seen at ${versions[0]?.seenAt}, so what it said before is not known.`);
  // An update that is found late can follow a retirement, and does not undo it.
  const [latest] = queries.changes({ policyId: id, kinds: ['retired', 'reinstated'], until: asOf, limit: 1 }).items;
  const retiredAt = latest?.kind === 'retired' ? latest.detectedAt : null;
  const policy = queries.policy(id, held.version) as Policy;
  const standing = standingOf(policy, summary);
  const versionInForce = retiredAt ? null : queries.versionInForce(id);
  const facts = {
    Version: `${held.version} of ${versions.length}, first seen ${held.seenAt.slice(0, 10)}`,
    'In force today': standing.notYetEffective && versionInForce ? `version ${versionInForce}` : undefined,
    'Last checked': summary.url.startsWith('file:') ? undefined : checkedAt.slice(0, 10),
    RETIRED: retiredAt?.slice(0, 10),
  };
  const state = { ...held, checkedAt, retiredAt, ...standing, versionInForce };
  return { policy, state, facts, cautions: standingLines({ ...policy, ...standing }) };
}
