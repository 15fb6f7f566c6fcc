import { type BrowserType, chromium } from 'playwright';

/**
 * Playwright's Chromium, as Crawlee uses it for a browser with a profile. After starting that one, Crawlee calls
 * `launch` for a second, only to read its version. The first one's answers as well, and saves the whole start.
 */
export function singleLauncher(): BrowserType {
  let version = '';
  const launchPersistentContext: BrowserType['launchPersistentContext'] = async (...given) => {
    const context = await chromium.launchPersistentContext(...given);
    version = context.browser()?.version() ?? '';
    return context;
  };
  const launch = async () => ({ version: () => version, close: async () => undefined });
  return { name: () => chromium.name(), launchPersistentContext, launch } as BrowserType;
}
