// What players and matches say of the teams that they name.
import { memoise, range } from '../../model/collections.ts';
import { countRows, valueAt, valueOf, type ProviderRecord } from '../../model/record.ts';
import type { Schema } from '../../model/schema.ts';
import type { RecordTable } from './record-table.ts';

/** Records that may name teams. */
export interface TypeTable {
  readonly table: RecordTable;
  readonly schema: Schema;
}

/** What one row says of the team that it names in a role. */
export interface Mention {
  readonly id: string | undefined;
  readonly name: string | undefined;
  readonly gender: string | undefined;
  readonly competition: string | undefined;
  readonly season: string | undefined;
}

/** All the rows of one provider and type that say the same of a team. */
export interface Usage extends Mention {
  readonly source: TypeTable;
  /** The first of those rows. */
  readonly record: ProviderRecord;
  readonly row: number;
  /** How many records have such a row, and the stretches of their numbers. */
  size: number;
  readonly stretches: [from: number, to: number][];
}

/** The fields that hold a team in one role. */
const fieldsOf = memoise((role: string) => ({ id: `${role}_id`, name: `${role}_name` }));

/** What a row of a player or a match also says about its team. */
export const CARRIED = ['gender', 'competition_id', 'season_id'] as const;

/** The id or name of a team that a record names. */
export function firstTeamOf(record: ProviderRecord, { teamRoles: [role] = [] }: Schema): string | undefined {
  return role === undefined
    ? undefined
    : (valueOf(record, fieldsOf(role).id) ?? valueOf(record, fieldsOf(role).name));
}

export function mentionsOf(record: ProviderRecord, role: string): Mention[] {
  const fields = fieldsOf(role);
  const mentions: Mention[] = [];
  for (let row = 0, rows = countRows(record); row < rows; row++) {
    mentions.push({
      id: valueAt(record, row, fields.id),
      name: valueAt(record, row, fields.name),
      gender: valueAt(record, row, 'gender'),
      competition: valueAt(record, row, 'competition_id'),
      season: valueAt(record, row, 'season_id'),
    });
  }
  return mentions;
}

/** Gives a test of whether a record says the same of its team as the one before, as teammates mostly do. */
export function repeatsIn(table: RecordTable, role: string): (record: number) => boolean {
  const { id, name } = fieldsOf(role);
  const columns = [id, name, ...CARRIED]
    .filter((field) => table.has(field))
    .map((field) => table.fields.get(field));
  return (record) =>
    table.providerOf[record] === table.providerOf[record - 1] &&
    columns.every(({ codes, cells }) => cells[codes[record]!] === cells[codes[record - 1]!]);
}

export function usagesIn(source: TypeTable): Usage[] {
  const { table, schema } = source;
  const usages = new Map<string, Usage>();
  for (const role of schema.teamRoles ?? []) {
    const repeats = repeatsIn(table, role);
    for (let from = 0, to = 1; from < table.size; from = to++) {
      while (to < table.size && repeats(to)) to++;
      const record = table.records[from]!;
      mentionsOf(record, role).forEach(({ id, name, gender, competition, season }, row) => {
        if (id === undefined && name === undefined) return;
        const key = [record.provider, id, name, gender, competition, season].join('\t');
        let usage = usages.get(key);
        if (!usage) {
          usage = { id, name, gender, competition, season, source, record, row, size: 0, stretches: [] };
          usages.set(key, usage);
        }
        if (usage.stretches.at(-1)?.[0] === from) return;
        usage.size += to - from;
        usage.stretches.push([from, to]);
      });
    }
  }
  return [...usages.values()];
}

export function sizeOf(usages: readonly Usage[]): number {
  return usages.reduce((sum, { size }) => sum + size, 0);
}

/** The names of the people in these rows. Ids would not do, since one person may have another in each season. */
export function peopleOf(usages: readonly Usage[]): Set<string> {
  return new Set(
    usages.flatMap(({ source: { table, schema }, stretches }) =>
      schema.teamRoles?.length === 1
        ? stretches.flatMap(([from, to]) =>
            range(to - from).flatMap((at) => table.values(`${schema.type}_name`, from + at)),
          )
        : [],
    ),
  );
}
