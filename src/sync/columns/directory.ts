import { memoise } from '../../model/collections.ts';
import { compareText } from '../../model/order.ts';
import { valueOf, type ProviderRecord, type SourceRow, type Values } from '../../model/record.ts';
import type { Schema } from '../../model/schema.ts';
import type { Table } from './table.ts';

/** Records that may name teams. */
export interface Naming {
  readonly table: Table;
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
const CARRIED = ['gender', 'competition_id', 'season_id'];

/** A player's competition and season are those of his statistics, which need not be his team's. */
function carriedBy({ fields }: Schema): string[] {
  return CARRIED.filter(
    (name) => name === 'gender' || !fields.some((field) => field.name === name && field.unmerged),
  );
}

/** One provider's teams. */
class Register {
  readonly listed = new Map<string, ProviderRecord>();
  /** The rows of teams that are only named in passing, by id. */
  readonly implied = new Map<string, SourceRow[]>();
  /** Null where a name has several ids. */
  readonly idByName = new Map<string, string | null>();
  /** Names under which both a men's and a women's team play. */
  readonly genders = new Map<string, string>();
  readonly nameOnly = new Set<string>();

  note(id: string | undefined, name: string | undefined, gender: string | undefined): void {
    if (name === undefined) return;
    if (id !== undefined) {
      const known = this.idByName.get(name);
      if (known !== id) this.idByName.set(name, known === undefined ? id : null);
    } else if (gender !== undefined) {
      this.genders.set(name, (this.genders.get(name) ?? gender) === gender ? gender : 'both');
    }
  }

  idOf(values: Values, role: string): string | undefined {
    const fields = fieldsOf(role);
    const name = values[fields.name];
    const id = values[fields.id];
    if (id !== undefined || name === undefined) return id;
    return (
      this.idByName.get(name) ??
      (values.gender === 'female' && this.genders.get(name) === 'both' ? `${name} (women)` : name)
    );
  }

  imply(row: SourceRow, role: string, carried: readonly string[]): void {
    const id = this.idOf(row.values, role);
    if (id === undefined || this.listed.has(id)) return;
    const name = row.values[fieldsOf(role).name];
    let rows = this.implied.get(id);
    if (!rows) this.implied.set(id, (rows = []));
    if (
      rows.some(
        ({ values }) =>
          values.team_name === name && carried.every((field) => values[field] === row.values[field]),
      )
    )
      return;
    const entries = [['team_name', name], ...carried.map((field) => [field, row.values[field]])];
    rows.push({
      ...row,
      values: Object.fromEntries(entries.filter(([, value]) => value !== undefined)) as Values,
    });
    if (row.values[fieldsOf(role).id] === undefined && !this.idByName.get(name!)) this.nameOnly.add(id);
  }
}

/**
 * Every provider's teams: those that it lists, and those that only its players and matches name.
 * A team that is known by name alone has that name as its id.
 */
export class Directory {
  readonly records: ProviderRecord[];
  readonly #registers = new Map<string, Register>();

  constructor(listed: readonly ProviderRecord[], namings: readonly Naming[]) {
    for (const record of listed) {
      const register = this.#registerOf(record.provider);
      register.listed.set(record.id, record);
      for (const { values } of record.rows) register.note(record.id, values.team_name, undefined);
    }
    const mentions = namings.flatMap(({ table, schema }) =>
      (schema.teamRoles ?? []).flatMap((role) => mentionsIn(table, role, carriedBy(schema))),
    );
    for (const {
      provider,
      row: { values },
      role,
    } of mentions) {
      this.#registerOf(provider).note(values[fieldsOf(role).id], values[fieldsOf(role).name], values.gender);
    }
    for (const { provider, row, role, carried } of mentions)
      this.#registerOf(provider).imply(row, role, carried);

    const inOrder = (x: SourceRow, y: SourceRow): number =>
      compareText(JSON.stringify(x.values), JSON.stringify(y.values));
    this.records = [...this.#registers].flatMap(([provider, { listed: own, implied }]) => [
      ...own.values(),
      ...[...implied].map(([id, rows]) => ({ provider, id, rows: rows.sort(inOrder) })),
    ]);
  }

  /** The id of the team that a row names in a role. */
  idOf(provider: string, values: Values, role: string): string | undefined {
    return this.#registers.get(provider)?.idOf(values, role);
  }

  isNameOnly({ provider, id }: ProviderRecord): boolean {
    return this.#registerOf(provider).nameOnly.has(id);
  }

  #registerOf(provider: string): Register {
    let register = this.#registers.get(provider);
    if (!register) this.#registers.set(provider, (register = new Register()));
    return register;
  }
}

/** The rows that name a team in a role, but for those that say the same as the record before. */
function mentionsIn(table: Table, role: string, carried: readonly string[]) {
  const repeats = repeatsIn(table, role);
  return table.records
    .filter((_, record) => !repeats(record))
    .flatMap(({ provider, rows }) => rows.map((row) => ({ provider, row, role, carried })));
}

/** Gives a test of whether a record says the same of its team as the one before, as teammates mostly do. */
export function repeatsIn(table: Table, role: string): (record: number) => boolean {
  const { id, name } = fieldsOf(role);
  const columns = [id, name, ...CARRIED]
    .filter((field) => table.has(field))
    .map((field) => table.cells(field));
  return (record) =>
    table.providerOf[record] === table.providerOf[record - 1] &&
    columns.every((cells) => cells[record] === cells[record - 1]);
}
