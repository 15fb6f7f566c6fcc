import { writeAtomically } from '@payercrawl/core/storage';
import { z } from 'zod';
import { UsageError } from '../exit.js';
import { withCatalog } from '../open-storage.js';
import { write } from '../output/print.js';
import { defineCommand } from './command.js';

export const exportCommand = defineCommand({
  name: 'export',
  summary: 'Write the current policies to standard output or a file',
  settings: {
    format: { schema: z.enum(['jsonl']).default('jsonl'), only: 'flag', value: '<format>', help: 'jsonl' },
    out: { schema: z.string().min(1).optional(), only: 'flag', value: '<file>', help: 'write here' },
  },
  examples: ['export --out policies.jsonl'],
  run: ({ storage, out }) =>
    withCatalog(storage, async ({ queries }) => {
      async function* lines() {
        for (const policy of queries.policies()) yield `${JSON.stringify(policy)}\n`;
      }
      if (!out) for await (const line of lines()) await write(line);
      else {
        await writeAtomically(out, lines()).catch((error) => {
          throw new UsageError(`Cannot write ${out}: ${error.message}. Choose another --out.`);
        });
      }
      return undefined;
    }),
});
