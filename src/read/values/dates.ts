import type { DateOrder } from '../../model/source.ts';
import { monthOf } from './months.ts';

export interface DateConventions {
  /** Day first, unless stated. */
  readonly order?: DateOrder;
  /** Moments that state their zone are dated in this one. Without it they keep the date as written. */
  readonly timeZone?: Intl.DateTimeFormat;
  /** A year of two digits is the latest such year up to this one. */
  readonly latestYear?: number;
  /** Whether a year alone is too little. */
  readonly needsDay?: boolean;
  /** Whether numbers are milliseconds since 1970, also those so small that they could be something else. */
  readonly countsMilliseconds?: boolean;
}

export interface Moment {
  /** `YYYY-MM-DD`, or `YYYY`. */
  readonly date: string;
  readonly time?: string;
}

/** Football's records begin with people born in the 1800s. */
const YEARS = { first: 1800, last: 2100 };

/** Fixtures are seldom known further ahead. */
const YEARS_AHEAD = 5;
export const DAY = 86_400_000;
const MINUTE = 60_000;
const SECOND = 1000;

/** Spreadsheets count days from 30 December 1899, which makes 1 January 1970 this day. */
const SERIAL_OF_1970 = 25_569;

const CLOCK =
  /(?:(?<=\d)T|[\s,@-]+|^)(\d{1,2})[:h](\d\d)(?::\d\d(?:[.,]\d+)?)?\s*(?:([ap])\.?m\b\.?|h\b|uhr)?\s*(Z|(?:UTC|GMT)?\s?[+-]\d\d?(?::?\d\d)?(?!\d)|UTC|GMT)?/i;
/** Most dates of most files, and real without a look at the calendar. */
const PLAIN_ISO = /^(19|20)\d\d-(?!02-(29|30))(0[1-9]|1[0-2])-(0[1-9]|[12]\d|30)$/;
const COMPACT = /^(\d{4})(\d\d)(\d\d)(?:T?(\d\d)(\d\d)(?:\d\d)?(Z|[+-]\d{4})?)?$/;
const THREE_NUMBERS = /^\+?(\d{1,4})\s?[-/. 年년]\s?(\d{1,2})\s?[-/. 月월]\s?(\d{1,4})[.日일]?$/;
const YEAR = /^(?:(?:ca?\.? ?|\d\d?[-/.])?(\d{4})|(\d{4})[-/](?:0\d|1[0-2]))$/;

/** As `YYYY-MM-DD`. It only settles the century of dates that would else lie in the future. */
export function today(): string {
  return new Date().toISOString().slice(0, 10);
}

export function thisYear(): number {
  return new Date().getUTCFullYear();
}

export function otherOrder(order: DateOrder | undefined): DateOrder {
  return order === 'day-first' ? 'month-first' : 'day-first';
}

function two(value: number): string {
  return value < 10 ? `0${value}` : String(value);
}

function dateOf(year: number, month: number, day: number): string | undefined {
  if (year < YEARS.first || year > YEARS.last) return undefined;
  // Registers write what they do not know as zeros.
  if (day === 0 && month <= 12) return String(year);
  const isReal =
    month >= 1 && month <= 12 && (day <= 28 || day <= new Date(Date.UTC(year, month, 0)).getUTCDate());
  return isReal ? `${year}-${two(month)}-${two(day)}` : undefined;
}

function fullYear(digits: string, conventions: DateConventions): number {
  if (digits.length !== 2) return Number(digits);
  const latestYear = conventions.latestYear ?? thisYear() + YEARS_AHEAD;
  return latestYear - ((latestYear - Number(digits)) % 100);
}

function ordered(a: string, b: string, year: string, conventions: DateConventions): string | undefined {
  const [day, month] = conventions.order === 'month-first' ? [b, a] : [a, b];
  return dateOf(fullYear(year, conventions), Number(month), Number(day));
}

