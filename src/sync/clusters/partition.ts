import type { PairTable } from '../pairs/pair-table.ts';
import type { Clusters, Join } from './clusters.ts';

/** Which cluster each record is in at one time, and whether that is in an open question. */
export class Partition {
  readonly clusters: Clusters;
  readonly clusterOf: Int32Array;
  /** By record. A cluster is in a question where any of its records is marked. */
  readonly #asked: Uint8Array;
  readonly #pairs: PairTable;

  constructor(
    clusters: Clusters,
    pairs: PairTable,
    clusterOf: Int32Array,
    asked = new Uint8Array(clusterOf.length),
  ) {
    this.clusters = clusters;
    this.#pairs = pairs;
    this.clusterOf = clusterOf;
    this.#asked = asked;
  }

  copy(): Partition {
    return new Partition(this.clusters, this.#pairs, this.clusterOf.slice(), this.#asked.slice());
  }

  /** The cluster of a pair's lower record. */
  first(pair: number): number {
    return this.clusterOf[this.#pairs.a(pair)]!;
  }

  second(pair: number): number {
    return this.clusterOf[this.#pairs.b(pair)]!;
  }

  isApart(pair: number): boolean {
    return this.first(pair) !== this.second(pair);
  }

  /** One number for all pairs between the same two clusters. */
  keyOf(pair: number): number {
    return this.clusters.pairKey(this.first(pair), this.second(pair));
  }

  /** The records of a record's cluster, in ascending order. */
  recordsWith(record: number): number[] {
    return this.clusters.records(this.clusterOf[record]!);
  }

  isAsked(records: readonly number[]): boolean {
    for (const record of records) if (this.#asked[record]) return true;
    return false;
  }

  markAsked(pair: number): void {
    this.#asked[this.#pairs.a(pair)] = this.#asked[this.#pairs.b(pair)] = 1;
  }

  /** For each record of a cluster alike. */
  reset(record: number): void {
    this.clusterOf[record] = record;
    this.#asked[record] = 0;
  }

  join(join: Join): void {
    const cluster = this.clusters.merge(this.first(join.pair), this.second(join.pair), join);
    for (const record of this.clusters.records(cluster)) this.clusterOf[record] = cluster;
  }
}
