import { mkdir, mkdtemp, rm, writeFile } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { chromium, type LaunchOptions } from 'playwright';
import type { BrowserSettings } from './browser-settings.js';
import { BrowserError, findBrowser } from './find-browser.js';

const FOREVER = 1_000_000;

// The browser has no network of its own: the relay fetches for it, so nothing escapes the pace or --origin.
const ARGUMENTS = [
  '--host-resolver-rules=MAP * ~NOTFOUND',
  '--force-webrtc-ip-handling-policy=disable_non_proxied_udp',
  '--disable-background-networking',
  '--disable-component-update',
  '--disable-gpu',
  '--disable-quic',
  '--disable-sync',
];

// With no PDF viewer, a headed browser downloads the same bytes as a headless one.
const PREFERENCES = { plugins: { always_open_pdf_externally: true }, credentials_enable_service: false };

/** What Crawlee needs to start one browser, in a private profile that `discard` deletes. */
export async function prepareLaunch(settings: BrowserSettings) {
  const executablePath = await findBrowser(settings.executable);
  const userDataDir = await mkdtemp(join(tmpdir(), 'payercrawl-browser-'));
  await mkdir(join(userDataDir, 'Default'));
  await writeFile(join(userDataDir, 'Default', 'Preferences'), JSON.stringify(PREFERENCES));
  const launchOptions: LaunchOptions & { serviceWorkers: 'block' } = {
    executablePath,
    args: ARGUMENTS,
    headless: !settings.headed,
    slowMo: settings.slowMoMs,
    serviceWorkers: 'block',
    // The crawl closes the browser itself, after it has saved what it has.
    handleSIGINT: false,
    handleSIGTERM: false,
    // A page's process has no business with the account's password or the mailbox's secret.
    env: Object.fromEntries(Object.entries(process.env).filter(([name]) => !name.startsWith('PAYERCRAWL_'))),
  };
  return {
    launchContext: { launcher: chromium, launchOptions, userDataDir },
    // One browser serves the whole run, because a replacement could not share its profile.
    poolOptions: {
      useFingerprints: Boolean(settings.fingerprints),
      retireBrowserAfterPageCount: FOREVER,
      retireInactiveBrowserAfterSecs: FOREVER,
      closeInactiveBrowserAfterSecs: FOREVER,
      operationTimeoutSecs: 120,
    },
    discard: () => rm(userDataDir, { recursive: true, force: true, maxRetries: 5 }).catch(() => undefined),
  };
}

/** Crawlee wraps the cause in advice about Docker images. This gives the cause and the likely fix. */
export function launchFailure(error: unknown, { headed }: BrowserSettings): BrowserError {
  if (error instanceof BrowserError) return error;
  const { message } = ((error as Error).cause ?? error) as Error;
  const fix =
    headed && !process.env.DISPLAY
      ? '--headed needs a display; try xvfb-run.'
      : 'Install its libraries with `pnpm exec playwright install-deps`, or set PAYERCRAWL_BROWSER to another.';
  return new BrowserError(`The browser did not start (${message.split('\n')[0]}). ${fix}`);
}
