import { z } from '@payercrawl/core';
import { readWebhook } from '../crawling/webhook.js';
import { UsageError } from '../exit.js';
import { interruptible } from '../interrupts.js';
import { MONGO_SETTINGS } from '../mongo/mongo-settings.js';
import { withStorage } from '../open-storage.js';
import { tell } from '../output/print.js';
import { ACCEPT_LOSS_SETTING, CRAWL_SETTINGS, PARSE_SETTINGS } from '../settings/crawl-settings.js';
import { defineCommand } from './command.js';

const slug = (what: string) =>
  z
    .string({ error: `name the ${what}` })
    .toLowerCase()
    .regex(/^[a-z][a-z0-9]*(-[a-z0-9]+)*$/, `name one ${what}, in letters, digits and hyphens, starting with a letter`)
    .max(64, 'use at most 64 characters')
    .refine((text) => text !== 'all', `name exactly one ${what}`);

export const importCommand = defineCommand({
  name: 'import',
  summary: 'Store saved PDFs, web pages and text files as policies, with no crawl',
  details:
    'Editions of one policy become its versions in the order of their printed dates. Importing twice changes nothing.\n' +
    'Exit codes: 0 done, 1 some files failed, 2 wrong usage or settings, 130 interrupted.',
  arguments: { '<path...>': 'files, and folders to read with all below them' },
  // Flags only: a variable meant for the nightly crawl must not choose where files go.
  settings: {
    payer: { schema: slug('payer'), only: 'flag', value: '<id>', help: 'whose they are; a new id needs --name' },
    collection: {
      schema: slug('collection').default('imported'),
      only: 'flag',
      value: '<name>',
      help: 'where to keep them (default: imported, which no crawl retires)',
    },
    name: {
      schema: z.string().trim().min(1, "give the payer's name").optional(),
      only: 'flag',
      value: '<text>',
      help: 'the name of a payer that has no package; the default reader reads its files',
    },
    acceptLoss: ACCEPT_LOSS_SETTING,
    maxBytes: CRAWL_SETTINGS.maxBytes,
    ...PARSE_SETTINGS,
    ...MONGO_SETTINGS,
  },
  examples: ['import --payer uhc old-policies/', 'import --payer acme --name "Acme Health" saved/*.pdf'],
  async run(values, paths) {
    const { storage: folder, collection, parseTimeout: timeoutMs } = values;
    const webhook = readWebhook();
    const { findFiles, isCrawled } = await import('@payercrawl/core/import');
    const { choosePayer } = await import('../importing/choose-payer.js');
    const { runImport } = await import('../importing/run-import.js');
    const payer = await choosePayer(values.payer, values.name, folder);
    const found = await findFiles(paths, folder);
    if (found.files.length === 0) {
      const reasons = found.passedOver.map(({ path, reason }) => `\n  ${path}: ${reason}`);
      throw new UsageError(`There is no file to import in ${paths.join(', ')}.${reasons.join('')}`);
    }
    if (!payer.givenName && collection !== 'imported' && !isCrawled(payer.payer, collection)) {
      const crawled = Object.keys(payer.payer.collections).join(', ');
      tell(`No crawl will add to "${collection}". The collections of ${values.payer} that are crawled: ${crawled}.`);
    }
    return withStorage(folder, (storage) =>
      interruptible((signal) => runImport({ ...values, payer, found, storage, timeoutMs, webhook, signal })),
    );
  },
});
