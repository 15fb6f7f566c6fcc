import { mkdirSync, symlinkSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { ACME, ACME_MODULE, serve } from './acme.js';
import { originFlags, ROOT, startCli } from './cli.js';
import { scratchFolder } from './scratch.js';
import { warmCli } from './warm-cli.js';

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
  mkdirSync(join(cwd, 'node_modules/@payercrawl'));
  symlinkSync(`${ROOT}packages/core`, join(cwd, 'node_modules/@payercrawl/core'));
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
    crawl: (flags = [], options = {}) => warmCli([...crawl, ...flags], { cwd, ...options }),
    ask: (...args) => warmCli(args, { cwd }),
  };
}
