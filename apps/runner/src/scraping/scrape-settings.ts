import { z } from '@payercrawl/core';
import { OUTPUT_SETTINGS } from '../export/output.js';
import { BROWSER_SETTINGS } from '../settings/browser-settings.js';
import { CRAWL_SETTINGS } from '../settings/crawl-settings.js';
import type { Settings } from '../settings/settings.js';
import { converted, list, toggle, wholeNumber } from '../settings/values.js';
import { WEB_PAGE_SETTINGS } from './web-page.js';

const only = 'flag';
const { acceptShrink: _shrink, acceptLoss: _loss, parseTimeout: _parseTimeout, ...crawlSettings } = CRAWL_SETTINGS;

const size = converted((text) => {
  const [, width, height] = text.match(/^([1-9]\d{0,4})x([1-9]\d{0,4})$/i) ?? [];
  return width && height ? { width: Number(width), height: Number(height) } : null;
}, 'give a width and height, such as 200x100');

const thumbnails = list
  .default([])
  .transform((items) => items.map((item) => item.split('=')))
  .pipe(z.array(z.tuple([z.string().regex(/^[\w-]+$/, 'give a name and a size, such as small=50x50'), size])));

export const SCRAPE_SETTINGS = {
  files: {
    only,
    schema: list.default([]),
    value: '<types>',
    repeatable: true,
    help: 'download links of these types, such as pdf,xlsx',
  },
  images: { only, schema: toggle, help: 'download images, as JPEGs' },
  tables: { only, schema: toggle, help: 'read tables into the feed' },
  scope: {
    only,
    schema: z.array(z.url({ protocol: /^https?$/, error: 'give the start of a web address' })).default([]),
    value: '<url>',
    repeatable: true,
    help: "follow only pages whose URLs start so; files may be anywhere on their origins (default: the URL's site)",
  },
  store: {
    schema: z.string().min(1).optional(),
    value: '<dir|s3://bucket/prefix>',
    help: 'where files and images go (default: files in the data folder)',
  },
  names: {
    only,
    schema: z.enum(['hash', 'server']).default('hash'),
    value: '<hash|server>',
    help: "name files by a hash of their URL, or by the server's name",
  },
  expiryDays: {
    only,
    schema: wholeNumber(0).optional(),
    value: '<n>',
    help: 'download a stored file again after this many days (default: 90)',
  },
  minSize: { only, schema: size.optional(), value: '<WxH>', help: 'skip smaller images' },
  thumbnail: {
    only,
    schema: thumbnails,
    value: '<name=WxH>',
    repeatable: true,
    help: 'also make thumbnails that fit this box',
  },
  ...OUTPUT_SETTINGS,
  ...crawlSettings,
  maxDepth: { ...crawlSettings.maxDepth, only, help: 'follow links this many steps from the URL (default: 1)' },
  maxAge: {
    ...crawlSettings.maxAge,
    help: 'reuse pages fetched this recently, which resumes a stopped scrape (default: 12h)',
  },
  ...WEB_PAGE_SETTINGS,
  headed: BROWSER_SETTINGS.headed,
} satisfies Settings;
