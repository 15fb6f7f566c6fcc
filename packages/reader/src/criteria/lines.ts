import { pageAt, type Section, withoutInlineMarkup } from '@payercrawl/documents';
import { splitLabel } from './labels.js';

/** A line of a section's Markdown, as plain text. */
export interface Line {
  text: string;
  label: string | null;
  /** The list marker or printed bullet. Null for a paragraph. */
  bullet: string | null;
  /** The column in which the line starts. */
  indent: number;
  page: number | null;
  /** A heading, or wholly in bold. */
  isBold: boolean;
  /** A table row's cells, each as its lines. */
  cells?: Line[][];
  isHeader?: boolean;
}

const MARKER = /^(?:[-*+]|(\d{1,9}[.)]))(?: +|$)/;
const RULE = /^\|(?: ?:?-{3,}:? ?\|)+$/;

export const plainText = (markdown: string) =>
  withoutInlineMarkup(markdown)
    .replace(/\\([!-/:-@[-`{-~])/g, '$1')
    .replace(/\s+/g, ' ')
    .trim();

/**
 * Sections hold only what `toMarkdown` writes, which is one block to a line. A general Markdown parser would add
 * nothing but start-up time to every command, and would lose the offsets that give pages.
 */
export function readLines(section: Section): Line[] {
  const lines: Line[] = [];
  let offset = 0;
  for (const source of section.markdown.split('\n')) {
    const content = source.trim();
    const indent = source.length - source.trimStart().length;
    const page = content ? pageAt(section, offset + source.length - 1) : null;
    offset += source.length + 1;
    const last = lines.at(-1);
    if (RULE.test(content) && last?.cells) last.isHeader = true;
    else if (content.startsWith('| ') && content.endsWith(' |')) lines.push(readRow(content, indent, page));
    else if (content) lines.push(readLine(content, indent, page));
  }
  return lines;
}

function readLine(content: string, indent: number, page: number | null): Line {
  const [marker = '', number] = MARKER.exec(content) ?? [];
  const body = content.slice(marker.length);
  const isHeading = /^#{1,6} /.test(body);
  const words = plainText(isHeading ? body.replace(/^#+/, '') : body);
  const { label, bullet, text } = number ? { label: number, bullet: null, text: words } : splitLabel(words);
  const isBold = isHeading || (body.includes('**') && !/[\p{L}]{3}/u.test(body.replace(/\*\*[^*]+\*\*/g, '')));
  return { text, label, bullet: marker ? '-' : bullet, indent, page, isBold };
}

function readRow(content: string, indent: number, page: number | null): Line {
  const cells = content
    .slice(1, -1)
    .split(/(?<!\\)\|/)
    .map((cell) =>
      cell.split(/(?<!\\)<br>/).flatMap((source) => {
        const depth = /^ ?(\u2003*)/.exec(source)?.[1]?.length ?? 0;
        return source.trim() ? readLine(source.trim(), depth, page) : [];
      }),
    );
  return { text: '', label: null, bullet: null, indent, page, isBold: false, cells };
}
