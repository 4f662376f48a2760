import { addTo } from '../../model/collections.ts';
import type { Entity, Mapping } from '../../model/mapping.ts';
import { isSameRef, keyOf, type ProviderRecord, type RecordRef } from '../../model/record.ts';
import { deriveId } from './derive-id.ts';
import { identityChange, identityOf, isNamed, isSameIdentity, memberOf } from '../records/identity.ts';
import type { Moves, LogPosition } from '../log/moves.ts';
import type { Member, PinnedIds } from '../log/entries.ts';
import type { Timeline } from '../log/timeline.ts';

/** An id that is known outside, with the records that it has stood for. */
interface Pin {
  readonly id: string;
  /** The lower, the older. */
  readonly age: number;
  readonly isImported: boolean;
  /** Each holds while the step that it came after is in force, so that undo brings back the earlier ids. */
  readonly versions: { readonly after: number; readonly members: readonly Member[] }[];
}

/**
 * One object type's entity ids. An id is derived from the entity's first record until it is pinned. From then on
 * it follows the first of its records that is still there, and is never given out again.
 */
export class EntityIds {
  readonly #type: string;
  readonly #pins = new Map<string, Pin>();
  /** By provider and its id, the pins that have ever stood for the record. */
  readonly #byRecord = new Map<string, Map<string, Pin[]>>();
  readonly #moves: Moves;
  #timeline: Timeline;
  #entriesSeen = 0;

  constructor(type: string, timeline: Timeline) {
    this.#type = type;
    this.#timeline = timeline;
    this.#moves = timeline.moves();
    this.follow(timeline);
  }

