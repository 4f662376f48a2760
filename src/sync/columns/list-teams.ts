import type { Mapping } from '../../model/mapping.ts';
import type { ProviderRecord, Records } from '../../model/record.ts';
import type { Schema } from '../../model/schema.ts';
import { RecordTable } from './record-table.ts';
import { Teams } from './teams.ts';

/** The records that the team mapping of a sync would have, without comparing any. */
export function listTeams(
  records: Records,
  schemas: readonly Schema[],
): { records: readonly ProviderRecord[]; teamsOf: Mapping['teamsOf'] } {
  const tables = schemas.flatMap((schema) =>
    schema.teamRoles ? { table: new RecordTable(records[schema.type] ?? []), schema } : [],
  );
  const teams = new Teams(records.team ?? [], tables);
  const all = teams.table.records;
  return { records: all, teamsOf: (record, role) => teams.namedBy(record, role).map((team) => all[team]!) };
}