/** "17th June, 1976", "Sat Aug 5 2023", "17 de junio de 1976", "17-Jun-76". */
function dateWithMonthName(text: string, conventions: DateConventions): string | undefined {
  const plain = text.normalize('NFD').replace(/\p{M}/gu, '').toLowerCase();
  // The last, since the Spanish and French Tuesday is "mar" too.
  const month = (plain.match(/[a-z]+/g) ?? []).map(monthOf).findLast(Boolean);
  const [a, b, ...more] = plain.match(/\d+/g) ?? [];
  if (month === undefined || a === undefined || more.length > 0) return undefined;
  if (b === undefined) return a.length === 4 ? dateOf(Number(a), month, 0) : undefined;
  const [day, year] = a.length === 4 ? [b, a] : [a, b];
  return dateOf(fullYear(year, conventions), month, Number(day));
}

function withoutRemarks(text: string): string {
  return text.replace(/\([^()]*\)|\[[^[\]]*\]/g, '').trim();
}

/** The three numbers of a date in digits, with or without a weekday before them. */
function numbersOf(text: string): string[] | undefined {
  const bare = text.replace(/^\p{L}+\.?,? (?=\d+[-/.]\d+[-/.])|(?<=\d)Z$| [A-Z]{3,4}$/gu, '');
  return THREE_NUMBERS.exec(bare)?.slice(1);
}

function calendarDate(text: string, conventions: DateConventions): string | undefined {
  const [a, b, c] = numbersOf(text) ?? [];
  if (a === undefined || b === undefined || c === undefined) {
    const [, year, yearOfMonth] = YEAR.exec(text) ?? [];
    return dateOf(Number(year ?? yearOfMonth ?? 0), 0, 0) ?? dateWithMonthName(text, conventions);
  }
  return a.length === 4 ? dateOf(Number(a), Number(b), Number(c)) : ordered(a, b, c, conventions);
}

function momentAt(milliseconds: number, zone?: Intl.DateTimeFormat): Moment | undefined {
  const instant = new Date(milliseconds);
  if (!(instant.getUTCFullYear() >= YEARS.first && instant.getUTCFullYear() <= YEARS.last)) return undefined;
  if (!zone) {
    const iso = instant.toISOString();
    return { date: iso.slice(0, 10), time: milliseconds % DAY === 0 ? undefined : iso.slice(11, 16) };
  }
  const parts = zone.formatToParts(instant);
  const part = (type: string) => parts.find((found) => found.type === type)?.value ?? '';
  return {
    date: `${part('year')}-${part('month')}-${part('day')}`,
    time: `${part('hour')}:${part('minute')}`,
  };
}

function inZone(
  date: string | undefined,
  time: string | undefined,
  offset: string | undefined,
  { timeZone }: DateConventions,
) {
  if (date === undefined) return undefined;
  // Programs write midnight after a date that has no time.
  if (offset === undefined && time === '00:00') return { date };
  if (!timeZone || offset === undefined || time === undefined) return { date, time };
  const [, sign, hours = 0, minutes = 0] = /([+-])(\d\d?):?(\d\d)?$/.exec(offset) ?? [];
  const ahead = (Number(hours) * 60 + Number(minutes)) * (sign === '-' ? -1 : 1);
  return momentAt(Date.parse(`${date}T${time}Z`) - ahead * MINUTE, timeZone);
}

/** In milliseconds since 1970, to the nearest minute. */
export function instantOfSerial(serial: number): number {
  return Math.round(((serial - SERIAL_OF_1970) * DAY) / MINUTE) * MINUTE;
}

