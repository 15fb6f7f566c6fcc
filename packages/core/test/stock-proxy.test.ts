import { execFile } from 'node:child_process';
import { promisify } from 'node:util';
import { expect, test } from 'vitest';

/** How many servers ask to listen as modules load. None is let. */
async function listensOf(loading) {
  const script = `import { Server } from 'node:net';
    let count = 0;
    Server.prototype.listen = function () { count += 1; return this; };
    ${loading}
    console.log(count);`;
  const cwd = new URL('..', import.meta.url);
  return Number((await promisify(execFile)(process.execPath, ['--input-type=module', '-e', script], { cwd })).stdout);
}

test("loading what uses a browser, and then Crawlee's browser packages, opens no port", async () => {
  const script = `await import('./dist/entries/browser.js');
    await import('./dist/crawl/engine/browser-lane.js');
    const { browserPool, playwrightCrawler } = await import('./dist/browser/crawlee-browsers.js');
    if (!playwrightCrawler().PlaywrightCrawler || !browserPool().BrowserPool) throw new Error('nothing was loaded');`;
  expect(await listensOf(script)).toBe(0);
});

test("Crawlee's pool still opens one by itself; once it does not, import its packages plainly", async () => {
  expect(await listensOf("await import('@crawlee/browser-pool');")).toBe(1);
});
