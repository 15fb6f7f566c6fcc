import { z } from '@payercrawl/core';
import {
  type CoverageAnswers,
  FINDING_WORDS,
  type Paging,
  type PolicyFilter,
  type Queries,
  QuestionError,
  type TypedQuestion,
} from '@payercrawl/store';
import { COLUMN_SETTING, SHEET_SETTING } from '../asking/asked-codes.js';
import { readAskedPairs, typedPairs } from '../asking/asked-pairs.js';
import { EXIT, UsageError } from '../exit.js';
import { withCatalog } from '../open-storage.js';
import {
  answerText,
  elsewhereLines,
  pairsTable,
  payerLines,
  questionText,
  searchedText,
} from '../output/coverage-text.js';
import { print, printJson, tell } from '../output/print.js';
import { FILTER_SETTINGS, toPolicyFilter } from '../settings/filter-settings.js';
import { wholeNumber } from '../settings/values.js';
import { defineCommand } from './command.js';

const QUOTED_BY_DEFAULT = 20;
const text = { schema: z.string().optional(), only: 'flag' } as const;

export const coverageCommand = defineCommand({
  name: 'coverage',
  summary: 'Say what each policy says of a code, for a diagnosis and on a date',
  details: "It quotes the payer's own words, and decides no claim.",
  arguments: { '[code...]': 'a CPT, HCPCS, ICD-10-PCS, CDT or revenue code, which diagnoses may follow' },
  settings: {
    diagnosis: { ...text, value: '<code>', help: 'an ICD-10-CM code' },
    on: { ...text, value: '<date>', help: 'the date of service (default: today)' },
    file: { ...text, value: '<file>', help: 'your own procedure and diagnosis pairs, in text, CSV or .xlsx' },
    column: { ...COLUMN_SETTING, help: "the file's column of procedures, if that is not plain" },
    sheet: SHEET_SETTING,
    limit: {
      schema: wholeNumber(1).optional(),
      only: 'flag',
      value: '<n>',
      help: `the most policies to quote (default: ${QUOTED_BY_DEFAULT}, and all with --json or --file)`,
    },
    ...FILTER_SETTINGS,
  },
  examples: [
    'coverage J1745 --diagnosis K50.90',
    'coverage 27447 --on 2026-03-01 --state TX',
    'coverage --file claims.csv',
  ],
  async run(values, typed) {
    const { file, json } = values;
    if (typed.length > 0 === (file !== undefined))
      throw new UsageError('Give either a code, such as 27447, or a list of pairs with --file.');
    return withCatalog(values.storage, async ({ queries }) => {
      const filter = toPolicyFilter(queries, values);
      const { pairs, skipped } =
        file === undefined
          ? { pairs: typedPairs(typed, values.diagnosis), skipped: 0 }
          : await readAskedPairs(file, values);
      const questions = pairs.map(({ code, diagnosis = values.diagnosis, on = values.on }) => ({
        code,
        diagnosis,
        on,
      }));
      const limit = values.limit ?? (json || file ? undefined : QUOTED_BY_DEFAULT);
      const distinct = new Map(questions.map((question) => [JSON.stringify(question), question]));
      const results = [...distinct.values()].map((question) => ask(queries, question, { ...filter, limit }));
      const searched = queries.payersWithin(filter);

      if (json) for (const result of results) await printAsJson(result, searched);
      else if (file !== undefined) await printTable(results, searched);
      else for (const result of results) await print(fullText(result, searched));
      return skipped > 0 ? EXIT.someFailed : EXIT.healthy;
    });
  },
});

function ask(queries: Queries, question: TypedQuestion, options: PolicyFilter & Paging): CoverageAnswers {
  try {
    return queries.coverage(question, options);
  } catch (error) {
    if (!(error instanceof QuestionError)) throw error;
    const fix = error.part === 'code' && error.message.includes('is a diagnosis') ? ' Put --diagnosis before it.' : '';
    throw new UsageError(error.part === 'code' ? error.message + fix : `--${error.part}: ${error.message}`);
  }
}

function emptyText({ question, elsewhere }: CoverageAnswers, searched: string[]): string {
  const asked = questionText({ ...question, diagnosis: null });
  return [
    `No policy in the catalog lists or names ${asked}. ${searchedText(searched)}`,
    ...elsewhereLines(elsewhere),
  ].join('\n');
}

async function printAsJson(result: CoverageAnswers, searched: string[]): Promise<void> {
  if (result.total === 0) tell(emptyText(result, searched));
  else await printJson(...result.items);
}

async function printTable(results: CoverageAnswers[], searched: string[]): Promise<void> {
  const notes = results.flatMap(({ question, total, elsewhere }) =>
    total === 0 ? elsewhereLines(elsewhere).map((line) => `${question.codes[0].code}: ${line}`) : [],
  );
  const last = `Searched: ${searched.join(', ') || 'no payer'}. For the quotes and cautions, ask for one pair or add --json.`;
  await print([pairsTable(results), '', ...new Set(notes), last].join('\n'));
}

function fullText(result: CoverageAnswers, searched: string[]): string {
  const { question, findings, items, total, elsewhere } = result;
  if (total === 0) return emptyText(result, searched);
  const said = findings.map((each) => ({ ...each, verdict: FINDING_WORDS[each.finding] }));
  return [
    questionText(question),
    [payerLines(said, searched), ...elsewhereLines(elsewhere)].join('\n'),
    ...items.map(answerText),
    ...(total > items.length
      ? [`${items.length} of ${total} policies are quoted. Add --payer, --state or --limit.`]
      : []),
    'This reports what the policies say, and decides no claim.',
  ].join('\n\n');
}
