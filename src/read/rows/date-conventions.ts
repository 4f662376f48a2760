import type { DateOrder, ReadOptions } from '../../model/source.ts';
import { note, Refusal } from '../flaw.ts';
import type { SourceTable } from '../tables/table.ts';
import { type DateConventions, orderShownBy, timeZoneOf } from '../values/dates.ts';
import type { Log } from './log.ts';

/** Only a count of milliseconds since 1970 is this long and ends so. */
const MILLISECONDS = /^-?\d{8,10}000(\.0)?$/;

/** A header may say it: "Born (mm/dd/yyyy)". */
function orderInHeader(header: string): DateOrder | undefined {
  if (/\bmm\W?dd\W?yy/i.test(header)) return 'month-first';
  return /\b(dd|tt|jj|gg)\W?mm\W?(yy|aa|jj)/i.test(header) ? 'day-first' : undefined;
}

/** The order that most of the dates prove. Undefined where none of them depends on it. */
function inferOrder(
  dates: readonly string[],
  table: SourceTable,
  index: number,
  log: Log,
): DateOrder | undefined {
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
  const order =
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
  const zone = timeZoneOf(timeZone);
  if (zone) return zone;
  throw new Refusal('not a time zone', 'Name one such as UTC or Europe/Madrid.', { value: timeZone });
}

/** What a column of dates shows of how it is written, where one date alone would not. */
export function inferConventions(
  table: SourceTable,
  index: number,
  given: DateOrder | undefined,
  log: Log,
): DateConventions {
  const isIso = (value: string) => value[4] === '-' && value[7] === '-';
  const dates = [...new Set(table.rows.texts(index).filter((value) => value !== '' && !isIso(value)))];
  return {
    order: given ?? inferOrder(dates, table, index, log),
    countsMilliseconds: dates.some((value) => MILLISECONDS.test(value)),
  };
}
