import { increment, range } from '../../model/collections.ts';
import type { RecordTable } from '../columns/record-table.ts';
import { Seasons } from '../columns/seasons.ts';
import type { TeamClusters, TeamLists } from '../columns/team-clusters.ts';
import type { TeamRelation, Teams } from '../columns/teams.ts';
import { type Evidence, type ExpectedLinks, type Finding, ladder } from '../comparison.ts';
import { Overlap } from '../fit/overlap.ts';
import { PRIOR_LINKS, START } from '../fit/starting-values.ts';
import { seasonLevel } from './season.ts';

const LEVELS = ladder({
  several: { name: 'same', text: 'same teams', relation: 'equal' },
  same: { text: 'same team', relation: 'equal' },
  likely: { text: 'probably the same team', relation: 'equal' },
  unknown: { text: 'team not known', relation: 'different', minor: true },
  different: { text: 'clubs differ', relation: 'different' },
});

/** However small and complete the files, a record from anywhere is one of so many that could have been listed. */
const FEWEST_STRANGERS = 64;

/** Few teammates also move to the same next club. */
const FURTHER_TEAM_BITS = 4;

/** What it costs that the team is the same only by a suggestion. */
const UNCONFIRMED_BITS = 3;

export function areTeammates({ level }: TeamRelation): boolean {
  return level === 'same' || level === 'likely';
}

/**
 * The prior for people: the odds of a pair before anything else is compared. They are those of a squad
 * where the team agrees, and of the whole file where it differs, is unknown, or the type has no team.
 */
export function squad(): Evidence {
  return {
    id: 'team',
    label: 'Team',
    prepare({ table, schema, teams }) {
      const teamsOf = teams.named(table, schema.teamRoles?.[0]);
      const odds = new SquadOdds(table, teams, teamsOf);
      return {
        levels: LEVELS,
        eliminates: true,
        compare: (a, b) => odds.compare(a, b),
        groups(record) {
          const own = teamsOf[record]!;
          if (own.length < 2) return own.length === 0 ? own : teams.alone[teams.likelyEntityOf(own[0]!)]!;
          return [...new Set(own.map((team) => teams.likelyEntityOf(team)))];
        },
        describe: (a, b, level) =>
          level === LEVELS.different
            ? `${level.text} (${teams.namesOf(teamsOf[a]!)} / ${teams.namesOf(teamsOf[b]!)})`
            : undefined,
        learn: ({ expected }) => odds.learn(expected),
      };
    },
  };
}

/** What the links between two providers have shown. */
interface ProviderOdds {
  /** In bits, of any two records. */
  readonly anywhere: number;
  /** The share of the links whose clubs differ: in all, and by how far apart their seasons are. */
  readonly moved: number;
  readonly movedAfter: readonly number[];
  /** The share of the smaller of two squads that is linked within the squad. */
  readonly linked: number;
  /** The share of each provider's records that is linked at another club. */
  readonly elsewhere: readonly [number, number];
  /** By team, its records' links, wherever they lead. Only for teams that had a link within the squad. */
  readonly linksOf: ReadonlyMap<number, number>;
}

const sum = (counts: readonly number[]): number => counts.reduce((total, count) => total + count, 0);

class SquadOdds {
  readonly #table: RecordTable;
  readonly #teams: Teams;
  readonly #teamsOf: TeamLists;
  readonly #sizes: Int32Array;
  readonly #seasons: Seasons;
  readonly #overlap: Overlap;
  /** By pair of providers. */
  #odds: readonly ProviderOdds[];
  /** Pairs come squad by squad, so most have the finding of the one before. */
  #last:
    | {
        first: readonly number[];
        second: readonly number[];
        providers: number;
        lapse: number;
        clusters: TeamClusters;
        finding: Finding;
      }
    | undefined;

  constructor(table: RecordTable, teams: Teams, teamsOf: TeamLists) {
    this.#table = table;
    this.#teams = teams;
    this.#teamsOf = teamsOf;
    this.#seasons = new Seasons(table);
    this.#overlap = new Overlap(table);
    this.#sizes = teams.sizesOf(teamsOf);
    this.#odds = this.#fit(undefined);
  }

  compare(a: number, b: number): Finding {
    const first = this.#teamsOf[a]!;
    const second = this.#teamsOf[b]!;
    const providers = this.#table.providerPair(a, b);
    const lapse = this.#lapse(a, b);
    const { clusters } = this.#teams;
    const last = this.#last;
    if (
      last?.first === first &&
      last.second === second &&
      last.providers === providers &&
      last.lapse === lapse &&
      last.clusters === clusters
    )
      return last.finding;
    const finding = this.#judge(this.#odds[providers]!, this.#teams.relate(first, second), lapse);
    this.#last = { first, second, providers, lapse, clusters, finding };
    return finding;
  }

