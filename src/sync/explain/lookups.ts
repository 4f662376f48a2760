// What the page and the command line ask about pairs, beyond the mapping.
import type { Candidate } from '../../model/candidate.ts';
import type { Layer } from '../../model/layer.ts';
import type { LayerCount } from '../../model/mapping.ts';
import type { RecordRef } from '../../model/record.ts';
import type { Resolution } from '../clusters/resolution.ts';
import type { Candidates } from '../layers/candidates.ts';
import { CandidateView } from './candidate.ts';

interface Resolved {
  readonly candidates: Candidates;
  readonly resolution: Resolution;
}

/** Rivals are counted for candidates. Any other pair is judged on its own. */
function confidenceOf({ candidates, resolution: { partition } }: Resolved, pair: number): number {
  const { pairs, index } = candidates;
  if (!partition.isApart(pair)) {
    const joins = partition.clusters.joins(partition.first(pair));
    const direct = joins.find((join) => pairs.inOrder(join.pair, pair) === 0);
    return direct?.confidence ?? joins.reduce((least, join) => Math.min(least, join.confidence), 1);
  }
  if (index.has(pair) && candidates.admits(pair)) return pairs.confidences[pair]!;
  return pairs.confidence(pair);
}

export function compareRecords(
  resolved: Resolved,
  first: RecordRef,
  second: RecordRef,
): Candidate | undefined {
  const { candidates } = resolved;
  const [a, b] = [candidates.table.numberOf(first), candidates.table.numberOf(second)];
  if (a === undefined || b === undefined) return undefined;
  const pair = candidates.pair(a, b);
  return new CandidateView(candidates, pair, confidenceOf(resolved, pair), a, b);
}

export function candidatesOf({ candidates, resolution }: Resolved, ref: RecordRef): Candidate[] {
  const { table, pairs, index } = candidates;
  const { weights, confidences } = pairs;
  const subject = table.numberOf(ref);
  if (subject === undefined) return [];
  const own = resolution.partition.recordsWith(subject);
  const best = new Map<number, number>();
  for (const record of own) {
    for (const pair of index.of(record)) {
      const other = pairs.other(pair, record);
      const isBetter = !best.has(other) || weights[pair]! > weights[best.get(other)!]!;
      if (isBetter && !own.includes(other) && candidates.admits(pair)) best.set(other, pair);
    }
  }
  return [...best]
    .sort(([a, x], [b, y]) => confidences[y]! - confidences[x]! || weights[y]! - weights[x]! || a - b)
    .map(([other, pair]) => new CandidateView(candidates, pair, confidences[pair]!, subject, other));
}

export function layerCountsOf({ candidates, resolution }: Resolved, layers: readonly Layer[]): LayerCount[] {
  const { table, pairs, index } = candidates;
  const { providers } = table;
  const byProviders = providers.flatMap((first, i) =>
    providers.map((second, j) =>
      i < j
        ? layers.map(({ number }) => ({
            providers: [first, second] as const,
            layer: number,
            candidates: 0,
            links: 0,
          }))
        : [],
    ),
  );
  for (const pair of index.all()) {
    if (!candidates.admits(pair)) continue;
    const first = candidates.layers.first(pair);
    const count = byProviders[table.providerPair(pairs.a(pair), pairs.b(pair))]!.find(
      ({ layer }) => layer === first,
    )!;
    count.candidates++;
    if (!resolution.partition.isApart(pair)) count.links++;
  }
  return byProviders.flat();
}
