import { VETO } from '../comparison.ts';
import type { PairTable } from '../pairs/pair-table.ts';

/**
 * For each evidence, the pair between two clusters that speaks for them on it: one record gives the birth date, another
 * the nickname. That is the best pair, unless one has a veto. A record that is only a vaguer form of another in its cluster
 * has no say, so that "J. Smith" does not make Jacob and Josh alike.
 */
export function speakersFor(
  clusters: readonly (readonly number[])[],
  lead: number,
  between: readonly number[],
  pairs: PairTable,
): number[] {
  return pairs.comparisons.map((comparison, at) => {
    const vaguer = clusters.flatMap((records) =>
      records.filter((own) => records.some((other) => other !== own && comparison.isVaguer?.(own, other))),
    );
    const rank = (pair: number): number => {
      const level = pairs.level(pair, at);
      if (level && level.ceiling <= VETO) return Infinity;
      const hasSay = !vaguer.includes(pairs.a(pair)) && !vaguer.includes(pairs.b(pair));
      return level && hasSay ? pairs.bits(pair, at) : -Infinity;
    };
    return between.reduce((best, pair) => (rank(pair) > rank(best) ? pair : best), lead);
  });
}
