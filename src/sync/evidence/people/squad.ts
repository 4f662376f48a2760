import { Seasons } from '../../columns/seasons.ts';
import type { TeamClusters } from '../../columns/team-clusters.ts';
import type { TeamRelation } from '../../columns/teams.ts';
import { type Evidence, type Finding, ladder } from '../../comparison.ts';
import { SquadOdds } from '../../fit/squad-odds.ts';
import { seasonLevel } from './season.ts';

const LEVELS = ladder({
  several: { name: 'same', text: 'same teams', relation: 'equal' },
  same: { text: 'same team', relation: 'equal' },
  likely: { text: 'probably the same team', relation: 'equal' },
  unknown: { text: 'team not known', relation: 'different', minor: true },
  different: { text: 'clubs differ', relation: 'different' },
});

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
    prepare({ table, schema, teams, ignored }) {
      const teamsOf = teams.named(table, schema.teamRoles?.[0]);
      const seasons = ignored.includes('season_id') ? undefined : new Seasons(table);
      const lapseOf = (a: number, b: number): number => seasonLevel(seasons?.between(a, b))?.code ?? 0;
      const odds = new SquadOdds(table, teams, teamsOf, lapseOf);
      // Pairs come squad by squad, so most have the finding of the one before.
      let last: Judged | undefined;
      return {
        levels: LEVELS,
        eliminates: true,
        compare(a, b) {
          const first = teamsOf[a]!;
          const second = teamsOf[b]!;
          const providers = table.providerPair(a, b);
          const lapse = lapseOf(a, b);
          const { clusters } = teams;
          const isSame =
            last?.first === first &&
            last.second === second &&
            last.providers === providers &&
            last.lapse === lapse &&
            last.clusters === clusters;
          if (!isSame)
            last = {
              first,
              second,
              providers,
              lapse,
              clusters,
              finding: judge(odds, providers, lapse, teams.relate(first, second)),
            };
          return last!.finding;
        },
        groups(record) {
          const own = teamsOf[record]!;
          if (own.length < 2) return own.length === 0 ? own : teams.alone[teams.likelyEntityOf(own[0]!)]!;
          return [...new Set(own.map((team) => teams.likelyEntityOf(team)))];
        },
        describe: (a, b, level) =>
          level === LEVELS.different
            ? `${level.text} (${teams.namesOf(teamsOf[a]!)} / ${teams.namesOf(teamsOf[b]!)})`
            : undefined,
        learn({ expected }) {
          odds.learn(expected);
          last = undefined;
        },
      };
    },
  };
}

/** A finding, and all that it rests on. */
interface Judged {
  readonly first: readonly number[];
  readonly second: readonly number[];
  readonly providers: number;
  readonly lapse: number;
  readonly clusters: TeamClusters;
  readonly finding: Finding;
}

function judge(
  odds: SquadOdds,
  providers: number,
  lapse: number,
  { level, first, second, shared }: TeamRelation,
): Finding {
  if (level === 'unknown') return { level: LEVELS.unknown, bits: odds.anywhere(providers) };
  if (level === 'different') return { level: LEVELS.different, bits: odds.atOtherClubs(providers, lapse) };
  const bits = odds.inSquad(providers, lapse, [first, second]);
  if (level === 'likely')
    return { level: LEVELS.likely, bits: Math.max(bits - UNCONFIRMED_BITS, odds.anywhere(providers)) };
  if (shared > 1) return { level: LEVELS.several, bits: bits + FURTHER_TEAM_BITS };
  return { level: LEVELS.same, bits };
}
