import { Zip, ZipDeflate } from 'fflate';
import { type Column, cellsOf, inChunks, type Rows } from '../rows.js';
import { SHEET_END, SHEET_START, sheetPath, workbookParts } from './xlsx-parts.js';
import { rowXml } from './xlsx-row.js';

const SHEET_ROWS = 1_048_576;
/** The most that a zip file without the 64-bit extension can hold. */
const ZIP_BYTES = 2 ** 32 - 1;

/** Rows beyond a sheet's limit go on in further sheets, each with the header. */
export async function* writeXlsx(columns: readonly Column[], rows: Rows): AsyncGenerator<Uint8Array> {
  const ready: Uint8Array[] = [];
  const zip = new Zip((error, chunk) => {
    if (error) throw error;
    ready.push(chunk);
  });
  let totalBytes = 0;
  async function* addFile(path: string, chunks: AsyncIterable<Uint8Array> | Uint8Array[]) {
    const file = new ZipDeflate(path, { level: 3 });
    // A fixed date gives the same bytes for the same rows.
    file.mtime = new Date(2000, 0, 1);
    zip.add(file);
    for await (const chunk of chunks) {
      totalBytes += chunk.length;
      if (totalBytes > ZIP_BYTES) throw new RangeError('The rows exceed the 4 GB of a workbook. Use csv or parquet.');
      file.push(chunk);
      yield* ready.splice(0);
    }
    file.push(new Uint8Array(), true);
  }

  const source = (async function* () {
    yield* rows;
  })();
  let next = await source.next();
  async function* sheet() {
    yield SHEET_START +
      rowXml(
        columns.map(({ name }) => name),
        1,
      );
    for (let number = 2; !next.done && number <= SHEET_ROWS; number++) {
      yield rowXml(cellsOf(columns, next.value), number);
      next = await source.next();
    }
    yield SHEET_END;
  }

  try {
    let sheetCount = 0;
    do yield* addFile(`xl/${sheetPath(++sheetCount)}`, inChunks(sheet()));
    while (!next.done);
    for (const [path, xml] of workbookParts(sheetCount)) yield* addFile(path, [Buffer.from(xml)]);
    zip.end();
    yield* ready;
  } finally {
    await source.return();
  }
}
