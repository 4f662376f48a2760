import type { Field } from '../../model/schema.ts';
import type { Table } from '../table.ts';
import { isPlaceholderId, isRuinedId, parseGender, parseInteger } from '../values/coerce.ts';
import { type DateConventions, parseDate, parseTime } from '../values/dates.ts';
import { clean } from '../values/repairs.ts';
import type { Log } from './log.ts';

export interface Failure {
  readonly check: string;
  readonly mend: string;
}

/** A cell, repaired and coerced. With neither value nor failure it was empty. */
export interface Cell {
  readonly raw: string;
  readonly value: string | undefined;
  /** The time of day, where a date came with one. */
  readonly time: string | undefined;
  readonly failure: Failure | undefined;
  readonly repairs: readonly string[];
}

export type CellReader = (cells: string[], line: number) => Cell;

type Coerced = string | Failure | { readonly date: string; readonly time?: string } | undefined;

/** A column with more distinct values than this holds ids or names, which are not worth remembering. */
const MAX_REMEMBERED = 50_000;

/** Nobody born after this is in a squad yet, so "30" is 1930. */
const LATEST_BIRTH_YEAR = 2024;

const NOT_A_DATE = { check: 'not a date', mend: 'Write it as YYYY-MM-DD, or set the date order.' };
const NOT_A_TIME = { check: 'not a time', mend: 'Write it as HH:MM.' };
const NOT_WHOLE = { check: 'not a whole number', mend: 'Write it in digits, or leave it empty.' };
const NOT_A_GENDER = { check: 'not a gender', mend: 'Write male or female, or leave it empty.' };
const RUINED = {
  check: 'an id that a spreadsheet has rounded',
  mend: 'Export the file again from its source, or format the column as text before saving.',
};
export const PLACEHOLDER = { check: 'a placeholder, not an id', mend: 'Fill in the real id.' };

const WHOLE_WITH_POINT = /^-?\d+[.,]0{1,2}$/;
const FRACTION = /^\d+\.\d*[1-9]\d*$/;
const ZERO_DATE = /^0+([-/.]0+){2}/;

function coercerOf(field: Field, dates: DateConventions): (text: string) => Coerced {
  switch (field.kind) {
    case 'date': {
      // A birthday is the same day in every zone.
      const conventions =
        field.name === 'birth_date' ? { order: dates.order, latestYear: LATEST_BIRTH_YEAR } : dates;
      return (text) => parseDate(text, conventions) ?? (ZERO_DATE.test(text) ? undefined : NOT_A_DATE);
    }
    case 'time':
      return (text) => parseDate(text, dates)?.time ?? parseTime(text) ?? NOT_A_TIME;
    case 'integer':
      return (text) => parseInteger(text) ?? NOT_WHOLE;
    case 'gender':
      return (text) => parseGender(text) ?? NOT_A_GENDER;
    case 'id':
      return (text) => (isRuinedId(text) ? RUINED : isPlaceholderId(text) ? PLACEHOLDER : text);
    case 'name':
      // FBref's exports put the page's address after the name: "Ada Okoro\Ada-Okoro".
      return (text) => (text.includes('\\') ? text.replace(/(?<=.)\\[\w-]+$/, '') : text);
    case 'text':
      return (text) => text;
  }
}

export function createCellReader(
  table: Table,
  index: number,
  field: Field,
  dates: DateConventions,
  log: Log,
): CellReader {
  const header = table.headers[index] ?? '';
  const coerce = coercerOf(field, dates);
  const dropsPoint = field.kind === 'id' || field.name === 'matchday';
  let isWholeColumn: boolean | undefined;

  function read(raw: string): Cell {
    let { text, repairs } = clean(raw);
    if (dropsPoint && WHOLE_WITH_POINT.test(text)) {
      isWholeColumn ??= !table.rows.some((row) => FRACTION.test(row[index] ?? ''));
      if (isWholeColumn) {
        text = text.replace(/[.,]0+$/, '');
        repairs = [...repairs, 'Decimal point dropped from whole numbers'];
      }
    }
    const coerced = text === '' ? undefined : coerce(text);
    if (typeof coerced !== 'object')
      return { raw, value: coerced, time: undefined, failure: undefined, repairs };
    return 'date' in coerced
      ? { raw, value: coerced.date, time: coerced.time, failure: undefined, repairs }
      : { raw, value: undefined, time: undefined, failure: coerced, repairs };
  }

  let known = field.name === 'id' || field.name === 'player_name' ? undefined : new Map<string, Cell>();
  return (cells, line) => {
    const raw = cells[index] ?? '';
    let cell = known?.get(raw);
    // Rows then share one copy of a repeated club or date, which is much of a large file's memory.
    if (cell) cells[index] = cell.raw;
    else {
      cell = read(raw);
      if (known && known.set(raw, cell).size > MAX_REMEMBERED) known = undefined;
    }
    if (cell.repairs.length > 0) {
      for (const title of cell.repairs) log.repair(title, header, line, raw, cell.value ?? '');
    }
    return cell;
  };
}
