import { AS_OF_SETTING, heldVersion } from '../asking/held-version.js';
import { EXIT } from '../exit.js';
import { withCatalog } from '../open-storage.js';
import { FULL_SETTING, policyText } from '../output/policy-text.js';
import { print, printJson } from '../output/print.js';
import { defineCommand } from './command.js';

export const showCommand = defineCommand({
  name: 'show',
  summary: 'Show a policy: its dates, criteria and codes',
  arguments: { '<id>': "the policy's id, or its printed number" },
  settings: { asOf: AS_OF_SETTING, full: FULL_SETTING },
  examples: ['show uhc:commercial:surgery-knee', 'show aetna:medical:0325 --as-of 2026-03-01 --json'],
  run: ({ storage, asOf, full, json }, [typed = '']) =>
    withCatalog(storage, async ({ queries }) => {
      const { policy, state, facts, cautions } = heldVersion(queries, typed, asOf);
      await (json ? printJson({ ...policy, ...state }) : print(policyText(policy, full, facts, cautions)));
      return EXIT.healthy;
    }),
});
