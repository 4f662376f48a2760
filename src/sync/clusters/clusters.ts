import type { Link } from '../../model/candidate.ts';
import { ascending, sortFew } from '../../model/collections.ts';
import { IntList } from '../../model/int-list.ts';
import type { RecordTable } from '../columns/record-table.ts';

/** The link that made one cluster of two. */
export interface Join {
  readonly pair: number;
  readonly confidence: number;
  readonly by: Link['by'];
  readonly authorship?: Link['authorship'];
}

/**
 * Every cluster that there has been: records taken to be one entity. A cluster is a number, and never changes.
 * A record alone is the cluster of its own number, and each higher number is two earlier clusters and a link.
 */
export class Clusters {
  readonly #table: RecordTable;
  /** These have an item for each cluster of several records. */
  readonly #first = new IntList();
  readonly #second = new IntList();
  readonly #pairs = new IntList();
  readonly #confidences: number[] = [];
  /** The few links that are not the engine's. */
  readonly #makers = new Map<number, Pick<Join, 'by' | 'authorship'>>();

  constructor(table: RecordTable) {
    this.#table = table;
  }

  /** The number that the next cluster will have. */
  get size(): number {
    return this.#table.size + this.#first.length;
  }

  isSingle(cluster: number): boolean {
    return cluster < this.#table.size;
  }

  merge(first: number, second: number, { pair, confidence, by, authorship }: Join): number {
    const cluster = this.size;
    this.#first.push(first);
    this.#second.push(second);
    this.#pairs.push(pair);
    this.#confidences.push(confidence);
    if (by !== 'engine') this.#makers.set(cluster, { by, authorship });
    return cluster;
  }

  /** In ascending order. */
  records(cluster: number): number[] {
    if (this.isSingle(cluster)) return [cluster];
    const first = this.#first.at(cluster - this.#table.size);
    const second = this.#second.at(cluster - this.#table.size);
    if (this.isSingle(Math.max(first, second))) return [Math.min(first, second), Math.max(first, second)];
    return sortFew(
      this.#parts(cluster).filter((part) => this.isSingle(part)),
      ascending,
    );
  }

  /** One fewer than the records, those within each part before the one between the parts. */
  joins(cluster: number): Join[] {
    if (this.isSingle(cluster)) return [];
    const at = cluster - this.#table.size;
    if (this.isSingle(Math.max(this.#first.at(at), this.#second.at(at)))) return [this.#join(cluster)];
    return this.#parts(cluster)
      .reverse()
      .flatMap((part) => (this.isSingle(part) ? [] : this.#join(part)));
  }

  isConfirmed(cluster: number): boolean {
    return this.#makers.has(cluster) && this.joins(cluster).every(({ by }) => by === 'analyst');
  }

  /** The cluster's first record at a provider. */
  recordAt(cluster: number, provider: number): number | undefined {
    return this.records(cluster).find((record) => this.#table.providerOf[record] === provider);
  }

  /** A provider that both clusters have a record of, which keeps the engine from merging them. */
  sharedProvider(first: number, second: number, except?: number): number | undefined {
    const { providerOf } = this.#table;
    const others = this.records(second);
    for (const a of this.records(first))
      for (const b of others)
        if (providerOf[a] === providerOf[b] && providerOf[a] !== except) return providerOf[a];
    return undefined;
  }

  /** One number for two clusters, whichever way round. */
  pairKey(first: number, second: number): number {
    return this.#table.pairKey(this.records(first)[0]!, this.records(second)[0]!);
  }

  #join(cluster: number): Join {
    const at = cluster - this.#table.size;
    const maker = this.#makers.get(cluster);
    return {
      pair: this.#pairs.at(at),
      confidence: this.#confidences[at]!,
      by: maker?.by ?? 'engine',
      authorship: maker?.authorship,
    };
  }

  /** The cluster and all that it is made of, each before its second part and that before its first. */
  #parts(cluster: number): number[] {
    const parts: number[] = [];
    for (const waiting = [cluster]; waiting.length > 0;) {
      const part = waiting.pop()!;
      parts.push(part);
      if (!this.isSingle(part))
        waiting.push(this.#first.at(part - this.#table.size), this.#second.at(part - this.#table.size));
    }
    return parts;
  }
}
