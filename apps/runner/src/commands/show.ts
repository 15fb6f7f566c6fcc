import type { Policy } from '@payercrawl/core';
import { standingOf } from '@payercrawl/store';
import { findPolicy } from '../asking/find-policy.js';
import { EXIT, UsageError } from '../exit.js';
import { withCatalog } from '../open-storage.js';
import { FULL_SETTING, policyText } from '../output/policy-text.js';
import { print, printJson } from '../output/print.js';
import { standingLines } from '../output/standing-text.js';
import { endOfMoment } from '../settings/moments.js';
import { defineCommand } from './command.js';

export const showCommand = defineCommand({
  name: 'show',
  summary: 'Show a policy: its dates, criteria and codes',
  arguments: { '<id>': "the policy's id, or its printed number" },
  settings: {
    asOf: {
      schema: endOfMoment.optional(),
      only: 'flag',
      value: '<date>',
      help: 'the version that the catalog held then',
    },
    full: FULL_SETTING,
  },
  examples: ['show uhc:commercial:surgery-knee', 'show aetna:medical:0325 --as-of 2026-03-01 --json'],
  run: ({ storage, asOf, full, json }, [typed = '']) =>
    withCatalog(storage, async ({ queries }) => {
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
      if (json) await printJson({ ...policy, ...held, checkedAt, retiredAt, ...standing, versionInForce });
      else await print(policyText(policy, full, facts, standingLines({ ...policy, ...standing })));
      return EXIT.healthy;
    }),
});