  learn(links: ExpectedLinks): void {
    this.#overlap.learn(links);
    this.#odds = this.#fit(links);
    this.#last = undefined;
  }

  /** The place in `START.moved`. */
  #lapse(a: number, b: number): number {
    return seasonLevel(this.#seasons.between(a, b))?.code ?? 0;
  }

  #fit(links: ExpectedLinks | undefined): ProviderOdds[] {
    const table = this.#table;
    const none = (): number[] => START.moved.map(() => 0);
    const counts = range(table.providers.length ** 2).map(() => ({
      stayed: none(),
      moved: none(),
      // The links that the squads have room for.
      room: 0,
      squads: new Set<number>(),
      linksOf: new Map<number, number>(),
    }));
    links?.forEach((a, b, share) => {
      const { level, first, second } = this.#teams.relate(this.#teamsOf[a]!, this.#teamsOf[b]!);
      const own = counts[table.providerPair(a, b)]!;
      for (const team of this.#teamsOf[a]!) increment(own.linksOf, team, share);
      for (const team of this.#teamsOf[b]!) increment(own.linksOf, team, share);
      if (level === 'different') own.moved[this.#lapse(a, b)]! += share;
      if (level !== 'same') return;
      own.stayed[this.#lapse(a, b)]! += share;
      if (own.squads.size < own.squads.add(this.#teams.entityOf(first)).size)
        own.room += Math.min(this.#sizeOf(first), this.#sizeOf(second));
    });
    return counts.map(({ stayed, moved, room, squads, linksOf }, providers) => {
      for (const team of linksOf.keys()) if (!squads.has(this.#teams.entityOf(team))) linksOf.delete(team);
      const places = [Math.floor(providers / table.providers.length), providers % table.providers.length];
      const [a, b] = places.map((provider) => table.starts[provider]!);
      const share = (part: number, whole: number, start: number): number =>
        (part + start * PRIOR_LINKS) / (whole + PRIOR_LINKS);
      return {
        anywhere: -Math.log2(2 ** -this.#overlap.bits(a!, b!) + FEWEST_STRANGERS),
        moved: share(sum(moved), sum(moved) + sum(stayed), START.moved[0]!),
        movedAfter: START.moved.map((start, at) =>
          share(Math.max(0, moved[at]! - 1), moved[at]! + stayed[at]!, start),
        ),
        linksOf,
        linked: Math.min(1, share(sum(stayed), room, START.overlap.squads)),
        elsewhere: places.map((provider) => sum(moved) / table.sizes[provider]!) as [number, number],
      };
    });
  }

  #judge(odds: ProviderOdds, { level, first, second, shared }: TeamRelation, lapse: number): Finding {
    const { anywhere, linked, elsewhere } = odds;
    const moved = odds.movedAfter[lapse]!;
    if (level === 'unknown') return { level: LEVELS.unknown, bits: anywhere };
    if (level === 'different') return { level: LEVELS.different, bits: anywhere + Math.log2(moved) };
    // The links expected in the squad, over the ways to pair those who have no counterpart anywhere.
    const sizes = [this.#sizeOf(first), this.#sizeOf(second)];
    const usual = linked * Math.min(...sizes);
    const taken = [first, second].map((team, side) => {
      const size = sizes[side]!;
      const expected = Math.min(size, usual + size * elsewhere[side]!);
      const own = odds.linksOf.has(team)
        ? this.#sumOver(team, (one) => odds.linksOf.get(one) ?? 0)
        : expected;
      return (own * size + expected * PRIOR_LINKS) / (size + PRIOR_LINKS);
    });
    const links = Math.min(...taken) * (1 - odds.moved);
    const [x, y] = sizes.map((size, side) => 1 + Math.max(0, size - taken[side]!));
    const staying = Math.min(1, (1 - moved) / (1 - odds.moved));
    const bits = Math.log2((links * staying) / (x! * y!));
    if (level === 'likely')
      return { level: LEVELS.likely, bits: Math.max(bits - UNCONFIRMED_BITS, anywhere) };
    if (shared > 1) return { level: LEVELS.several, bits: bits + FURTHER_TEAM_BITS };
    return { level: LEVELS.same, bits };
  }

  #sizeOf(team: number): number {
    return this.#sumOver(team, (one) => this.#sizes[one]!);
  }

  /** Over a team and the other spellings that its provider has of it. */
  #sumOver(team: number, countOf: (team: number) => number): number {
    const { providerOf } = this.#teams.table;
    let total = 0;
    for (const other of this.#teams.clusters.sure[team]!)
      if (providerOf[other] === providerOf[team]) total += countOf(other);
    return total;
  }
}
