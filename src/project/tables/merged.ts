import { memoise } from '../../model/collections.ts';
import type { TextColumn } from '../../model/column.ts';
import type { Entity, Mapping } from '../../model/mapping.ts';
import { ColumnRecord, countRows, type ProviderRecord, valueOf } from '../../model/record.ts';
import type { Settings } from '../log/entries.ts';

/** One type's mapping with its entity ids. */
export interface Result {
  readonly mapping: Mapping;
  idOf(entity: Entity): string;
}

type MergedField = (entity: Entity) => string | undefined;

export function providerOrder({ priority }: Settings, providers: readonly string[], field: string): string[] {
  const preferred = [...(priority[field] ?? []), ...(priority['*'] ?? [])];
  return [...new Set([...preferred.filter((provider) => providers.includes(provider)), ...providers])];
}

/** Of several teams, the one that most of the record's rows name. */
function mainTeam(mapping: Mapping, record: ProviderRecord, role: string): ProviderRecord | undefined {
  const teams = mapping.teamsOf(record, role);
  if (teams.length < 2) return teams[0];
  const [id, name] = [valueOf(record, `${role}_id`), valueOf(record, `${role}_name`)];
  return (
    teams.find((team) => (id === undefined ? valueOf(team, 'team_name') === name : team.id === id)) ??
    teams[0]
  );
}

/** What one record says, where teams are given by their unified id, and by a name even if its provider has none. */
function valueReader({ mapping }: Result, teams: Result, field: string, settings: Settings) {
  const role = mapping.schema.teamRoles?.find((one) => field === `${one}_id` || field === `${one}_name`);
  if (role === undefined) return (record: ProviderRecord) => mapping.tidyValue(record, field);

  const ofTeam =
    field === `${role}_id`
      ? (team: Entity) => teams.idOf(team)
      : mergedField(teams, teams, 'team_name', settings);
  const unified = memoise((team: ProviderRecord): string => {
    const entity = teams.mapping.entityOf(team);
    return (entity && ofTeam(entity)) ?? '';
  });
  const unifiedOf = (record: ProviderRecord): string | undefined => {
    const team = mainTeam(mapping, record, role);
    return team && (unified(team) || undefined);
  };
  if (field === `${role}_id`) return onceForEachValue(field, unifiedOf);
  return (record: ProviderRecord) => {
    const own = valueOf(record, field);
    if (own !== undefined && countRows(record) === 1) return own;
    const team = mainTeam(mapping, record, role);
    return team && (valueOf(team, 'team_name') ?? own ?? unifiedOf(record));
  };
}

/** For what follows from a record's provider and its value of a field, where it has one. */
function onceForEachValue(field: string, read: (record: ProviderRecord) => string | undefined): typeof read {
  const byColumn = memoise(({ texts }: TextColumn) =>
    memoise(() => texts.map((): string | undefined => undefined)),
  );
  return (record) => {
    if (!(record instanceof ColumnRecord) || record.place < 0) return read(record);
    const column = record.table.fields.get(field);
    const code = column?.codes[record.place];
    if (!column || code === undefined || column.texts[code] === undefined) return read(record);
    return (byColumn(column)(record.provider)[code] ??= read(record));
  };
}

/** Gives a field's value from the first provider that has one. */
export function mergedField(result: Result, teams: Result, field: string, settings: Settings): MergedField {
  const order = providerOrder(settings, result.mapping.providers, field);
  const read = valueReader(result, teams, field, settings);
  return ({ records }) => {
    for (let rank = 0; rank < order.length; rank++) {
      for (let at = 0; at < records.length; at++) {
        const record = records[at];
        const value = record && record.provider === order[rank] ? read(record) : undefined;
        if (value !== undefined) return value;
      }
    }
    return undefined;
  };
}
