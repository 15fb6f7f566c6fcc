import { mkdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { ACME, ACME_MODULE, serve } from './acme.js';
import { originFlags, startCli } from './cli.js';
import { scratchFolder } from './scratch.js';

/** Acme's site, and a project folder in which the real command has Acme installed as a payer. */
export async function acmeProject(routes) {
  const site = await serve(routes);
  const cwd = scratchFolder();
  const folder = join(cwd, 'node_modules/payer-acme');
  mkdirSync(folder, { recursive: true });
  writeFileSync(
    join(folder, 'package.json'),
    JSON.stringify({ name: 'payer-acme', payercrawl: { id: 'acme', entry: 'index.mjs' } }),
  );
  writeFileSync(join(folder, 'index.mjs'), `export { default } from '${ACME_MODULE}';`);
  const crawl = [
    'crawl',
    '--payer',
    'acme',
    '--collection',
    'medical',
    '--retry-delay',
    '1',
    '--json',
    ...originFlags({ [ACME]: site.origin }),
  ];
  return {
    ...site,
    cwd,
    startCrawl: (flags = [], options = {}) => startCli([...crawl, ...flags], { cwd, ...options }),
    ask: (...args) => startCli(args, { cwd }).done,
  };
}
