import { addTo } from '../../model/collections.ts';
import type { Entity, Mapping } from '../../model/mapping.ts';
import type { ProviderRecord } from '../../model/record.ts';
import type { Workspace } from '../../project/index.ts';
import { perSync } from './cache.ts';

const membersByTeam = perSync((workspace, type: string) => {
  const mapping = workspace.mapping(type);
  const members = new Map<ProviderRecord, ProviderRecord[]>();
  for (const role of mapping.schema.teamRoles ?? []) {
    for (const { records } of mapping.entities) {
      for (const record of records)
        for (const team of mapping.teamsOf(record, role)) addTo(members, team, record);
    }
  }
  return members;
});

/** The players, or the matches, that name one provider's team. */
export function membersOf(
  workspace: Workspace,
  type: string,
  team: ProviderRecord,
): readonly ProviderRecord[] {
  return membersByTeam(workspace, type).get(team) ?? [];
}

/** The teams that a record names in one role, whichever provider's they are. */
export function teamEntitiesOf(
  workspace: Workspace,
  mapping: Mapping,
  record: ProviderRecord,
  role: string,
): Entity[] {
  return mapping.teamsOf(record, role).flatMap((team) => workspace.mapping('team').entityOf(team) ?? []);
}

/** One provider's records that name any of a record's teams, or a team that is linked to one. */
export function teammatesAt(
  workspace: Workspace,
  mapping: Mapping,
  record: ProviderRecord,
  provider: string,
): ProviderRecord[] {
  const members = (mapping.schema.teamRoles ?? [])
    .flatMap((role) => teamEntitiesOf(workspace, mapping, record, role))
    .flatMap(({ records }) => records)
    .filter((team) => team.provider === provider)
    .flatMap((team) => membersOf(workspace, mapping.schema.type, team));
  return [...new Set(members)];
}
