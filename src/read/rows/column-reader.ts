import type { Field } from '../../model/schema.ts';
import type { Table } from '../table.ts';
import { type Coercer, coercerOf, type Failure } from '../values/coerce.ts';
import type { DateConventions } from '../values/dates.ts';
import { clean } from '../values/repairs.ts';
import type { Log } from './log.ts';

/** A column's cells, repaired and coerced, by row. With neither value nor failure a cell was empty. */
export interface ColumnValues {
  readonly values: readonly (string | undefined)[];
  /** The time of day, where a date came with one. */
  readonly times: ReadonlyMap<number, string>;
  readonly failures: ReadonlyMap<number, Failure>;
  readonly distinct: () => ReadonlySet<string>;
}

interface Cell {
  readonly raw: string;
  readonly coerced: ReturnType<Coercer>;
  readonly repairs: readonly string[];
}

/** A column with more distinct values than this holds ids or names, which are not worth remembering. */
const MAX_REMEMBERED = 50_000;

const WHOLE_WITH_POINT = /^-?\d+[.,]0{1,2}$/;
const FRACTION = /^\d+\.\d*[1-9]\d*$/;

function cellReader({ rows }: Table, index: number, field: Field, dates: DateConventions) {
  const coerce = coercerOf(field, dates);
  const dropsPoint = field.kind === 'id' || field.name === 'matchday';
  let isWholeColumn: boolean | undefined;
  return (raw: string): Cell => {
    let { text, repairs } = clean(raw);
    if (dropsPoint && WHOLE_WITH_POINT.test(text)) {
      isWholeColumn ??= !rows.some((row) => FRACTION.test(row[index] ?? ''));
      if (isWholeColumn) {
        text = text.replace(/[.,]0+$/, '');
        repairs = [...repairs, 'Decimal point dropped from whole numbers'];
      }
    }
    return { raw, coerced: text === '' ? undefined : coerce(text), repairs };
  };
}

/** Reads each distinct cell once. A column at a time is much faster than a row at a time, by the processor's cache. */
export function readColumn(
  table: Table,
  index: number,
  field: Field,
  dates: DateConventions,
  log: Log,
): ColumnValues {
  const { headers, rows, lines } = table;
  const read = cellReader(table, index, field, dates);
  const values = new Array<string | undefined>(rows.length);
  const times = new Map<number, string>();
  const failures = new Map<number, Failure>();
  let known = field.name === 'id' || field.name === 'player_name' ? undefined : new Map<string, Cell>();
  rows.forEach((cells, at) => {
    const raw = cells[index] ?? '';
    let cell = known?.get(raw);
    // Rows then share one copy of a repeated club or date, which is much of a large file's memory.
    if (cell) cells[index] = cell.raw;
    else {
      cell = read(raw);
      if (known && known.set(raw, cell).size > MAX_REMEMBERED) known = undefined;
    }
    const { coerced, repairs } = cell;
    if (typeof coerced !== 'object') values[at] = coerced;
    else if ('check' in coerced) failures.set(at, coerced);
    else {
      values[at] = coerced.date;
      if (coerced.time !== undefined) times.set(at, coerced.time);
    }
    if (repairs.length > 0) log.repair(repairs, headers[index] ?? '', lines[at] ?? 0, raw, values[at] ?? '');
  });
  const distinct = () => {
    const all = known ? Array.from(known.values(), ({ coerced }) => coerced) : values;
    return new Set(all.filter((value) => typeof value === 'string'));
  };
  return { values, times, failures, distinct };
}
