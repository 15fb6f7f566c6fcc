import type { CheerioAPI } from 'cheerio';
import type { ListedDocument } from '../record/listing-entry.js';
import { outermostOf } from './page-nodes.js';

const PDF_LINK = /\.pdf($|[?#&;])/i;
const FILE_NOTE = /\s*[([]\s*(PDF)?[\s,]{0,9}([\d.,]{1,20}\s*[KM]B)?\s*[)\]]\s*$/i;
const NOT_A_DOCUMENT = /^(#|(javascript|mailto|tel):)/i;
// As a title, such a word would displace the one that the parser finds in the document.
const NOT_A_TITLE =
  /^([^\p{L}\p{N}]|\b(click|here|download|view|open|read|more|print|the|pdf|file|document|policy|link)\b)*$/iu;

/**
 * The links that `selector` matches or holds; by default, every PDF link. Each is titled by its text, less any
 * "(PDF, 80 KB)". Text such as "Download" gives no title.
 */
export function documentLinks($: CheerioAPI, selector?: string): ListedDocument[] {
  const containerOf = selector ? outermostOf($(selector)) : undefined;
  const links = $('a[href]')
    .toArray()
    .filter((link) => !containerOf || containerOf(link));
  return links.flatMap((link) => {
    // A browser ignores tabs and line breaks anywhere in an address.
    const url = (link.attribs.href ?? '').replace(/[\t\n\r]/g, '').trim();
    const title = $(link).text().replace(/\s+/g, ' ').trim().replace(FILE_NOTE, '');
    if (!url || NOT_A_DOCUMENT.test(url) || !(selector || PDF_LINK.test(url))) return [];
    return NOT_A_TITLE.test(title) ? { url } : { url, title };
  });
}
