import { Seasons } from '../../columns/seasons.ts';
import type { TeamRelation } from '../../columns/teams.ts';
import { type Evidence, type Finding, ladder } from '../../comparison.ts';
import { SquadOdds } from '../../fit/squad-odds.ts';
import { START } from '../../fit/starting-values.ts';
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
      /** By two teams and lapse, for as long as the teams and the odds stay as they are. */
      const findings = new Map<number, Finding>();
      let judged = teams.clusters;
      return {
        levels: LEVELS,
        eliminates: true,
        compare(a, b) {
          const relation = teams.relate(teamsOf[a]!, teamsOf[b]!);
          const providers = table.providerPair(a, b);
          if (relation.level === 'unknown') return { level: LEVELS.unknown, bits: odds.anywhere(providers) };
          const lapse = lapseOf(a, b);
          if (relation.level === 'different')
            return { level: LEVELS.different, bits: odds.atOtherClubs(providers, lapse) };
          if (judged !== teams.clusters) findings.clear();
          judged = teams.clusters;
          const key = (relation.first * teams.table.size + relation.second) * START.moved.length + lapse;
          let finding = findings.get(key);
          if (!finding) findings.set(key, (finding = judgeSquad(odds, providers, lapse, relation)));
          return relation.shared > 1
            ? { level: LEVELS.several, bits: finding.bits + FURTHER_TEAM_BITS }
            : finding;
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
          findings.clear();
        },
      };
    },
  };
}

function judgeSquad(
  odds: SquadOdds,
  providers: number,
  lapse: number,
  { level, first, second }: TeamRelation,
): Finding {
  const bits = odds.inSquad(providers, lapse, [first, second]);
  return level === 'same'
    ? { level: LEVELS.same, bits }
    : { level: LEVELS.likely, bits: Math.max(bits - UNCONFIRMED_BITS, odds.anywhere(providers)) };
}
