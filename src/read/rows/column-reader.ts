import type { Field } from '../../model/schema.ts';
import { sampleOf } from '../columns/column.ts';
import { MAX_NAME_LENGTH } from '../limits.ts';
import type { Table } from '../tables/table.ts';
import { type Coercer, coercerOf, type Failure } from '../values/coerce.ts';
import { type DateConventions, today } from '../values/dates.ts';
import { appendixOf, idBehind } from '../values/names.ts';
import { clean, type Repair, withRepairs } from '../values/repairs.ts';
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

/** How one column is read. */
interface ColumnLayout {
  readonly index: number;
  readonly field: Field;
  readonly dates: DateConventions;
  /** It is the column of names, read for the ids behind them. */
  readonly isBehindName: boolean;
}

/** Those that suit some fields only. */
function repairsFor(table: Table, { index, field: { name, kind }, isBehindName }: ColumnLayout): Repair[] {
  if (isBehindName) return [['Ids taken from behind the names', idBehind]];
  if (kind === 'id' || name === 'matchday') {
    let isWholeColumn: boolean | undefined;
    const isWhole = (text: string) =>
      WHOLE_WITH_POINT.test(text) &&
      (isWholeColumn ??= !table.rows.some((row) => FRACTION.test(row[index] ?? '')));
    return [
      [
        'Decimal point dropped from whole numbers',
        (text) => (isWhole(text) ? text.replace(/[.,]0+$/, '') : text),
      ],
    ];
  }
  if (kind !== 'name') return [];
  const cut: Repair = [
    `Name cut to the limit of ${MAX_NAME_LENGTH} characters`,
    (text) =>
      text.length > MAX_NAME_LENGTH ? text.slice(0, MAX_NAME_LENGTH).replace(/[ \ud800-\udbff]$/, '') : text,
  ];
  const appendix = name === 'fixture' ? undefined : appendixOf(sampleOf(table, index).filter(Boolean));
  return appendix ? [cut, [appendix.title, (text) => text.replace(appendix.pattern, '')]] : [cut];
}

const CENTURY_EARLIER = 'Birth in the future moved back 100 years';

function cellReader(table: Table, layout: ColumnLayout) {
  const coerce = coercerOf(layout.field, layout.dates);
  const ownRepairs = repairsFor(table, layout);
  const latest = layout.field.name === 'birth_date' ? today() : undefined;
  return (raw: string): Cell => {
    const { text, repairs } = withRepairs(clean(raw), ownRepairs);
    const coerced = text === '' ? undefined : coerce(text);
    if (!latest || typeof coerced !== 'object' || 'check' in coerced || coerced.date <= latest)
      return { raw, coerced, repairs };
    // Some program has given a year of two digits the wrong century.
    const date = coerced.date.replace(/^\d+/, (year) => String(Number(year) - 100));
    return { raw, coerced: { date }, repairs: [...repairs, CENTURY_EARLIER] };
  };
}

/** Reads each distinct cell once. A column at a time is much faster than a row at a time, by the processor's cache. */
export function readColumn(table: Table, layout: ColumnLayout, log: Log): ColumnValues {
  const { headers, rows, lines } = table;
  const { index, field } = layout;
  const read = cellReader(table, layout);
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
