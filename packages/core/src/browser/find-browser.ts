import { existsSync } from 'node:fs';
import which from 'which';

const NAMES_ON_PATH = ['chromium', 'chromium-browser', 'google-chrome', 'google-chrome-stable', 'chrome'];
const INSTALLED_APPS = [
  '/Applications/Google Chrome.app/Contents/MacOS/Google Chrome',
  'C:\\Program Files\\Google\\Chrome\\Application\\chrome.exe',
];

/** No browser could be found or started. The message names the fix. */
export class BrowserError extends Error {
  override readonly name = 'BrowserError';
}

/** The browser to run: the one that is set, then Playwright's own, then Chrome or Chromium on PATH. */
export async function findBrowser(setting?: string): Promise<string> {
  const onPath = (name: string) => which.sync(name, { nothrow: true }) ?? [];
  if (setting) {
    const [found] = [onPath(setting)].flat();
    if (found) return found;
    throw new BrowserError(`The browser "${setting}" is not a program. Correct or remove PAYERCRAWL_BROWSER.`);
  }
  const { chromium } = await import('playwright');
  const found = [chromium.executablePath(), ...NAMES_ON_PATH.flatMap(onPath), ...INSTALLED_APPS].find(existsSync);
  if (found) return found;
  throw new BrowserError(
    'No browser was found. Install Chrome or Chromium, or run `pnpm exec playwright install chromium`, or set PAYERCRAWL_BROWSER.',
  );
}
