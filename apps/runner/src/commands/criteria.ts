import { criteriaElsewhere, readCriteria } from '@payercrawl/core';
import { AS_OF_SETTING, heldVersion } from '../asking/held-version.js';
import { EXIT } from '../exit.js';
import { withCatalog } from '../open-storage.js';
import { criteriaText } from '../output/criteria-text.js';
import { print, printJson } from '../output/print.js';
import { defineCommand } from './command.js';

export const criteriaCommand = defineCommand({
  name: 'criteria',
  summary: "Show a policy's criteria as a checklist",
  arguments: { '<id>': "the policy's id, or its printed number" },
  settings: { asOf: AS_OF_SETTING },
  examples: ['criteria uhc:commercial:surgery-knee', 'criteria aetna:medical:0325 --as-of 2026-03-01 --json'],
  run: ({ storage, asOf, json }, [typed = '']) =>
    withCatalog(storage, async ({ queries }) => {
      const { policy, state, facts, cautions } = heldVersion(queries, typed, asOf);
      const { id, payer, title, effectiveDate, lastReviewDate, warnings, sections } = policy;
      if (json) {
        const [criteria, elsewhere] = [readCriteria(sections), criteriaElsewhere(sections)];
        await printJson({ id, payer, title, effectiveDate, lastReviewDate, ...state, warnings, elsewhere, criteria });
      } else await print(criteriaText(policy, facts, cautions));
      return EXIT.healthy;
    }),
});
