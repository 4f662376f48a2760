import writeXlsxFile, { type Cell, type Row } from 'write-excel-file/universal';
import { type Table, type TypedCell, typedRows } from './table.ts';

/** A spreadsheet's limits. The header takes one row. */
const MOST_ROWS = 1_048_575;
const LONGEST_SHEET_NAME = 31;

/** In characters. */
const COLUMN_WIDTH = 18;

/** A spreadsheet reads `_x0041_` as the letter A, unless its first underscore is escaped in the same way. */
function escaped(text: string): string {
  return text.replace(/_(?=x[\da-f]{4}_)/gi, '_x005F_');
}

/** The format `@` keeps text as text when the cell is edited, so that `00963611` stays and `=1+1` never runs. */
function cellOf(value: TypedCell): Cell {
  return typeof value === 'string' ? { value: escaped(value), type: String, format: '@' } : value;
}

function sheetName(wanted: string, taken: Set<string>): string {
  const allowed = wanted.replace(/[\\/?*:[\]']/g, '-');
  for (let count = 1; ; count++) {
    const suffix = count === 1 ? '' : ` ${count}`;
    const name = allowed.slice(0, LONGEST_SHEET_NAME - suffix.length) + suffix;
    if (taken.has(name.toLowerCase())) continue;
    taken.add(name.toLowerCase());
    return name;
  }
}

/** A sheet per table, and further sheets where a table is too long for one. */
export async function writeXlsx(tables: readonly Table[]): Promise<Uint8Array<ArrayBuffer>> {
  const taken = new Set<string>();
  const sheets = tables.flatMap((table) => {
    const header: Row = table.columns.map((value) => ({
      value: escaped(value),
      type: String,
      fontWeight: 'bold',
    }));
    const rows = Array.from(typedRows(table), (row) => row.map(cellOf));
    return Array.from({ length: Math.max(1, Math.ceil(rows.length / MOST_ROWS)) }, (_, part) => ({
      sheet: sheetName(table.name, taken),
      data: [header, ...rows.slice(part * MOST_ROWS, (part + 1) * MOST_ROWS)],
      columns: table.columns.map(() => ({ width: COLUMN_WIDTH })),
      stickyRowsCount: 1,
    }));
  });
  const blob = await writeXlsxFile(sheets).toBlob();
  return new Uint8Array(await blob.arrayBuffer());
}
