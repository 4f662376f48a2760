import { range } from '../../../model/collections.ts';
import { mix } from '../../../model/hash.ts';
import { inOrder, type RecordPair } from '../../columns/record-pairs.ts';

/** Teammates are numbered together, so links are taken in runs: a sample of a world list must hold teammates too. */
const RUNS = { count: 25, length: 16 };

/** This many links tell a rate to within a few points, and a wide file is read for no more. */
export const SAMPLE_SIZE = RUNS.count * RUNS.length;

/** Some of the links between two providers, shuffled so that neighbours are strangers. Only record numbers decide. */
export function sampleOf(links: readonly RecordPair[]): RecordPair[] {
  const sorted = links.toSorted(inOrder);
  const taken =
    sorted.length <= SAMPLE_SIZE
      ? sorted
      : range(RUNS.count).flatMap((run) => {
          const start = Math.floor((run * sorted.length) / RUNS.count);
          return sorted.slice(start, start + RUNS.length);
        });
  return range(taken.length)
    .sort((x, y) => mix(x + 1, 1) - mix(y + 1, 1) || x - y)
    .map((place) => taken[place]!);
}
