import { increment, range } from '../../../model/collections.ts';
import { ValueColumn } from '../../columns/column.ts';
import { daysApartSwapped, parseDate, type CalendarDate } from '../../columns/dates.ts';
import { type Evidence, GRAVITY, type Level, VETO } from '../../comparison.ts';
import type { RecordTable } from '../../columns/record-table.ts';
import { FittedLadder } from '../../fit/level-weights.ts';
import { START } from '../../fit/starting-values.ts';

const SHARES = START.birthDate;

/** From the best agreement to the worst. */
const LADDER = new FittedLadder({
  equal: { text: 'same birth date', relation: 'equal', ...SHARES.equal },
  day: { text: 'birth dates a day apart', relation: 'close', ...SHARES.day },
  swapped: { text: 'birth day and month swapped', relation: 'close', ...SHARES.swapped },
  swappedDay: { text: 'birth dates agree once swapped and moved', relation: 'close', ...SHARES.swappedDay },
  year: { text: 'same year of birth', relation: 'close', ...SHARES.year },
  slip: { text: 'birth dates differ in one part', relation: 'different', ...SHARES.slip },
  nearYear: { text: 'years of birth are one apart', relation: 'different', ...SHARES.nearYear },
  otherYear: { text: 'same birthday in another year', relation: 'different', ...SHARES.otherYear },
  near: { text: 'birth dates differ', relation: 'different', ...SHARES.near },
  far: { text: 'born over a year apart', relation: 'different', ...SHARES.far },
  apart: { text: 'born years apart', relation: 'different', ceiling: VETO, ...SHARES.apart },
});

const LEVELS = LADDER.levels;

const YEAR_DAYS = 365;
const MISTYPED_YEARS = 5;

/** Even on one row, it is as likely a year alone as a birthday. */
const isNewYear = ({ month, day }: CalendarDate): boolean => month === 1 && day === 1;

function levelOf(a: CalendarDate, b: CalendarDate): Level {
  const years = Math.abs(a.year - b.year);
  if (a.month === 0 || b.month === 0)
    return years === 0 ? LEVELS.year : years === 1 ? LEVELS.nearYear : LEVELS.apart;
  const days = Math.abs(a.serial - b.serial);
  if (days <= 1) return days === 0 ? LEVELS.equal : LEVELS.day;
  const swapped = daysApartSwapped(a, b);
  if (swapped <= 1) return swapped === 0 ? LEVELS.swapped : LEVELS.swappedDay;
  if (years === 0 && (isNewYear(a) || isNewYear(b))) return LEVELS.year;
  if (days >= 2 * YEAR_DAYS)
    return a.month === b.month && a.day === b.day && years <= MISTYPED_YEARS
      ? LEVELS.otherYear
      : LEVELS.apart;
  if (Number(years > 0) + Number(a.month !== b.month) + Number(a.day !== b.day) === 1) return LEVELS.slip;
  return days > YEAR_DAYS ? LEVELS.far : LEVELS.near;
}

/** Of two dates under one id. A correction changes one part of a date, and seldom all. */
function gravityOf(a: CalendarDate, b: CalendarDate): number {
  const level = levelOf(a, b);
  const isOneBirthday = a.month > 0 && a.month === b.month && a.day === b.day;
  if (level === LEVELS.apart) return isOneBirthday ? GRAVITY.doubt : GRAVITY.several;
  return level === LEVELS.near || level === LEVELS.far ? GRAVITY.doubt : GRAVITY.slip;
}

