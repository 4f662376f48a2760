import { increment, memoise } from '../../model/collections.ts';
import { daysApartSwapped, parseDate, type CalendarDate } from '../columns/dates.ts';
import { DOUBTFUL, VETO, type Evidence } from '../object-type.ts';
import type { Table } from '../columns/table.ts';
import { ladder, type Rung } from '../fit/ladder.ts';

/** Players' births spread over some fifteen years. */
const DAYS = 5000;

/** From the best agreement to the worst. */
const RUNGS = {
  equal: { text: 'same birth date', relation: 'equal', amongSame: 0.95, amongOthers: 1 / DAYS },
  day: { text: 'birth dates a day apart', relation: 'close', amongSame: 0.012, amongOthers: 2 / DAYS },
  swapped: {
    text: 'birth day and month swapped',
    relation: 'close',
    amongSame: 0.008,
    amongOthers: 0.4 / DAYS,
  },
  swappedDay: {
    text: 'birth dates agree once swapped and moved',
    relation: 'close',
    amongSame: 0.001,
    amongOthers: 1.5 / DAYS,
  },
  year: { text: 'same year of birth', relation: 'different', amongSame: 0.5, amongOthers: 0.07 },
  slip: {
    text: 'birth dates differ in one part',
    relation: 'different',
    amongSame: 0.012,
    amongOthers: 40 / DAYS,
  },
  nearYear: {
    text: 'years of birth are one apart',
    relation: 'different',
    amongSame: 0.02,
    amongOthers: 0.13,
  },
  otherYear: {
    text: 'same birthday in another year',
    relation: 'different',
    amongSame: 0.002,
    amongOthers: 8 / DAYS,
    ceiling: DOUBTFUL,
  },
  near: { text: 'birth dates differ', relation: 'different', amongSame: 0.002, amongOthers: 0.13 },
  far: {
    text: 'born over a year apart',
    relation: 'different',
    amongSame: 0.001,
    amongOthers: 0.12,
    ceiling: DOUBTFUL,
  },
  apart: {
    text: 'born years apart',
    relation: 'different',
    amongSame: 0.001,
    amongOthers: 0.75,
    ceiling: VETO,
  },
} satisfies Record<string, Rung>;

type Level = keyof typeof RUNGS;
const LEVELS = Object.keys(RUNGS) as Level[];

const YEAR_DAYS = 365;
const MISTYPED_YEARS = 5;

/** Even on one row, it is as likely a year alone as a birthday. */
const isNewYear = ({ month, day }: CalendarDate): boolean => month === 1 && day === 1;

function levelOf(a: CalendarDate, b: CalendarDate): Level {
  const years = Math.abs(a.year - b.year);
  if (a.month === 0 || b.month === 0) return years === 0 ? 'year' : years === 1 ? 'nearYear' : 'apart';
  const days = Math.abs(a.serial - b.serial);
  if (days <= 1) return days === 0 ? 'equal' : 'day';
  const swapped = daysApartSwapped(a, b);
  if (swapped <= 1) return swapped === 0 ? 'swapped' : 'swappedDay';
  if (years === 0 && (isNewYear(a) || isNewYear(b))) return 'year';
  if (days >= 2 * YEAR_DAYS)
    return a.month === b.month && a.day === b.day && years <= MISTYPED_YEARS ? 'otherYear' : 'apart';
  if (Number(years > 0) + Number(a.month !== b.month) + Number(a.day !== b.day) === 1) return 'slip';
  return days > YEAR_DAYS ? 'far' : 'near';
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

      const closest = (
        a: number,
        b: number,
      ): { level: Level; x: CalendarDate; y: CalendarDate } | undefined => {
        let best;
        for (const x of dates[a]!) {
          for (const y of dates[b]!) {
            const level = levelOf(x, y);
            if (!best || LEVELS.indexOf(level) < LEVELS.indexOf(best.level)) best = { level, x, y };
          }
        }
        return best;
      };
      return {
        ...ladder(table, RUNGS, (a, b) => {
          const first = dates[a]!;
          const second = dates[b]!;
          return first.length === 1 && second.length === 1
            ? levelOf(first[0]!, second[0]!)
            : closest(a, b)?.level;
        }),
        groupKeys(record, add) {
          for (const date of dates[record]!) if (date.month > 0) add(date.serial);
        },
        describe(a, b, { text, relation }) {
          if (relation !== 'different') return text;
          const { x, y } = closest(a, b)!;
          return `${text} (${x.text} / ${y.text})`;
        },
        adjustment(a, b, { relation }) {
          if (relation !== 'close') return undefined;
          const { level, x, y } = closest(a, b)!;
          const both = `(${x.text} / ${y.text})`;
          if (level === 'day') {
            const later = table.records[x.serial > y.serial ? a : b]!.provider;
            return { badge: '1 day apart', sentence: `Birth date: ${later} is 1 day later ${both}` };
          }
          const badge = level === 'swapped' ? 'day and month swapped' : 'day and month swapped, 1 day apart';
          return { badge, sentence: `Birth date: ${badge} ${both}` };
        },
        inconsistency(record) {
          const [first, ...others] = dates[record]!;
          const other = others.find((date) => levelOf(first!, date) !== 'year');
          return other && `the birth date (${first!.text} / ${other.text})`;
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

function readDates(table: Table, field: string): (readonly CalendarDate[])[] {
  const written = table.dates(field);
  const readers = table.providers.map((_, provider) => {
    const start = table.starts[provider]!;
    const precise = precisionOf(written.slice(start, start + table.sizes[provider]!));
    return memoise((dates: readonly CalendarDate[]) => dates.flatMap(precise));
  });
  return written.map((dates, record) => readers[table.providerOf[record]!]!(dates));
}

/** Finds one provider's placeholders, and gives what can be trusted of a date: all, the year, or nothing. */
function precisionOf(written: readonly (readonly CalendarDate[])[]): (date: CalendarDate) => CalendarDate[] {
  const counts = new Map<CalendarDate, number>();
  for (const dates of written) for (const date of dates) increment(counts, date);
  const dayCounts = new Map<string, number>();
  let total = 0;
  for (const [{ text }, count] of counts) {
    increment(dayCounts, text.slice(5), count);
    total += count;
  }
  return (date) => {
    if (date.year <= 1900 || EPOCHS.includes(date.text)) return [];
    if (date.month === 0) return [date];
    const count = counts.get(date)!;
    const day = date.text.slice(5);
    const dayCount = PLACEHOLDER_DAYS.includes(day) ? dayCounts.get(day)! : 0;
    // One date on a large share of the rows is a default, and not even its year can be trusted.
    if (count >= 5 && count > total / 50 && count > dayCount / 2) return [];
    return dayCount > 2 + (OVER_CHANCE * total) / 365 ? [parseDate(String(date.year))!] : [date];
  };
}
