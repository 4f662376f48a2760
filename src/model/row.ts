import { textAt, type TextColumn } from './column.ts';

/**
 * A row's fields, by the names in its schema. A missing value is absent, never empty.
 * Dates are `YYYY-MM-DD`, or `YYYY` where only the year is known; times are `HH:MM`.
 */
export type Values = Readonly<Record<string, string | undefined>>;

/** Where rows come from. All rows of one table share one of these. */
export interface Origin {
  readonly file: string;
  readonly headers: readonly string[];
  /** The object type that the rows were read as. */
  readonly type?: string;
  /** By header, the field that its column was read as: undefined for none, and null where the analyst left it unused. */
  readonly fields?: readonly (string | null | undefined)[];
}

export interface SourceRow {
  readonly values: Values;
  readonly origin: Origin;
  /** Counted from 1: the line of a text file, the row of a sheet, or else the place in a list. */
  readonly line: number;
  /** The row as the provider wrote it, in the order of `origin.headers`. */
  readonly cells: readonly string[];
  /** It stands for the same line as the row before, with the line's second team or nationality. */
  readonly isFurther?: boolean;
}

/** The rows of one table as columns: its cells as they were written, and its fields as they were read. */
export interface RowColumns {
  readonly origin: Origin;
  readonly lines: readonly number[];
  readonly cells: readonly TextColumn[];
  readonly fields: ReadonlyMap<string, TextColumn>;
}

export function valuesAt(fields: RowColumns['fields'], row: number, except?: ReadonlySet<string>): Values {
  const values: Record<string, string> = {};
  fields.forEach((column, field) => {
    const value = textAt(column, row);
    if (value !== undefined && !except?.has(field)) values[field] = value;
  });
  return values;
}

export function rowAt({ origin, lines, cells, fields }: RowColumns, row: number): SourceRow {
  const written = cells.map((column) => textAt(column, row)!);
  return { values: valuesAt(fields, row), origin, line: lines[row]!, cells: written };
}
