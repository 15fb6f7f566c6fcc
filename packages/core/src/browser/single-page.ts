import { BrowserPool, PlaywrightPlugin } from '@crawlee/browser-pool';
import type { Page } from 'playwright';
import type { BrowserSettings } from './browser-settings.js';
import { launchFailure, prepareLaunch } from './launch.js';

/** Starts a browser of its own for `work`, apart from the crawler's and its trace. */
export async function withSinglePage<T>(settings: BrowserSettings, work: (page: Page) => Promise<T>): Promise<T> {
  const { launchContext, poolOptions, discard } = await prepareLaunch(settings);
  const { launcher, ...pluginOptions } = launchContext;
  const pool = new BrowserPool({ ...poolOptions, browserPlugins: [new PlaywrightPlugin(launcher, pluginOptions)] });
  try {
    const page = await pool.newPage().catch((error) => {
      throw launchFailure(error, settings);
    });
    return await work(page as Page);
  } finally {
    await pool.destroy();
    await discard();
  }
}

/** Starts the browser and closes it again. Resolves to its version, or throws a BrowserError. */
export function checkBrowser(settings: BrowserSettings): Promise<string> {
  return withSinglePage(settings, async (page) => page.context().browser()?.version() ?? '');
}
