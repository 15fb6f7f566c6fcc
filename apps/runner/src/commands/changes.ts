import * as z from 'zod';
import { COLUMN_SETTING, readAskedCodes, SHEET_SETTING } from '../asking/asked-codes.js';
import { EXIT } from '../exit.js';
import { withCatalog } from '../open-storage.js';
import { changeDigest, changeText } from '../output/change-text.js';
import { print, printJson } from '../output/print.js';
import { FILTER_SETTINGS, toPolicyFilter } from '../settings/filter-settings.js';
import { startOfMoment } from '../settings/moments.js';
import { list, wholeNumber } from '../settings/values.js';
import { defineCommand } from './command.js';

const KINDS = ['created', 'updated', 'retired', 'reinstated'] as const;
const only = 'flag';

export const changesCommand = defineCommand({
  name: 'changes',
  summary: 'List what changed, newest first',
  details: 'A code selects the changes that added, removed or flipped it, and any change to a policy that lists it.',
  settings: {
    since: {
      only,
      schema: startOfMoment.optional(),
      value: '<when>',
      help: 'a date, a time, or a duration such as 7d',
    },
    payer: FILTER_SETTINGS.payer,
    kind: {
      only,
      schema: list.default([]).pipe(z.array(z.enum(KINDS))),
      value: '<kinds>',
      repeatable: true,
      help: `only these: ${KINDS.join(', ')}`,
    },
    code: {
      only,
      schema: z.array(z.string()).default([]),
      value: '<codes>',
      repeatable: true,
      help: 'only changes that bear on these codes',
    },
    codeFile: {
      only,
      schema: z.string().optional(),
      value: '<file>',
      help: 'the same, for your own list in text, CSV or .xlsx',
    },
    column: COLUMN_SETTING,
    sheet: SHEET_SETTING,
    limit: { only, schema: wholeNumber(1).optional(), value: '<n>', help: 'only the newest' },
    format: {
      only,
      schema: z.enum(['text', 'json', 'markdown']).default('text'),
      value: '<format>',
      help: 'text, json or markdown',
    },
  },
  examples: ['changes --since 7d', 'changes --code 27447', 'changes --code-file our-codes.csv --format markdown'],
  run: (values) =>
    withCatalog(values.storage, async ({ queries }) => {
      const { since, kind: kinds, limit, format } = values;
      const { payers } = toPolicyFilter(queries, { payer: values.payer });
      const { readings, skipped } = await readAskedCodes(
        queries,
        values.code,
        values.codeFile,
        values.column,
        values.sheet,
      );
      const codes = readings.length > 0 ? readings.flat() : undefined;
      const { items } = queries.changeAnswers({ since, payers, kinds, codes, limit });
      if (values.json || format === 'json') for (const change of items) await printJson(change);
      else if (format === 'markdown') await print(changeDigest(items, since));
      else
        await print(
          items.map(changeText).join('\n') ||
            'Nothing changed. `payercrawl status` says when each payer was last checked.',
        );
      return skipped > 0 ? EXIT.someFailed : EXIT.healthy;
    }),
});
