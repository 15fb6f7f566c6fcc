import { existsSync } from 'node:fs';
import { delimiter, join } from 'node:path';

/** Chromium's headless shell starts sooner. Where both are installed, these variables put it first. */
export function quickBrowserEnv() {
  const { PATH = '' } = process.env;
  const isInstalled = (name) => PATH.split(delimiter).some((folder) => existsSync(join(folder, name)));
  if (!isInstalled('chromium') || !isInstalled('chromium-headless-shell')) return {};
  return { PATH: join(import.meta.dirname, 'quick-browser') + delimiter + PATH, PATH_WITH_WHOLE_BROWSER: PATH };
}
