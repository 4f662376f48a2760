import { addTo, difference } from '../../model/collections.ts';
import type { Decision } from '../../model/decision.ts';
import { inOrder, type RecordPair } from '../columns/record-pairs.ts';
import type { RecordTable } from '../columns/record-table.ts';
import type { PairTable } from '../pairs/pair-table.ts';
import type { Partition } from './partition.ts';

/** A decision by record number. For "no counterpart", `b` is `a`. */
export interface Constraint extends RecordPair {
  readonly decision: Decision;
}

/** What stands between two clusters: a decision that binds, or one that must be put to the analyst again. */
export type Obstacle = { readonly binds: true } | { readonly binds: false; readonly note: string };

const BINDS: Obstacle = { binds: true };
const NONE: readonly Constraint[] = [];

/** The decisions on one type's records. */
export class Constraints {
  readonly #table: RecordTable;
  readonly #pairs: PairTable;
  #decisions: readonly Decision[] = [];
  /** Those of the decisions whose records are here. */
  readonly #constraints = new Map<Decision, Constraint>();
  readonly #byRecord = new Map<number, Constraint[]>();

  constructor(table: RecordTable, pairs: PairTable) {
    this.#table = table;
    this.#pairs = pairs;
  }

  /** Takes the decisions that now stand, and gives the records on which they differ from those before. */
  replace(decisions: readonly Decision[]): number[] {
    const { gone, added } = difference(this.#decisions, decisions);
    this.#decisions = decisions;
    const touched: number[] = [];
    for (const decision of gone) {
      const constraint = this.#constraints.get(decision);
      if (!constraint) continue;
      this.#constraints.delete(decision);
      for (const record of [constraint.a, constraint.b])
        this.#byRecord.set(
          record,
          this.on(record).filter((other) => other !== constraint),
        );
      touched.push(constraint.a, constraint.b);
    }
    for (const decision of added) {
      const constraint = this.#number(decision);
      if (!constraint) continue;
      this.#constraints.set(decision, constraint);
      for (const record of new Set([constraint.a, constraint.b])) addTo(this.#byRecord, record, constraint);
      touched.push(constraint.a, constraint.b);
    }
    return touched;
  }

  /** The constraints that pass a test, in the order of their records. */
  where(test: (constraint: Constraint) => boolean): Constraint[] {
    return [...this.#constraints.values()].filter(test).sort(inOrder);
  }

  on(record: number): readonly Constraint[] {
    return this.#byRecord.get(record) ?? NONE;
  }

  /** The constraints of "same" on these records, in the order of the records. */
  acceptedAmong(records: Int32Array): Constraint[] {
    return (this.#byRecord.size === 0 ? [] : Array.from(records))
      .filter((record) => this.on(record).length > 0)
      .flatMap((record) =>
        this.on(record)
          .filter(({ a, decision }) => a === record && decision.verdict === 'same')
          .sort(inOrder),
      );
  }

  /** Between the clusters of a pair's two records. */
  across(pair: number, partition: Partition): Obstacle | undefined {
    if (this.#byRecord.size === 0) return undefined;
    return this.between(
      partition.recordsWith(this.#pairs.a(pair)),
      partition.recordsWith(this.#pairs.b(pair)),
    );
  }

  /** Whether either record of a pair was passed over when the other's cluster was said to have no counterpart. */
  hasPassedOver(pair: number, partition: Partition): boolean {
    const passesOver = (own: number, other: number): boolean => {
      const { provider, id } = this.#table.records[other]!;
      return partition
        .recordsWith(own)
        .flatMap((record) => this.on(record))
        .some(
          ({ decision }) =>
            decision.verdict === 'none' &&
            decision.doubt === undefined &&
            decision.provider === provider &&
            decision.seen.includes(id),
        );
    };
    const [a, b] = [this.#pairs.a(pair), this.#pairs.b(pair)];
    return passesOver(a, b) || passesOver(b, a);
  }

  /** Between two clusters, given by their records. */
  between(first: readonly number[], second: readonly number[]): Obstacle | undefined {
    const isDecided = (record: number): boolean => this.#byRecord.has(record);
    if (!first.some(isDecided) && !second.some(isDecided)) return undefined;
    const obstacles = [...this.#facing(first, second), ...this.#facing(second, first)];
    return obstacles.find((obstacle) => obstacle.binds) ?? obstacles[0];
  }

  *#facing(own: readonly number[], other: readonly number[]): Generator<Obstacle> {
    for (const { a, b, decision } of own.flatMap((record) => this.on(record))) {
      const { doubt } = decision;
      if (decision.verdict !== 'none') {
        if (!other.includes(a) && !other.includes(b)) continue;
        if (doubt !== undefined) yield { binds: false, note: doubt };
        else if (decision.verdict === 'different') yield BINDS;
        continue;
      }
      for (const record of other) {
        const { provider, id } = this.#table.records[record]!;
        if (provider !== decision.provider) continue;
        const note =
          doubt ?? `This record had no counterpart at ${provider}, but a new candidate has appeared.`;
        yield doubt === undefined && decision.seen.includes(id) ? BINDS : { binds: false, note };
      }
    }
  }

  #number(decision: Decision): Constraint | undefined {
    const a = this.#table.numberOf(decision.a);
    const b = decision.verdict === 'none' ? a : this.#table.numberOf(decision.b);
    if (a === undefined || b === undefined) return undefined;
    return { a: Math.min(a, b), b: Math.max(a, b), decision };
  }
}
