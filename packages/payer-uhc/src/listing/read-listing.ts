import { type CheerioAPI, type ListedDocument, z } from '@payercrawl/core';
import { readSiteLinks, type Selection, type SiteLink } from './links.js';

const POLICY_PDF = /\/docs\/public\/policies\/(.+)\.pdf$/i;
const OTHER_FOLDER = /^(attachments|index|protocols|dental|signaturevalue-bip|[mr]pub(-.*)?|(.*-)?archives?)$/i;
const OTHER_FILE = /(^|[-_])([mr]pub|bulletins?|archives?)([-_]|$)/i;
const OTHER_TITLE = /^\d{1,2}\/\d{1,2}\/\d{4}\s*[-–—]|\bupdate bulletins?\b/i;
const PUBLISHED = /Last\s*Published:?\s*(\d{1,2})[./-](\d{1,2})[./-](\d{4})/i;
const ITEM = '[class*="faceted-list-item"], li, tr';
const PAGE_FURNITURE = 'nav, [role="navigation"], body > header, body > footer';

/**
 * The policies on a listing page, once each. It starts from the PDF links and not from the site's classes, so a
 * redesign costs dates and descriptions but no policy. `title` is the link's whole text, which ends in the plan.
 */
export function readListing($: CheerioAPI, pageUrl: string): ListedDocument[] {
  const pdfLinks = readSiteLinks($, pageUrl).filter(({ path }) => POLICY_PDF.test(path));
  const pathsByAnchor = new Map(pdfLinks.map(({ anchor, path }) => [anchor[0], path]));
  const documents = new Map<string, ListedDocument>();

  for (const link of pdfLinks.filter(isPolicy)) {
    const linksElsewhere = (element: Selection) =>
      element
        .find('a')
        .toArray()
        .some((anchor) => (pathsByAnchor.get(anchor) ?? link.path) !== link.path);
    // An element that also holds another document would lend this one its neighbour's date.
    let item = link.anchor;
    for (const ancestor of link.anchor.parents(ITEM).toArray()) {
      if (linksElsewhere($(ancestor))) break;
      item = $(ancestor);
    }
    documents.set(link.path, { ...describe(link, item), ...documents.get(link.path) });
  }
  return [...documents.values()];
}

function isPolicy({ anchor, path }: SiteLink): boolean {
  const folders = POLICY_PDF.exec(path)?.[1]?.split('/') ?? [];
  const fileName = folders.pop() ?? '';
  return (
    !folders.some((folder) => OTHER_FOLDER.test(folder)) &&
    !OTHER_FILE.test(fileName) &&
    !OTHER_TITLE.test(textOf(anchor)) &&
    anchor.closest(PAGE_FURNITURE).length === 0
  );
}

function describe({ anchor, url }: SiteLink, item: Selection): ListedDocument {
  const title = textOf(anchor);
  const description = textOf(item.find('[class*="description"]').first());
  const publishedDate = readPublishedDate(textOf(item));
  return {
    url,
    ...(title && { title }),
    ...(description && { description }),
    ...(publishedDate && { publishedDate }),
  };
}

function readPublishedDate(text: string): string | undefined {
  const [, month = '', day = '', year = ''] = PUBLISHED.exec(text) ?? [];
  return z.iso.date().safeParse(`${year}-${month.padStart(2, '0')}-${day.padStart(2, '0')}`).data;
}

function textOf(element: Selection): string {
  const visible = element.clone();
  visible.find('.sr-only, .visually-hidden, script, style').remove();
  return visible.text().replace(/\s+/g, ' ').trim();
}
