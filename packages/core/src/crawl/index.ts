export type { BrowserSettings } from '../browser/browser-settings.js';
export type { Account, SignInOptions } from '../login/account.js';
export { scrape } from '../scrape/scrape.js';
export type { ScrapedItem, ScrapeOptions, ScrapeSummary } from '../scrape/scrape-options.js';
export { crawl, newRunId } from './crawl.js';
export type { CrawlEvent } from './crawl-event.js';
export type { CrawlOptions, CrawlSettings, CrawlStorage, CrawlTarget } from './crawl-options.js';
export { type LoginResult, login } from './login.js';
