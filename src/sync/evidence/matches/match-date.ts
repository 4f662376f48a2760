import { valueOf } from '../../../model/record.ts';
import { count } from '../../../model/wording.ts';
import type { ValueColumn } from '../../columns/column.ts';
import { daysApartSwapped, type CalendarDate } from '../../columns/dates.ts';
import { type Evidence, type Finding, GRAVITY, ladder } from '../../comparison.ts';
import { matchdayOf } from './matchday.ts';

/** By days apart. Each step is wide enough for the nearer of two meetings to win. */
const NEAR_BITS = [20, 16, 11.5, 10];
export const NEAR_DAYS = NEAR_BITS.length - 1;

/** The longest that a match is taken to be put off, which is within a season. */
const LONGEST_POSTPONEMENT = 270;

const LEVELS = ladder({
  equal: { text: 'same date', relation: 'equal' },
  oneDay: { name: 'near', text: '1 day apart', relation: 'close' },
  twoDays: { name: 'near', text: '2 days apart', relation: 'close' },
  threeDays: { name: 'near', text: '3 days apart', relation: 'close' },
  swapped: { text: 'day and month swapped', relation: 'close' },
  year: { text: 'same day, a year apart', relation: 'close' },
  postponed: { text: 'dates differ', relation: 'close' },
  apart: { text: 'dates are seasons apart', relation: 'different' },
});

const NEAR = NEAR_BITS.map((bits, days): Finding => ({ level: Object.values(LEVELS)[days]!, bits }));

/** These only undo the odds against any two meetings. The calendars must speak for the pair. */
const FAR = {
  swapped: { level: LEVELS.swapped, bits: 8 },
  year: { level: LEVELS.year, bits: 4 },
  postponed: { level: LEVELS.postponed, bits: 4 },
  apart: { level: LEVELS.apart, bits: -10 },
};

function compareDates(x: CalendarDate, y: CalendarDate): Finding {
  if (x.month === 0 || y.month === 0) return x.year === y.year ? FAR.postponed : FAR.apart;
  const days = Math.abs(x.serial - y.serial);
  if (days <= NEAR_DAYS) return NEAR[days]!;
  if (daysApartSwapped(x, y) === 0) return FAR.swapped;
  if (Math.abs(x.year - y.year) === 1 && x.month === y.month && x.day === y.day) return FAR.year;
  return days <= LONGEST_POSTPONEMENT ? FAR.postponed : FAR.apart;
}

const bitsOf = (x: CalendarDate, y: CalendarDate): number => compareDates(x, y).bits;

/** Of two dates under one id. The match may have been postponed, but hardly into another season. */
function gravityOf(x: CalendarDate, y: CalendarDate): number {
  const { level } = compareDates(x, y);
  if (level === LEVELS.apart) return GRAVITY.several;
  return level === LEVELS.postponed || level === LEVELS.year ? GRAVITY.doubt : GRAVITY.slip;
}

export function compareMatchDates(
  dates: ValueColumn<CalendarDate>,
  a: number,
  b: number,
): Finding | undefined {
  const best = dates.best(a, b, bitsOf);
  return best && compareDates(...best);
}

export function matchDate(): Evidence {
  return {
    id: 'match_date',
    label: 'Date',
    identifies: true,
    prepare({ table }) {
      const dates = table.dates('match_date');
      return {
        levels: LEVELS,
        constant: true,
        compare: (a, b) => compareMatchDates(dates, a, b),
        groupKeys(match, add) {
          // Days in pairs, both ways, so that a time zone shares a key.
          for (const { serial } of dates.of(match)) for (const day of [serial, serial + 1]) add(day >> 1);
        },
        adjustment(a, b, { name: level }) {
          const [x, y] = dates.best(a, b, bitsOf)!;
          const both = `(${x.text} / ${y.text})`;
          if (level === 'equal' || level === 'apart' || x.month === 0 || y.month === 0) return undefined;
          if (level === 'swapped')
            return { badge: 'day and month swapped', sentence: `Date: day and month swapped ${both}` };
          if (level === 'year')
            return {
              badge: 'year differs',
              sentence: `Date: the same day a year apart, likely a wrong year ${both}`,
            };
          const days = Math.abs(x.serial - y.serial);
          const span = count(days, 'day');
          if (level === 'near') {
            const later = table.records[x.serial > y.serial ? a : b]!.provider;
            return {
              badge: `${span} apart`,
              sentence: `Date: ${later} is ${span} later${days === 1 ? ', likely a time zone' : ''} ${both}`,
            };
          }
          const [first, second] = [a, b].map((match) =>
            matchdayOf(valueOf(table.records[match]!, 'matchday') ?? ''),
          );
          const matchday = first !== undefined && first === second ? `; both say matchday ${first}` : '';
          return { badge: 'postponed', sentence: `Postponed by ${span}${matchday} ${both}` };
        },
        inconsistency(match) {
          const [first, ...others] = dates.of(match);
          return others
            .map((date) => ({
              text: `the date (${first!.text} / ${date.text})`,
              gravity: gravityOf(first!, date),
            }))
            .sort((x, y) => y.gravity - x.gravity)[0];
        },
      };
    },
  };
}
