import type { Link } from '../../model/candidate.ts';
import { sortFew } from '../../model/collections.ts';
import { where } from '../../model/int-list.ts';
import type { Coverage, Entity, Status } from '../../model/mapping.ts';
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

function statusOf(partition: Partition, cluster: number, members: readonly number[]): Status {
  if (partition.isAsked(members)) return 'review';
  return members.length === 1 ? 'unlinked' : partition.clusters.isConfirmed(cluster) ? 'confirmed' : 'linked';
}

/** Whoever reads past so many entities will read them all. */
const PREVIEW = 500;

interface Branch {
  readonly next: (Branch | undefined)[];
  readonly groups: Partial<Record<Status, number>>;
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
    return sortFew(links, weakestFirst);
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
    const status = statusOf(partition, cluster, members);
    const key = status === 'review' ? ~cluster : cluster;
    let entity = isPassing ? undefined : this.#known.get(key);
    if (entity) return entity;
    entity = new EntityView(this.#candidates, clusters, cluster, members, status);
    if (!isPassing) this.#known.set(key, entity);
    return entity;
  }

  /** In the order of their first records' providers and ids. */
  *all(partition: Partition, arePassing: boolean, withLayers = false): Generator<Entity> {
    const firsts = this.#firstRecords(partition);
    for (let at = 0; at < firsts.length; at++) {
      if (withLayers && at === PREVIEW) this.#findLayers(partition);
      yield this.of(firsts[at]!, partition, arePassing);
    }
  }

  /** Counts the entities without making them. The groups are in the order of their first entities. */
  coverage(partition: Partition): Coverage[] {
    const { providers, providerOf } = this.#candidates.table;
    const groups: { providers: string[]; status: Status; entities: number }[] = [];
    // A tree with a level for each record's provider.
    const root: Branch = { next: [], groups: {} };
    this.#firstRecords(partition).forEach((record) => {
      const cluster = partition.clusterOf[record]!;
      const members = partition.clusters.records(cluster);
      const status = statusOf(partition, cluster, members);
      let branch = root;
      for (const member of members) branch = branch.next[providerOf[member]!] ??= { next: [], groups: {} };
      branch.groups[status] ??=
        groups.push({
          providers: members.map((member) => providers[providerOf[member]!]!),
          status,
          entities: 0,
        }) - 1;
      groups[branch.groups[status]]!.entities++;
    });
    return groups;
  }

  #firstRecords({ clusters, clusterOf }: Partition): Int32Array {
    const listed = new Uint32Array(clusters.size);
    return where(this.#candidates.table.byId, (record) => listed[clusterOf[record]!]!++ === 0);
  }

  /** The layers note what they find. In the pairs' own order that takes half as long as in the order of the ids. */
  #findLayers(partition: Partition): void {
    const { index, layers } = this.#candidates;
    index.all().forEach((pair) => partition.isApart(pair) || layers.first(pair));
  }
}
