import { increment, memoise } from '../../model/collections.ts';
import type { Comparison, Finding } from '../object-type.ts';
import type { Table } from '../columns/table.ts';

export interface Rung extends Omit<Finding, 'level' | 'bits'> {
  /** The share of true pairs on this rung, until the run's own sure links say better. */
  readonly amongSame: number;
  /** The share of other pairs on it. */
  readonly amongOthers: number;
}

/** How many sure links it takes to count as much as the shares given beforehand. */
const PRIOR_LINKS = 60;

/** A Fellegi–Sunter comparison, whose weights are fitted to each pair of providers. */
export function ladder<Level extends string>(
  table: Table,
  rungs: Readonly<Record<Level, Rung>>,
  levelOf: (a: number, b: number) => Level | undefined,
): Pick<Comparison, 'compare' | 'learn'> {
  const fit = (counts: ReadonlyMap<Level, number> = new Map()): Map<Level, Finding> => {
    const links = [...counts.values()].reduce((sum, count) => sum + count, 0);
    return new Map(
      (Object.keys(rungs) as Level[]).map((level) => {
        const { text, relation, ceiling, minor, amongSame, amongOthers } = rungs[level];
        const share = ((counts.get(level) ?? 0) + amongSame * PRIOR_LINKS) / (links + PRIOR_LINKS);
        // Sure links understate disagreement, since a pair that disagrees is less often sure.
        const bits = Math.log2(Math.max(share, amongSame / 2) / amongOthers);
        return [level, { level, text, relation, bits, ceiling, minor }];
      }),
    );
  };
  let fitted = memoise<number, Map<Level, Finding>>(() => fit());

  return {
    compare(a, b) {
      const level = levelOf(a, b);
      return level === undefined ? undefined : fitted(table.providerPair(a, b)).get(level);
    },
    learn({ sure }) {
      const counts = memoise<number, Map<Level, number>>(() => new Map());
      for (const { a, b } of sure) {
        const level = levelOf(a, b);
        if (level !== undefined) increment(counts(table.providerPair(a, b)), level);
      }
      fitted = memoise((providers: number) => fit(counts(providers)));
    },
  };
}
