import { readDocument } from '@payercrawl/documents/read';
import { readPolicy } from '../dist/index.js';

const cell = (text, span) => `<td${span > 1 ? ` colspan=${span}` : ''}>${text}</td>`;

/** A table. A row of one cell spans it. */
export function table(...rows) {
  const width = rows.reduce((most, row) => Math.max(most, row.length), 0);
  const drawn = rows.map((row) => row.map((text) => cell(text, row.length === 1 ? width : 1)).join(''));
  return `<table><tr>${drawn.join('</tr><tr>')}</tr></table>`;
}

export const p = (...lines) => `<p>${lines.join('<br>')}</p>`;
export const h3 = (text) => `<h3>${text}</h3>`;

export async function read(source, layout) {
  const { codes, warnings } = readPolicy(await readDocument(Buffer.from(source)), { url: 'file:///sleeves' }, layout);
  return { codes, warnings: warnings.filter((warning) => /\b(?:codes?|rows|mark|coverage heading)\b/.test(warning)) };
}

const OPENING =
  '<h1>Sleeves</h1><p>Policy Number: 12</p><h2>Policy</h2><p>A sleeve is medically necessary in winter.</p>';

export const withBody = (body, layout) => read(`<!doctype html><html><body>${OPENING}${body}</body></html>`, layout);
export const withCoding = (coding, layout) => withBody(`<h2>Coding</h2>${coding}`, layout);
export const withText = (coding) =>
  read(`Sleeves\n\nPolicy Number: 12\n\nPolicy\n\nA sleeve is medically necessary in winter.\n\nCoding\n\n${coding}`);

/** Each row as `code coverage note`. */
export const brief = ({ codes }) =>
  codes.map(({ code, through, coverage, note }) =>
    [through ? `${code}-${through}` : code, coverage, ...(note ? [note] : [])].join(' '),
  );