/** A year, a spreadsheet's serial, a compact date, or seconds or milliseconds since 1970: the size tells which. */
function fromNumber(text: string, conventions: DateConventions): Moment | undefined {
  const value = Number(text.replace(',', '.'));
  const digits = /\d+/.exec(text)?.[0] ?? '';
  const { timeZone, countsMilliseconds } = conventions;
  // Midnight in UTC is how a plain date is counted, and no zone moves that.
  const counted = (milliseconds: number) => momentAt(milliseconds, milliseconds % DAY ? timeZone : undefined);
  if (countsMilliseconds && value % MINUTE === 0) return counted(value);
  if (digits.length === 4)
    return Number.isInteger(value) && dateOf(value, 0, 0) ? { date: digits } : undefined;
  if (digits.length === 5 && value > 0) return momentAt(instantOfSerial(value));
  if (digits.length === 8 && value > 0) {
    const date =
      fromCompact(digits, conventions)?.date ??
      ordered(digits.slice(0, 2), digits.slice(2, 4), digits.slice(4), conventions);
    if (date?.length === 'YYYY-MM-DD'.length) return { date };
    return (value * SECOND) % DAY === 0 ? counted(value * SECOND) : undefined;
  }
  if (digits.length < 8 || digits.length > 14) return undefined;
  if (digits.length <= 10) return counted(value * SECOND);
  return (value % DAY === 0 ? undefined : fromCompact(text, conventions)) ?? counted(value);
}

function fromCompact(text: string, conventions: DateConventions): Moment | undefined {
  const [, year, month, day, hour, minute, offset] = COMPACT.exec(text) ?? [];
  if (year === undefined) return undefined;
  const date = dateOf(Number(year), Number(month), Number(day));
  return inZone(date, hour && clockOf(hour, minute), offset, conventions);
}

function clockOf(hours: string, minutes = '00', half?: string): string | undefined {
  const hour = half ? (Number(hours) % 12) + (half.toLowerCase() === 'p' ? 12 : 0) : Number(hours);
  return hour < 24 && Number(minutes) < 60 ? `${two(hour)}:${minutes}` : undefined;
}

/** With ordinary digits and hyphens, a colon in "2023-08-19 20.45", and without .NET's `/Date(…)/` or Python's `['May', '11', '1992']`. */
function inPlainSigns(text: string): string {
  return text
    .normalize('NFKC')
    .replace(/[‐-―−]/g, '-')
    .replace(/(?<=\d[-/.]\d+[-/.]\d+,? \d\d?)\.(?=\d\d\b)/, ':')
    .replace(/^\/Date\((-?\d+)([+-]\d{4})?\)\/$/, '$1')
    .replace(/^\[(.*,.*,.*)]$/, (_, parts: string) => parts.replace(/['",]/g, ''))
    .trim();
}

/** No date is longer, and the patterns here are slow on long text. */
const LONGEST_DATE = 80;

export function parseDate(written: string, conventions: DateConventions = {}): Moment | undefined {
  if (written.length > LONGEST_DATE) return undefined;
  if (PLAIN_ISO.test(written)) return { date: written };
  const text = inPlainSigns(written);
  if (/^-?\d+([.,]\d+)?$/.test(text)) return fromNumber(text, conventions);
  if (COMPACT.test(text)) return fromCompact(text, conventions);
  const plain = withoutRemarks(text);
  const [clock, hours, minutes, half, offset] = CLOCK.exec(plain) ?? [];
  const date = calendarDate(clock ? plain.replace(clock, ' ').trim() : plain, conventions);
  return inZone(date, hours && clockOf(hours, minutes, half), offset, conventions);
}

/** `HH:MM`, from a clock time, a timestamp, or a spreadsheet's fraction of a day. */
export function parseTime(text: string): string | undefined {
  if (text.length > LONGEST_DATE) return undefined;
  if (/^0[.,]\d+$/.test(text)) return momentAt(instantOfSerial(Number(text.replace(',', '.'))))?.time;
  const [, hours, minutes, half] =
    CLOCK.exec(text) ?? /^(\d\d?)(?:\.(\d\d)|(?= ?[aph])) ?(?:([ap])m|h|uhr)?$/i.exec(text) ?? [];
  return hours && clockOf(hours, minutes, half);
}

/** The order that a value proves, 'either' where it could be both, and undefined where order does not matter. */
export function orderShownBy(text: string): DateOrder | 'either' | undefined {
  const dayFirst = parseDate(text, { order: 'day-first' })?.date;
  const monthFirst = parseDate(text, { order: 'month-first' })?.date;
  if (dayFirst === monthFirst) return undefined;
  if (dayFirst && monthFirst) return 'either';
  return dayFirst ? 'day-first' : 'month-first';
}
