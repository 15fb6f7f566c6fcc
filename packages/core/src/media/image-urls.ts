import type { CheerioAPI } from 'cheerio';

const LAZY_SETS = ['data-srcset', 'data-lazy-srcset', 'data-original-set'];
const LAZY_SOURCES = ['data-src', 'data-lazy-src', 'data-original', 'data-lazy', 'data-echo'];
const NOT_FETCHABLE = /^(?:$|#|(?:data|blob|about|javascript):)/i;
const PLACEHOLDER =
  /(?:^|\/)(?:blank|spacer|pixel|transparent|clear|1x1|loading|loader|spinner|lazy|(?:[\w-]*[_-])?placeholder)\.(?:gif|png|svg|jpe?g|webp)(?:$|[?#])/i;
/** A URL may hold commas, so only one at its end, or after its descriptor, ends a candidate. */
const CANDIDATE = /([^\s,](?:\S*[^\s,])?)(?:,+|\s+([^,]*)|$)/g;
const UNREADABLE_TYPE = /jxl|heic|heif|jp2/i;

type Attributes = Record<string, string | undefined>;

interface Candidate {
  url: string;
  width: number;
  density: number;
}

function parseSrcset(srcset = ''): Candidate[] {
  return [...srcset.matchAll(CANDIDATE)].map(([, url = '', descriptor = '']) => ({
    url,
    width: Number(descriptor.match(/(\d+)w/)?.[1] ?? 0),
    density: Number(descriptor.match(/([\d.]+)x/)?.[1] ?? 1),
  }));
}

/** The largest candidate. Lazy-loading attributes win, since the plain ones then hold a stand-in. */
function bestOf(elements: Attributes[], sets: string[], sources: string[]): string | undefined {
  return elements
    .flatMap((element) => [
      ...sets.flatMap((name) => parseSrcset(element[name])),
      ...sources.map((name) => ({ url: element[name]?.trim() ?? '', width: 0, density: 1 })),
    ])
    .filter(({ url }) => !NOT_FETCHABLE.test(url) && !PLACEHOLDER.test(url))
    .sort((a, b) => b.width - a.width || b.density - a.density)[0]?.url;
}

/** The best URL of each image that `selector` matches or contains, once each, as the page spells it. */
export function imageUrls($: CheerioAPI, selector = 'img'): string[] {
  const urls = $(selector)
    .toArray()
    .flatMap((match) => {
      const inside = $(match).find('img').toArray();
      return (inside.length > 0 ? inside : [match]).map((image) => {
        const sources = $(image).closest('picture').find('source').toArray();
        const elements = [image, ...sources]
          .map((element): Attributes => $(element).attr() ?? {})
          .filter(({ type = '' }) => !UNREADABLE_TYPE.test(type));
        return bestOf(elements, LAZY_SETS, LAZY_SOURCES) ?? bestOf(elements, ['srcset'], ['src']) ?? [];
      });
    });
  return [...new Set(urls.flat())];
}
