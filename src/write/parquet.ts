import { parquetWriteBuffer } from 'hyparquet-writer';
import { type Table, typedRows } from './table.ts';

export function writeParquet(table: Table): Uint8Array<ArrayBuffer> {
  const rows = [...typedRows(table)];
  const columnData = table.columns.map((name, at) => ({
    name,
    data: rows.map((row) => row[at]),
    type: table.numeric?.includes(name) ? ('DOUBLE' as const) : ('STRING' as const),
  }));
  return new Uint8Array(parquetWriteBuffer({ columnData }));
}
