import { addTo, difference } from '../../model/collections.ts';
import type { Decision } from '../../model/decision.ts';
import { inOrder, type Sample } from '../object-type.ts';
import type { Table } from '../columns/table.ts';
import type { Cluster } from './cluster.ts';

/** A decision by record number. For "no counterpart", `b` is `a`. */
export interface Ruling extends Sample {
  readonly decision: Decision;
}

/** What stands between two clusters: a decision that binds, or one that must be put to the analyst again. */
export type Obstacle = { readonly binds: true } | { readonly binds: false; readonly note: string };

const BINDS: Obstacle = { binds: true };
const NONE: readonly Ruling[] = [];

/** The decisions on one type's records. */
export class Constraints {
  readonly #table: Table;
  #decisions: readonly Decision[] = [];
  /** Those of the decisions whose records are here. */
  readonly #rulings = new Map<Decision, Ruling>();
  readonly #byRecord = new Map<number, Ruling[]>();

  constructor(table: Table) {
    this.#table = table;
  }

  /** Takes the decisions that now stand, and gives the records on which they differ from those before. */
  replace(decisions: readonly Decision[]): number[] {
    const { gone, added } = difference(this.#decisions, decisions);
    this.#decisions = decisions;
    const touched: number[] = [];
    for (const decision of gone) {
      const ruling = this.#rulings.get(decision);
      if (!ruling) continue;
      this.#rulings.delete(decision);
      for (const record of [ruling.a, ruling.b])
        this.#byRecord.set(
          record,
          this.on(record).filter((other) => other !== ruling),
        );
      touched.push(ruling.a, ruling.b);
    }
    for (const decision of added) {
      const ruling = this.#number(decision);
      if (!ruling) continue;
      this.#rulings.set(decision, ruling);
      for (const record of new Set([ruling.a, ruling.b])) addTo(this.#byRecord, record, ruling);
      touched.push(ruling.a, ruling.b);
    }
    return touched;
  }

  /** The rulings that pass a test, in the order of their records. */
  where(test: (ruling: Ruling) => boolean): Ruling[] {
    return [...this.#rulings.values()].filter(test).sort(inOrder);
  }

  on(record: number): readonly Ruling[] {
    return this.#byRecord.get(record) ?? NONE;
  }

  /** The rulings of "same" on these records, in the order of the records. */
  acceptedAmong(records: readonly number[]): Ruling[] {
    return records
      .filter((record) => this.on(record).length > 0)
      .flatMap((record) =>
        this.on(record)
          .filter(({ a, decision }) => a === record && decision.verdict === 'same')
          .sort(inOrder),
      );
  }

  between(first: Cluster, second: Cluster): Obstacle | undefined {
    const isRuled = (record: number): boolean => this.#byRecord.has(record);
    if (this.#byRecord.size === 0 || !(first.records.some(isRuled) || second.records.some(isRuled)))
      return undefined;
    const obstacles = [...this.#facing(first, second), ...this.#facing(second, first)];
    return obstacles.find((obstacle) => obstacle.binds) ?? obstacles[0];
  }

  *#facing(own: Cluster, other: Cluster): Generator<Obstacle> {
    for (const { a, b, decision } of own.records.flatMap((record) => this.on(record))) {
      const { doubt } = decision;
      if (decision.verdict !== 'none') {
        if (!other.records.includes(a) && !other.records.includes(b)) continue;
        if (doubt !== undefined) yield { binds: false, note: doubt };
        else if (decision.verdict === 'different') yield BINDS;
        continue;
      }
      for (const record of other.records) {
        const { provider, id } = this.#table.records[record]!;
        if (provider !== decision.provider) continue;
        const note =
          doubt ?? `This record had no counterpart at ${provider}, but a new candidate has appeared.`;
        yield doubt === undefined && decision.seen.includes(id) ? BINDS : { binds: false, note };
      }
    }
  }

  #number(decision: Decision): Ruling | undefined {
    const a = this.#table.numberOf(decision.a);
    const b = decision.verdict === 'none' ? a : this.#table.numberOf(decision.b);
    if (a === undefined || b === undefined) return undefined;
    return { a: Math.min(a, b), b: Math.max(a, b), decision };
  }
}
