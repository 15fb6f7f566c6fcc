import {
  type CodeRow,
  type CodeSystem,
  codeSystemIn,
  type Paragraph,
  parseCode,
  parseCodeCell,
} from '@payercrawl/core';
import { type CodeReading, leadsWithCodes, listed, readCodeTable } from './code-tables.js';
import type { Part } from './outline.js';

/**
 * Reads the code tables. Those of the codes sections come first; a table elsewhere adds only codes that they lack.
 * Prose, evidence and the history give no rows.
 */
export function readCodes(parts: Part[]): CodeReading {
  const own = parts.filter((part) => part.role === 'codes').map(readPart);
  const codes = own.flatMap((reading) => reading.codes);
  const known = new Set(codes.map((row) => row.code));
  const elsewhere = parts
    .filter((part) => part.role === 'criteria' || part.role === 'other')
    .map((part) => {
      const tables = part.blocks.filter((block) => block.type === 'table');
      return readPart({ ...part, blocks: own.length > 0 ? tables.filter(leadsWithCodes) : tables });
    });
  codes.push(...elsewhere.flatMap((reading) => reading.codes).filter((row) => !known.has(row.code)));
  return { codes: withoutRepeats(codes), warnings: [...own, ...elsewhere].flatMap((reading) => reading.warnings) };
}

function readPart({ heading, blocks }: Part): CodeReading {
  const reading: CodeReading = { codes: [], warnings: [] };
  const system = codeSystemIn(heading?.text ?? '');
  for (const block of blocks) {
    if (block.type === 'paragraph') readLooseCodes(block, system, reading);
    if (block.type !== 'table') continue;
    const { codes, warnings } = readCodeTable(block, system);
    reading.codes.push(...codes);
    reading.warnings.push(...warnings);
    if (codes.length === 0 && leadsWithCodes(block)) {
      reading.warnings.push(`No code could be read from the code table on page ${block.page}.`);
    }
  }
  return reading;
}

/** A grid drawn without rules arrives as a paragraph of bare codes. A lost table is reported, never guessed at. */
function readLooseCodes({ text, page }: Paragraph, system: CodeSystem | null, reading: CodeReading): void {
  const { codes, unread } = parseCodeCell(text, system);
  if (unread.length === 0) reading.codes.push(...codes.map((range) => listed(range, null, null, page)));
  else if (
    /^(?:CPT|HCPCS|CDT|Diagnosis|Revenue)\W* Code Description/m.test(text) ||
    parseCode(/^(\S+) [A-Z]/.exec(text)?.[1] ?? '')
  ) {
    reading.warnings.push(`Text on page ${page} looks like a code table but could not be read as one.`);
  }
}

function withoutRepeats(rows: CodeRow[]): CodeRow[] {
  const firsts = new Map<string, CodeRow>();
  for (const row of rows) {
    const key = JSON.stringify([row.system, row.code, row.through, row.topic, row.description]);
    if (!firsts.has(key)) firsts.set(key, row);
  }
  return [...firsts.values()];
}
