import { z } from '@payercrawl/core';
import type { BrowserSettings } from '@payercrawl/core/crawl';
import type { Settings, Values } from './settings.js';
import { toggle, wholeNumber } from './values.js';

export const BROWSER_SETTINGS = {
  headed: { schema: toggle, help: 'show the browser' },
  slowMo: { schema: wholeNumber(0).optional(), value: '<ms>', help: 'slow each browser step by this much' },
  trace: { schema: toggle, help: "save a Playwright trace of the crawl, without the sign-in, in the run's folder" },
  fingerprints: { schema: toggle, help: 'let Crawlee give the browser a generated fingerprint' },
  browser: { schema: z.string().optional(), only: 'variable', help: 'the browser to run' },
} satisfies Settings;

export function toBrowserSettings(values: Values<typeof BROWSER_SETTINGS>): BrowserSettings {
  const { browser, headed, slowMo, trace, fingerprints } = values;
  return { executable: browser, headed, slowMoMs: slowMo, trace, fingerprints };
}
