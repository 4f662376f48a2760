import type { Link } from '../../model/candidate.ts';
import { ascending } from '../../model/collections.ts';
import type { Entity } from '../../model/mapping.ts';
import type { Pair } from '../scales.ts';
import type { Table } from '../columns/table.ts';

/** A link, by record number. */
export interface Join {
  readonly pair: Pair;
  readonly confidence: number;
  readonly by: Link['by'];
  readonly authorship?: Link['authorship'];
}

/** Records taken to be one entity. */
export interface Cluster {
  /** In ascending order. */
  readonly records: readonly number[];
  readonly joins: readonly Join[];
  /** It is part of an open question. */
  inQuestion: boolean;
  /** How the outside sees it, once it has looked. */
  entity: Entity | undefined;
}

const NO_JOINS: readonly Join[] = [];

export function single(record: number): Cluster {
  return { records: [record], joins: NO_JOINS, inQuestion: false, entity: undefined };
}

export function merge(first: Cluster, second: Cluster, join: Join): Cluster {
  const plain = first.records.length + second.records.length === 2;
  return {
    records: plain ? [join.pair.a, join.pair.b] : first.records.concat(second.records).sort(ascending),
    joins: plain ? [join] : [...first.joins, ...second.joins, join],
    inQuestion: first.inQuestion || second.inQuestion,
    entity: undefined,
  };
}

/** The cluster's first record at a provider. */
export function recordAt({ providerOf }: Table, cluster: Cluster, provider: number): number | undefined {
  return cluster.records.find((record) => providerOf[record] === provider);
}

/** A provider that both clusters have a record of, which keeps the engine from merging them. */
export function sharedProvider(
  table: Table,
  first: Cluster,
  second: Cluster,
  except?: number,
): number | undefined {
  const { providerOf } = table;
  for (const a of first.records) {
    for (const b of second.records)
      if (providerOf[a] === providerOf[b] && providerOf[a] !== except) return providerOf[a];
  }
  return undefined;
}
