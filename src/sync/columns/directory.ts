import { memoise } from '../../model/collections.ts';
import { compareText } from '../../model/order.ts';
import {
  countRows,
  valueAt,
  valueOf,
  valuesByRow,
  type ProviderRecord,
  type SourceRow,
  type Values,
} from '../../model/record.ts';
import type { Schema } from '../../model/schema.ts';
import type { RecordTable } from './record-table.ts';

/** Records that may name teams. */
export interface TypeTable {
  readonly table: RecordTable;
  readonly schema: Schema;
}

/** The fields that hold a team in one role. */
const fieldsOf = memoise((role: string) => ({ id: `${role}_id`, name: `${role}_name` }));

/** The id or name of a team that a record names. */
export function firstTeamOf(record: ProviderRecord, { teamRoles: [role] = [] }: Schema): string | undefined {
  return role === undefined
    ? undefined
    : (valueOf(record, fieldsOf(role).id) ?? valueOf(record, fieldsOf(role).name));
}

/** What a row of a player or a match also says about its team. */
const CARRIED = ['gender', 'competition_id', 'season_id'] as const;

/** A player's competition and season are those of his statistics, which need not be his team's. */
function carriedBy({ fields }: Schema): string[] {
  return CARRIED.filter(
    (name) => name === 'gender' || !fields.some((field) => field.name === name && field.unmerged),
  );
}

/** What one row says of the team that it names in a role. */
interface Mention {
  readonly id: string | undefined;
  readonly name: string | undefined;
  readonly gender: string | undefined;
}

export function mentionsOf(record: ProviderRecord, role: string): Mention[] {
  const fields = fieldsOf(role);
  const mentions: Mention[] = [];
  for (let row = 0, rows = countRows(record); row < rows; row++) {
    mentions.push({
      id: valueAt(record, row, fields.id),
      name: valueAt(record, row, fields.name),
      gender: valueAt(record, row, 'gender'),
    });
  }
  return mentions;
}

/** One provider's teams. */
class ProviderTeams {
  readonly listed = new Map<string, ProviderRecord>();
  /** The rows of teams that are only named in passing, by id. */
  readonly implied = new Map<string, SourceRow[]>();
  /** Null where a name has several ids. */
  readonly idByName = new Map<string, string | null>();
  /** Names under which both a men's and a women's team play. */
  readonly genders = new Map<string, string>();
  readonly nameOnly = new Set<string>();

  note({ id, name, gender }: Mention): void {
    if (name === undefined) return;
    if (id !== undefined) {
      const known = this.idByName.get(name);
      if (known !== id) this.idByName.set(name, known === undefined ? id : null);
    } else if (gender !== undefined) {
      this.genders.set(name, (this.genders.get(name) ?? gender) === gender ? gender : 'both');
    }
  }

  idOf({ id, name, gender }: Mention): string | undefined {
    if (id !== undefined || name === undefined) return id;
    return (
      this.idByName.get(name) ??
      (gender === 'female' && this.genders.get(name) === 'both' ? `${name} (women)` : name)
    );
  }

  /** Takes what one of a record's rows says of a team that is not listed, unless another has said the same. */
  imply(record: ProviderRecord, at: number, mention: Mention, carried: readonly string[]): void {
    const id = this.idOf(mention);
    if (id === undefined || this.listed.has(id)) return;
    const { name } = mention;
    let rows = this.implied.get(id);
    if (!rows) this.implied.set(id, (rows = []));
    for (const { values } of rows)
      if (values.team_name === name && carried.every((field) => values[field] === valueAt(record, at, field)))
        return;
    const entries = [['team_name', name], ...carried.map((field) => [field, valueAt(record, at, field)])];
    rows.push({
      ...record.rows[at]!,
      values: Object.fromEntries(entries.filter(([, value]) => value !== undefined)) as Values,
    });
    if (mention.id === undefined && !this.idByName.get(name!)) this.nameOnly.add(id);
  }
}

/**
 * Every provider's teams: those that it lists, and those that only its players and matches name.
 * A team that is known by name alone has that name as its id.
 */
export class TeamDirectory {
  readonly records: ProviderRecord[];
  readonly #byProvider = new Map<string, ProviderTeams>();

  constructor(listed: readonly ProviderRecord[], tables: readonly TypeTable[]) {
    for (const record of listed) {
      const own = this.#teamsOf(record.provider);
      own.listed.set(record.id, record);
      for (const name of valuesByRow(record, 'team_name'))
        own.note({ id: record.id, name, gender: undefined });
    }
    const naming = tables.flatMap(({ table, schema }) =>
      (schema.teamRoles ?? []).flatMap((role) => {
        const [repeats, carried] = [repeatsIn(table, role), carriedBy(schema)];
        const records = table.records.filter((_, record) => !repeats(record));
        return records.map((record) => ({ record, mentions: mentionsOf(record, role), carried }));
      }),
    );
    for (const { record, mentions } of naming)
      for (const mention of mentions) this.#teamsOf(record.provider).note(mention);
    for (const { record, mentions, carried } of naming)
      mentions.forEach((mention, at) => this.#teamsOf(record.provider).imply(record, at, mention, carried));

    const inOrder = (x: SourceRow, y: SourceRow): number =>
      compareText(JSON.stringify(x.values), JSON.stringify(y.values));
    this.records = [...this.#byProvider].flatMap(([provider, { listed: own, implied }]) => [
      ...own.values(),
      ...[...implied].map(([id, rows]) => ({ provider, id, rows: rows.sort(inOrder) })),
    ]);
  }

  /** The id of the team that a row names. */
  idOf(provider: string, mention: Mention): string | undefined {
    return this.#byProvider.get(provider)?.idOf(mention);
  }

  isNameOnly({ provider, id }: ProviderRecord): boolean {
    return this.#teamsOf(provider).nameOnly.has(id);
  }

  #teamsOf(provider: string): ProviderTeams {
    let own = this.#byProvider.get(provider);
    if (!own) this.#byProvider.set(provider, (own = new ProviderTeams()));
    return own;
  }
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
