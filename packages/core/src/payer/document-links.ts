import type { CheerioAPI } from 'cheerio';
import type { ListedDocument } from './listing-entry.js';

const PDF_LINK = /\.pdf($|[?#&;])/i;
const FILE_NOTE = /\s*[([]\s*(PDF)?[\s,]*([\d.,]+\s*[KM]B)?\s*[)\]]\s*$/i;

/** The links that `selector` matches or holds, titled by their text less any "(PDF, 80 KB)". By default, every PDF link. */
export function documentLinks($: CheerioAPI, selector?: string): ListedDocument[] {
  const links = selector ? $(selector).find('a[href]').addBack('a[href]') : $('a[href]');
  return links.toArray().flatMap((link) => {
    const url = $(link).attr('href')?.trim() ?? '';
    const title = $(link).text().replace(/\s+/g, ' ').trim().replace(FILE_NOTE, '');
    return url && !url.startsWith('#') && (selector || PDF_LINK.test(url)) ? { url, ...(title && { title }) } : [];
  });
}
