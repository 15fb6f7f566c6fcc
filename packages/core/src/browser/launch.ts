import { mkdir, mkdtemp, rm, writeFile } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import type { LaunchOptions } from 'playwright';
import type { BrowserSettings } from './browser-settings.js';
import { DISABLED_FEATURES } from './disabled-features.js';
import { BrowserError, findBrowser } from './find-browser.js';
import { singleLauncher } from './launcher.js';
import type { LoopbackProxy } from './loopback-proxy.js';

const FOREVER = 1_000_000;

// The browser can find no host but our proxy, so nothing escapes the pace or --origin.
const ARGUMENTS = [
  '--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE 127.0.0.1',
  '--force-webrtc-ip-handling-policy=disable_non_proxied_udp',
  '--disable-background-networking',
  '--disable-component-update',
  `--disable-features=${DISABLED_FEATURES.join(',')}`,
  '--disable-gpu',
  '--disable-quic',
  '--disable-sync',
];

// With no PDF viewer, a headed browser downloads the same bytes as a headless one.
const PREFERENCES = {
  plugins: { always_open_pdf_externally: true },
  credentials_enable_service: false,
  // It never connects or fetches ahead of need.
  net: { network_prediction_options: 2 },
};

/** What Crawlee needs to start one browser, in a private profile that `discard` deletes. With no proxy it has no network. */
export async function prepareLaunch(settings: BrowserSettings, proxy?: LoopbackProxy) {
  const executablePath = await findBrowser(settings.executable);
  const userDataDir = await mkdtemp(join(tmpdir(), 'payercrawl-browser-'));
  await mkdir(join(userDataDir, 'Default'));
  await writeFile(join(userDataDir, 'Default', 'Preferences'), JSON.stringify(PREFERENCES));
  const way = await proxy?.listen();
  const launchOptions: LaunchOptions & { serviceWorkers: 'block' } = {
    executablePath,
    args: [...ARGUMENTS, ...(way ? [`--ignore-certificate-errors-spki-list=${way.keyHash}`] : [])],
    proxy: { server: way?.server ?? 'http://nowhere.invalid', bypass: '<-loopback>' },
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
    launchContext: { launcher: singleLauncher(), launchOptions, userDataDir },
    // One browser serves the whole run, because a replacement could not share its profile.
    poolOptions: {
      useFingerprints: Boolean(settings.fingerprints),
      retireBrowserAfterPageCount: FOREVER,
      retireInactiveBrowserAfterSecs: FOREVER,
      closeInactiveBrowserAfterSecs: FOREVER,
      operationTimeoutSecs: 120,
    },
    discard: async () => {
      proxy?.close();
      await rm(userDataDir, { recursive: true, force: true, maxRetries: 5 }).catch(() => undefined);
    },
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
