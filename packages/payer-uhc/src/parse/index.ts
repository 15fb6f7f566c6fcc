import {
  type CodeRow,
  type Document,
  type ListingEntry,
  NotAPolicyError,
  type ParsedPolicy,
  type Section,
  textOf,
  toMarkdown,
} from '@payercrawl/core';
import { readCodes } from './codes.js';
import { readAttachments, readRelated } from './links.js';
import { readMasthead } from './masthead.js';
import { type Part, toOutline } from './outline.js';

/** Reads a policy PDF. Throws `NotAPolicyError` for a web page, a bulletin or an archive index. */
export function parsePolicy(document: Document, entry: ListingEntry): ParsedPolicy {
  requirePdf(document);
  const publishedDate = entry.publishedDate ?? null;
  if (document.blocks.length === 0) return { title: entry.title || null, publishedDate };

  const { frontMatter, body, ...masthead } = readMasthead(document);
  const opening = [masthead.title, textOf(document.blocks.slice(0, 3)).slice(0, 300)].join('\n');
  if (
    /\bUpdate Bulletin\b/i.test(masthead.title ?? '') ||
    (!masthead.number && /\b(?:Bulletin|Archives?)\b/i.test(opening))
  ) {
    throw new NotAPolicyError('The PDF is a bulletin or an archive index, not a policy.');
  }
  const parts = toOutline(body);
  const hasCriteria = parts.some((part) => part.role === 'criteria');
  if (!masthead.number && !masthead.effectiveDate && !hasCriteria) {
    throw new NotAPolicyError('The PDF has no policy number, effective date or criteria, so it is not a policy.');
  }
  const { codes, warnings } = readCodes(parts);
  const codesText = textOf(parts.flatMap((part) => (part.role === 'codes' ? part.blocks : [])));
  const attachments = readAttachments(document, codesText);
  const gaps: [boolean, string][] = [
    [!masthead.number, 'No policy number was found.'],
    [!masthead.title, "No title was found on the first page, so the listing's is used."],
    [!masthead.effectiveDate && masthead.kind !== 'reimbursement', 'No effective date was found.'],
    [!hasCriteria, 'No criteria section was found.'],
    [
      /\b(?:[A-Z]\d{4}|\d{4}[\dTU])\b|\bCode\s+Description/.test(codesText) && codes.length === 0,
      'The codes section gave no codes. Check it in the PDF.',
    ],
  ];
  return {
    ...masthead,
    title: masthead.title ?? (entry.title || null),
    publishedDate,
    sections: parts.map(toSection),
    codes,
    related: readRelated(document, frontMatter),
    attachments,
    warnings: [...new Set(warnings), ...gaps.filter(([isGap]) => isGap).map(([, warning]) => warning)],
  };
}

/** Reads a linked code list. Throws `NotAPolicyError` if it gives no codes, so that it never passes for an empty list. */
export function parseAttachment(document: Document, attachment: { title: string; url: string }): CodeRow[] {
  requirePdf(document);
  const parts = toOutline(document.blocks).filter((part) => part.role !== 'history');
  const { codes } = readCodes(parts.map((part) => ({ ...part, role: 'codes' })));
  if (codes.length === 0) throw new NotAPolicyError(`No code could be read from "${attachment.title}".`);
  return codes;
}

function requirePdf({ format }: Document): void {
  if (format !== 'pdf') {
    throw new NotAPolicyError(
      `Expected a PDF but got ${format === 'html' ? 'a web page' : 'plain text'}, perhaps an error page.`,
    );
  }
}

function toSection({ heading, role, blocks }: Part): Section {
  return {
    heading: heading?.text ?? 'Introduction',
    level: heading?.level ?? 1,
    role,
    markdown: toMarkdown(blocks),
    page: (heading ?? blocks[0])?.page ?? null,
  };
}
