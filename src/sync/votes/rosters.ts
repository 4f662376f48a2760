import { ascending, commonest, groupBy, lazy, memoise } from '../../model/collections.ts';
import type { RecordPair } from '../columns/record-pairs.ts';
import { Seasons } from '../columns/seasons.ts';
import { LEAST_SQUAD } from '../columns/shared-names.ts';
import type { SyncContext } from '../comparison.ts';
import { VoteCount } from './vote-count.ts';

/** The players of each team, for what can be said of two squads without any link. */
export class Rosters {
  /** By team, how many players name it. */
  readonly sizes: Int32Array;
  readonly #context: SyncContext;
  readonly #players: () => number[][];
  readonly #seasons = lazy(() => new Seasons(this.#context.table));

  constructor(context: SyncContext) {
    const { table, schema, teams } = (this.#context = context);
    const teamsOf = teams.named(table, schema.teamRoles?.[0]);
    this.sizes = teams.sizesOf(teamsOf);
    this.#players = lazy(() => {
      const players = Array.from(this.sizes, (): number[] => []);
      teamsOf.forEach((own, player) => own.forEach((team) => players[team]!.push(player)));
      return players;
    });
  }

  /** The years between two squads: by their nearest seasons, or else by when their players were born. */
  yearsBetween(a: number, b: number): number {
    const [first, second] = [this.#timeOf(a), this.#timeOf(b)];
    const gaps = first.seasons.flatMap((x) => second.seasons.map((y) => Math.abs(x - y)));
    if (gaps.length > 0) return Math.floor(Math.min(...gaps));
    return first.born && second.born ? Math.abs(first.born - second.born) : 0;
  }

  readonly #timeOf = memoise((team: number) => {
    const dates = this.#context.table.dates('birth_date');
    const seasons = new Set<number>();
    const years: number[] = [];
    for (const player of this.#players()[team]!) {
      const born = dates.only(player);
      if (born) years.push(born.year);
      if (!this.#seasons().isEmpty) for (const season of this.#seasons().of(player)) seasons.add(season);
    }
    return { seasons: [...seasons], born: years.sort(ascending)[years.length >> 1] };
  });

  /** Whether two squads have names in the same script, so that the same players would have been found. */
  areComparable(a: number, b: number): boolean {
    return this.#scriptOf(a) !== 'none' && this.#scriptOf(a) === this.#scriptOf(b);
  }

  readonly #scriptOf = memoise((team: number) => {
    const { table, schema } = this.#context;
    const scripts = this.#players()[team]!.map((player) => {
      const [name] = table.values(`${schema.type}_name`, player);
      return name === undefined ? 'none' : /\p{Script=Latin}/u.test(name) ? 'latin' : 'other';
    });
    return commonest(scripts) ?? 'none';
  });

  /** How many of two squads have the same initial and surname. */
  countNamesakes(a: number, b: number): number {
    const keys = this.#keysOf(a);
    return [...this.#keysOf(b)].filter((key) => keys.has(key)).length;
  }

  readonly #keysOf = memoise(
    (team: number) => new Set(this.#players()[team]!.flatMap((player) => this.#keyOf(player) ?? [])),
  );

  /** Whether two of one provider's squads have other players in the same shirts at one time. */
  wearSameShirts(a: number, b: number): boolean {
    const { table } = this.#context;
    const wearers = (team: number) =>
      groupBy(
        this.#players()[team]!.filter((player) => table.values('jersey_number', player).length > 0),
        (player) => table.values('jersey_number', player)[0],
      );
    const [first, second] = [wearers(a), wearers(b)];
    const shirts = [...first.keys()].filter((shirt) => second.has(shirt));
    if (2 * shirts.length < Math.max(LEAST_SQUAD, Math.min(first.size, second.size))) return false;
    const seasons = [a, b].every((team) => this.#timeOf(team).seasons.length > 0);
    return 4 * this.countNamesakes(a, b) < shirts.length && !(seasons && this.yearsBetween(a, b) > 0);
  }

  /**
   * The pairs among these teams in which most of a squad has a namesake, by initial and surname.
   * No one of those players is a link while the clubs seem to differ, but together they leave no doubt.
   */
  namesakeSquads(open: readonly number[]): (RecordPair & { count: number })[] {
    const { table } = this.#context.teams;
    if (table.providerOf[open[0] ?? 0] === table.providerOf[open.at(-1) ?? 0]) return [];
    const entries = open.flatMap((team) =>
      this.#players()[team]!.map((player) => ({ team, key: this.#keyOf(player) })),
    );
    const counted = new VoteCount(table);
    for (const [key, bearers] of groupBy(entries, (entry) => entry.key)) {
      if (key === undefined || bearers.length < 2) continue;
      const only = [...groupBy(bearers, ({ team }) => table.providerOf[team]).values()]
        .filter((own) => own.length === 1)
        .flat();
      for (const x of only) for (const y of only) if (x.team < y.team) counted.add(x.team, y.team);
    }
    return counted
      .pairs()
      .map(({ a, b }) => ({ a, b, count: counted.votes(a, b) }))
      .filter(
        ({ a, b, count }) => 2 * count >= Math.max(LEAST_SQUAD, Math.min(this.sizes[a]!, this.sizes[b]!)),
      );
  }

  /** A player's initial and surname. */
  #keyOf(player: number): string | undefined {
    const { table, schema } = this.#context;
    const [list] = table.names(`${schema.type}_name`, true).of(player);
    const words = list === undefined ? [] : table.lexicon.textsOf(list);
    return words[0] && `${words[0].charAt(0)} ${words.at(-1)!}`;
  }
}
