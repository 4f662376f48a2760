import type { Link } from '../../model/candidate.ts';
import type { Entity, Status } from '../../model/mapping.ts';
import { compareRefs, type ProviderRecord } from '../../model/record.ts';
import type { Clusters } from '../clusters/clusters.ts';
import type { Partition } from '../clusters/partition.ts';
import type { Candidates } from '../layers/candidates.ts';
import { LinkView } from './candidate.ts';

function weakestFirst(x: Link, y: Link): number {
  return (
    x.confidence - y.confidence ||
    Number(x.by === 'analyst') - Number(y.by === 'analyst') ||
    x.weight - y.weight
  );
}

/** A cluster as the outside sees it. */
class EntityView implements Entity {
  readonly records: readonly ProviderRecord[];
  readonly status: Status;
  readonly #candidates: Candidates;
  readonly #clusters: Clusters;
  readonly #cluster: number;

  constructor(
    candidates: Candidates,
    clusters: Clusters,
    cluster: number,
    members: readonly number[],
    status: Status,
  ) {
    const { records, providerOf } = candidates.table;
    const own = members.map((record) => records[record]!);
    const hasTwins = members.some(
      (record, at) => at > 0 && providerOf[record] === providerOf[members[at - 1]!],
    );
    this.records = hasTwins ? own.sort(compareRefs) : own;
    this.status = status;
    this.#candidates = candidates;
    this.#clusters = clusters;
    this.#cluster = cluster;
  }

  get links(): Link[] {
    const links = this.#clusters.joins(this.#cluster).map((join) => new LinkView(this.#candidates, join));
    return links.length > 1 ? links.sort(weakestFirst) : links;
  }
}

/** Makes entities of clusters. One that has been handed out stays the same object for as long as it does not change. */
export class Entities {
  readonly #candidates: Candidates;
  /** By cluster, or by its complement where it is in a question. */
  readonly #known = new Map<number, Entity>();

  constructor(candidates: Candidates) {
    this.#candidates = candidates;
  }

  /** The entity of a record. A passing one is not kept, and so costs next to nothing. */
  of(record: number, partition: Partition, isPassing = false): Entity {
    const { clusters } = partition;
    const cluster = partition.clusterOf[record]!;
    const members = clusters.records(cluster);
    const isAsked = partition.isAsked(members);
    const key = isAsked ? ~cluster : cluster;
    let entity = isPassing ? undefined : this.#known.get(key);
    if (entity) return entity;
    const settled = clusters.isSingle(cluster)
      ? 'unlinked'
      : clusters.isConfirmed(cluster)
        ? 'confirmed'
        : 'linked';
    entity = new EntityView(this.#candidates, clusters, cluster, members, isAsked ? 'review' : settled);
    if (!isPassing) this.#known.set(key, entity);
    return entity;
  }

  /** In the order of their first records' providers and ids. */
  *all(partition: Partition, arePassing: boolean): Generator<Entity> {
    const { byId } = this.#candidates.table;
    const listed = new Uint8Array(partition.clusters.size);
    for (const record of byId) {
      const cluster = partition.clusterOf[record]!;
      if (!listed[cluster]) yield this.of(record, partition, arePassing);
      listed[cluster] = 1;
    }
  }
}
