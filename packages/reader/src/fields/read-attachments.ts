import type { Document, Section } from '@payercrawl/documents';
import { whenNeeded } from '../remembered.js';
import type { Resolve } from './links.js';
import { lettersOf } from './words.js';

const CODE_LIST = /\b(?:codes?|dx|cpt|hcpcs|icd)\b/i;

/** The linked files that hold codes: those named as code lists, and any that a codes section points to. */
export function readAttachments({ links }: Document, sections: readonly Section[], paths: RegExp, resolve: Resolve) {
  const codesText = whenNeeded(() =>
    lettersOf(sections.map(({ role, markdown }) => (role === 'codes' ? markdown : '')).join('')),
  );
  const titles = new Map<string, string>();
  for (const link of links) {
    const url = resolve(link);
    if (!url || url.pathname.search(paths) < 0) continue;
    const isCited = () => lettersOf(link.text) !== '' && codesText().includes(lettersOf(link.text));
    if (!CODE_LIST.test(`${link.text} ${url.pathname}`) && !isCited()) continue;
    url.hash = '';
    // One list is often linked under several names, of which the longest says the most.
    const title = link.text.replace(/[.,;]{1,3}\)?$/, '');
    if (title.length >= (titles.get(url.href)?.length ?? 0)) titles.set(url.href, title);
  }
  return [...titles].map(([url, title]) => ({ title: title || 'Code list', url }));
}
