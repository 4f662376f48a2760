import type { Mapping } from '../../model/mapping.ts';
import { type ProviderRecord, valueOf } from '../../model/record.ts';
import type { Member } from '../log/entries.ts';
import { describeIdentity, identityOf } from './identity.ts';

/** What an analyst would call a record: a name, or two teams and a date. */
export function nameOf(mapping: Mapping, record: ProviderRecord): string {
  const { schema } = mapping;
  const name = mapping.tidyValue(record, `${schema.type}_name`);
  if (name !== undefined) return name;
  const identity = identityOf(schema, record);
  const teams = (schema.teamRoles ?? []).flatMap((role) => mapping.teamsOf(record, role).slice(0, 1));
  const names =
    teams.length > 1 ? teams.map((team) => valueOf(team, 'team_name') ?? team.id) : identity.names;
  return describeIdentity({ ...identity, names }) || record.id;
}

export function describeRecord(mapping: Mapping, record: ProviderRecord): string {
  return `${nameOf(mapping, record)} (${record.provider} ${record.id})`;
}

/** For a record that may not be there. */
export function describeMember({ provider, id, was }: Member): string {
  const name = was && describeIdentity(was);
  return name ? `${name} (${provider} ${id})` : `${provider} ${id}`;
}