/** Compares birth dates, each at the precision that it really has. */
export function birthDate(field: string): Evidence {
  return {
    id: field,
    label: 'Birth date',
    identifies: true,
    prepare({ table }) {
      if (!table.has(field)) return undefined;
      const dates = readDates(table, field);
      const closest = (a: number, b: number) => dates.best(a, b, (x, y) => -levelOf(x, y).code);
      const isYear = Uint8Array.from(dates.lists, ([date]) => Number(date?.month === 0));
      const forms = {
        count: 2,
        of: (a: number, b: number) => isYear[dates.codes[a]!]! | isYear[dates.codes[b]!]!,
      };
      return {
        ...LADDER.comparison(
          table,
          (a, b) => {
            const x = dates.only(a);
            const y = dates.only(b);
            if (x && y) return levelOf(x, y);
            const best = closest(a, b);
            return best && levelOf(...best);
          },
          forms,
        ),
        groupKeys(record, add) {
          const only = dates.only(record);
          for (const date of only ? [only] : dates.of(record)) if (date.month > 0) add(date.serial);
        },
        describe(a, b, { text, relation }) {
          if (relation !== 'different') return undefined;
          const [x, y] = closest(a, b)!;
          return `${text} (${x.text} / ${y.text})`;
        },
        adjustment(a, b, level) {
          if (level.relation !== 'close' || level === LEVELS.year) return undefined;
          const [x, y] = closest(a, b)!;
          const both = `(${x.text} / ${y.text})`;
          if (level === LEVELS.day) {
            const later = table.records[x.serial > y.serial ? a : b]!.provider;
            return { badge: '1 day apart', sentence: `Birth date: ${later} is 1 day later ${both}` };
          }
          const badge =
            level === LEVELS.swapped ? 'day and month swapped' : 'day and month swapped, 1 day apart';
          return { badge, sentence: `Birth date: ${badge} ${both}` };
        },
        isVaguer: (record, other) => isYear[dates.codes[record]!] === 1 && Boolean(dates.of(other)[0]?.month),
        inconsistency(record) {
          const [first, ...others] = dates.of(record);
          return others
            .filter((date) => levelOf(first!, date) !== LEVELS.year)
            .map((date) => ({
              text: `the birth date (${first!.text} / ${date.text})`,
              gravity: gravityOf(first!, date),
            }))
            .sort((x, y) => y.gravity - x.gravity)[0];
        },
      };
    },
  };
}

/** What systems write where they know the year at most. */
const PLACEHOLDER_DAYS = ['01-01', '07-01', '06-30', '12-31'];
const EPOCHS = ['1970-01-01', '1969-12-31'];

/** A day is a placeholder where a provider has it this many times as often as chance would, and on two rows besides. */
const OVER_CHANCE = 2.5;

export function readDates(table: RecordTable, field: string): ValueColumn<CalendarDate> {
  const written = table.dates(field);
  const lists = written.lists.slice();
  table.starts.forEach((start, provider) => {
    const uses = new Uint32Array(lists.length);
    written.codes.subarray(start, start + table.sizes[provider]!).forEach((code) => uses[code]!++);
    const own = range(lists.length).filter((code) => uses[code]! > 0);
    const counts = new Map<CalendarDate, number>();
    for (const code of own) for (const date of lists[code]!) increment(counts, date, uses[code]);
    const trusted = precisionOf(counts);
    for (const code of own)
      if (lists[code]!.some((date) => trusted(date) !== date))
        lists[code] = lists[code]!.flatMap((date) => trusted(date) ?? []);
  });
  return new ValueColumn(written.codes, lists);
}

/** Finds one provider's placeholders, and gives what can be trusted of a date: all, the year, or nothing. */
function precisionOf(
  counts: ReadonlyMap<CalendarDate, number>,
): (date: CalendarDate) => CalendarDate | undefined {
  const dayCounts = new Map<string, number>();
  let total = 0;
  for (const [{ text }, count] of counts) {
    increment(dayCounts, text.slice(5), count);
    total += count;
  }
  return (date) => {
    if (date.year <= 1900 || EPOCHS.includes(date.text)) return undefined;
    if (date.month === 0) return date;
    const count = counts.get(date)!;
    const day = date.text.slice(5);
    const dayCount = PLACEHOLDER_DAYS.includes(day) ? dayCounts.get(day)! : 0;
    // One date on a large share of the rows is a default, and not even its year can be trusted.
    if (count >= 5 && count > total / 50 && count > dayCount / 2) return undefined;
    return dayCount > 2 + (OVER_CHANCE * total) / 365 ? parseDate(String(date.year)) : date;
  };
}
