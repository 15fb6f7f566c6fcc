import { editionDate, expansionText, type SearchHit } from '@payercrawl/store';
import { EXIT, UsageError } from '../exit.js';
import { withCatalog } from '../open-storage.js';
import { counted, oneLine, print, printJson, tell } from '../output/print.js';
import { standingLines } from '../output/standing-text.js';
import { FILTER_SETTINGS, toPolicyFilter } from '../settings/filter-settings.js';
import { wholeNumber } from '../settings/values.js';
import { defineCommand } from './command.js';

export const searchCommand = defineCommand({
  name: 'search',
  summary: 'Find policies by their words, best match first',
  details:
    'Every word must occur, in any of its forms or by another name that the policies give it. Put a phrase, or a word to take as it is, in double quotes, and end a prefix with *.',
  arguments: { '<words...>': 'any text' },
  settings: {
    ...FILTER_SETTINGS,
    limit: { schema: wholeNumber(1).default(20), only: 'flag', value: '<n>', help: 'how many to show (default: 20)' },
  },
  examples: ['search knee replacement', 'search TKA', `search '"physical therapy"' --payer aetna`],
  run: (values, words) =>
    withCatalog(values.storage, async ({ queries }) => {
      const flag = words.find((word) => /^--[a-z][\w-]*$/i.test(word));
      if (flag) throw new UsageError(`Unknown option ${flag}. Add --help to see what search takes.`);
      const { total, items, expansions, suggestion } = queries.search(words.join(' '), {
        ...toPolicyFilter(queries, values),
        limit: values.limit,
      });
      const say = values.json ? tell : print;
      if (expansions.length > 0) await say(`${expansions.map(expansionText).join('\n')}${values.json ? '' : '\n'}`);
      for (const hit of items) await (values.json ? printJson(hit) : print(hitText(hit)));
      const more = total > items.length ? `, of which ${items.length} are shown. Raise --limit for more` : '';
      await say(`${counted(total, 'policy matches', 'policies match')}${more}.`);
      if (suggestion) await say(`Did you mean: ${oneLine(suggestion)}`);
      return EXIT.healthy;
    }),
  // A word may start with a dash.
}).allowUnknownOption();

function hitText(hit: SearchHit): string {
  const { id, title, retiredAt, snippet, highlights } = hit;
  const marked = highlights.reduceRight(
    (text, [start, end]) => `${text.slice(0, start)}[${text.slice(start, end)}]${text.slice(end)}`,
    snippet,
  );
  const dated = editionDate(hit);
  const facts = [id, dated && `${dated.label} ${dated.date}`, retiredAt && 'RETIRED'].filter(Boolean).join(', ');
  return `${[oneLine(title ?? id), facts, ...standingLines(hit), oneLine(marked)].join('\n  ')}\n`;
}
