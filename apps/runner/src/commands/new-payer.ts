import { relative } from 'node:path';
import { z } from '@payercrawl/core';
import { EXIT, UsageError } from '../exit.js';
import { manualPage } from '../manual.js';
import { print, printJson, shellWord } from '../output/print.js';
import { findPayerPackages } from '../payers/find-packages.js';
import { toggle } from '../settings/values.js';
import { defineCommand } from './command.js';

const RESERVED_IDS = ['all', 'generic', 'scrape'];
const only = 'flag';

export const newPayerCommand = defineCommand({
  name: 'new-payer',
  summary: 'Make a package for a new payer, with an example, and build it',
  details: 'In the payercrawl checkout it goes in packages/payer-ID, and anywhere else in ./payer-ID.',
  arguments: { '<id>': 'a short name in lower case, such as acme' },
  settings: {
    name: { only, schema: z.string().trim().min(1).optional(), value: '<text>', help: "the payer's full name" },
    url: {
      only,
      schema: z
        .url({ protocol: /^https?$/, error: 'give a web address that starts with https:// or http://' })
        .optional(),
      value: '<url>',
      help: 'the page that lists its policies',
    },
    skipBuild: { only, schema: toggle, help: 'only write the files' },
  },
  examples: ['new-payer acme --name "Acme Health" --url https://providers.acme.example/policies'],
  async run({ name, url, skipBuild, json }, [id = '']) {
    if (!/^[a-z][a-z0-9]*(-[a-z0-9]+)*$/.test(id) || RESERVED_IDS.includes(id)) {
      throw new UsageError(
        `"${id}" cannot be a payer's id. Use lower-case letters, digits and hyphens, and none of: ${RESERVED_IDS.join(', ')}.`,
      );
    }
    const rival = findPayerPackages().find((each) => each.id === id);
    if (rival) throw new UsageError(`${rival.name} already has the id "${id}". Choose another.`);
    const { buildPayer, writePayer } = await import('../payers/generate-payer.js');
    const made = await writePayer({ id, name: name ?? id, url: url ?? `https://providers.${id}.example/policies` });
    if (!skipBuild) buildPayer(made);
    const folder = shellWord(relative('.', made.folder));
    if (json) await printJson({ id, folder: made.folder });
    else {
      const program = made.workspace ? 'pnpm exec payercrawl' : 'node_modules/.bin/payercrawl';
      const install = made.workspace
        ? 'pnpm install --no-frozen-lockfile'
        : `npm install --legacy-peer-deps --prefix ${folder} && npm install --legacy-peer-deps ./${folder}`;
      await print(`Made ${folder}.${skipBuild ? ` Install it: ${install}\n` : ' '}Next:
  1. Edit ${folder}/src/index.ts, and build: npm run build --prefix ${folder}
  2. Put a document in ${folder}/examples, then: ${program} examples --payer ${id} --update
  3. ${program} crawl --payer ${id} --max-requests 10
The guide: ${manualPage('docs/adding-a-payer.md')}`);
    }
    return EXIT.healthy;
  },
});
