import type { FieldKind } from '../../model/schema.ts';
import type { Table } from '../table.ts';
import { parseGender, parseInteger } from '../values/coerce.ts';
import { parseDate, parseTime } from '../values/dates.ts';
import { isEmptyWord } from '../values/repairs.ts';
import { wordsOf } from './header-key.ts';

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
  readonly rowCount: number;
}

/** Enough rows to tell what a column holds, taken from all through the table. */
const SAMPLE_ROWS = 200;

export function columnsOf({ headers, rows }: Table): Column[] {
  const count = Math.min(rows.length, SAMPLE_ROWS);
  const sample = Array.from({ length: count }, (_, at) => rows[Math.floor((at * rows.length) / count)]);
  return headers.map((header, index) => {
    const cells = sample
      .map((row) => row?.[index]?.trim() ?? '')
      .map((cell) => (isEmptyWord(cell) ? '' : cell));
    // A remark in brackets says how a column is written, not what it is: "Born (dd/mm/yyyy)".
    const isRemark = !/\((home|away|h|a|\d+)\)/i.test(header);
    const words = wordsOf(isRemark ? header.replace(/(?<=\S)\s*\([^()]*\)$/, '') : header);
    return {
      index,
      header,
      words,
      key: words.join(''),
      cells,
      values: cells.filter(Boolean),
      rowCount: rows.length,
    };
  });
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

export function isNumeric(column: Column): boolean {
  return column.values.length > 0 && shareOf(column, (value) => /^-?\d+(\.0+)?$/.test(value)) > 0.9;
}

export function isUnique({ values }: Column): boolean {
  return new Set(values).size === values.length;
}

/** Whether it only counts the rows: 1, 2, 3 and on, evenly spaced as the sample is. */
export function isRowCount({ values, rowCount }: Column): boolean {
  const first = Number(values[0]);
  const follows = (value: string, at: number) =>
    Number(value) === first + Math.floor((at * rowCount) / values.length);
  return values.length > 2 && first <= 1 && values.every(follows);
}

const FITS: Record<FieldKind, (value: string) => boolean> = {
  id: () => true,
  text: () => true,
  name: (value) =>
    /\p{L}/u.test(value) && !/^(true|false|\d+:\d\d.*|\d{4}-\d\d-\d\d.*|https?:.*|[{[].*[}\]])$/i.test(value),
  date: (value) => (parseDate(value) ?? parseDate(value, { order: 'month-first' })) !== undefined,
  time: (value) => parseTime(value) !== undefined,
  integer: (value) => parseInteger(value) !== undefined,
  gender: (value) => parseGender(value) !== undefined,
};

/** Whether most of a column's values can be of this kind. */
export function holds(column: Column, kind: FieldKind): boolean {
  return shareOf(column, FITS[kind]) >= 0.5;
}
