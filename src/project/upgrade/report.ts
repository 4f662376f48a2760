import { addTo } from '../../model/collections.ts';
import type { Mapping } from '../../model/mapping.ts';
import { isSameRef, type ProviderRecord } from '../../model/record.ts';
import type { Member } from '../log/entries.ts';
import { describeIdentity, identityChange, identityOf, isSameIdentity } from '../records/identity.ts';
import { describeMember, describeRecord } from '../records/wording.ts';
import { emptyTallies, note } from '../updates/tally.ts';
import type { Relocations } from './rereads.ts';
import type { FormerEntity } from './snapshot.ts';

interface Upgraded {
  /** With the decisions that stood when the former entities were recorded. */
  readonly then: Mapping;
  /** With all decisions. A difference that they have since undone is not told. */
  readonly now: Mapping;
}

function* pairsOf<T>(items: readonly T[]): Generator<[T, T]> {
  for (const [at, a] of items.entries()) for (const b of items.slice(at + 1)) yield [a, b];
}

/** What an upgrade did to one type. `isWhole` is false where the former records are only some, with no links. */
export function talliesOf(
  formers: readonly FormerEntity[],
  relocations: Relocations,
  { then, now }: Upgraded,
  isWhole: boolean,
) {
  const tallies = emptyTallies();
  const { schema } = now;
  const successorsOf = (former: Member): ProviderRecord[] => {
    const { how = 'lost', to = [] } = relocations.get(former) ?? {};
    if (how === 'lost') return [];
    return to.flatMap((successor) => {
      const record = now.recordOf(successor);
      return record && identityChange(successor.was, identityOf(schema, record)) === 'none' ? record : [];
    });
  };
  const formerEntities = new Map<ProviderRecord, FormerEntity[]>();
  const areJoined = (a: ProviderRecord, b: ProviderRecord) =>
    [then, now].some((mapping) => mapping.entityOf(a) === mapping.entityOf(b));

  for (const entity of formers) {
    // The pinned ids of version 1 also name records that had left the files.
    const records = entity.records.filter(
      (one) => relocations.get(one)?.how === 'lost' || successorsOf(one).length > 0,
    );
    for (const former of records) {
      const successors = successorsOf(former);
      const [successor] = successors;
      for (const one of successors) addTo(formerEntities, one, entity);
      if (!successor) note(tallies.gone, () => describeMember(former));
      else if (!isSameRef(successor, former))
        note(
          tallies.newIds,
          () => `${describeRecord(now, successor)}: it was ${former.provider} ${former.id}`,
        );
      else if (isWhole && former.was && !isSameIdentity(former.was, identityOf(schema, successor))) {
        const was = describeIdentity(former.was);
        note(tallies.altered, () => `${describeRecord(now, successor)}: it was read as ${was || 'nameless'}`);
      }
    }
    for (const [a, b] of pairsOf(records)) {
      if (!successorsOf(a).some((one) => successorsOf(b).some((other) => areJoined(one, other))))
        note(tallies.linksLost, () => `${describeMember(a)} and ${describeMember(b)}`);
    }
  }

  for (const { records } of isWhole ? then.entities : []) {
    for (const record of records)
      if (!formerEntities.has(record)) note(tallies.added, () => describeRecord(now, record));
    for (const [a, b] of pairsOf(records)) {
      if (formerEntities.get(a)?.some((entity) => formerEntities.get(b)?.includes(entity))) continue;
      const entity = now.entityOf(a);
      if (entity !== now.entityOf(b) || (then !== now && entity?.status === 'confirmed')) continue;
      note(tallies.linksGained, () => `${describeRecord(now, a)} and ${describeRecord(now, b)}`);
    }
  }

  // Where the former questions were not recorded, one is new if its record is new, or was linked to its candidate.
  const open = new Set(now.questions.map(({ id }) => id));
  for (const { id, subject, candidates } of isWhole ? then.questions : []) {
    const [own, other] = [formerEntities.get(subject), formerEntities.get(candidates[0].b)];
    const isNew =
      !own || !other || own.some((one) => one.wasAsked === false || (!one.wasAsked && other.includes(one)));
    if (isNew && open.has(id)) note(tallies.newQuestions, () => describeRecord(now, subject));
  }
  return tallies;
}
