import { clamp } from '../../model/collections.ts';
import { NO_PAIRS, type RecordPairs } from '../columns/record-pairs.ts';
import type { RecordTable } from '../columns/record-table.ts';
import type { TeamClusters, TeamLists } from '../columns/team-clusters.ts';
import type { TeamRelation, Teams } from '../columns/teams.ts';
import { type Evidence, type Finding, ladder } from '../comparison.ts';
import { Overlap, pairingBits } from '../fit/overlap.ts';

const LEVELS = ladder({
  several: { name: 'same', text: 'same teams', relation: 'equal' },
  same: { text: 'same team', relation: 'equal' },
  likely: { text: 'probably the same team', relation: 'equal' },
  unknown: { text: 'team not known', relation: 'different', minor: true },
  different: { text: 'clubs differ', relation: 'different' },
});

/** The share of the smaller of two squads that is in the other too, until the links say better. */
const SQUAD_OVERLAP = { share: 0.7, records: 10, lowest: 0.05, highest: 0.97 };

/** The share of true pairs whose clubs differ, likewise. */
const TRANSFERS = { share: 0.03, links: 30 };

/** However small the files, a common name at another club is no link without more to go on. */
const OTHER_CLUB_BITS = -11.5;

/** Few teammates also move to the same next club. */
const FURTHER_TEAM_BITS = 4;

/** Names come in languages, so a large file has more namesakes than the rarity of each word suggests. */
const NAMESAKE_BITS = 2.5;

/** What it costs that the team is the same only by a suggestion. */
const UNCONFIRMED_BITS = 3;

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
        learn: ({ likely }) => odds.learn(likely),
      };
    },
  };
}

/** What the links between two providers have shown. */
interface ProviderOdds {
  /** In bits: of any two records, and of two at different clubs. */
  readonly anywhere: number;
  readonly otherClub: number;
  /** The share of the smaller of two squads that is linked. */
  readonly linked: number;
}

class SquadOdds {
  readonly #table: RecordTable;
  readonly #teams: Teams;
  readonly #teamsOf: TeamLists;
  readonly #sizes: Int32Array;
  readonly #overlap: Overlap;
  /** By pair of providers. */
  #odds: readonly ProviderOdds[];
  /** Pairs come squad by squad, so most have the finding of the one before. */
  #last:
    | {
        first: readonly number[];
        second: readonly number[];
        providers: number;
        clusters: TeamClusters;
        finding: Finding;
      }
    | undefined;

  constructor(table: RecordTable, teams: Teams, teamsOf: TeamLists) {
    this.#table = table;
    this.#teams = teams;
    this.#teamsOf = teamsOf;
    this.#overlap = new Overlap(table);
    this.#sizes = teams.sizesOf(teamsOf);
    this.#odds = this.#fit(NO_PAIRS);
  }

  compare(a: number, b: number): Finding {
    const first = this.#teamsOf[a]!;
    const second = this.#teamsOf[b]!;
    const providers = this.#table.providerPair(a, b);
    const { clusters } = this.#teams;
    const last = this.#last;
    if (
      last?.first === first &&
      last.second === second &&
      last.providers === providers &&
      last.clusters === clusters
    )
      return last.finding;
    const finding = this.#judge(this.#odds[providers]!, this.#teams.relate(first, second));
    this.#last = { first, second, providers, clusters, finding };
    return finding;
  }

  learn(links: RecordPairs): void {
    this.#overlap.learn(links);
    this.#odds = this.#fit(links);
    this.#last = undefined;
  }

  #fit(links: RecordPairs): ProviderOdds[] {
    const table = this.#table;
    const teams = this.#teams;
    // Links within a team, links between two, and the links that their squads have room for.
    const counts = table.starts.flatMap((a) =>
      table.starts.map((b) => ({ a, b, same: 0, different: 0, room: 0, squads: new Set<number>() })),
    );
    links.forEach((a, b) => {
      const { level, first, second } = teams.relate(this.#teamsOf[a]!, this.#teamsOf[b]!);
      const own = counts[table.providerPair(a, b)]!;
      if (level === 'different') own.different++;
      if (level !== 'same') return;
      own.same++;
      if (own.squads.size < own.squads.add(teams.entityOf(first)).size)
        own.room += Math.min(this.#sizeOf(first), this.#sizeOf(second));
    });
    return counts.map(({ a, b, same, different, room }) => {
      const anywhere = this.#overlap.bits(a, b) - Math.min(NAMESAKE_BITS, Math.log2(table.size) / 5);
      const moved = (different + TRANSFERS.share * TRANSFERS.links) / (different + same + TRANSFERS.links);
      const { share, records, lowest, highest } = SQUAD_OVERLAP;
      const linked = clamp((same + share * records) / (room + records), lowest, highest);
      return { anywhere, otherClub: Math.min(anywhere + Math.log2(moved), OTHER_CLUB_BITS), linked };
    });
  }

  #judge(
    { anywhere, otherClub, linked }: ProviderOdds,
    { level, first, second, shared }: TeamRelation,
  ): Finding {
    if (level === 'unknown') return { level: LEVELS.unknown, bits: anywhere };
    if (level === 'different') return { level: LEVELS.different, bits: otherClub };
    const bits = pairingBits(this.#sizeOf(first), this.#sizeOf(second), linked);
    if (level === 'likely')
      return { level: LEVELS.likely, bits: Math.max(bits - UNCONFIRMED_BITS, anywhere) };
    if (shared > 1) return { level: LEVELS.several, bits: bits + FURTHER_TEAM_BITS };
    return { level: LEVELS.same, bits };
  }

  /** With the other spellings that its provider has of it. */
  #sizeOf(team: number): number {
    const { providerOf } = this.#teams.table;
    let size = 0;
    for (const other of this.#teams.clusters.sure[team]!)
      if (providerOf[other] === providerOf[team]) size += this.#sizes[other]!;
    return size;
  }
}
