import { statSync } from 'node:fs';
import { tuneForBatch } from '../engine-tuning.js';
import { EXIT, UsageError } from '../exit.js';
import { criteriaText } from '../output/criteria-text.js';
import { FULL_SETTING, policyText } from '../output/policy-text.js';
import { print, printJson, tell } from '../output/print.js';
import { loadOnePayer } from '../payers/load-payers.js';
import { PARSE_SETTINGS, TARGET_SETTINGS } from '../settings/crawl-settings.js';
import { toggle } from '../settings/values.js';
import { defineCommand } from './command.js';

export const parseCommand = defineCommand({
  name: 'parse',
  summary: 'Read saved PDFs or web pages as policies, storing nothing',
  arguments: { '<file...>': 'saved documents' },
  settings: {
    payer: {
      ...TARGET_SETTINGS.payer,
      value: '<id>',
      help: 'the payer whose layout they have, or "generic" for any other',
    },
    full: FULL_SETTING,
    criteria: {
      schema: toggle,
      only: 'flag',
      help: 'show the criteria as a checklist; with --json, add them as trees',
    },
    ...PARSE_SETTINGS,
  },
  examples: ['parse --payer uhc surgery-knee.pdf', 'parse --payer generic --json saved/*.pdf'],
  async run(values, files) {
    const { GENERIC_PAYER_MODULE: url, ParsePool, parseFile } = await import('@payercrawl/core/parse');
    const { loadPayer, readCriteria } = await import('@payercrawl/core');
    const isGeneric = values.payer.join() === 'generic';
    const payerModule = isGeneric ? { url, payer: await loadPayer(url) } : await loadOnePayer(values.payer);
    const isFile = (file: string) => statSync(file, { throwIfNoEntry: false })?.isFile();
    if (!files.some(isFile))
      throw new UsageError(`${files[0]} is not a file. Check the path; for a folder, name the files in it.`);
    tuneForBatch(files.length);
    const pool = new ParsePool({ timeoutMs: values.parseTimeout });
    const start = (file: string) => parseFile(pool, payerModule, file).catch((error: Error) => error);
    // Results print in order, while a bounded number of later files are read ahead.
    const ahead = pool.threads * 8;
    const underWay = files.slice(0, ahead).map(start);
    let failed = 0;
    try {
      for (const [index, file] of files.entries()) {
        const next = files[index + ahead];
        if (next !== undefined) underWay.push(start(next));
        const result = await underWay.shift();
        if (result instanceof Error) {
          failed += 1;
          tell(`${file}: ${result.message}`);
        } else if (result && values.json) {
          await printJson(values.criteria ? { ...result, criteria: readCriteria(result.sections) } : result);
        } else if (result) await print(`${values.criteria ? criteriaText(result) : policyText(result, values.full)}\n`);
      }
    } finally {
      await pool.close();
    }
    return failed > 0 ? EXIT.someFailed : EXIT.healthy;
  },
});
