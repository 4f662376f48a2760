// Ages for players who have a birth date, so that they can be read beside those of a provider that gives ages alone.
import { ascending } from '../../model/collections.ts';
import { type ProviderRecord, valueOf } from '../../model/record.ts';

const YEAR_MS = 365.2425 * 24 * 60 * 60 * 1000;

/** In years from 1970. No number where there is no date. */
function birthOf(record: ProviderRecord): number {
  return Date.parse(valueOf(record, 'birth_date') ?? '') / YEAR_MS;
}

/** The day on which the ages hold, going by linked players who have both. No number where none has. */
export function dayOfAges(linked: readonly (readonly ProviderRecord[])[]): number {
  const days = linked
    .flatMap((records) =>
      records.flatMap((a) => records.map((b) => birthOf(a) + Number(valueOf(b, 'age')) + 0.5)),
    )
    .filter(Number.isFinite)
    .sort(ascending);
  return days[days.length >> 1] ?? NaN;
}

/** As the file gives it, or else on that day. */
export function ageOf(record: ProviderRecord, day: number): number | undefined {
  return [Number(valueOf(record, 'age')), Math.floor(day - birthOf(record))].find(Number.isFinite);
}
