// Installs payercrawl with npm into empty folders, from tarballs and from a git URL, and uses each install.
// `check-install.mjs tarballs` or `check-install.mjs git` tries one way. The git URL gives the last commit.
import assert from 'node:assert/strict';
import { execFile } from 'node:child_process';
import { once } from 'node:events';
import { existsSync, mkdirSync, mkdtempSync, readdirSync, realpathSync, rmSync, writeFileSync } from 'node:fs';
import { createServer } from 'node:http';
import { tmpdir } from 'node:os';
import { dirname, join, resolve } from 'node:path';
import { pathToFileURL } from 'node:url';
import { Client } from '@modelcontextprotocol/sdk/client/index.js';
import { StdioClientTransport } from '@modelcontextprotocol/sdk/client/stdio.js';
import { ROOT } from '../toolchain.mjs';
import { MANUAL, releasedPackages } from './workspace.mjs';

const scratch = mkdtempSync(join(tmpdir(), 'payercrawl-install-'));
const manifests = releasedPackages().map(({ manifest }) => manifest);

// Stands in for the registry of the @payercrawl scope, so that a request is noticed and goes no further.
const requests = [];
const registry = createServer((request, response) => {
  requests.push(decodeURIComponent(request.url));
  response.writeHead(404).end();
}).listen(0, '127.0.0.1');
await once(registry, 'listening');

// A user's shell has none of what `npm run` and `pnpm run` add to find the checkout.
const CHECKOUT_VARIABLE = /^(PAYERCRAWL_(?!BROWSER)|NODE_PATH|INIT_CWD|npm_(?!config_)|npm_config_local_prefix)/;
const env = {
  ...Object.fromEntries(Object.entries(process.env).filter(([name]) => !CHECKOUT_VARIABLE.test(name))),
  'npm_config_@payercrawl:registry': `http://127.0.0.1:${registry.address().port}`,
  npm_config_loglevel: 'warn',
};

function attempt(cwd, command, ...args) {
  return new Promise((done) => {
    execFile(command, args, { cwd, env, maxBuffer: 2 ** 26 }, (error, stdout) => done({ error, stdout }));
  });
}

async function run(...call) {
  const { error, stdout } = await attempt(...call);
  assert.ok(!error, `In ${call[0]}: ${error?.message}\n${stdout}`);
  return stdout;
}

const INSTALL = ['npm', 'install', '--prefer-offline', '--no-audit', '--no-fund'];
const checkRequests = () => assert.deepEqual(requests, [], `npm asked a registry for ${requests.join(', ')}`);
const programIn = (folder) => join(folder, 'node_modules/.bin/payercrawl');

async function install(folder, ...args) {
  await run(folder, ...INSTALL, ...args);
  checkRequests();
}

/** On Linux, `script` gives the install a terminal, and prints what a user would see on it. */
async function installFromGit(folder) {
  const url = `git+${pathToFileURL(resolve(ROOT))}`;
  if (process.platform !== 'linux') return install(folder, url);
  const command = `${INSTALL.join(' ')} '${url.replaceAll("'", '%27')}'`;
  const seen = await run(folder, 'script', '--quiet', '--return', '--command', command, '/dev/null');
  checkRequests();
  assert.match(seen, /builds from source.*1 of 3.*2 of 3.*3 of 3/s, `The install did not say what it did:\n${seen}`);
}

async function checkCommands(folder, payerTarball) {
  const payercrawl = async (...args) =>
    (await run(folder, programIn(folder), ...args, '--json'))
      .trim()
      .split('\n')
      .map((line) => JSON.parse(line));

  const runs = await payercrawl('demo', '--edition', '1');
  const shipped = manifests.flatMap((manifest) => manifest.payercrawl?.id ?? []);
  assert.ok(
    runs.every(({ status, created }) => status === 'ok' && created > 0),
    `The demo is not healthy: ${JSON.stringify(runs)}`,
  );

  const answers = await payercrawl('coverage', 'E0601', '--diagnosis', 'G47.33', '--storage', 'storage/demo');
  assert.ok(answers.some(isCovered), `coverage does not answer from the demo: ${JSON.stringify(answers)}`);
  await checkMcp(folder);
  await checkWebView(folder);
  await checkManual(folder);

  await install(folder, '--legacy-peer-deps', payerTarball);
  assert.deepEqual((await payercrawl('payers')).map(({ id }) => id).sort(), [...shipped, 'outside'].sort());
  writeFileSync(join(folder, 'policy.html'), '<!doctype html><title>Knee braces</title><p>Invented.</p>');
  const [policy] = await payercrawl('parse', '--payer', 'outside', 'policy.html');
  assert.equal(policy.title, 'Knee braces, read in a worker');
}

