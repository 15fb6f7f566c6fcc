import type { Browser, Page } from 'playwright';
import type { BrowserSettings } from './browser-settings.js';
import { browserPool } from './crawlee-browsers.js';
import { launchFailure, prepareLaunch } from './launch.js';
import { Traffic, type TrafficOptions } from './traffic.js';

/**
 * Starts a browser of its own for `work`, apart from the crawler's and its trace. `traffic` is already attached, and
 * the page closes if the run is aborted.
 */
export function withSinglePage<T>(
  settings: BrowserSettings,
  options: TrafficOptions,
  work: (page: Page, traffic: Traffic) => Promise<T>,
): Promise<T> {
  const traffic = new Traffic(options);
  return withPage(settings, traffic, async (page) => {
    await traffic.attach(page.context());
    const { aborted } = options.network.control;
    const close = () => void page.close().catch(() => undefined);
    aborted.addEventListener('abort', close);
    return work(page, traffic).finally(() => aborted.removeEventListener('abort', close));
  });
}

async function withPage<T>(
  settings: BrowserSettings,
  traffic: Traffic | undefined,
  work: (page: Page) => Promise<T>,
): Promise<T> {
  const { launchContext, poolOptions, discard } = await prepareLaunch(settings, traffic?.proxy);
  const { launcher, ...pluginOptions } = launchContext;
  const { BrowserPool, PlaywrightPlugin } = browserPool();
  const plugin = new PlaywrightPlugin(launcher, pluginOptions);
  // Only a pool gives fingerprints. Without one, the tab that the browser opens with will do.
  const pool = settings.fingerprints ? new BrowserPool({ ...poolOptions, browserPlugins: [plugin] }) : undefined;
  let browser: Browser | undefined;
  const firstTab = async () => {
    browser = await plugin.launch();
    return browser.contexts()[0]?.pages()[0] ?? browser.newPage();
  };
  try {
    const page = await (pool?.newPage() ?? firstTab()).catch((error) => {
      throw launchFailure(error, settings);
    });
    return await work(page as Page);
  } finally {
    await (pool?.destroy() ?? browser?.close().catch(() => undefined));
    await discard();
  }
}

/** Starts the browser and closes it again. Resolves to its version, or throws a BrowserError. */
export function checkBrowser(settings: BrowserSettings): Promise<string> {
  return withPage(settings, undefined, async (page) => page.context().browser()?.version() ?? '');
}
