import { SCRAPE_SETTINGS } from '../scraping/scrape-settings.js';
import { requireWebUrl } from '../scraping/web-page.js';
import { defineCommand } from './command.js';

export const scrapeCommand = defineCommand({
  name: 'scrape',
  summary: 'Crawl any site for files, images and tables, and write a feed with an item for each page',
  arguments: { '<url>': 'where to start' },
  settings: SCRAPE_SETTINGS,
  examples: [
    'scrape https://example.org/policies --files pdf,xlsx --names server',
    'scrape https://example.org --tables --browser --out feed.jsonl',
  ],
  run: async (values, [url = '']) => (await import('../scraping/run-scrape.js')).runScrape(requireWebUrl(url), values),
});
