import { increment, sortFew } from './collections.ts';
import { textAt } from './column.ts';
import { compareText } from './order.ts';
import { rowAt, type RowColumns, type SourceRow } from './row.ts';

export type { Origin, SourceRow, Values } from './row.ts';

/** Names a record: a provider and that provider's id. Ids are always text. */
export interface RecordRef {
  readonly provider: string;
  readonly id: string;
}

/** One provider's player, team or match. Rows that repeat an id are one record with several values. */
export interface ProviderRecord extends RecordRef {
  readonly rows: readonly SourceRow[];
}

/** A record that points into its table's columns. Its rows become objects only when they are asked for. */
export class ColumnRecord implements ProviderRecord {
  /** An own property, so that a record can be spread, cloned and printed like a plain one. */
  static readonly #ROWS: PropertyDescriptor = {
    enumerable: true,
    get(this: ColumnRecord) {
      return (this.#rows ??= this.places.map((row) => rowAt(this.#table, row)));
    },
  };

  readonly provider: string;
  readonly id: string;
  declare readonly rows: readonly SourceRow[];
  readonly #table: RowColumns;
  readonly #place: number | readonly number[];
  #rows: readonly SourceRow[] | undefined;

  constructor(provider: string, id: string, table: RowColumns, place: number | readonly number[]) {
    this.provider = provider;
    this.id = id;
    this.#table = table;
    this.#place = place;
    Object.defineProperty(this, 'rows', ColumnRecord.#ROWS);
  }

  get table(): RowColumns {
    return this.#table;
  }

  /** The place of its row in the table, or -1 where it has several. */
  get place(): number {
    return typeof this.#place === 'number' ? this.#place : -1;
  }

  get places(): readonly number[] {
    return typeof this.#place === 'number' ? [this.#place] : this.#place;
  }
}

/** Records by object type. Within a type no two share both provider and id; their order carries no meaning. */
export type Records = Readonly<Record<string, readonly ProviderRecord[] | undefined>>;

/** One string for a record, for use in maps and sets. */
export function keyOf({ provider, id }: RecordRef): string {
  return `${provider}\u001f${id}`;
}

/** A record's name alone, for the log and for the page. */
export function refOf({ provider, id }: RecordRef): RecordRef {
  return { provider, id };
}

export function named({ name, provider, id }: RecordRef & { readonly name: string }): string {
  return `${name} (${provider} ${id})`;
}

export function isSameRef(a: RecordRef, b: RecordRef): boolean {
  return a.id === b.id && a.provider === b.provider;
}

export function compareRefs(a: RecordRef, b: RecordRef): number {
  return compareText(a.provider, b.provider) || compareText(a.id, b.id);
}

/** A field's value in one of a record's rows. */
export function valueAt(record: ProviderRecord, row: number, field: string): string | undefined {
  if (!(record instanceof ColumnRecord)) return record.rows[row]?.values[field];
  return textAt(record.table.fields.get(field), record.place < 0 ? record.places[row]! : record.place);
}

export function valuesByRow(record: ProviderRecord, field: string): (string | undefined)[] {
  const values = new Array<string | undefined>(countRows(record));
  for (let row = 0; row < values.length; row++) values[row] = valueAt(record, row, field);
  return values;
}

/** Visits the file and the line of each of a record's rows. */
export function forEachLine(record: ProviderRecord, visit: (file: string, line: number) => void): void {
  if (!(record instanceof ColumnRecord)) for (const { origin, line } of record.rows) visit(origin.file, line);
  else for (const row of record.places) visit(record.table.origin.file, record.table.lines[row]!);
}

export function countRows(record: ProviderRecord): number {
  if (record instanceof ColumnRecord) return record.place < 0 ? record.places.length : 1;
  return record.rows.length;
}

/** A field's distinct values, commonest first and a line's further ones last, whatever the order of the rows. */
export function valuesOf(record: ProviderRecord, field: string): string[] {
  const values = valuesByRow(record, field);
  const first = values[0];
  if (values.every((value) => value === first)) return first === undefined ? [] : [first];
  const counts = new Map<string, number>();
  values.forEach((value, at) => {
    const isFurther = !(record instanceof ColumnRecord) && record.rows[at]?.isFurther;
    if (value !== undefined) increment(counts, value, isFurther ? 0 : 1);
  });
  return sortFew([...counts.keys()], (a, b) => counts.get(b)! - counts.get(a)! || compareText(a, b));
}

/** The first of `valuesOf`. */
export function valueOf(record: ProviderRecord, field: string): string | undefined {
  if (record instanceof ColumnRecord) {
    const column = record.table.fields.get(field);
    if (!column || record.place >= 0) return textAt(column, record.place);
  }
  return valuesOf(record, field)[0];
}
