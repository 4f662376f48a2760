import { addTo, groupBy } from '../../model/collections.ts';
import { compareText } from '../../model/order.ts';
import { valueAt, valuesOf, type ProviderRecord, type SourceRow, type Values } from '../../model/record.ts';
import type { Schema } from '../../model/schema.ts';
import { CARRIED, type Mention, type TypeTable, type Usage, usagesIn } from './mentions.ts';
import { areIdsReissued } from './reissued-ids.ts';
import { settingOf, teamsByName } from './shared-names.ts';

/** A player's competition and season are those of his statistics, which need not be his team's. */
function carriedBy({ fields }: Schema): string[] {
  return CARRIED.filter(
    (name) => name === 'gender' || !fields.some((field) => field.name === name && field.unmerged),
  );
}

/** One provider's teams. */
class ProviderTeams {
  readonly listed: ReadonlyMap<string, ProviderRecord>;
  /** The rows of teams that are only named in passing, by id. */
  readonly implied = new Map<string, SourceRow[]>();
  readonly nameOnly = new Set<string>();
  /** The teams that had to be told from another of their name. */
  readonly toldApart = new Set<string>();
  /** Its ids stand for other teams from season to season, so the names stand in for them. */
  readonly reissuesIds: boolean;
  /** Null where a name has several ids. */
  readonly #idByName = new Map<string, string | null>();
  /** By name and setting, the id of a team that does not go by its bare name. */
  readonly #qualified = new Map<string, Map<string, string>>();

  constructor(listed: readonly ProviderRecord[], usages: readonly Usage[]) {
    this.listed = new Map(listed.map((record) => [record.id, record]));
    this.reissuesIds = listed.length === 0 && areIdsReissued(usages);
    for (const record of listed)
      for (const name of valuesOf(record, 'team_name')) this.#note(record.id, name);
    if (!this.reissuesIds) for (const { id, name } of usages) this.#note(id, name);

    const byId = groupBy(usages, (usage) => this.idOf(usage)!);
    for (const [id, teams] of teamsByName(byId)) {
      if (this.listed.has(id)) continue;
      const isNameOnly = byId.get(id)!.every((usage) => this.#givenId(usage) === undefined);
      for (const { qualifier, isWomens, usages: own } of teams) {
        // A provider's id is never split: the mapping must give it back as it came.
        const ownId = isNameOnly && qualifier !== undefined ? `${id} (${qualifier})` : id;
        if (ownId !== id) this.#qualify(id, own, ownId);
        if (isNameOnly) this.nameOnly.add(ownId);
        if (isNameOnly && teams.length > 1) this.toldApart.add(ownId);
        for (const usage of own) this.#imply(ownId, usage, isWomens && (isNameOnly || teams.length === 1));
      }
    }
  }

  idOf(mention: Mention): string | undefined {
    const { name } = mention;
    const id = this.#givenId(mention);
    if (id !== undefined || name === undefined) return id;
    return this.#qualified.get(name)?.get(settingOf(mention)) ?? name;
  }

  #givenId({ id, name }: Mention): string | undefined {
    if (name === undefined) return id;
    return this.reissuesIds ? undefined : (id ?? this.#idByName.get(name) ?? undefined);
  }

  #note(id: string | undefined, name: string | undefined): void {
    if (id === undefined || name === undefined) return;
    const known = this.#idByName.get(name);
    if (known !== id) this.#idByName.set(name, known === undefined ? id : null);
  }

  #qualify(name: string, usages: readonly Usage[], id: string): void {
    const ids = this.#qualified.get(name) ?? new Map<string, string>();
    this.#qualified.set(name, ids);
    for (const usage of usages) ids.set(settingOf(usage), id);
  }

  /** Takes what some rows say of a team that is not listed, unless others have said the same. */
  #imply(id: string, { name, record, row, source }: Usage, isWomens: boolean): void {
    const carried = carriedBy(source.schema);
    const valueOf = (field: string): string | undefined =>
      field === 'gender' && isWomens ? 'female' : valueAt(record, row, field);
    const isSaid = ({ values }: SourceRow): boolean =>
      values.team_name === name && carried.every((field) => values[field] === valueOf(field));
    if (this.implied.get(id)?.some(isSaid)) return;
    const entries = [['team_name', name], ...carried.map((field) => [field, valueOf(field)])];
    addTo(this.implied, id, {
      ...record.rows[row]!,
      values: Object.fromEntries(entries.filter(([, value]) => value !== undefined)) as Values,
    });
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
    const lists = groupBy(listed, ({ provider }) => provider);
    const usages = groupBy(tables.flatMap(usagesIn), ({ record }) => record.provider);
    for (const provider of new Set([...lists.keys(), ...usages.keys()]))
      this.#byProvider.set(
        provider,
        new ProviderTeams(lists.get(provider) ?? [], usages.get(provider) ?? []),
      );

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
    return this.#byProvider.get(provider)!.nameOnly.has(id);
  }

  isToldApart({ provider, id }: ProviderRecord): boolean {
    return this.#byProvider.get(provider)!.toldApart.has(id);
  }

  reissuesIds(provider: string): boolean {
    return this.#byProvider.get(provider)!.reissuesIds;
  }
}
