import { groupBy } from '../../model/collections.ts';
import { keyOf } from '../../model/record.ts';
import type { Schema } from '../../model/schema.ts';
import { SourceReader } from '../sources/reader.ts';
import { areKept } from '../sources/shed.ts';
import { identityChange } from '../records/identity.ts';
import type { Member } from '../log/entries.ts';
import type { State } from '../state.ts';
import { listingOf, unsyncedListing } from './listing.ts';
import { locate, type Whereabouts } from './locate.ts';
import type { Named } from './named.ts';
import { type Destiny, destinyOf } from './rereads.ts';
import type { Former } from './snapshot.ts';

export type Destinies = Map<Member, Destiny>;

/** The records that a snapshot has, and with them those of the log that go by the same ids. */
export function followSnapshot(
  state: State,
  schema: Schema,
  formers: readonly Former[],
  named: readonly Named[],
) {
  const destinies: Destinies = new Map();
  for (const [former, found] of locate(formers, listingOf(state.run, schema.type)))
    destinies.set(former, destinyOf(found, schema));
  const byRef = new Map(formers.map((former) => [keyOf(former), former]));
  for (const member of named) {
    const former = member.was && !member.lost ? byRef.get(keyOf(member)) : undefined;
    const destiny = former && destinies.get(former);
    if (!former?.was || !destiny) continue;
    // Where the id had passed to someone else already, the doubt about that goes along.
    const isSame = identityChange(member.was, former.was) === 'none';
    destinies.set(
      member,
      isSame ? destiny : { ...destiny, to: destiny.to.map((to) => ({ ...to, was: member.was })) },
    );
  }
  return destinies;
}

/** A record may have left the files since it was named, so only proof counts, and only within its provider. */
function isSure(member: Member, { how, records }: Whereabouts): boolean {
  return (
    (how === 'proven' || how === 'split') && records.every(({ provider }) => provider === member.provider)
  );
}

/** Looks among the present records for some that may have left the files. */
export function followByProof(state: State, schema: Schema, named: readonly Named[]): Destinies {
  const found = locate(named, listingOf(state.run, schema.type));
  return new Map(
    [...found].flatMap(([one, where]) => (isSure(one, where) ? [[one, destinyOf(where, schema)]] : [])),
  );
}

/**
 * Without a snapshot, a record is sought in the present files, and else in those that the project had when the log
 * named it. There it must be: so this tells a record that has left from one that the reader has lost.
 */
export async function followLog(state: State, schema: Schema, named: readonly Named[]): Promise<Destinies> {
  const { timeline, project, run } = state;
  const destinies: Destinies = new Map();
  const present = locate(named, listingOf(run, schema.type));
  const updateOf = new Map(
    [...new Set(named.map(({ seen }) => seen.step))].map((step) => [step, timeline.updateAsOf(step)]),
  );
  const unsure = named.filter((member) => {
    const found = present.get(member);
    const isCurrent = updateOf.get(member.seen.step) === timeline.lastUpdate;
    if (found && (isCurrent || isSure(member, found))) destinies.set(member, destinyOf(found, schema));
    return !destinies.has(member);
  });

  const reader = new SourceReader(run.schemas, () => undefined);
  const byUpdate = groupBy(named, ({ seen }) => updateOf.get(seen.step) ?? 0);
  for (const [update, members] of groupBy(unsure, ({ seen }) => updateOf.get(seen.step) ?? 0)) {
    const sources = timeline.sources(update + 1);
    if (!areKept(sources, project)) continue;
    const { records } = await reader.read(sources, project.contents);
    // The others of that time show whether the ids are still read alike.
    const company = (byUpdate.get(update) ?? []).map(({ seen }) => seen.as);
    const then = locate(company, unsyncedListing(records, run.schemas, schema));
    for (const member of members) {
      const found = then.get(member.seen.as);
      if (!found) continue;
      const { how, to } = destinyOf(found, schema);
      const asNamedNow = (one: Member) =>
        one.provider === member.seen.as.provider ? { ...one, provider: member.provider } : one;
      destinies.set(member, { how, to: to.map(asNamedNow) });
    }
  }
  return destinies;
}
