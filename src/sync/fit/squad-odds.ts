import { increment, range } from '../../model/collections.ts';
import type { RecordTable } from '../columns/record-table.ts';
import type { TeamLists } from '../columns/team-clusters.ts';
import type { Teams } from '../columns/teams.ts';
import type { ExpectedLinks } from '../comparison.ts';
import { Overlap } from './overlap.ts';
import { PRIOR_LINKS, START } from './starting-values.ts';

/** However small and complete the files, a record from anywhere is one of so many that could have been listed. */
const FEWEST_STRANGERS = 64;

/** How far apart two records' seasons are, as a place in `START.moved`. */
type LapseOf = (a: number, b: number) => number;

/** What the links between two providers have shown. */
interface ProviderOdds {
  /** In bits, of any two records. */
  readonly anywhere: number;
  /** The share of the links whose clubs differ: in all, and by lapse. */
  readonly moved: number;
  readonly movedAfter: readonly number[];
  /** The share of the smaller of two squads that is linked within the squad. */
  readonly linked: number;
  /** The share of each provider's records that is linked at another club. */
  readonly elsewhere: readonly number[];
  /** By team, its records' links, wherever they lead. Only for teams that had a link within the squad. */
  readonly linksOf: ReadonlyMap<number, number>;
}

const sum = (counts: readonly number[]): number => counts.reduce((total, count) => total + count, 0);

const shareOf = (part: number, whole: number, start: number): number =>
  (part + start * PRIOR_LINKS) / (whole + PRIOR_LINKS);

/** The odds of two people before anything but their teams is compared, in bits. Providers are given as a `providerPair`. */
export class SquadOdds {
  readonly #table: RecordTable;
  readonly #teams: Teams;
  readonly #teamsOf: TeamLists;
  readonly #lapseOf: LapseOf;
  readonly #sizes: Int32Array;
  readonly #overlap: Overlap;
  #odds: readonly ProviderOdds[];

  constructor(table: RecordTable, teams: Teams, teamsOf: TeamLists, lapseOf: LapseOf) {
    this.#table = table;
    this.#teams = teams;
    this.#teamsOf = teamsOf;
    this.#lapseOf = lapseOf;
    this.#overlap = new Overlap(table);
    this.#sizes = teams.sizesOf(teamsOf);
    this.#odds = this.#fit(undefined);
  }

  learn(links: ExpectedLinks): void {
    this.#overlap.learn(links);
    this.#odds = this.#fit(links);
  }

  anywhere(providers: number): number {
    return this.#odds[providers]!.anywhere;
  }

  atOtherClubs(providers: number, lapse: number): number {
    return this.anywhere(providers) + Math.log2(this.#odds[providers]!.movedAfter[lapse]!);
  }

  /** The links expected in the squad, over the ways to pair those who have no counterpart anywhere. */
  inSquad(providers: number, lapse: number, teams: readonly [number, number]): number {
    const { moved, movedAfter, linked, elsewhere, linksOf } = this.#odds[providers]!;
    const sizes = teams.map((team) => this.#sizeOf(team));
    const taken = teams.map((team, side) => {
      const size = sizes[side]!;
      const usual = Math.min(size, linked * Math.min(...sizes) + size * elsewhere[side]!);
      const own = linksOf.has(team) ? this.#sumOver(team, (one) => linksOf.get(one) ?? 0) : usual;
      return shareOf(own * size, size, usual);
    });
    const staying = 1 - Math.max(moved, movedAfter[lapse]!);
    const [x, y] = sizes.map((size, side) => 1 + Math.max(0, size - taken[side]!));
    return Math.log2((Math.min(...taken) * staying) / (x! * y!));
  }

  #fit(links: ExpectedLinks | undefined): ProviderOdds[] {
    const { providers, starts, sizes } = this.#table;
    return this.#count(links).map(({ stayed, moved, room, squads, linksOf }, pair) => {
      const [first, second] = [Math.floor(pair / providers.length), pair % providers.length];
      for (const team of linksOf.keys()) if (!squads.has(this.#teams.entityOf(team))) linksOf.delete(team);
      return {
        anywhere: -Math.log2(2 ** -this.#overlap.bits(starts[first]!, starts[second]!) + FEWEST_STRANGERS),
        moved: shareOf(sum(moved), sum(moved) + sum(stayed), START.moved[0]!),
        movedAfter: START.moved.map((start, at) =>
          shareOf(Math.max(0, moved[at]! - 1), moved[at]! + stayed[at]!, start),
        ),
        linked: Math.min(1, shareOf(sum(stayed), room, START.overlap.squads)),
        elsewhere: [sum(moved) / sizes[first]!, sum(moved) / sizes[second]!],
        linksOf,
      };
    });
  }

  #count(links: ExpectedLinks | undefined) {
    const table = this.#table;
    const teamsOf = this.#teamsOf;
    const counts = range(table.providers.length ** 2).map(() => ({
      stayed: START.moved.map(() => 0),
      moved: START.moved.map(() => 0),
      // The links that the squads have room for.
      room: 0,
      squads: new Set<number>(),
      linksOf: new Map<number, number>(),
    }));
    const add = ({ a, b, lapse, share }: { a: number; b: number; lapse: number; share: number }): void => {
      const { level, first, second } = this.#teams.relate(teamsOf[a]!, teamsOf[b]!);
      const own = counts[table.providerPair(a, b)]!;
      for (const team of teamsOf[a]!.concat(teamsOf[b]!)) increment(own.linksOf, team, share);
      if (level === 'different') own.moved[lapse]! += share;
      if (level !== 'same') return;
      own.stayed[lapse]! += share;
      if (own.squads.size < own.squads.add(this.#teams.entityOf(first)).size)
        own.room += Math.min(this.#sizeOf(first), this.#sizeOf(second));
    };
    // Links come squad by squad, so each run of like links is counted at once.
    let run: Parameters<typeof add>[0] | undefined;
    links?.forEach((a, b, share) => {
      const lapse = this.#lapseOf(a, b);
      const isLike =
        run?.lapse === lapse &&
        teamsOf[a] === teamsOf[run.a] &&
        teamsOf[b] === teamsOf[run.b] &&
        table.providerPair(a, b) === table.providerPair(run.a, run.b);
      if (isLike) run!.share += share;
      else {
        if (run) add(run);
        run = { a, b, lapse, share };
      }
    });
    if (run) add(run);
    return counts;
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
