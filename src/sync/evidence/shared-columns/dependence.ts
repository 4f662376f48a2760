// Columns that say again what a field or another column has said must not count twice.
import { groupPlaces, range } from '../../../model/collections.ts';
import { type ProviderRecord, valuesOf } from '../../../model/record.ts';
import { plainWords } from '../../../names/normalise.ts';
import type { Agreement, Places } from './agreement.ts';
import { isText } from './cells.ts';
import type { Reading } from './readings.ts';
import type { Values } from './values.ts';

/** A column repeats the fields where it does so for this share of the records. */
const REPEATING_SHARE = 0.6;

/** Strangers who are alike in something, such as teammates. `keys` has it for each link of the sample. */
export function alikeIn(keys: readonly (string | number | undefined)[]): Places {
  const groups = groupPlaces(keys, (key) => (Number.isNaN(key) ? undefined : key));
  groups.delete(undefined);
  return [...groups.values()].flatMap((places) =>
    places.slice(1).map((place, at) => [places[at]!, place] as const),
  );
}

/**
 * How much of a column's agreement those strangers have too: 1 for a stadium among teammates, and 0 for minutes.
 * Two standard errors are taken off, so that a few coincidences show nothing.
 */
export function following(agreement: Agreement, alike: Places): number {
  const { agreeing, pairs } = agreement.tally(alike);
  if (pairs === 0) return 0;
  const share = agreeing / (pairs + 1);
  const least = share - 2 * Math.sqrt((share * (1 - share)) / pairs);
  return Math.min(1, agreement.beyondChance(least) / agreement.reliability);
}

/** The share of one column's order that the other's explains: the square of their rank correlation. */
export function explained(x: Values, y: Values): number {
  const isNumber = (values: Values, place: number): boolean =>
    values.has(place) && !isText(values.first[place]!);
  const places = range(x.length).filter((place) => isNumber(x, place) && isNumber(y, place));
  const centredRanks = ({ first }: Values): number[] => {
    const sorted = Float64Array.from(places, (place) => first[place]!).sort();
    const middle = (sorted.length - 1) / 2;
    return places.map(
      (place) => (sorted.indexOf(first[place]!) + sorted.lastIndexOf(first[place]!)) / 2 - middle,
    );
  };
  const dot = (u: number[], v: number[]): number => u.reduce((sum, value, at) => sum + value * v[at]!, 0);
  const [u, v] = [centredRanks(x), centredRanks(y)];
  return dot(u, v) ** 2 / (dot(u, u) * dot(v, v)) || 0;
}

/** Gives a test of whether a column only spells out these records' fields again: a short name, a year of birth. */
export function repeatsFieldsOf(records: readonly ProviderRecord[], fields: readonly string[]) {
  const known = records.map((record) =>
    fields.flatMap((field) => valuesOf(record, field)).flatMap(plainWords),
  );
  const isAmong = (words: readonly string[], word: string): boolean =>
    words.some((own) => own === word || (/^[a-z]/.test(word) && own.startsWith(word)));
  return ({ column, part }: Reading): boolean => {
    let [filled, repeating] = [0, 0];
    records.forEach((record, place) => {
      const words = column.cellsOf(record).flatMap((cell) => plainWords(part(cell) ?? ''));
      if (words.length === 0) return;
      filled++;
      if (words.every((word) => isAmong(known[place]!, word))) repeating++;
    });
    return repeating >= REPEATING_SHARE * filled;
  };
}
