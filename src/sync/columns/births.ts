import { forEachLine, valueAt, valuesByRow } from '../../model/record.ts';
import type { ValueColumn } from './column.ts';
import type { CalendarDate } from './dates.ts';
import type { RecordTable } from './record-table.ts';
import { middleOf } from './seasons.ts';

export const YEAR_DAYS = 365.2425;

/** What births are counted from: the calendar, or the day on which the ages of one file and season hold. */
export interface Clock {
  readonly number: number;
  readonly provider: number;
  readonly kind: 'date' | 'year' | 'age';
  /** The middle of the season, where ages have one. */
  readonly season: number | undefined;
}

/** When a record was born, to within a day for a date, and otherwise a year. */
export interface Birth {
  readonly clock: Clock;
  /** The middle of that time, in years by its clock. */
  readonly time: number;
  /** The date, the year or the age. */
  readonly text: string;
}

/** By record, its birth date, or else the age in the latest of its rows. */
export function readBirths(
  table: RecordTable,
  dates: ValueColumn<CalendarDate>,
  ageField: string,
): (Birth | undefined)[] {
  const clocks = new Map<string, Clock>();
  const clockOf = (provider: number, kind: Clock['kind'], file = '', season = ''): Clock => {
    const key = [provider, kind, file, season].join('\n');
    if (!clocks.has(key)) clocks.set(key, { number: clocks.size, provider, kind, season: middleOf(season) });
    return clocks.get(key)!;
  };
  return table.records.map((record, number) => {
    const provider = table.providerOf[number]!;
    const [date] = dates.of(number);
    if (date?.month)
      return { clock: clockOf(provider, 'date'), time: 1970 + date.serial / YEAR_DAYS, text: date.text };
    if (date) return { clock: clockOf(provider, 'year'), time: date.year + 0.5, text: date.text };

    const files: string[] = [];
    forEachLine(record, (file) => files.push(file));
    let latest: { age: number; file: string; season: string } | undefined;
    valuesByRow(record, ageField).forEach((text, row) => {
      const season = valueAt(record, row, 'season_id') ?? valueAt(record, row, 'competition_id') ?? '';
      const own = { age: Number(text), file: files[row]!, season };
      const isLater = (other: typeof own): boolean =>
        own.age === other.age ? own.season + own.file > other.season + other.file : own.age > other.age;
      if (text !== undefined && (!latest || isLater(latest))) latest = own;
    });
    if (!latest) return undefined;
    const { age, file, season } = latest;
    return { clock: clockOf(provider, 'age', file, season), time: -age - 0.5, text: String(age) };
  });
}
