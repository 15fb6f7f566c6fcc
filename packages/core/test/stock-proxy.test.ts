import { execFile } from 'node:child_process';
import { promisify } from 'node:util';
import { expect, test } from 'vitest';

/** How many servers ask to listen as a module loads. None is let. */
async function listensOf(specifier, loader) {
  const script = `import { Server } from 'node:net';
    let count = 0;
    Server.prototype.listen = function () { count += 1; return this; };
    const loaded = await import(${JSON.stringify(specifier)});
    ${loader ? `loaded.${loader}();` : ''}
    console.log(count);`;
  const cwd = new URL('..', import.meta.url);
  return Number((await promisify(execFile)(process.execPath, ['--input-type=module', '-e', script], { cwd })).stdout);
}

test.for(['browser/single-page', 'crawl/engine/browser-lane'])('loading %s opens no port', async (module) => {
  expect(await listensOf(`./dist/${module}.js`)).toBe(0);
});

test.for(['browserPool', 'playwrightCrawler'])('%s opens no port', async (loader) => {
  expect(await listensOf('./dist/browser/crawlee-browsers.js', loader)).toBe(0);
});

test("Crawlee's pool still opens one by itself; once it does not, import its packages plainly", async () => {
  expect(await listensOf('@crawlee/browser-pool')).toBe(1);
});
