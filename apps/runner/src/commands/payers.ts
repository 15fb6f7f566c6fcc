import { EXIT } from '../exit.js';
import { columns, print, printJson, tell } from '../output/print.js';
import { loadPayers } from '../payers/load-payers.js';
import { defineCommand } from './command.js';

export const payersCommand = defineCommand({
  name: 'payers',
  summary: 'List the installed payers and their collections',
  settings: {},
  examples: ['payers', 'payers --json'],
  async run({ json }) {
    const { modules, broken } = await loadPayers(['all']);
    const payers = modules.map(({ payer: { id, name, collections, origins }, packageName }) => ({
      id,
      name,
      collections: Object.keys(collections),
      origins,
      package: packageName,
    }));
    if (json) for (const payer of payers) await printJson(payer);
    else
      await print(
        columns(
          ['id', 'name', 'collections'],
          payers.map((each) => [each.id, each.name, each.collections.join(', ')]),
        ),
      );
    for (const problem of broken) tell(problem);
    return broken.length > 0 ? EXIT.someFailed : EXIT.healthy;
  },
});
