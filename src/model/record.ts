import { increment } from './collections.ts';
import { compareText } from './order.ts';

/** Names a record: a provider and that provider's id. Ids are always text. */
export interface RecordRef {
  readonly provider: string;
  readonly id: string;
}

/**
 * A row's fields, by the names in its schema. A missing value is absent, never empty.
 * Dates are `YYYY-MM-DD`, or `YYYY` where only the year is known; times are `HH:MM`.
 */
export type Values = Readonly<Record<string, string | undefined>>;

/** Where rows come from. All rows of one table share one of these. */
export interface Origin {
  readonly file: string;
  readonly headers: readonly string[];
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

/** One provider's player, team or match. Rows that repeat an id are one record with several values. */
export interface ProviderRecord extends RecordRef {
  readonly rows: readonly SourceRow[];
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

export function isSameRef(a: RecordRef, b: RecordRef): boolean {
  return a.id === b.id && a.provider === b.provider;
}

export function compareRefs(a: RecordRef, b: RecordRef): number {
  return compareText(a.provider, b.provider) || compareText(a.id, b.id);
}

/** Whether all rows that have a value agree with the first row, as they mostly do. */
function isSettled({ rows }: ProviderRecord, field: string): boolean {
  const first = rows[0]?.values[field];
  for (let at = 1; at < rows.length; at++) if ((rows[at]?.values[field] ?? first) !== first) return false;
  return true;
}

/** A field's distinct values, commonest first and a line's further ones last, whatever the order of the rows. */
export function valuesOf(record: ProviderRecord, field: string): string[] {
  if (isSettled(record, field)) {
    const value = record.rows[0]?.values[field];
    return value === undefined ? [] : [value];
  }
  const counts = new Map<string, number>();
  for (const { values, isFurther } of record.rows) {
    const value = values[field];
    if (value !== undefined) increment(counts, value, isFurther ? 0 : 1);
  }
  const countOf = (value: string): number => counts.get(value) ?? 0;
  return Array.from(counts.keys()).sort((a, b) => countOf(b) - countOf(a) || compareText(a, b));
}

/** The first of `valuesOf`. */
export function valueOf(record: ProviderRecord, field: string): string | undefined {
  return record.rows.length === 1 ? record.rows[0]?.values[field] : valuesOf(record, field)[0];
}
