import type { Policy } from '@payercrawl/core';
import { standingOf } from '@payercrawl/store';
import { findPolicy } from '../asking/find-policy.js';
import { EXIT, UsageError } from '../exit.js';
import { withCatalog } from '../open-storage.js';
import { detailLines, summaryLines } from '../output/change-text.js';
import { oneLine, print, printJson, tell, write } from '../output/print.js';
import { standingLines } from '../output/standing-text.js';
import { toggle, wholeNumber } from '../settings/values.js';
import { defineCommand } from './command.js';

const version = { schema: wholeNumber(1).optional(), only: 'flag', value: '<version>' } as const;

export const diffCommand = defineCommand({
  name: 'diff',
  summary: 'Show how two versions of a policy differ, word by word',
  details: 'Removed words are marked [-so-], and added ones {+so+}.',
  arguments: { '<id>': "the policy's id" },
  settings: {
    from: { ...version, help: 'the earlier version (default: the last readable one that differs from --to)' },
    to: { ...version, help: 'the later version (default: the newest readable one)' },
    criteria: { schema: toggle, only: 'flag', help: 'only the sections that hold criteria' },
  },
  examples: [
    'diff uhc:commercial:surgery-knee',
    'diff surgery-knee --criteria',
    'diff uhc:commercial:surgery-knee --from 1 --to 3',
  ],
  run: (values, [typed = '']) =>
    withCatalog(values.storage, async ({ queries }) => {
      const summary = findPolicy(queries, typed);
      const { id, version: current } = summary;
      const { from: fromVersion, to: toVersion, warnings } = queries.pairToCompare(summary, values);
      if (Math.max(fromVersion, toVersion) > current) throw new UsageError(`${id} has versions 1 to ${current} only.`);
      const after = queries.policy(id, toVersion) as Policy;
      const standing = { effectiveDate: after.effectiveDate, ...standingOf(after, summary) };
      if (fromVersion === 0) {
        const nothing = `${id} has no version before its first, so there is nothing to compare.`;
        await (values.json ? tell : print)([nothing, ...standingLines(standing)].join('\n'));
        return EXIT.healthy;
      }
      const { comparePolicies, criteriaWarnings, leftOutByCriteria, redline } = await import(
        '@payercrawl/core/changes'
      );
      const before = queries.policy(id, fromVersion) as Policy;
      const differences = comparePolicies(before, after);
      differences.warnings.push(...warnings);
      const everySection = redline(before, after);
      const sections = everySection.filter(({ role }) => !values.criteria || role === 'criteria');
      const payerSummary = queries.payerSummary(id, fromVersion, toVersion);
      if (values.criteria) differences.warnings.push(...criteriaWarnings(before, after));
      if (values.json) {
        await printJson({ policyId: id, fromVersion, toVersion, ...differences, sections, ...standing, payerSummary });
        return EXIT.healthy;
      }
      const seen = (number: number) =>
        `version ${number} (seen ${queries.versions(id)[number - 1]?.seenAt.slice(0, 10)})`;
      const details = values.criteria
        ? [...differences.warnings, ...leftOutByCriteria(differences, everySection)].map(oneLine)
        : [...detailLines(differences), ...summaryLines(payerSummary, { all: true })];
      const heading = [`# ${oneLine(after.title ?? id)}`, `${id}: ${seen(fromVersion)} → ${seen(toVersion)}`];
      await print([...heading, ...standingLines(standing), '', ...details].join('\n'));
      const { redlineText } = await import('../output/redline-text.js');
      const coloured = process.stdout.isTTY && process.stdout.hasColors();
      for (const section of sections) await write(`\n${redlineText(section, coloured)}\n`);
      return EXIT.healthy;
    }),
});
