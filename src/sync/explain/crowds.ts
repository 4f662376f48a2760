import type { Flag } from '../../model/mapping.ts';
import { count } from '../../model/wording.ts';
import type { Partition } from '../clusters/partition.ts';
import type { Candidates } from '../layers/candidates.ts';

/** So many records from each side of a crowd show whether they are namesakes, or only share a key. */
const SAMPLED = 5;

/** Records that are left without a link or a question among more namesakes than could be compared. */
export function findCrowds(candidates: Candidates, partition: Partition): Flag[] {
  const { table, pairs, index, search } = candidates;
  const flags = new Map<number, Flag>();
  const mayBeOne = (a: number, b: number): boolean => {
    if (index.find(a, b) !== undefined) return false;
    const pair = candidates.pair(a, b);
    return pairs.constantWeight(pair) > 0 && pairs.lookalikes.against(pair) > 0 && !pairs.hasVeto(pair);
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
    if (!left.slice(0, SAMPLED).some((a) => right.slice(0, SAMPLED).some((b) => mayBeOne(a, b)))) continue;
    const [first, second] = sides.map(
      (side) => `${count(side.length, 'record')} at ${table.records[side[0]!]!.provider}`,
    );
    const message = `${first!} and ${second!} have much the same name, too many to compare each with each. Add a column that tells them apart, such as a birth date or a team, or link them by search.`;
    for (const record of left.concat(right))
      if (!flags.has(record))
        flags.set(record, { kind: 'crowd', records: [table.records[record]!], message });
  }
  return [...flags.values()];
}
