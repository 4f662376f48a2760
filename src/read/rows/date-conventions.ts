import type { DateOrder, ReadOptions } from '../../model/source.ts';
import type { Layout } from '../columns/plan.ts';
import { note, Refusal } from '../flaw.ts';
import type { SourceTable } from '../tables/table.ts';
import { type DateConventions, orderShownBy, thisYear } from '../values/dates.ts';
import type { Log } from './log.ts';

/** Only a count of milliseconds since 1970 is this long and ends so. */
const MILLISECONDS = /^-?\d{8,10}000(\.0)?$/;

/** Nobody younger is in a squad yet, so that last year's two digits in a birth mean the century before. */
const YOUNGEST = 2;

/** A header may say it: "Born (mm/dd/yyyy)". */
function orderInHeader(header: string): DateOrder | undefined {
  if (/\bmm\W?dd\W?yy/i.test(header)) return 'month-first';
  return /\b(dd|tt|jj|gg)\W?mm\W?(yy|aa|jj)/i.test(header) ? 'day-first' : undefined;
}

/** The order that most of the dates prove. Undefined where none of them depends on it. */
function inferOrder(dates: readonly string[], table: SourceTable, index: number, log: Log) {
  const column = table.headers[index] ?? '';
  const votes = { 'day-first': 0, 'month-first': 0, either: 0 };
  let doubtful: string | undefined;
  for (const value of dates) {
    const shown = orderShownBy(value);
    if (shown) votes[shown]++;
    if (shown === 'either') doubtful ??= value;
  }
  const [dayFirst, monthFirst] = [votes['day-first'], votes['month-first']];
  if (dayFirst + monthFirst + votes.either === 0) return undefined;
  const stated = orderInHeader(column);
  const order: DateOrder =
    dayFirst === monthFirst ? (stated ?? 'day-first') : dayFirst > monthFirst ? 'day-first' : 'month-first';
  const isMixed = dayFirst > 0 && monthFirst > 0;
  if (doubtful && (isMixed || (dayFirst === monthFirst && !stated))) {
    const why = isMixed ? 'the column has dates in both orders' : 'no date in the column shows the order';
    const check = `day and month are ambiguous: ${why}, so it was read ${order.replace('-', ' ')}`;
    const line = table.lines[table.rows.column(index).indexOf(doubtful)];
    log.flaw(note(check, 'Set the date order if that is wrong.', { line, value: doubtful, column }));
  }
  return order;
}

export function zoneOf({ timeZone }: ReadOptions): Intl.DateTimeFormat | undefined {
  if (timeZone === undefined) return undefined;
  const digits = '2-digit';
  const shown = { year: 'numeric', month: digits, day: digits, hour: digits, minute: digits } as const;
  try {
    return new Intl.DateTimeFormat('en-US', { timeZone, ...shown, hourCycle: 'h23' });
  } catch {
    throw new Refusal('not a time zone', 'Name one such as UTC or Europe/Madrid.', { value: timeZone });
  }
}

/** What a field and its whole column show of how its dates are written, where one date alone would not. */
export function dateConventionsOf(
  { table, schema, fields }: Layout,
  name: string,
  given: DateOrder | undefined,
  log: Log,
): DateConventions {
  const index = fields.get(name)!;
  const isIso = (value: string) => value[4] === '-' && value[7] === '-';
  const dates = [...new Set(table.rows.texts(index).filter((value) => value !== '' && !isIso(value)))];
  const shown = {
    order: given ?? inferOrder(dates, table, index, log),
    countsMilliseconds: dates.some((value) => MILLISECONDS.test(value)),
  };
  // A birthday is the same day in every zone.
  if (name === 'birth_date') return { ...shown, timeZone: undefined, latestYear: thisYear() - YOUNGEST };
  // A match with a score has been played, though the season in progress runs into next year.
  const score = fields.get('home_score') ?? fields.get('score') ?? fields.get('own_score') ?? -1;
  const isPlayed = name === 'match_date' && table.rows.texts(score).some((cell) => /\d/.test(cell));
  const latestYear = isPlayed ? thisYear() + 1 : undefined;
  return { ...shown, needsDay: schema.needed.flat().includes(name), latestYear };
}
