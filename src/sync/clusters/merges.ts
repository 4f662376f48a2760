import { IntList, where } from '../../model/int-list.ts';
import { assign } from '../assign/assignment.ts';
import type { Candidates } from '../layers/candidates.ts';
import type { Constraints } from './constraints.ts';
import type { Partition } from './partition.ts';
import { speakersFor } from './pooling.ts';

/** Either a clashing link or one that it clashes with is wrong. */
export const CLASH_CONFIDENCE = 0.5;

/**
 * The merges that are open between clusters. Each is a pair that says all that the two clusters' records say of
 * each other, with its confidence: a candidate between two single records, or else one pooled from several.
 */
export class Merges {
  readonly pairs: Int32Array;
  /** Why a merge must be asked about, however sure. */
  readonly notes = new Map<number, string>();
  /** By pooled pair. */
  readonly #candidatesOf = new Map<number, number[]>();
  readonly #candidates: Candidates;
  readonly #partition: Partition;

  /** Leaves out the candidates that can no longer be linked. */
  constructor(open: Int32Array, partition: Partition, candidates: Candidates, constraints: Constraints) {
    this.#candidates = candidates;
    this.#partition = partition;
    const { clusters } = partition;
    const { pairs, table } = candidates;
    const byClusters = new Map<number, number[]>();
    const leads = where(open, (pair) => {
      if (this.#isPlain(pair)) return table.providerOf[pairs.a(pair)] !== table.providerOf[pairs.b(pair)];
      if (clusters.sharedProvider(partition.first(pair), partition.second(pair)) !== undefined) return false;
      const known = byClusters.get(partition.keyOf(pair));
      if (known) known.push(pair);
      else byClusters.set(partition.keyOf(pair), [pair]);
      return !known;
    });
    const merges = new IntList(leads.length);
    leads.forEach((lead) => {
      const obstacle = constraints.across(lead, partition);
      if (obstacle?.binds) return;
      const merge = this.#isPlain(lead) ? lead : this.#pool(byClusters.get(partition.keyOf(lead))!);
      if (merge === undefined) return;
      merges.push(merge);
      if (obstacle) this.notes.set(merge, obstacle.note);
    });
    this.pairs = merges.items;
    this.#countRivals();
  }

  candidatesOf(merges: Int32Array): Int32Array {
    if (this.#candidatesOf.size === 0) return merges;
    const candidates = new IntList(merges.length);
    for (const merge of merges)
      for (const pair of this.#candidatesOf.get(merge) ?? [merge]) candidates.push(pair);
    return candidates.items;
  }

  /** Strongest first, and in one order whatever the order before. */
  readonly byStrength = (x: number, y: number): number => {
    const { confidences, weights, inOrder } = this.#candidates.pairs;
    return confidences[y]! - confidences[x]! || weights[y]! - weights[x]! || inOrder(x, y);
  };

  #isPlain(pair: number): boolean {
    const partition = this.#partition;
    return partition.clusters.isSingle(Math.max(partition.first(pair), partition.second(pair)));
  }

  #pool(between: number[]): number | undefined {
    const { pairs } = this.#candidates;
    const lead = between.reduce((best, pair) => (pairs.weights[pair]! > pairs.weights[best]! ? pair : best));
    const [first, second] = [
      this.#partition.recordsWith(pairs.a(lead)),
      this.#partition.recordsWith(pairs.b(lead)),
    ];
    const all = this.#candidates.between(first, second);
    const pooled = pairs.pool(lead, speakersFor([first, second], lead, all, pairs));
    // What only a third record speaks against is a clash, and no mere doubt.
    if (pairs.hasVeto(pooled) && !pairs.hasVeto(lead)) return undefined;
    if (pairs.confidence(pooled) < CLASH_CONFIDENCE && pairs.confidences[lead]! > CLASH_CONFIDENCE)
      return undefined;
    this.#candidatesOf.set(pooled, between);
    return pooled;
  }

  /** A merge competes within each pair of providers that it would link, and is as sure as it is in the hardest. */
  #countRivals(): void {
    const { table, pairs } = this.#candidates;
    const { confidences } = pairs;
    const room = this.pairs.length;
    const [left, right, owners] = [new IntList(room), new IntList(room), new IntList(room)];
    const addEdge = (merge: number, a: number, b: number): void => {
      left.push(table.facing(a, b));
      right.push(table.facing(b, a));
      owners.push(merge);
    };
    this.pairs.forEach((merge) => {
      confidences[merge] = 1;
      if (this.#isPlain(merge)) addEdge(merge, pairs.a(merge), pairs.b(merge));
      else
        for (const a of this.#onePerProvider(pairs.a(merge)))
          for (const b of this.#onePerProvider(pairs.b(merge)))
            addEdge(merge, Math.min(a, b), Math.max(a, b));
    });
    const found = assign({
      left: left.items,
      right: right.items,
      weightOf: (edge) => pairs.weights[owners.at(edge)]!,
    });
    for (let edge = 0; edge < found.length; edge++)
      confidences[owners.at(edge)] = Math.min(confidences[owners.at(edge)]!, found[edge]!);
    this.pairs.forEach((merge) => (confidences[merge] = pairs.confidence(merge, confidences[merge])));
    for (const [merge, between] of this.#candidatesOf)
      for (const pair of between) confidences[pair] = confidences[merge]!;
  }

  #onePerProvider(record: number): number[] {
    const { providerOf } = this.#candidates.table;
    return this.#partition
      .recordsWith(record)
      .filter((own, at, all) => at === 0 || providerOf[own] !== providerOf[all[at - 1]!]);
  }
}
