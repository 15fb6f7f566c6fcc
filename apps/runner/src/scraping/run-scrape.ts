import { once } from 'node:events';
import { join } from 'node:path';
import { PassThrough } from 'node:stream';
import { newRunId, type ScrapedItem, type ScrapeOptions, type ScrapeSummary, scrape } from '@payercrawl/core/crawl';
import type { Column } from '@payercrawl/formats';
import type { GlobalValues } from '../commands/command.js';
import { exitCodeOf } from '../exit.js';
import { chooseFormat } from '../export/choose-format.js';
import { outputRows } from '../export/output.js';
import { interruptible } from '../interrupts.js';
import { withStorage } from '../open-storage.js';
import { counted, oneLine, tell } from '../output/print.js';
import { Progress } from '../output/progress.js';
import { toCrawlSettings } from '../settings/crawl-settings.js';
import type { Values } from '../settings/settings.js';
import type { SCRAPE_SETTINGS } from './scrape-settings.js';
import { browserExecutable } from './web-page.js';

type ScrapeValues = Values<typeof SCRAPE_SETTINGS> & GlobalValues;

const LISTS = ['files', 'images', 'tables'] as const;
const COLUMNS: Column[] = ['url', 'depth', 'title', 'fetchedAt', 'error', ...LISTS].map((name) => ({
  name,
  type: name === 'depth' ? 'integer' : 'string',
}));

/** Scrapes with progress, streams the feed, and resolves to the exit code. */
export function runScrape(url: string, values: ScrapeValues): Promise<number> {
  const format = chooseFormat(values);
  const flat = (item: ScrapedItem) => ({
    ...item,
    ...Object.fromEntries(LISTS.map((name) => [name, JSON.stringify(item[name])])),
  });
  const store = values.store ?? join(values.storage, 'files');
  // A folder of its own keeps scraped pages out of the catalog and its seeds.
  return withStorage(join(values.storage, 'scrape'), (storage) =>
    interruptible(async (interrupted) => {
      const feed = new PassThrough({ objectMode: true });
      const feedFailed = new AbortController();
      const signal = AbortSignal.any([interrupted, feedFailed.signal]);
      const writing = outputRows(format, COLUMNS, feed, values.out);
      writing.catch(() => feedFailed.abort());
      const progress = new Progress();
      const summary = await scrape({
        ...{ url, scope: values.scope, inBrowser: values.browser, signal, ...wanted(values, store) },
        settings: toCrawlSettings(values),
        browser: { executable: browserExecutable(), headed: values.headed },
        storage: { client: storage.client, pageCacheFolder: join(storage.folder, 'pages') },
        runFolder: storage.runFolder(newRunId()),
        onEvent: (event) => progress.report(event),
        async onItem(item) {
          progress.clear();
          if (!feed.write(format.startsWith('json') ? item : flat(item)))
            await once(feed, 'drain', { signal }).catch(() => undefined);
        },
      }).finally(() => feed.end());
      progress.clear();
      await writing;
      tell(summaryText(summary, store));
      return exitCodeOf([summary]);
    }),
  );
}

function wanted(values: ScrapeValues, store: string): Pick<ScrapeOptions, (typeof LISTS)[number]> {
  const media = { store, name: values.names, expiryDays: values.force ? 0 : values.expiryDays };
  const extensions = values.files.map((type) => type.replace(/^\*?\./, '').toLowerCase());
  const { minSize, thumbnail } = values;
  return {
    files: extensions.length > 0 ? { ...media, types: extensions } : undefined,
    images: values.images
      ? { ...media, minWidth: minSize?.width, minHeight: minSize?.height, thumbnails: Object.fromEntries(thumbnail) }
      : undefined,
    tables: values.tables ? {} : undefined,
  };
}

function summaryText(
  { status, pages, files, images, tables, failures, stopped }: ScrapeSummary,
  store: string,
): string {
  const counts = [counted(pages, 'page'), counted(files, 'file'), counted(images, 'image'), counted(tables, 'table')];
  return [
    `${status}: ${counts.join(', ')}, ${failures.length} failed.`,
    files + images > 0 && `Files and images are in ${store}`,
    stopped && `Stopped early: ${oneLine(stopped.reason)}. Run it again to resume.`,
    status === 'empty' && 'Nothing that was asked for was found. Try a greater --max-depth, or --browser.',
    failures.some(({ reason }) => reason.includes('outside the')) &&
      'To allow another origin, add a --scope for it and one for the site.',
  ]
    .filter(Boolean)
    .join('\n');
}
