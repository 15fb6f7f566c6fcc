import type { Block, Document } from '@payercrawl/documents';
import type { Reading } from '../record/catalog.js';
import { wording } from '../record/content-hash.js';
import { leadingCode, withCodeRowsSorted, withoutPrintStamps } from '../record/noise.js';
import type { RawInfo } from '../record/policy.js';
import { sha256 } from '../record/sha256.js';
import { statusMarks } from './status-marks.js';

const OPENING_LENGTH = 4000;
const PAGE_LABEL = /\bpage:? \d+(?: (?:of|\/) \d+)?|^\W*\d{1,4}\W*$|\b\d+ of \d+$/gi;

/** What a Document says, with no parser involved. */
export interface EditionText {
  /** Blind to print stamps, page breaks, letter case and the order of code rows. */
  hash: string;
  /** Blind only to print stamps and page breaks. */
  exact: string;
  /** Where a policy names itself: the title, the running text, the headings and the first lines. */
  opening: string;
  length: number;
  /** The codes that start a row. */
  rowCodes: string[];
}

/** A document with no text, or none that could be read, is known by its bytes. */
export function editionText(document: Document | null, raw: RawInfo): EditionText {
  const { title = null, runningText = [], blocks = [] } = document ?? {};
  const running = new Set(runningText.map((line) => withoutPrintStamps(line).replace(PAGE_LABEL, '').trim()));
  const margins = [
    withoutPrintStamps(title ?? ''),
    ...[...running].sort(),
    ...statusMarks(document).map(withoutPrintStamps),
  ];
  const lines = withoutPrintStamps(linesOf(blocks, '').join('\n')).split('\n').filter(Boolean);
  const body = lines.join('\n');
  if (!/[\p{L}\p{N}]/u.test(body)) return { hash: raw.sha256, exact: raw.sha256, opening: '', length: 0, rowCodes: [] };
  const headings = blocks.flatMap((block) => (block.type === 'heading' && block.level === 1 ? block.text : []));
  const edge = margins.join('\n');
  const exact = wording(`${edge}\n${body}`);
  const sorted = withCodeRowsSorted(lines).join('\n');
  return {
    hash: sha256((sorted === body ? exact : wording(`${edge}\n${sorted}`)).toLowerCase()),
    exact: sha256(exact),
    opening: [edge, ...headings.slice(0, 3), body.slice(0, OPENING_LENGTH)].join('\n').slice(0, OPENING_LENGTH),
    length: body.length,
    rowCodes: [...new Set(lines.flatMap((line) => leadingCode(line) ?? []))],
  };
}

export function editionHashes(document: EditionText, attachments: EditionText[]): Omit<Reading, 'parser'> {
  const joined = (kind: 'hash' | 'exact') =>
    attachments.length === 0
      ? document[kind]
      : sha256([document[kind], ...[...new Set(attachments.map((text) => text[kind]))].sort()].join());
  return { text: document.hash, whole: joined('hash'), exact: joined('exact') };
}

/** A line for each row, item and paragraph. Nesting shows as in Markdown, since it is meaning. */
function linesOf(blocks: readonly Block[], indent: string): string[] {
  return blocks.flatMap((block) => {
    if (block.type === 'list') {
      return block.items.flatMap(({ label, blocks: within }) => {
        const [first = '', ...rest] = linesOf(within, `${indent}  `);
        return [`${indent}- ${label ? `${label} ` : ''}${first.trimStart()}`, ...rest];
      });
    }
    if (block.type !== 'table') return block.text.split('\n').map((line) => indent + line);
    const rows = block.rows.map(({ cells }) => `${indent}| ${cells.map(({ text }) => text).join(' | ')}`);
    return [block.caption ?? '', ...rows.map((row) => row.replaceAll('\n', ' '))].filter(Boolean);
  });
}
