// What tells a column of ids from a statistic, and from a mere count of the rows.
import type { ProviderRecord } from '../../../model/record.ts';
import { isText } from './cells.ts';
import type { Reading } from './readings.ts';
import { Values } from './values.ts';

/** Of a column's distinct values, this share must belong to one record alone. Providers do list some people twice. */
const UNIQUE_SHARE = 0.9;

/** An id that more records have is a placeholder, such as 0. */
const MOST_HOLDERS = 2;

/** Smaller numbers may be unique by luck, as minutes and attendances are. They need another sign of being ids. */
const LEAST_BARE_ID = 100_000;

const ID_HEADER = /(?:^|[^a-z])(?:id|qid|uid|key|code|ref)(?:$|[^a-z])|id$|licen[cs]e|registration|passport/i;
const WORDS_OR_DATE = /\S\s+\S|^\d{1,4}[-/.]\d\d?[-/.]\d{1,4}/;

/** In a sequence, this share of the values follow the one before by the same step. */
const REGULAR_SHARE = 0.75;

/** Rows are counted from 0, from 1, or from 2 below a line of headers. */
const HIGHEST_FIRST_ROW = 2;

function isUnique(values: Values): boolean {
  let [distinct, unique] = [0, 0];
  values.forEachDistinct((_, holders) => {
    distinct++;
    if (holders === 1) unique++;
  });
  return unique > 0 && unique >= UNIQUE_SHARE * distinct;
}

/** Whether a reading is written as ids are. A stadium is unique too, but has other names and other tenants. */
export function isWrittenAsId(
  { column, way }: Reading,
  values: Values,
  records: readonly ProviderRecord[],
): boolean {
  if (way !== 'whole') return way !== 'sum';
  const { sorted } = values;
  const middle = sorted[sorted.length >> 1] ?? 0;
  if (isText(middle))
    return !records.some((record) => column.cellsOf(record).some((cell) => WORDS_OR_DATE.test(cell)));
  return (
    sorted.every(Number.isInteger) &&
    (column.isOwnId || middle >= LEAST_BARE_ID || ID_HEADER.test(column.header) || isSequence(sorted))
  );
}

/** The values without placeholders, if they are unique. */
export function asIds(values: Values): Values | undefined {
  if (!isUnique(values)) return undefined;
  const placeholders = new Set<number>();
  values.forEachDistinct((value, holders) => {
    if (holders > MOST_HOLDERS) placeholders.add(value);
  });
  if (placeholders.size === 0) return values;
  return new Values(values.length, (place) => values.of(place).filter((value) => !placeholders.has(value)));
}

/** Whether numbers, given in ascending order, were dealt out one after another. */
export function isSequence(sorted: Float64Array): boolean {
  const steps = sorted.subarray(1).map((value, at) => value - sorted[at]!);
  // A step that most have is the middle one.
  const usual = steps.sort()[steps.length >> 1] ?? 0;
  return usual > 0 && steps.filter((step) => step === usual).length >= REGULAR_SHARE * steps.length;
}

/** Whether a provider's ids end in a sequence, whatever stands before it. */
export function areIdsInSequence(records: readonly ProviderRecord[]): boolean {
  return isSequence(Float64Array.from(records, ({ id }) => Number(/\d+$/.exec(id)?.[0])).sort());
}

function countsUp(sorted: Float64Array): boolean {
  return sorted[0]! >= 0 && sorted[0]! <= HIGHEST_FIRST_ROW && isSequence(sorted);
}

/** Whether a column counts the rows: through all of them, or afresh in each team or file, as `groupings` has those. */
export function countsRows(values: Values, groupings: () => readonly (readonly number[][])[]): boolean {
  const { sorted } = values;
  if (!(sorted[0]! <= HIGHEST_FIRST_ROW) || !sorted.every(Number.isInteger)) return false;
  if (countsUp(sorted)) return true;
  return groupings().some((groups) => {
    let others = 0;
    for (const places of groups) {
      const own = Float64Array.from(places.flatMap((place) => values.of(place))).sort();
      if (!countsUp(own)) others += own.length;
      if (others > (1 - REGULAR_SHARE) * sorted.length) return false;
    }
    return true;
  });
}
