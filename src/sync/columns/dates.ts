const DAY_MS = 86_400_000;

export interface CalendarDate {
  readonly text: string;
  readonly year: number;
  /** 0 where only the year is known, as is `day`. */
  readonly month: number;
  readonly day: number;
  /** Days since 1970. */
  readonly serial: number;
  /** The serial with day and month exchanged, where that is another date. */
  readonly swapped: number | undefined;
}

/** As a small integer, which V8 keeps within its object. */
function serialOf(year: number, month: number, day: number): number {
  return (Date.UTC(year, month - 1, day) / DAY_MS) | 0;
}

export function parseDate(text: string): CalendarDate | undefined {
  const year = Number(text.slice(0, 4));
  const month = Number(text.slice(5, 7));
  const day = Number(text.slice(8, 10));
  if (Number.isNaN(year + month + day)) return undefined;
  const serial = serialOf(year, Math.max(month, 1), Math.max(day, 1));
  const swapped = day >= 1 && day <= 12 && day !== month ? serialOf(year, day, month) : undefined;
  return { text, year, month, day, serial, swapped };
}

/** How many days apart two dates are once day and month of one are exchanged; infinite where neither allows that. */
export function daysApartSwapped(a: CalendarDate, b: CalendarDate): number {
  return Math.min(Math.abs((a.swapped ?? Infinity) - b.serial), Math.abs((b.swapped ?? Infinity) - a.serial));
}
