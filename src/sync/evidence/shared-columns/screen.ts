// Two files of 200 columns have 40,000 pairs of them. A quick look leaves a few for each column.
import { range } from '../../../model/collections.ts';
import type { Values } from './values.ts';

/** How many links with both values a pair of columns is tried on. */
const TRIAL_LINKS = 64;

/** A partner's value is clearly closer than a stranger's where it is this many times closer. */
const CLEARLY = 3;

const KEPT_PER_COLUMN = 4;

/** By how many links partners are clearly closer than strangers; 0 where they are not mostly so. */
function leadOf(x: Values, places: readonly number[], y: Values): number {
  let [tried, wins, losses] = [0, 0, 0];
  let stranger = -1;
  for (let at = 0; at < places.length && tried < TRIAL_LINKS; at++) {
    const place = places[at]!;
    if (!y.has(place)) continue;
    if (stranger >= 0) {
      const own = x.distance(place, y, place);
      const other = x.distance(place, y, stranger);
      tried++;
      if (CLEARLY * own < other) wins++;
      else if (CLEARLY * other < own) losses++;
    }
    stranger = place;
  }
  return wins > CLEARLY * (losses + 1) ? wins - losses : 0;
}

/** The pairs of columns that are worth a closer look. Both sides hold the same links in the same order. */
export function screen<T extends { readonly values: Values }>(
  left: readonly T[],
  right: readonly T[],
  mayPair: (x: T, y: T) => boolean,
): [T, T][] {
  return left.flatMap((x) => {
    const places = range(x.values.length).filter((place) => x.values.has(place));
    return right
      .map((y) => ({ y, lead: mayPair(x, y) ? leadOf(x.values, places, y.values) : 0 }))
      .filter(({ lead }) => lead > 0)
      .sort((first, second) => second.lead - first.lead)
      .slice(0, KEPT_PER_COLUMN)
      .map(({ y }): [T, T] => [x, y]);
  });
}
