import type { Progress } from '../../model/mapping.ts';
import type { SyncSettings } from '../../model/settings.ts';
import type { RecordPairs } from '../columns/record-pairs.ts';
import type { RecordTable } from '../columns/record-table.ts';
import type { SyncContext, Training } from '../comparison.ts';
import { several } from '../evidence/several.ts';
import { trainingAmong } from '../fit/training.ts';
import type { ObjectType } from '../object-type.ts';
import { PairIndex } from '../pairs/pair-index.ts';
import { PairTable } from '../pairs/pair-table.ts';
import { LEAST_WEIGHT, PairSearch } from '../search/pair-search.ts';
import { Layers } from './layers.ts';

/** The fit has settled once a round moves the number of links by less than this share. Real files take up to five. */
const SETTLED = 0.005;
const MOST_ROUNDS = 8;

/** From this many records on, teams that have moved call for another fit only if they move the number of links too. */
const LARGE = 50_000;

/** One type's pairs of records: found by the search, weighed on the evidence, and admitted by the layers. */
export class Candidates {
  readonly table: RecordTable;
  readonly pairs: PairTable;
  readonly index: PairIndex;
  readonly search: PairSearch;
  readonly layers: Layers;
  /** The pairs that were asked for and that no search holds, by `pairKey`. */
  readonly #others = new Map<number, number>();
  /** Those of the last fit, for as long as no pair has changed since. */
  #sure: RecordPairs | undefined;
  /** How many links the weights were last fitted to. */
  #fittedTo = NaN;

  constructor(
    type: ObjectType,
    context: SyncContext,
    settings: SyncSettings,
    onProgress?: (progress: Progress) => void,
  ) {
    this.table = context.table;
    this.pairs = new PairTable([...type.evidence, several(type.schema)], context);
    this.index = new PairIndex(this.pairs, this.table.size);
    this.search = new PairSearch(context, this.pairs, this.index, onProgress);
    this.layers = new Layers(type, this.table, this.pairs, settings);
  }

  /** Whether a pair is a candidate. */
  admits(pair: number): boolean {
    return this.pairs.weights[pair]! >= LEAST_WEIGHT && this.layers.admits(pair);
  }

  /** Any two records, weighed. */
  pair(a: number, b: number): number {
    const { pairs } = this;
    const found = this.index.find(a, b);
    if (found !== undefined) return found;
    const key = this.table.pairKey(a, b);
    let pair = this.#others.get(key);
    if (pair === undefined) this.#others.set(key, (pair = pairs.keep(pairs.weigh(a, b))));
    else pairs.reweigh(pair);
    return pair;
  }

  /** The pairs of each record of one cluster with each of another. */
  between(first: readonly number[], second: readonly number[]): number[] {
    return first.flatMap((a) => second.map((b) => this.pair(a, b)));
  }

  /** Fits the evidence by expectation–maximisation, until the links expected stay as they are. Gives the sure ones. */
  learn(): RecordPairs {
    if (this.#sure) return this.#sure;
    if (this.table.size < LARGE) this.#fittedTo = NaN;
    let training = this.#training();
    for (let round = 0; round < MOST_ROUNDS; round++) {
      if (Math.abs(training.count - this.#fittedTo) <= SETTLED * training.count) break;
      this.#fittedTo = training.count;
      for (const comparison of this.pairs.comparisons) comparison.learn?.(training);
      this.reweigh();
      this.search.widen();
      training = this.#training();
    }
    return (this.#sure = training.sure);
  }

  #training(): Training {
    return trainingAmong(this.index.all(), this.pairs, this.table);
  }

  /** Weighs every pair again, in the order in which they lie in memory. */
  reweigh(): void {
    this.#sure = undefined;
    for (let pair = 0; pair < this.pairs.size; pair++) if (this.index.has(pair)) this.pairs.reweigh(pair);
  }

  /** Brings up to date the pairs of records whose teams have moved. Gives each record that this may affect. */
  regroup(records: readonly number[]): number[] {
    if (records.length > 0) this.#sure = undefined;
    const touched = this.search.regroup(records);
    for (const record of records) {
      touched.push(record);
      for (const pair of this.index.of(record)) {
        this.pairs.reweigh(pair);
        touched.push(this.pairs.other(pair, record));
      }
    }
    return touched;
  }
}
