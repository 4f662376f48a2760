import type { DateOrder } from '../../model/source.ts';
import { note } from '../flaw.ts';
import type { Table } from '../table.ts';
import { orderShownBy } from '../values/dates.ts';
import type { Log } from './log.ts';

/** A header may say it: "Born (mm/dd/yyyy)". */
function orderInHeader(header: string): DateOrder | undefined {
  if (/\bmm\W?dd\W?yy/i.test(header)) return 'month-first';
  return /\b(dd|tt|jj|gg)\W?mm\W?(yy|aa|jj)/i.test(header) ? 'day-first' : undefined;
}

/** The order that most of a column's dates prove. Undefined where none of them depends on it. */
export function inferDateOrder(
  { headers, rows, lines }: Table,
  index: number,
  log: Log,
): DateOrder | undefined {
  const seen = new Set<string>();
  const votes = { 'day-first': 0, 'month-first': 0, either: 0 };
  let doubtful: { line?: number; value: string } | undefined;
  rows.forEach((row, at) => {
    const value = row[index] ?? '';
    if (value[4] === '-' || seen.has(value)) return;
    seen.add(value);
    const shown = orderShownBy(value.trim());
    if (shown) votes[shown]++;
    if (shown === 'either') doubtful ??= { line: lines[at], value };
  });
  const column = headers[index] ?? '';
  const [dayFirst, monthFirst] = [votes['day-first'], votes['month-first']];
  if (dayFirst + monthFirst + votes.either === 0) return undefined;
  const stated = orderInHeader(column);
  const order =
    dayFirst === monthFirst ? (stated ?? 'day-first') : dayFirst > monthFirst ? 'day-first' : 'month-first';
  const isMixed = dayFirst > 0 && monthFirst > 0;
  if (doubtful && (isMixed || (dayFirst === monthFirst && !stated))) {
    const why = isMixed ? 'the column has dates in both orders' : 'no date in the column shows the order';
    const check = `day and month are ambiguous: ${why}, so it was read ${order.replace('-', ' ')}`;
    log.flaw(note(check, 'Set the date order if that is wrong.', { ...doubtful, column }));
  }
  return order;
}
