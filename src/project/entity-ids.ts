import type { Entity, Mapping } from '../model/mapping.ts';
import { compareRefs, keyOf, type ProviderRecord } from '../model/record.ts';
import { addTo } from '../sync/collections.ts';
import { deriveId } from './derive-id.ts';
import { identityChange, identityOf, isSameIdentity } from './identity.ts';
import type { Moves } from './moves/follow.ts';
import type { Member, PinnedIds } from './project.ts';
import type { Timeline } from './timeline.ts';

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
  readonly #byRecord = new Map<string, Pin[]>();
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
    for (const { after, entry } of timeline.pinned.slice(this.#entriesSeen)) {
      if (entry.type === this.#type) this.#add(after, entry);
    }
    this.#entriesSeen = timeline.pinned.length;
  }

  idOf(mapping: Mapping, entity: Entity): string {
    return this.#pinsOf(mapping, entity)[0]?.id ?? this.#freshId(entity);
  }

  /** The records that a pinned id stands for. An id that is not in use has none. */
  recordsOf(id: string): readonly Member[] {
    const pin = this.#pins.get(id);
    return pin ? this.#membersOf(pin) : [];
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
      const now = entity.records.map((record) => memberOf(mapping, record));
      const pins = this.#pinsOf(mapping, entity);
      if (pins.length === 0) return { id: this.#freshId(entity), members: now };
      return pins.flatMap((pin) => {
        const before = this.#membersOf(pin);
        const members = carriedOver(mapping, before, now);
        return isSameList(before, members) ? [] : { id: pin.id, members };
      });
    });
  }

  #add(after: number, { ids, imported = false }: PinnedIds): void {
    for (const { id, members: then } of ids) {
      const members = then.map((member) => this.#moves.follow(after, this.#type, member, member.was));
      const pin = this.#pins.get(id) ?? { id, age: this.#pins.size, isImported: imported, versions: [] };
      this.#pins.set(id, pin);
      pin.versions.push({ after, members });
      for (const key of members.map(keyOf))
        if (!this.#byRecord.get(key)?.includes(pin)) addTo(this.#byRecord, key, pin);
    }
  }

  /** An id of our own outlasts the step that it was made in. An imported one goes when its import is undone. */
  #membersOf({ versions, isImported }: Pin): readonly Member[] {
    const inForce = versions
      .filter(({ after }) => this.#timeline.isInForce(after))
      .sort((a, b) => a.after - b.after);
    return (inForce.at(-1) ?? (isImported ? undefined : versions[0]))?.members ?? [];
  }

  /** The ids that an entity holds, oldest first. */
  #pinsOf(mapping: Mapping, { records }: Entity): Pin[] {
    if (this.#pins.size === 0) return [];
    const mentioned = new Set(records.flatMap((record) => this.#byRecord.get(keyOf(record)) ?? []));
    return [...mentioned]
      .filter((pin) => {
        const holder = this.#holderAmong(mapping, this.#membersOf(pin));
        return holder !== undefined && records.some((record) => compareRefs(record, holder) === 0);
      })
      .sort((a, b) => a.age - b.age);
  }

  /** The member that an id follows. A provider's id that has passed to someone else does not take ours along. */
  #holderAmong(mapping: Mapping, members: readonly Member[]): Member | undefined {
    let unproven: Member | undefined;
    for (const member of members) {
      const record = mapping.recordOf(member);
      if (!record) continue;
      const change = identityChange(member.was, identityOf(mapping.schema, record));
      if (change === 'none' && !member.was?.names.includes('')) return member;
      if (change === 'replaced' || this.#moves.isRedealt(this.#type, member.provider)) continue;
      if (!hasChangedPartners(mapping, member, members)) unproven ??= member;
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

function memberOf({ schema }: Mapping, record: ProviderRecord): Member {
  return { provider: record.provider, id: record.id, was: identityOf(schema, record) };
}

/** Where a record has a new name or none, other providers' records tell whether it is still the same. */
function hasChangedPartners(mapping: Mapping, member: Member, members: readonly Member[]): boolean {
  const partners =
    mapping.entityOf(member)?.records.filter(({ provider }) => provider !== member.provider) ?? [];
  const isFormer = (partner: ProviderRecord) => members.some((other) => compareRefs(other, partner) === 0);
  return (
    !partners.some(isFormer) &&
    partners.some((one) => members.some((other) => other.provider === one.provider))
  );
}

/** An entity's records by seniority, and then the former ones that are absent and may come back. */
function carriedOver(mapping: Mapping, before: readonly Member[], now: readonly Member[]): Member[] {
  const rank = (member: Member): number => {
    const at = before.findIndex((other) => compareRefs(member, other) === 0);
    return at < 0 ? before.length : at;
  };
  return [
    ...now.toSorted((a, b) => rank(a) - rank(b)),
    ...before.filter((member) => !mapping.recordOf(member)),
  ];
}

function isSameList(a: readonly Member[], b: readonly Member[]): boolean {
  const isSame = (x: Member, y: Member | undefined): boolean =>
    x === y || (!!x.was && !!y?.was && compareRefs(x, y) === 0 && isSameIdentity(x.was, y.was));
  return a.length === b.length && a.every((member, at) => isSame(member, b[at]));
}
