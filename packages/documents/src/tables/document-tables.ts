import type { Block, Document, Table } from '../model.js';
import { toDataTables } from './data-tables.js';
import type { SourceTable } from './grid.js';
import type { DataTable, TableOptions } from './model.js';

function toSource({ rows, caption, page }: Table, heading: string): SourceTable {
  return {
    about: { ...(caption && { caption }), ...(heading && { heading }), ...(page && { page }) },
    rows: rows.map(({ header, cells }) => ({
      header: header ? 'implied' : null,
      startsGroup: false,
      cells: cells.map(({ text, colSpan = 1, rowSpan = 1 }) => ({ text, colSpan, rowSpan, links: [] })),
    })),
  };
}

/** The tables of a Document, which is how a PDF's are read. For a web page, `readTables` sees more. */
export function tablesOfDocument(
  document: Document,
  options: Pick<TableOptions, 'match' | 'heading' | 'headerRows' | 'types'> = {},
): DataTable[] {
  const sources: SourceTable[] = [];
  let heading = '';
  function visit(blocks: Block[]): void {
    for (const block of blocks) {
      if (block.type === 'heading') heading = block.text;
      else if (block.type === 'list') visit(block.items.flatMap((item) => item.blocks));
      else if (block.type === 'table') {
        const headingBefore = heading;
        sources.push(toSource(block, heading));
        visit(block.rows.flatMap(({ cells }) => cells.flatMap((cell) => cell.blocks ?? [])));
        heading = headingBefore;
      }
    }
  }
  visit(document.blocks);
  return toDataTables(sources, options);
}
