import type { SyncSettings } from '../model/settings.ts';
import { Layers } from './layers/layers.ts';
import type { Context, ObjectType } from './object-type.ts';
import { LEAST_WEIGHT, Pairs } from './search/pairs.ts';
import { ceilingOf, Scales, type Pair } from './scales.ts';
import type { Table } from './columns/table.ts';

/** A pair is learnt from where it has odds of 64 to 1, and leads each rival by 16 to 1. */
const CLEAR = { bits: 6, lead: 4 };

/** From odds of 2 to 1 it counts toward the overlap of the files. */
const LIKELY_BITS = 1;

/** One type's pairs of records: found through the indexes, weighed on the evidence, and admitted by the layers. */
export class Candidates {
  readonly table: Table;
  readonly scales: Scales;
  readonly pairs: Pairs;
  readonly layers: Layers;

  constructor(type: ObjectType, context: Context, settings: SyncSettings) {
    this.table = context.table;
    this.scales = new Scales(type.evidence, context);
    this.pairs = new Pairs(context, this.scales);
    this.layers = new Layers(
      type,
      this.table,
      this.scales,
      settings.layers[type.schema.type] ?? {},
      settings.requireContext,
    );
  }

  /** Whether a pair is a candidate. */
  admits(pair: Pair): boolean {
    return pair.weight >= LEAST_WEIGHT && this.scales.hasCommonGround(pair) && this.layers.admits(pair);
  }

  /** Any two records, weighed. */
  pair(a: number, b: number): Pair {
    return this.pairs.find(a, b) ?? this.scales.weigh(a, b);
  }

  /** Weighs two entities on all their records. */
  pool(lead: Pair, first: readonly number[], second: readonly number[]): Pair {
    return this.scales.pool(
      lead,
      first.flatMap((a) => second.map((b) => this.pair(a, b))),
    );
  }

  /** Fits the evidence to the clear winners, and gives those. Weights are stale until `reweigh`. */
  learn(): Pair[] {
    const all = this.pairs.all();
    const winners = this.#clearWinners(all);
    const lesson = { sure: winners, likely: this.#likelyLinks(winners, all), all };
    for (const comparison of this.scales.comparisons) comparison.learn?.(lesson);
    return winners;
  }

  /** Weighs every pair again. */
  reweigh(): void {
    for (const pair of this.pairs.all()) this.scales.reweigh(pair);
  }

  /** Brings up to date the pairs of records whose teams have moved. Gives each record that this may affect. */
  regroup(records: readonly number[]): number[] {
    const touched = this.pairs.regroup(records);
    for (const record of records) {
      touched.push(record);
      for (const pair of this.pairs.of(record)) {
        this.scales.reweigh(pair);
        touched.push(pair.a === record ? pair.b : pair.a);
      }
    }
    return touched;
  }

  #likelyLinks(winners: readonly Pair[], all: readonly Pair[]): Pair[] {
    const { table } = this;
    const taken = new Uint8Array(table.size * table.providers.length);
    return winners.concat(all).filter(({ a, b, weight }) => {
      const [first, second] = [table.facing(a, b), table.facing(b, a)];
      if (weight < LIKELY_BITS || taken[first] || taken[second]) return false;
      taken[first] = taken[second] = 1;
      return true;
    });
  }

  #clearWinners(all: readonly Pair[]): Pair[] {
    const { table } = this;
    const best = new Float64Array(table.size * table.providers.length).fill(-Infinity);
    const second = best.slice();
    const enter = (seat: number, weight: number): void => {
      second[seat] = Math.max(second[seat]!, Math.min(best[seat]!, weight));
      best[seat] = Math.max(best[seat]!, weight);
    };
    for (const { a, b, weight } of all) {
      enter(table.facing(a, b), weight);
      enter(table.facing(b, a), weight);
    }
    return all.filter((pair) => {
      const rival = Math.max(second[table.facing(pair.a, pair.b)]!, second[table.facing(pair.b, pair.a)]!);
      return pair.weight >= Math.max(CLEAR.bits, rival + CLEAR.lead) && ceilingOf(pair) === 1;
    });
  }
}
