import type { Flag } from '../../model/mapping.ts';
import { count } from '../../model/wording.ts';
import type { Partition } from '../clusters/partition.ts';
import type { Candidates } from '../layers/candidates.ts';

/** So many records from each side of a crowd show whether they are namesakes, or only share a key. */
const SAMPLED = 5;

/** Up to so many pairs, each record is held against each, and only those with a namesake are flagged. */
const MOST_CHECKED = 2500;

/** Names on these levels only sound alike, or share a word. */
const NO_NAMESAKES = ['faint', 'conflict'];

/** Records that are left without a link or a question among more namesakes than could be compared. */
export function findCrowds(candidates: Candidates, partition: Partition): Flag[] {
  const { table, pairs, index, search } = candidates;
  const flags = new Map<number, Flag>();
  const name = pairs.evidence.findIndex(({ id }) => id === 'name');
  const mayBeOne = (a: number, b: number): boolean => {
    if (index.find(a, b) !== undefined) return false;
    const pair = candidates.pair(a, b);
    if (name >= 0 && NO_NAMESAKES.includes(pairs.level(pair, name)?.name ?? '')) return false;
    return pairs.constantWeight(pair) > 0 && pairs.lookalikes.against(pair) > 0 && !pairs.hasVeto(pair);
  };
  const namesakesAmong = (left: number[], right: number[]): number[] => {
    const having = (own: number[], others: number[]) => own.filter((a) => others.some((b) => mayBeOne(a, b)));
    if (left.length * right.length <= MOST_CHECKED) return having(left, right).concat(having(right, left));
    return having(left.slice(0, SAMPLED), right.slice(0, SAMPLED)).length > 0 ? left.concat(right) : [];
  };
  for (const sides of search.crowds) {
    const [left, right] = sides.map((side, at) => {
      const other = table.providerOf[sides[1 - at]![0]!]!;
      return Array.from(side).filter(
        (record) =>
          partition.clusters.recordAt(partition.clusterOf[record]!, other) === undefined &&
          !partition.isAsked([record]),
      );
    }) as [number[], number[]];
    const [first, second] = sides.map(
      (side) => `${count(side.length, 'record')} at ${table.records[side[0]!]!.provider}`,
    );
    const message = `${first!} and ${second!} have much the same name, too many to compare each with each. Add a column that tells them apart, such as a birth date or a team, or link them by search.`;
    for (const record of namesakesAmong(left, right))
      if (!flags.has(record))
        flags.set(record, { kind: 'crowd', records: [table.records[record]!], message });
  }
  return [...flags.values()];
}
