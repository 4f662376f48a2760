import { isEmptyWord } from '../../model/empty-words.ts';
import type { FieldKind } from '../../model/schema.ts';
import type { Rows } from '../tables/rows.ts';
import type { SourceTable } from '../tables/table.ts';
import { parseAge, parseFoot, parseHeight } from '../values/body.ts';
import { parseGender, parseInteger } from '../values/coerce.ts';
import { parseDate, parseTime } from '../values/dates.ts';
import { wordsOf } from './header-key.ts';
import { isAddress } from './looks.ts';
import { SUFFIXES } from './words.ts';

/** A column as recognition sees it: its header and a sample of its cells. */
export interface Column {
  readonly index: number;
  readonly header: string;
  readonly words: readonly string[];
  readonly key: string;
  /** From the same rows in every column, with '' for a missing value. */
  readonly cells: readonly string[];
  /** The cells that hold a value. */
  readonly values: readonly string[];
  /** Of the whole table. */
  readonly rows: Rows;
}

/** Enough rows to tell what a column holds, taken from all through the table. */
const SAMPLE_ROWS = 200;

/** Repeats show only among neighbouring rows, so they are counted in so many from the top. */
const ROWS_COUNTED = 3000;

/** No name, date or address is longer, and patterns are slow on long text. */
const LONGEST_SAMPLE = 300;

export function sampleOf(rows: Rows, index: number): string[] {
  const count = Math.min(rows.length, SAMPLE_ROWS);
  return Array.from({ length: count }, (_, at) => {
    const cell = rows
      .cell(Math.floor((at * rows.length) / count), index)
      .trim()
      .slice(0, LONGEST_SAMPLE);
    return isEmptyWord(cell) ? '' : cell;
  });
}

export function withWords(column: Column, words: readonly string[]): Column {
  return { ...column, words, key: words.join('') };
}

export function columnsOf({ headers, rows }: SourceTable): Column[] {
  return headers.map((header, index) => {
    const cells = sampleOf(rows, index);
    // A remark in brackets says how a column is written, not what it is: "Born (dd/mm/yyyy)".
    const isRemark = !/\((home|away|h|a|\d+)\)/i.test(header);
    const words = wordsOf(isRemark ? header.replace(/(?<=\S)\s*\([^()]*\)$/, '') : header);
    return { index, header, words, key: words.join(''), cells, values: cells.filter(Boolean), rows };
  });
}

/** How many combinations of values these columns have, among the rows in which the columns `filled` have one. */
export function countDistinct(columns: readonly Column[], filled: readonly Column[] = []): number {
  const rows = columns[0]?.rows;
  const seen = new Set<string>();
  for (let row = 0; rows && row < Math.min(rows.length, ROWS_COUNTED); row++) {
    const cellOf = ({ index }: Column) => rows.cell(row, index);
    if (filled.map(cellOf).every((cell) => cell && !isEmptyWord(cell)))
      seen.add(columns.map(cellOf).join('\u001f'));
  }
  return seen.size;
}

/** The share of the rows that have a value. */
export function fillOf({ cells, values }: Column): number {
  return cells.length === 0 ? 1 : values.length / cells.length;
}

/** The share of a column's values that pass. An empty column has none that fail. */
export function shareOf({ values }: Column, passes: (value: string) => boolean): number {
  return values.length === 0 ? 1 : values.filter(passes).length / values.length;
}

/** Put before the headers of fields that a list in JSON takes from the object around it. */
export const INHERITED = 'parent.';

export function isInherited({ header }: Column): boolean {
  return header.startsWith(INHERITED);
}

/** Whether it is not the record's own, but of the object around it or of an item in a list within it. */
export function isBorrowed(column: Column): boolean {
  const inner = /\.[01]\.(?!(home|away)\.)(.+)$/.exec(column.header)?.[2];
  return isInherited(column) || (inner !== undefined && !wordsOf(inner).every((word) => SUFFIXES.has(word)));
}

export function isNumeric(column: Column): boolean {
  return column.values.length > 0 && shareOf(column, (value) => /^-?\d+(\.0+)?$/.test(value)) > 0.9;
}

export function isUnique({ values }: Column): boolean {
  return new Set(values).size === values.length;
}

/** Whether it only counts the rows: 1, 2, 3 and on, evenly spaced as the sample is. */
export function isRowCount({ values, rows }: Column): boolean {
  const first = Number(values[0]);
  const follows = (value: string, at: number) =>
    Number(value) === first + Math.floor((at * rows.length) / values.length);
  return values.length > 2 && first <= 1 && values.every(follows);
}

const FITS: Record<FieldKind, (value: string) => boolean> = {
  id: () => true,
  text: (value) => !isAddress(value),
  name: (value) =>
    /\p{L}/u.test(value) &&
    !/^(true|false|\d+:\d\d.*|\d{4}-\d\d-\d\d.*|unknown (club|team)|[{[].*[}\]])$/i.test(value) &&
    !isAddress(value),
  date: (value) => (parseDate(value) ?? parseDate(value, { order: 'month-first' })) !== undefined,
  time: (value) => parseTime(value) !== undefined,
  integer: (value) => parseInteger(value) !== undefined,
  gender: (value) => parseGender(value) !== undefined,
  age: (value) => parseAge(value) !== undefined,
  height: (value) => parseHeight(value) !== undefined || value === '0',
  foot: (value) => parseFoot(value) !== undefined,
};

/** Whether most of a column's values can be of this kind. */
export function holds(column: Column, kind: FieldKind): boolean {
  return shareOf(column, FITS[kind]) >= 0.5;
}
