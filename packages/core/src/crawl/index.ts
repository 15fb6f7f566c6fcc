export { crawl, newRunId } from './crawl.js';
export type { CrawlEvent } from './crawl-event.js';
export type { CrawlOptions, CrawlSettings, CrawlStorage, CrawlTarget } from './crawl-options.js';
