import { readPolicy } from '../dist/index.js';

export const heading = (level, text) => ({ type: 'heading', level, text, page: 1 });
export const paragraph = (...lines) => ({ type: 'paragraph', text: lines.join('\n'), page: 1 });
export const list = (texts, region) => ({
  type: 'list',
  items: texts.map((text) => ({ label: null, blocks: [paragraph(text)] })),
  page: 1,
  region,
});
export const table = (...rows) => ({
  type: 'table',
  caption: null,
  page: 1,
  rows: rows.map((cells) => ({ header: false, page: 1, cells: cells.map((text) => ({ text })) })),
});

const BODY = [heading(3, 'Policy Statement'), paragraph('A sleeve is medically necessary when the arm is cold.')];
const BLANK = { format: 'pdf', title: null, pageCount: 2, meta: {}, runningText: [], links: [], warnings: [] };

/** Reads an invented policy with these blocks above its criteria, and `end` below them. */
export function readWith(top, { end = [], layout, listing, body = BODY, ...rest } = {}) {
  const document = { ...BLANK, blocks: [...top, ...body, ...end], ...rest };
  return readPolicy(document, { url: 'file:///sleeves.pdf', collection: null, ...listing }, layout);
}
