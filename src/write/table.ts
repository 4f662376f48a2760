/** What every export is before it has a format. An empty cell is a missing value. */
export interface Table {
  /** Names the file or the sheet. */
  readonly name: string;
  readonly columns: readonly string[];
  /** The columns that formats with types give as numbers. All others, and so all ids, are text. */
  readonly numeric?: readonly string[];
  /** Worked out as they are read, so read them before the next change. */
  readonly rows: Iterable<readonly string[]>;
}

export type TypedCell = string | number | null;

/** The rows for formats that know numbers and missing values. */
export function* typedRows({ columns, numeric = [], rows }: Table): Generator<TypedCell[]> {
  const isNumeric = columns.map((column) => numeric.includes(column));
  for (const row of rows)
    yield row.map((cell, at) => (cell === '' ? null : isNumeric[at] ? Number(cell) : cell));
}
