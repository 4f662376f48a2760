import { groupBy, memoise } from '../../model/collections.ts';
import { keyOf } from '../../model/record.ts';
import type { Member } from '../log/entries.ts';
import { identityChange } from '../records/identity.ts';
import { SourceReader } from '../sources/reader.ts';
import { areKept } from '../sources/shed.ts';
import type { ProjectState } from '../state.ts';
import { type Listing, unsyncedListing } from './listing.ts';
import { locate, type Located } from './locate.ts';
import type { NamedRecord } from './named.ts';
import { relocationOf, type Relocations } from './rereads.ts';
import type { FormerRecord } from './snapshot.ts';

/** The records that a snapshot has, those of the log that go by the same ids, and any others that have returned. */
export function followSnapshot(listing: Listing, formers: readonly FormerRecord[], named: readonly Member[]) {
  const relocations: Relocations = new Map();
  for (const [former, found] of locate(formers, listing))
    relocations.set(former, relocationOf(found, listing.schema));
  const byRef = new Map(formers.map((former) => [keyOf(former), former]));
  for (const member of named) {
    const former = member.was && !member.lost ? byRef.get(keyOf(member)) : undefined;
    const relocation = former && relocations.get(former);
    if (!former?.was || !relocation) continue;
    // Where the id had passed to someone else already, the doubt about that goes along.
    const isSame = identityChange(member.was, former.was) === 'none';
    relocations.set(
      member,
      isSame ? relocation : { ...relocation, to: relocation.to.map((to) => ({ ...to, was: member.was })) },
    );
  }
  const absent = named.filter((member) => !relocations.has(member));
  return new Map([...followByProof(listing, absent), ...relocations]);
}

/** A record may have left the files since it was named, so only proof counts, and only within its provider. */
function isSure(member: Member, { how, records }: Located): boolean {
  return (
    (how === 'proven' || how === 'split') && records.every(({ provider }) => provider === member.provider)
  );
}

/** Looks among the present records for some that may have left the files. */
export function followByProof(listing: Listing, named: readonly Member[]): Relocations {
  const sure = [...locate(named, listing)].filter(([one, found]) => isSure(one, found));
  return new Map(sure.map(([one, found]) => [one, relocationOf(found, listing.schema)]));
}

/**
 * Without a snapshot, a record is sought in the present files, and else in those that the project had when the log
 * named it. There it must be: so this tells a record that has left from one that the reader has lost.
 */
export async function followLog(state: ProjectState, listing: Listing, named: readonly NamedRecord[]) {
  const { schema } = listing;
  const { timeline, project, run } = state;
  const relocations: Relocations = new Map();
  const present = locate(named, listing);
  const updateAsOf = memoise((step: number) => timeline.updateAsOf(step));
  const updateOf = ({ seen }: NamedRecord) => updateAsOf(seen.step);
  const unsure = named.filter((member) => {
    const found = present.get(member);
    const isCurrent = updateOf(member) === timeline.lastUpdate;
    if (found && (isCurrent || isSure(member, found))) relocations.set(member, relocationOf(found, schema));
    return !relocations.has(member);
  });

  const reader = new SourceReader(run.schemas);
  const byUpdate = groupBy(named, updateOf);
  for (const [update, members] of groupBy(unsure, updateOf)) {
    const sources = timeline.sources(update + 1);
    if (!areKept(sources, project)) continue;
    const { records } = await reader.read(sources, project.contents);
    // The others of that time show whether the ids are still read alike.
    const company = (byUpdate.get(update) ?? []).map(({ seen }) => seen.as);
    const then = locate(company, unsyncedListing(records, run.schemas, schema));
    for (const member of members) {
      const found = then.get(member.seen.as);
      if (!found) continue;
      const { how, to } = relocationOf(found, schema);
      const asNamedNow = (one: Member) =>
        one.provider === member.seen.as.provider ? { ...one, provider: member.provider } : one;
      relocations.set(member, { how, to: to.map(asNamedNow) });
    }
  }
  return relocations;
}
