import { memoise, range } from '../../model/collections.ts';
import { hashText } from '../../model/hash.ts';
import { IntList } from '../../model/int-list.ts';
import { countRows, type ProviderRecord, valueAt } from '../../model/record.ts';
import type { SureLinks, SyncContext } from '../comparison.ts';
import type { TeamClusters } from './team-clusters.ts';

const [MATCH, SHIRT] = ['match_id', 'jersey_number'];

/** In place of a shirt or a team: no row of the match gives it, or they disagree. */
const [MISSING, DISPUTED] = [-1, -2];

function note(list: IntList, at: number, value: number | undefined): void {
  if (value !== undefined && value !== list.at(at)) list.set(at, list.at(at) === MISSING ? value : DISPUTED);
}

/** In how many matches two records are listed for one team: at all, in one shirt, and in two. */
export interface SharedMatches {
  readonly matches: number;
  readonly sameShirt: number;
  readonly otherShirt: number;
}

/** Whether two records wore one shirt in most matches that give both one. Undefined where there are none. */
export function woreOneShirt(shared: SharedMatches | undefined): boolean | undefined {
  return shared && shared.sameShirt + shared.otherShirt > 0
    ? shared.sameShirt > shared.otherShirt
    : undefined;
}

/** The matches that a table's records are listed in, each with the team and the shirt of its row. */
export class LineUps {
  readonly #context: SyncContext;
  /** By record, where its appearances start in the three lists that follow. */
  readonly #starts: Int32Array;
  readonly #mentions = new IntList();
  readonly #teams = new IntList();
  readonly #shirts = new IntList();
  /** Each provider's match id, once. An appearance has its place here. */
  readonly #ids: { provider: string; id: string }[] = [];
  /** By that place, one number for all ids of a match, as of these links. */
  #matches: readonly number[] = [];
  #links: SureLinks | undefined;
  /** By match, room for noting an appearance in it. */
  #seen = new Int32Array(0);
  /** The shirt and the line-up ask about one pair in turn. */
  #last: { a: number; b: number; clusters: TeamClusters; found: SharedMatches | undefined } | undefined;

  constructor(context: SyncContext) {
    this.#context = context;
    const { table, schema, teams } = context;
    const role = schema.teamRoles?.[0];
    const teamsOf = teams.named(table, role);
    const placeOf = table.providers.map((provider) =>
      memoise((id: string) => this.#ids.push({ provider, id }) - 1),
    );
    const inRow = (record: ProviderRecord, row: number): readonly number[] =>
      teams.namedBy({ provider: record.provider, id: record.id, rows: [record.rows[row]!] }, role!);
    this.#starts = new Int32Array(table.size + 1);
    const places: number[] = [];
    table.records.forEach((record, number) => {
      const own = teamsOf[number]!;
      for (let row = 0, rows = countRows(record); row < rows; row++) {
        const [match, shirt] = [valueAt(record, row, MATCH), valueAt(record, row, SHIRT)];
        if (match === undefined) continue;
        const mention = placeOf[table.providerOf[number]!]!(match);
        const team = (own.length > 1 ? inRow(record, row) : own)[0];
        // Files of events list a player many times in one match.
        if ((places[mention] ?? -1) < this.#starts[number]!) {
          places[mention] = this.#mentions.length;
          this.#mentions.push(mention);
          for (const list of [this.#teams, this.#shirts]) list.push(MISSING);
        }
        note(this.#teams, places[mention]!, team);
        note(this.#shirts, places[mention]!, shirt === undefined ? undefined : hashText(shirt) >>> 1);
      }
      this.#starts[number + 1] = this.#mentions.length;
    });
    this.#number();
  }

  /** Undefined where they share none. */
  shared(a: number, b: number): SharedMatches | undefined {
    if (this.#links !== this.#context.sureLinks.get('match')) this.#number();
    const { clusters } = this.#context.teams;
    if (this.#last?.a !== a || this.#last.b !== b || this.#last.clusters !== clusters)
      this.#last = { a, b, clusters, found: this.#count(a, b) };
    return this.#last.found;
  }

  #count(a: number, b: number): SharedMatches | undefined {
    const [starts, seen, shirts] = [this.#starts, this.#seen, this.#shirts];
    const matchOf = (at: number): number => this.#matches[this.#mentions.at(at)]!;
    const found = { matches: 0, sameShirt: 0, otherShirt: 0 };
    const compare = (own: number, other: number): void => {
      if (!this.#areOneTeam(this.#teams.at(own), this.#teams.at(other))) return;
      found.matches++;
      if (shirts.at(own) < 0 || shirts.at(other) < 0) return;
      found[shirts.at(own) === shirts.at(other) ? 'sameShirt' : 'otherShirt']++;
    };
    for (let at = starts[a]!; at < starts[a + 1]!; at++) seen[matchOf(at)] = at;
    for (let at = starts[b]!; at < starts[b + 1]!; at++) {
      const own = seen[matchOf(at)]!;
      if (own >= starts[a]! && own < starts[a + 1]!) compare(own, at);
    }
    return found.matches > 0 ? found : undefined;
  }

  #areOneTeam(first: number, second: number): boolean {
    const { teams } = this.#context;
    return first >= 0 && second >= 0 && teams.likelyEntityOf(first) === teams.likelyEntityOf(second);
  }

  /** Linked matches are one. So are equal ids, unless their providers list matches of their own. */
  #number(): void {
    const links = (this.#links = this.#context.sureLinks.get('match'));
    const size = links?.table.size ?? 0;
    const firsts = range(size);
    const firstOf = (match: number): number => (firsts[match] === match ? match : firstOf(firsts[match]!));
    links?.pairs.forEach((a, b) => (firsts[firstOf(b)] = firstOf(a)));
    let count = size;
    const unlisted = memoise<string, number>(() => count++);
    const providers = links?.table.providers ?? [];
    this.#matches = this.#ids.map(({ provider, id }) => {
      const owners = providers.includes(provider) ? [provider] : providers;
      const listed = new Set(
        owners.flatMap((owner) => links!.table.numberOf({ provider: owner, id }) ?? []).map(firstOf),
      );
      return listed.size === 1 ? [...listed][0]! : unlisted(id);
    });
    this.#last = undefined;
    this.#seen = new Int32Array(count).fill(-1);
  }
}

const known = new WeakMap<SyncContext, LineUps>();

/** One for all the evidence of a type. Undefined where its records name no match. */
export function lineUpsOf(context: SyncContext): LineUps | undefined {
  if (!known.has(context) && context.table.has(MATCH)) known.set(context, new LineUps(context));
  return known.get(context);
}