  /** Catches up with a log that has grown, but has the same files in force. */
  follow(timeline: Timeline): void {
    this.#timeline = timeline;
    for (const { since, entry } of timeline.pinned.slice(this.#entriesSeen)) {
      if (entry.type === this.#type) this.#add(since, entry);
    }
    this.#entriesSeen = timeline.pinned.length;
  }

  idOf(mapping: Mapping, entity: Entity): string {
    const oldest = this.#pins.size > 0 ? this.#pinsOf(mapping, entity)[0] : undefined;
    return oldest?.id ?? this.#freshId(entity);
  }

  /** The records that a pinned id stands for. An id that is not in use has none. */
  recordsOf(id: string): readonly Member[] {
    const pin = this.#pins.get(id);
    return pin ? this.#membersOf(pin) : [];
  }

  /** Whether an id has ever been pinned to a record of this name while it was loaded. */
  names(ref: RecordRef): boolean {
    const isIt = (member: Member) => member.was !== undefined && isSameRef(member, ref);
    const pins = this.#byRecord.get(ref.provider)?.get(ref.id) ?? [];
    return pins.some(({ versions }) => versions.some(({ members }) => members.some(isIt)));
  }

  /** The records of each pinned id, the youngest first. */
  groups(): (readonly Member[])[] {
    return Array.from(this.#pins.values(), (pin) => this.#membersOf(pin)).reverse();
  }

  /** The ids of entities that were merged into older ones. */
  *redirects(mapping: Mapping): Generator<{ from: string; to: string }> {
    for (const entity of mapping.entities) {
      const [oldest, ...younger] = this.#pinsOf(mapping, entity);
      if (oldest) for (const { id } of younger) yield { from: id, to: oldest.id };
    }
  }

  /** What must be logged for all of a mapping's ids to last. */
  unpinned(mapping: Mapping): PinnedIds['ids'] {
    return mapping.entities.flatMap((entity) => {
      const now = entity.records.map((record) => memberOf(mapping.schema, record));
      const pins = this.#pinsOf(mapping, entity);
      if (pins.length === 0) return { id: this.#freshId(entity), members: now };
      return pins.flatMap((pin) => {
        const before = this.#membersOf(pin);
        const members = carriedOver(mapping, before, now);
        return isSameList(before, members) ? [] : { id: pin.id, members };
      });
    });
  }

  #add(since: LogPosition, { ids, imported = false }: PinnedIds): void {
    for (const { id, members: then } of ids) {
      const traces = then.map((member) => this.#moves.trace(since, this.#type, member));
      const members = traces.map(({ now }) => now);
      // The parts of a record that is now read as several come last, so that the id stays with its partners.
      for (const { isSplit, successors } of traces) if (isSplit) members.push(...successors);
      const pin = this.#pins.get(id) ?? { id, age: this.#pins.size, isImported: imported, versions: [] };
      this.#pins.set(id, pin);
      pin.versions.push({ after: since.step, members });
      for (const { provider, id: own } of members) {
        const ofProvider = this.#byRecord.get(provider) ?? new Map<string, Pin[]>();
        this.#byRecord.set(provider, ofProvider);
        if (!ofProvider.get(own)?.includes(pin)) addTo(ofProvider, own, pin);
      }
    }
  }

  /** An id of our own outlasts the step that it was made in. An imported one goes when its import is undone. */
  #membersOf({ versions, isImported }: Pin): readonly Member[] {
    let latest: Pin['versions'][number] | undefined;
    for (const version of versions)
      if (version.after >= (latest?.after ?? 0) && this.#timeline.isInForce(version.after)) latest = version;
    return (latest ?? (isImported ? undefined : versions[0]))?.members ?? [];
  }

  /** The ids that an entity holds, oldest first. */
  #pinsOf(mapping: Mapping, { records }: Entity): Pin[] {
    const mentioned: Pin[] = [];
    for (const { provider, id } of records) {
      for (const pin of this.#byRecord.get(provider)?.get(id) ?? [])
        if (!mentioned.includes(pin)) mentioned.push(pin);
    }
    const isHeld = (pin: Pin): boolean => {
      const holder = this.#holderAmong(mapping, this.#membersOf(pin), records);
      return holder !== undefined && records.includes(holder);
    };
    return mentioned.filter(isHeld).sort((a, b) => a.age - b.age);
  }

  /**
   * The record that an id follows, which is mostly one of those `near`.
   * A provider's id that has passed to someone else does not take ours along.
   */
  #holderAmong(mapping: Mapping, members: readonly Member[], near: readonly ProviderRecord[]) {
    let unproven: ProviderRecord | undefined;
    for (const member of members) {
      const record = near.find((one) => isSameRef(one, member)) ?? mapping.recordOf(member);
      if (!record) continue;
      const now = identityOf(mapping.schema, record);
      if (member.lost && !(isNamed(member.was) && isSameIdentity(member.was, now))) continue;
      const change = identityChange(member.was, now);
      if (change === 'none' && isNamed(member.was)) return record;
      if (change === 'replaced' || this.#moves.isRedealt(this.#type, member.provider)) continue;
      if (!hasChangedPartners(mapping, member, members)) unproven ??= record;
    }
    return unproven;
  }

  #freshId({ records: [first] }: Entity): string {
    for (let attempt = 0; ; attempt++) {
      const id = deriveId(this.#type, first ? keyOf(first) : '', attempt);
      if (!this.#pins.has(id)) return id;
    }
  }
}

/** Where a record has a new name or none, other providers' records tell whether it is still the same. */
function hasChangedPartners(mapping: Mapping, member: Member, members: readonly Member[]): boolean {
  const partners =
    mapping.entityOf(member)?.records.filter(({ provider }) => provider !== member.provider) ?? [];
  const isFormer = (partner: ProviderRecord) => members.some((other) => isSameRef(other, partner));
  return (
    !partners.some(isFormer) &&
    partners.some((one) => members.some((other) => other.provider === one.provider))
  );
}

/** An entity's records by seniority, and then the former ones that are absent and may come back. */
function carriedOver(mapping: Mapping, before: readonly Member[], now: readonly Member[]): Member[] {
  const rank = (member: Member): number => {
    const at = before.findIndex((other) => isSameRef(member, other));
    return at < 0 ? before.length : at;
  };
  return [
    ...now.toSorted((a, b) => rank(a) - rank(b)),
    ...before.filter((member) => !now.some((one) => isSameRef(one, member)) && !mapping.recordOf(member)),
  ];
}

function isSameList(a: readonly Member[], b: readonly Member[]): boolean {
  const isSame = (x: Member, y: Member | undefined): boolean =>
    x === y || (!!x.was && !!y?.was && isSameRef(x, y) && isSameIdentity(x.was, y.was));
  return a.length === b.length && a.every((member, at) => isSame(member, b[at]));
}
