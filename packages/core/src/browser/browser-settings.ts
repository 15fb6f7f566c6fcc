export interface BrowserSettings {
  /** Default: Playwright's own, then Chrome or Chromium on PATH. */
  executable?: string;
  headed?: boolean;
  slowMoMs?: number;
  /** Records a Playwright trace of the crawl, but never of signing in, in the run's folder. */
  trace?: boolean;
  /** Lets Crawlee give the browser a generated fingerprint. Otherwise it says what it is. */
  fingerprints?: boolean;
}
