import type { Policy } from '@payercrawl/core';
import { findPolicy } from '../asking/find-policy.js';
import { EXIT, UsageError } from '../exit.js';
import { withCatalog } from '../open-storage.js';
import { detailLines } from '../output/change-text.js';
import { oneLine, print, printJson, tell, write } from '../output/print.js';
import { wholeNumber } from '../settings/values.js';
import { defineCommand } from './command.js';

const version = { schema: wholeNumber(1).optional(), only: 'flag', value: '<version>' } as const;

export const diffCommand = defineCommand({
  name: 'diff',
  summary: 'Show how two versions of a policy differ, word by word',
  details: 'Removed words are marked [-so-], and added ones {+so+}.',
  arguments: { '<id>': "the policy's id" },
  settings: {
    from: { ...version, help: 'the earlier version (default: the one before --to)' },
    to: { ...version, help: 'the later version (default: the current one)' },
  },
  examples: ['diff uhc:commercial:surgery-knee', 'diff uhc:commercial:surgery-knee --from 1 --to 3'],
  run: (values, [typed = '']) =>
    withCatalog(values.storage, async ({ queries }) => {
      const { id, version: current } = findPolicy(queries, typed);
      const { to: toVersion = current, from: fromVersion = toVersion - 1 } = values;
      if (Math.max(fromVersion, toVersion) > current) throw new UsageError(`${id} has versions 1 to ${current} only.`);
      if (fromVersion === 0) {
        await (values.json ? tell : print)(`${id} has no version before its first, so there is nothing to compare.`);
        return EXIT.healthy;
      }
      const { comparePolicies, redline } = await import('@payercrawl/core/changes');
      const [before, after] = [fromVersion, toVersion].map((number) => queries.policy(id, number)) as [Policy, Policy];
      const differences = comparePolicies(before, after);
      const sections = redline(before, after);
      if (values.json) {
        await printJson({ policyId: id, fromVersion, toVersion, ...differences, sections });
        return EXIT.healthy;
      }
      const seen = (number: number) =>
        `version ${number} (seen ${queries.versions(id)[number - 1]?.seenAt.slice(0, 10)})`;
      const details = detailLines({ ...differences, sections: [] }, Number.POSITIVE_INFINITY);
      await print(
        [`# ${oneLine(after.title ?? id)}`, `${id}: ${seen(fromVersion)} → ${seen(toVersion)}`, '', ...details].join(
          '\n',
        ),
      );
      const { redlineText } = await import('../output/redline-text.js');
      const coloured = process.stdout.isTTY && process.stdout.hasColors();
      for (const section of sections) await write(`\n${redlineText(section, coloured)}\n`);
      return EXIT.healthy;
    }),
});
