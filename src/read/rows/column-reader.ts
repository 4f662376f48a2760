import type { TextColumn } from '../../model/column.ts';
import type { Field } from '../../model/schema.ts';
import { sampleOf } from '../columns/column.ts';
import type { Layout } from '../columns/plan.ts';
import { MAX_NAME_LENGTH } from '../limits.ts';
import { coercerOf, type Failure } from '../values/coerce.ts';
import { type DateConventions, today } from '../values/dates.ts';
import { appendixRepairs, idBehind } from '../values/names.ts';
import { clean, type CellRepair, withRepairs } from '../values/repairs.ts';
import type { Log } from './log.ts';

/** A column's cells, repaired and coerced, under the same codes. With neither value nor failure a cell was empty. */
interface ColumnValues extends TextColumn {
  /** By code, the time of day where a date came with one. */
  readonly times: ReadonlyMap<number, string>;
  readonly failures: ReadonlyMap<number, Failure>;
}

const WHOLE_WITH_POINT = /^-?\d+[.,]0{1,2}$/;
const FRACTION = /^\d+\.\d*[1-9]\d*$/;

/** Those that suit some fields only. */
function repairsFor({ table, schema, fields }: Layout, { name, kind }: Field): CellRepair[] {
  const index = fields.get(name)!;
  const isBehindName = name === 'id' && index === fields.get(`${schema.type}_name`);
  if (isBehindName) return [{ title: 'Ids taken from behind the names', repair: idBehind }];
  if (kind === 'id' || name === 'matchday') {
    let isWholeColumn: boolean | undefined;
    const isWhole = (text: string) =>
      WHOLE_WITH_POINT.test(text) &&
      (isWholeColumn ??= !table.rows.texts(index).some((cell) => FRACTION.test(cell)));
    const repair = (text: string) => (isWhole(text) ? text.replace(/[.,]0+$/, '') : text);
    return [{ title: 'Decimal point dropped from whole numbers', repair }];
  }
  if (kind !== 'name') return [];
  const cut: CellRepair = {
    title: `Name cut to the limit of ${MAX_NAME_LENGTH} characters`,
    repair: (text) =>
      text.length > MAX_NAME_LENGTH ? text.slice(0, MAX_NAME_LENGTH).replace(/[ \ud800-\udbff]$/, '') : text,
  };
  return name === 'fixture' ? [cut] : [cut, ...appendixRepairs(sampleOf(table.rows, index).filter(Boolean))];
}

const CENTURY_EARLIER = 'Birth in the future moved back 100 years';

/** Reads each distinct cell once. */
export function readColumn(layout: Layout, field: Field, dates: DateConventions, log: Log): ColumnValues {
  const { table } = layout;
  const index = layout.fields.get(field.name)!;
  const { codes, texts: cells } = table.rows.columns[index]!;
  const coerce = coercerOf(field, dates);
  const ownRepairs = repairsFor(layout, field);
  const latest = field.name === 'birth_date' ? today() : undefined;
  const times = new Map<number, string>();
  const failures = new Map<number, Failure>();
  const repaired = new Map<number, readonly string[]>();

  const texts = cells.map((cell, code) => {
    const { text, repairs } = withRepairs(clean(cell), ownRepairs);
    if (repairs.length > 0) repaired.set(code, repairs);
    const coerced = text === '' ? undefined : coerce(text);
    if (typeof coerced !== 'object') return coerced;
    if ('check' in coerced) {
      failures.set(code, coerced);
      return undefined;
    }
    if (latest && coerced.date > latest) {
      // Some program has given a year of two digits the wrong century.
      repaired.set(code, [...repairs, CENTURY_EARLIER]);
      return coerced.date.replace(/^\d+/, (year) => String(Number(year) - 100));
    }
    if (coerced.time !== undefined) times.set(code, coerced.time);
    return coerced.date;
  });

  for (let row = 0; repaired.size > 0 && row < table.rows.length; row++) {
    const code = codes[row]!;
    const repairs = repaired.get(code);
    if (repairs)
      log.repair(repairs, table.headers[index] ?? '', table.lines[row]!, cells[code]!, texts[code] ?? '');
  }
  return { codes, texts, times, failures };
}
