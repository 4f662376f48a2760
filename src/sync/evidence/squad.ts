import { clamp, increment, memoise } from '../../model/collections.ts';
import type { Evidence, Finding, Sample } from '../object-type.ts';
import type { Table } from '../columns/table.ts';
import type { Standing, TeamRelation, Teams } from '../columns/teams.ts';
import { Overlap, pairingBits } from '../fit/overlap.ts';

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
        compare: (a, b) => odds.compare(a, b),
        groups(record) {
          const groups = teamsOf[record]!.map((team) => teams.likelyEntityOf(team));
          return groups.length > 1 ? [...new Set(groups)] : groups;
        },
        describe: (a, b, { level, text }) =>
          level === 'different'
            ? `${text} (${teams.namesOf(teamsOf[a]!)} / ${teams.namesOf(teamsOf[b]!)})`
            : text,
        learn: ({ likely }) => odds.learn(likely),
      };
    },
  };
}

class SquadOdds {
  readonly #table: Table;
  readonly #teams: Teams;
  readonly #teamsOf: readonly (readonly number[])[];
  readonly #sizes: Int32Array;
  readonly #overlap: Overlap;
  /** By pair of providers: links within a team, links between two, and the links that their squads have room for. */
  #counts = {
    same: new Map<number, number>(),
    different: new Map<number, number>(),
    room: new Map<number, number>(),
  };
  /** Pairs of the same two teams share a finding, for as long as the teams stand as they do. */
  #shared: { standing: Standing; findings: (kind: string) => Map<number, Finding> } | undefined;

  constructor(table: Table, teams: Teams, teamsOf: readonly (readonly number[])[]) {
    this.#table = table;
    this.#teams = teams;
    this.#teamsOf = teamsOf;
    this.#overlap = new Overlap(table);
    this.#sizes = new Int32Array(teams.table.size);
    for (const named of teamsOf) for (const team of named) this.#sizes[team]!++;
  }

  compare(a: number, b: number): Finding {
    const teams = this.#teams;
    const relation = teams.relate(this.#teamsOf[a]!, this.#teamsOf[b]!);
    const { level, first, second, shared } = relation;
    if (this.#shared?.standing !== teams.standing) {
      this.#shared = {
        standing: teams.standing,
        findings: memoise(() => new Map<number, Finding>()),
      };
    }
    const findings = this.#shared.findings(shared > 1 ? 'several' : level);
    const key =
      level === 'same' || level === 'likely'
        ? teams.table.pairKey(first, second)
        : this.#table.providerPair(a, b);
    let finding = findings.get(key);
    if (!finding) findings.set(key, (finding = this.#judge(a, b, relation)));
    return finding;
  }

  learn(links: readonly Sample[]): void {
    const teams = this.#teams;
    this.#overlap.learn(links);
    this.#shared = undefined;
    const { same, different, room } = (this.#counts = {
      same: new Map<number, number>(),
      different: new Map<number, number>(),
      room: new Map<number, number>(),
    });
    const seen = new Set<number>();
    for (const { a, b } of links) {
      const { level, first, second } = teams.relate(this.#teamsOf[a]!, this.#teamsOf[b]!);
      const providers = this.#table.providerPair(a, b);
      if (level === 'different') increment(different, providers);
      if (level !== 'same') continue;
      increment(same, providers);
      const squads = providers * teams.table.size + teams.entityOf(first);
      if (seen.size < seen.add(squads).size)
        increment(room, providers, Math.min(this.#sizeOf(first), this.#sizeOf(second)));
    }
  }

  #judge(a: number, b: number, { level, first, second, shared }: TeamRelation): Finding {
    const providers = this.#table.providerPair(a, b);
    const count = (what: 'same' | 'different' | 'room'): number => this.#counts[what].get(providers) ?? 0;
    const anywhere = this.#overlap.bits(a, b) - Math.min(NAMESAKE_BITS, Math.log2(this.#table.size) / 5);
    if (level === 'unknown')
      return { level, text: 'team not known', relation: 'different', bits: anywhere, minor: true };
    if (level === 'different') {
      const moved =
        (count('different') + TRANSFERS.share * TRANSFERS.links) /
        (count('different') + count('same') + TRANSFERS.links);
      return {
        level,
        text: 'clubs differ',
        relation: 'different',
        bits: Math.min(anywhere + Math.log2(moved), OTHER_CLUB_BITS),
      };
    }
    const { share, records, lowest, highest } = SQUAD_OVERLAP;
    const linked = clamp((count('same') + share * records) / (count('room') + records), lowest, highest);
    const bits = pairingBits(this.#sizeOf(first), this.#sizeOf(second), linked);
    if (level === 'likely')
      return {
        level,
        text: 'probably the same team',
        relation: 'equal',
        bits: Math.max(bits - UNCONFIRMED_BITS, anywhere),
      };
    if (shared > 1) return { level, text: 'same teams', relation: 'equal', bits: bits + FURTHER_TEAM_BITS };
    return { level, text: 'same team', relation: 'equal', bits };
  }

  #sizeOf(team: number): number {
    return this.#teams.spellingsOf(team).reduce((sum, other) => sum + this.#sizes[other]!, 0);
  }
}
