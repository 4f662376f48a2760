import { increment } from '../../model/collections.ts';
import type { RecordPairs } from '../columns/record-pairs.ts';
import type { RecordTable } from '../columns/record-table.ts';
import type { ExpectedLinks } from '../comparison.ts';
import { START } from './starting-values.ts';

/** How many records it takes to count as much as the starting share. */
const PRIOR_RECORDS = 5;

/** However complete the files seem, this share of each is taken to have no counterpart. */
const LEAST_UNLINKED = 0.07;

/** How far each two providers cover the same entities, which sets the odds of a pair about which nothing is known. */
export class Overlap {
  readonly #table: RecordTable;
  #links: Map<number, number> | undefined;

  constructor(table: RecordTable) {
    this.#table = table;
  }

  learn(links: ExpectedLinks | RecordPairs): void {
    const counts = (this.#links = new Map<number, number>());
    links.forEach((a: number, b: number, share: number = 1) =>
      increment(counts, this.#table.providerPair(a, b), share),
    );
  }

  /** The odds of any two records of these providers. */
  bits(a: number, b: number): number {
    const { sizes, providerOf } = this.#table;
    const x = sizes[providerOf[a]!]!;
    const y = sizes[providerOf[b]!]!;
    const smaller = Math.min(x, y);
    const found = this.#links
      ? (this.#links.get(this.#table.providerPair(a, b)) ?? 0)
      : START.overlap.files * smaller;
    return pairingBits(
      x,
      y,
      Math.min(1 - LEAST_UNLINKED, (found + START.overlap.files * PRIOR_RECORDS) / (smaller + PRIOR_RECORDS)),
    );
  }
}

/**
 * The odds that two records are one entity rather than two without counterparts, between lists of `x` and `y`
 * records where a share of the shorter is linked: the links expected, over the ways to pair the unlinked.
 */
export function pairingBits(x: number, y: number, share: number): number {
  const links = share * Math.min(x, y);
  return Math.log2(links / ((x - links + 1) * (y - links + 1)));
}
