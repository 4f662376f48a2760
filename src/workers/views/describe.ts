import type { Entity, Mapping } from '../../model/mapping.ts';
import { type ProviderRecord, type RecordRef, refOf, valueAt, valueOf } from '../../model/record.ts';
import type { Workspace } from '../../project/index.ts';

export interface RecordView extends RecordRef {
  readonly name: string;
  /** What tells it from its namesakes: "Real Madrid · 1992-04-21 · no. 22". */
  readonly detail: string;
}

/** A team that its provider gives only a number goes by the name of a record that it is linked to. */
export function teamName(workspace: Workspace, team: ProviderRecord): string {
  const own = valueOf(team, 'team_name');
  if (own !== undefined) return own;
  const linked = workspace.mapping('team').entityOf(team)?.records ?? [];
  return linked.map((record) => valueOf(record, 'team_name')).find(Boolean) ?? `Team ${team.id}`;
}

function teamsIn(workspace: Workspace, mapping: Mapping, record: ProviderRecord, role: string): string {
  return mapping
    .teamsOf(record, role)
    .map((team) => teamName(workspace, team))
    .join(', ');
}

export function nameOf(workspace: Workspace, mapping: Mapping, record: ProviderRecord): string {
  const { type, teamRoles = [] } = mapping.schema;
  if (type === 'team') return valueOf(record, 'team_name') ?? `Team ${record.id}`;
  const side = (role: string) => teamsIn(workspace, mapping, record, role) || valueOf(record, `${role}_name`);
  if (type === 'match') return teamRoles.map(side).join(' v ');
  return mapping.tidyValue(record, `${type}_name`) ?? record.id;
}

function detailsOf(workspace: Workspace, mapping: Mapping, record: ProviderRecord): (string | undefined)[] {
  const value = (field: string) => valueOf(record, field);
  const labelled = (label: string, field: string) => value(field) && `${label} ${value(field) ?? ''}`;
  switch (mapping.schema.type) {
    case 'team':
      return [value('country'), value('gender'), value('age_group'), value('competition_id')];
    case 'match':
      return [value('match_date'), labelled('matchday', 'matchday')];
    default:
      return [
        teamsIn(workspace, mapping, record, 'team'),
        value('birth_date') ?? labelled('age', 'age'),
        labelled('no.', 'jersey_number'),
      ];
  }
}

export function describe(workspace: Workspace, mapping: Mapping, record: ProviderRecord): RecordView {
  return {
    ...refOf(record),
    name: nameOf(workspace, mapping, record),
    detail: detailsOf(workspace, mapping, record).filter(Boolean).join(' · '),
  };
}

/** Text as it is searched and sorted: without case or accents. */
export function fold(text: string): string {
  return (/^[ -~]*$/.test(text) ? text : text.normalize('NFD').replace(/\p{M}/gu, '')).toLowerCase();
}

/** Gives the record whose name an entity goes by: the first in the priority order that has one. */
export function leadsOf(workspace: Workspace, type: string): (entity: Entity) => ProviderRecord {
  const field = `${type}_name`;
  const order = workspace.providersFor(type, field);
  const rank = (record: ProviderRecord) =>
    order.indexOf(record.provider) + (valueAt(record, 0, field) === undefined ? order.length : 0);
  return ({ records }) => records.reduce((best, record) => (rank(record) < rank(best) ? record : best));
}
