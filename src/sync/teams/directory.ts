import { compareText } from '../../model/order.ts';
import type { ProviderRecord, SourceRow, Values } from '../../model/record.ts';
import { memoise } from '../collections.ts';

/** Records that name teams, and the roles in which they do. */
export interface Naming {
  readonly records: readonly ProviderRecord[];
  readonly roles: readonly string[];
}

/** The fields that hold a team in one role. */
export const fieldsOf = memoise((role: string) => ({ id: `${role}_id`, name: `${role}_name` }));

/** What a row of a player or a match also says about its team. */
const CARRIED = ['gender', 'competition_id', 'season_id'];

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

  imply(row: SourceRow, role: string): void {
    const id = this.idOf(row.values, role);
    if (id === undefined || this.listed.has(id)) return;
    const name = row.values[fieldsOf(role).name];
    let rows = this.implied.get(id);
    if (!rows) this.implied.set(id, (rows = []));
    if (
      rows.some(
        ({ values }) =>
          values.team_name === name && CARRIED.every((field) => values[field] === row.values[field]),
      )
    )
      return;
    const entries = [['team_name', name], ...CARRIED.map((field) => [field, row.values[field]])];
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
    this.#forEachMention(namings, (register, { values }, role) => {
      register.note(values[fieldsOf(role).id], values[fieldsOf(role).name], values.gender);
    });
    this.#forEachMention(namings, (register, row, role) => register.imply(row, role));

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

  #forEachMention(
    namings: readonly Naming[],
    visit: (register: Register, row: SourceRow, role: string) => void,
  ): void {
    for (const { records, roles } of namings) {
      for (const { provider, rows } of records) {
        const register = this.#registerOf(provider);
        for (const row of rows) for (const role of roles) visit(register, row, role);
      }
    }
  }
}
