import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { UnhealthyError, UsageError } from '../exit.js';
import { withStorage } from '../open-storage.js';
import { oneLine } from '../output/print.js';
import { BROWSER_SETTINGS } from '../settings/browser-settings.js';
import { CRAWL_SETTINGS, NETWORK_SETTINGS, toCrawlSettings } from '../settings/crawl-settings.js';
import { readVariables, type Settings, type Values } from '../settings/settings.js';
import { toggle } from '../settings/values.js';

const { delay, retries, timeout, maxBytes, userAgent } = CRAWL_SETTINGS;

export const WEB_PAGE_SETTINGS = {
  browser: { schema: toggle, only: 'flag', help: 'draw pages in a browser, for what JavaScript adds' },
  ...{ delay, retries, timeout, maxBytes, userAgent },
  ...NETWORK_SETTINGS,
} satisfies Settings;

/** Here `--browser` is a switch, so the variable of that name is read apart. */
export const browserExecutable = () =>
  readVariables('PAYERCRAWL_', { browser: BROWSER_SETTINGS.browser.schema }).browser;

export function requireWebUrl(text: string): string {
  if (/^https?:\/\//i.test(text) && URL.canParse(text)) return text;
  throw new UsageError(`"${text}" is not a web address. Start it with https://`);
}

/** Fetches one page as a crawl would, and keeps nothing. */
export async function readWebPage(url: string, values: Values<typeof WEB_PAGE_SETTINGS>) {
  const { scrape } = await import('@payercrawl/core/crawl');
  const folder = mkdtempSync(join(tmpdir(), 'payercrawl-'));
  let page: { url: string; bytes: Buffer; contentType: string } | undefined;
  const { failures } = await withStorage(folder, ({ client }) =>
    scrape({
      url: requireWebUrl(url),
      inBrowser: values.browser,
      browser: { executable: browserExecutable() },
      settings: { ...toCrawlSettings(values), maxDepth: 0 },
      storage: { client },
      onItem(item, fetched) {
        page = fetched && { url: item.url, ...fetched };
      },
    }),
  ).finally(() => rmSync(folder, { recursive: true, force: true }));
  if (page) return page;
  throw new UnhealthyError(`Cannot read ${url}: ${oneLine(failures[0]?.reason ?? 'the site gave no page')}`);
}