const isCovered = ({ finding, quotes }) => finding === 'covered-if' && quotes.length > 0;

async function checkMcp(folder) {
  const client = new Client({ name: 'check-install', version: '1' });
  const args = ['mcp', '--storage', 'storage/demo'];
  try {
    await client.connect(new StdioClientTransport({ command: programIn(folder), args, cwd: folder, env }));
    const result = await client.callTool({ name: 'coverage', arguments: { code: 'E0601', diagnosis: 'G47.33' } });
    assert.ok(result.structuredContent?.items.some(isCovered), `mcp does not answer: ${JSON.stringify(result)}`);
  } finally {
    await client.close();
  }
}

/** The whole manual is where --help says, inside the install. */
async function checkManual(folder) {
  const docs = /^The manual is in (.+)$/m.exec(await run(folder, programIn(folder), '--help'))?.[1];
  assert.ok(docs?.startsWith(realpathSync(folder)), `--help puts the manual outside the install, in ${docs}.`);
  const pages = readdirSync(join(ROOT, 'docs'), { recursive: true }).map((name) => join('docs', name));
  const missing = [...MANUAL, 'LICENSE', ...pages].filter((name) => !existsSync(join(dirname(docs), name)));
  assert.deepEqual(missing, [], `The installed manual lacks ${missing.join(', ')}.`);
}

/** Its workers are started by path, which only an installed copy can get wrong. */
async function checkWebView(folder) {
  const words = ['serve', '--storage', 'storage/demo', '--port', '0', '--json'];
  const server = execFile(programIn(folder), words, { cwd: folder, env });
  try {
    const [said] = await Promise.race([once(server.stdout, 'data'), once(server.stderr, 'data')]);
    assert.ok(said.startsWith('{'), `The web view did not start: ${said}`);
    const { total } = await (await fetch(`${JSON.parse(said).url}/api/policies`)).json();
    assert.ok(total > 0, 'The web view shows none of the demo.');
  } finally {
    server.kill();
  }
}

/** Each package has its licence, and each export loads and has types that resolve. */
async function checkPackages(folder) {
  for (const { name } of manifests) {
    assert.ok(existsSync(join(folder, 'node_modules', name, 'LICENSE')), `${name} is packed without a licence.`);
  }
  const imports = manifests
    .flatMap(({ name, exports = {} }) => Object.keys(exports).map((path) => name + path.slice(1)))
    .filter((specifier) => !/\.json$|\*/.test(specifier))
    .map((specifier, index) => `export * as entry${index} from '${specifier}';\n`);
  for (const file of ['imports.mjs', 'imports.mts']) writeFileSync(join(folder, file), imports.join(''));
  await run(folder, process.execPath, 'imports.mjs');

  const flags = '--noEmit --strict --module nodenext --types node --pretty false'.split(' ');
  const { error, stdout } = await attempt(folder, join(ROOT, 'node_modules/.bin/tsc'), ...flags, 'imports.mts');
  assert.ok(!error || stdout, error?.message);
  // Other people's declarations have errors of their own, but --skipLibCheck would hide ours too.
  const ours = stdout.split('\n').filter((line) => /^(?!node_modules\/(?!@payercrawl\/))\S/.test(line));
  assert.deepEqual(ours, [], `The types do not resolve for a consumer:\n${ours.join('\n')}`);
}

const WAYS = {
  async tarballs(folder) {
    const packed = join(scratch, 'packed');
    await run(ROOT, process.execPath, 'scripts/setup.mjs');
    await run(ROOT, process.execPath, 'scripts/release/pack.mjs', packed);
    await install(folder, ...readdirSync(packed).map((file) => join(packed, file)));
    await checkPackages(folder);
  },
  git: installFromGit,
};

try {
  const ways = process.argv.length > 2 ? process.argv.slice(2) : Object.keys(WAYS);
  const packed = await run(scratch, 'npm', 'pack', join(ROOT, 'scripts/release/outside-payer'));
  for (const way of ways) {
    assert.ok(Object.hasOwn(WAYS, way), `"${way}" is not a way to install. Name tarballs or git.`);
    const folder = join(scratch, way);
    mkdirSync(folder);
    writeFileSync(join(folder, 'package.json'), '{ "private": true }\n');
    await WAYS[way](folder);
    await checkCommands(folder, join(scratch, packed.trim()));
    console.error(`Installed from ${way}: the demo, its answers, the manual and an outside payer all work.`);
  }
  rmSync(scratch, { recursive: true });
} catch (error) {
  console.error(`${error.message}\nThe folders are kept in ${scratch}.`);
  process.exitCode = 1;
} finally {
  registry.close();
}
