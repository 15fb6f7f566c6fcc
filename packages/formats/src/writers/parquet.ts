import { ByteWriter, ParquetWriter, schemaFromColumnData } from 'hyparquet-writer';
import { type Cell, type Column, cellsOf, type Rows } from '../rows.js';

const TYPES = { string: 'STRING', integer: 'INT64', number: 'DOUBLE', boolean: 'BOOLEAN' } as const;
/** A row group is held in memory, so both its rows and its text are bounded. */
const GROUP = { rows: 20_000, characters: 8_000_000 };

export async function* writeParquet(columns: readonly Column[], rows: Rows): AsyncGenerator<Uint8Array> {
  const writer = new ByteWriter();
  const schema = schemaFromColumnData({
    columnData: columns.map(({ name, type }) => ({ name, type: TYPES[type], data: [], nullable: true })),
  });
  const file = new ParquetWriter({ writer, schema });
  let group: Cell[][] = [];
  let characters = 0;
  const writeGroup = async () => {
    const columnData = columns.map(({ name, type }, index) => ({
      name,
      data: group.map(({ [index]: cell = null }) => (type === 'integer' && cell !== null ? BigInt(cell) : cell)),
    }));
    await file.write({ columnData, rowGroupSize: GROUP.rows });
    group = [];
    characters = 0;
  };
  const takeBytes = () => {
    const bytes = new Uint8Array(writer.getBuffer());
    writer.index = 0;
    return bytes;
  };

  for await (const row of rows) {
    const cells = cellsOf(columns, row);
    group.push(cells);
    for (const cell of cells) if (typeof cell === 'string') characters += cell.length;
    if (group.length < GROUP.rows && characters < GROUP.characters) continue;
    await writeGroup();
    yield takeBytes();
  }
  if (group.length > 0) await writeGroup();
  await file.finish();
  yield takeBytes();
}
