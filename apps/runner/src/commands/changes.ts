import { resolve } from 'node:path';
import { z } from '@payercrawl/core';
import { periodText } from '@payercrawl/formats/times';
import type { Storage } from '@payercrawl/store';
import { COLUMN_SETTING, readAskedCodes, SHEET_SETTING } from '../asking/asked-codes.js';
import type { Subscription } from '../delivery/email-changes.js';
import { EXIT, UsageError } from '../exit.js';
import { withCatalog } from '../open-storage.js';
import { changeDigest } from '../output/change-digest.js';
import { changesText } from '../output/change-text.js';
import { counted, print, printJson, tell } from '../output/print.js';
import { EFFECTIVE_SETTINGS, FILTER_SETTINGS, toPolicyFilter } from '../settings/filter-settings.js';
import { startOfMoment } from '../settings/moments.js';
import { addresses, requireSmtp, type Smtp } from '../settings/smtp-settings.js';
import { list, toggle, wholeNumber } from '../settings/values.js';
import { defineCommand } from './command.js';

const KINDS = ['created', 'updated', 'retired', 'reinstated'] as const;
const only = 'flag';

export const changesCommand = defineCommand({
  name: 'changes',
  summary: 'List what changed, newest first',
  details:
    'A code selects the changes that added, removed or flipped it, and any change to a policy that lists it.\n' +
    '--email needs PAYERCRAWL_SMTP_HOST and _FROM, and takes _PORT, _SECURITY, _USER and _PASSWORD.',
  settings: {
    since: {
      only,
      schema: startOfMoment.optional(),
      value: '<when>',
      help: 'a date, a time, or a duration such as 7d',
    },
    ...EFFECTIVE_SETTINGS,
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
      value: '<codes...>',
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
    all: { only, schema: toggle, help: "unfold references, boilerplate, long lists and a first crawl's policies" },
    email: {
      only,
      schema: addresses,
      value: '<addresses>',
      repeatable: true,
      help: 'mail each address what changed since its last delivery',
    },
    format: {
      only,
      schema: z.enum(['text', 'json', 'markdown']).default('text'),
      value: '<format>',
      help: 'text, json or markdown',
    },
  },
  examples: [
    'changes --since 7d',
    'changes --code 27447',
    'changes --effective next-month',
    'changes --code-file our-codes.csv --format markdown',
    'changes --code-file our-codes.csv --email billing@clinic.example',
  ],
  run(values, _operands, command) {
    const { since, kind: kinds, limit, format, all, email, codeFile, column } = values;
    const isJson = values.json || format === 'json';
    const isMail = command.opts().email !== undefined;
    if (isMail && email.length === 0) throw new UsageError('--email is empty. Give an address.');
    if (isMail && limit) throw new UsageError('--limit would leave changes unsent. Use --email without it.');
    const smtp = isMail && requireSmtp();
    return withCatalog(values.storage, async (storage) => {
      const { queries } = storage;
      const { payers, effectiveFrom, effectiveTo } = toPolicyFilter(queries, { ...values, kind: [] });
      const { readings, skipped } = await readAskedCodes(queries, values.code, codeFile, column);
      const codes = readings.length > 0 ? readings.flat() : undefined;
      const filter = { since, payers, kinds, codes, effectiveFrom, effectiveTo };
      const exitCode = skipped > 0 ? EXIT.someFailed : EXIT.healthy;
      if (smtp) {
        const typed = values.code.flatMap((text) => text.toUpperCase().split(/[,;]/)).map((text) => text.trim());
        const codeList = [...new Set(typed), ...(codeFile ? [`${resolve(codeFile)} ${column ?? ''}`] : [])];
        const subscriptions = email.map((to) => ({ to, filter, codeList, all }));
        return (await mailEach(storage, smtp, subscriptions, isJson)) ? exitCode : EXIT.someFailed;
      }
      const reports = queries.changeReports({ ...filter, limit, fold: !all && !isJson });
      const period = (effectiveFrom || effectiveTo) && periodText({ from: effectiveFrom, to: effectiveTo });
      if (isJson) for (const change of reports.items) await printJson(change);
      else if (format === 'markdown') {
        const title = `Policy changes${since ? ` since ${since.slice(0, 10)}` : ''}${period ? `, effective ${period}` : ''}`;
        await print(changeDigest(reports, title, { all }));
      } else {
        const nothing = period ? `No change takes effect ${period}.` : 'Nothing changed.';
        await print(
          changesText(reports, { all }) || `${nothing} \`payercrawl status\` says when each payer was last checked.`,
        );
      }
      return exitCode;
    });
  },
});

/** One address that is refused holds up no other. Resolves to whether all went well. */
async function mailEach(storage: Storage, smtp: Smtp, subscriptions: Subscription[], isJson: boolean) {
  const { emailChanges } = await import('../delivery/email-changes.js');
  let isWhole = true;
  for (const subscription of subscriptions) {
    const delivery = await emailChanges(storage, smtp, subscription);
    const { to, status, messages, changes, error } = delivery;
    if (isJson) await printJson(delivery);
    else if (messages > 0) await print(`${to}: sent ${counted(changes, 'change')} in ${counted(messages, 'message')}.`);
    else if (status === 'nothing-new') await print(`${to}: nothing new, so nothing was sent.`);
    if (error) tell(`${to}: ${error} The next run sends what is still owed.`);
    isWhole &&= !error;
  }
  return isWhole;
}
