import type { DataTable, TableOptions } from '@payercrawl/documents/tables';
import type { CrawlOptions, CrawlStorage } from '../crawl/engine/crawl-options.js';
import type { FileOptions, FileResult, ImageOptions, ImageResult } from '../payer/media-types.js';
import type { RunStatus } from '../record/run-summary.js';

export interface ScrapeOptions extends Pick<CrawlOptions, 'settings' | 'browser' | 'runFolder' | 'signal' | 'onEvent'> {
  url: string;
  /** How the URLs of pages to follow start. Files and images may be anywhere on their origins. Default: the URL's origin. */
  scope?: string[];
  /** Draw each page in the browser. */
  inBrowser?: boolean;
  /** Download the links that end in one of `types`, which are extensions here. */
  files?: FileOptions & { types: string[] };
  images?: ImageOptions;
  tables?: TableOptions;
  storage: Pick<CrawlStorage, 'client' | 'mediaFolder'> & { pageCacheFolder?: string };
  /** Gets each page's item, and the page's bytes if it has any. The scrape waits for it. */
  onItem(item: ScrapedItem, page?: { bytes: Buffer; contentType: string }): void | Promise<void>;
}

export interface ScrapedItem {
  url: string;
  depth: number;
  title: string | null;
  fetchedAt: string | null;
  /** Why the page could not be read. */
  error: string | null;
  files: FileResult[];
  images: ImageResult[];
  tables: DataTable[];
}

export interface ScrapeSummary {
  /** `empty` means that files, images or tables were asked for and none was found. */
  status: RunStatus;
  pages: number;
  files: number;
  images: number;
  tables: number;
  failures: { url: string; reason: string }[];
  stopped: { by: string; reason: string } | null;
}
