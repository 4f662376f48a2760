import { range } from '../../model/collections.ts';
import type { RecordTable } from '../columns/record-table.ts';
import { type Comparison, type Finding, ladder, type Level, type LevelDefinition } from '../comparison.ts';

export interface FittedLevel extends LevelDefinition {
  /** The share of true pairs at this level, until the run's own sure links say better. */
  readonly amongSame: number;
  /** The share of other pairs at it. */
  readonly amongOthers: number;
}

/** How many sure links it takes to count as much as the shares given beforehand. */
const PRIOR_LINKS = 60;

/** A Fellegi–Sunter comparison: levels whose weights are fitted to each pair of providers. */
export class FittedLadder<Key extends string> {
  readonly levels: Record<Key, Level>;
  readonly #shares: readonly FittedLevel[];

  constructor(levels: Readonly<Record<Key, FittedLevel>>) {
    this.levels = ladder(levels);
    this.#shares = Object.values(levels);
  }

  comparison(
    table: RecordTable,
    levelOf: (a: number, b: number) => Level | undefined,
  ): Pick<Comparison, 'levels' | 'compare' | 'learn'> {
    const noLinks = () => range(table.providers.length ** 2).map(() => this.#shares.map(() => 0));
    let fitted = noLinks().map((counts) => this.#fit(counts));
    return {
      levels: this.levels,
      compare(a, b) {
        const level = levelOf(a, b);
        return level && fitted[table.providerPair(a, b)]![level.code - 1];
      },
      learn: ({ sure }) => {
        const counts = noLinks();
        sure.forEach((a, b) => {
          const level = levelOf(a, b);
          if (level) counts[table.providerPair(a, b)]![level.code - 1]!++;
        });
        fitted = counts.map((own) => this.#fit(own));
      },
    };
  }

  #fit(counts: readonly number[]): Finding[] {
    const links = counts.reduce((sum, count) => sum + count, 0);
    return Object.values<Level>(this.levels).map((level, at) => {
      const { amongSame, amongOthers } = this.#shares[at]!;
      const share = (counts[at]! + amongSame * PRIOR_LINKS) / (links + PRIOR_LINKS);
      // Sure links understate disagreement, since a pair that disagrees is less often sure.
      return { level, bits: Math.log2(Math.max(share, amongSame / 2) / amongOthers) };
    });
  }
}
