import { commonest, groupBy } from '../../model/collections.ts';
import { isSameRef, keyOf } from '../../model/record.ts';
import type { Schema } from '../../model/schema.ts';
import type { Member, Reread } from '../log/entries.ts';
import { identityChange, memberAt, memberOf } from '../records/identity.ts';
import type { Located } from './locate.ts';

/** What has become of a record, in names that can be logged. */
type Relocation = Pick<Reread, 'how' | 'to'>;

export type Relocations = Map<Member, Relocation>;

export function relocationOf({ how, records }: Located, schema: Schema): Relocation {
  return {
    how: how === 'proven' || how === 'likely' ? 'followed' : how,
    to: records.map((record) => memberOf(schema, record)),
  };
}

function isNews(from: Member, { how, to: [to] }: Relocation): boolean {
  if (how !== 'followed' || !to?.was) return from.lost !== true;
  return from.lost === true || !isSameRef(from, to) || identityChange(from.was, to.was) !== 'none';
}

/**
 * What must be logged of the records that the log names. One that is named by its id alone goes where
 * that id's record went, and a provider that is named alone goes where most of its records went.
 */
export function rereadsOf(type: string, named: readonly Member[], relocations: Relocations): Reread[] {
  const byRef = new Map(Array.from(relocations, ([member, relocation]) => [keyOf(member), relocation]));
  const byProvider = groupBy(relocations, ([{ provider }]) => provider);
  const providerOf = ({ provider }: Member): Relocation[] => {
    const followed = byProvider.get(provider)?.filter(([, { how }]) => how === 'followed') ?? [];
    const now = commonest(followed.flatMap(([, { to }]) => to.map((one) => one.provider)));
    return now === undefined || now === provider
      ? []
      : [{ how: 'followed', to: [{ provider: now, id: '' }] }];
  };
  return named.flatMap((member) => {
    const from = memberAt(member, member.was);
    if (!member.was && member.id === '') return providerOf(member).map((one) => ({ type, from, ...one }));
    const relocation = relocations.get(member) ?? (member.was ? undefined : byRef.get(keyOf(member)));
    return relocation && isNews(member, relocation) ? { type, from, ...relocation } : [];
  });
}
