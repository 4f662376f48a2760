import { listOf } from '../../model/wording.ts';
import type { Evidence, Finding, Context } from '../object-type.ts';
import { DOUBTFUL } from '../object-type.ts';

/** Two teams meet several times, so their being the same settles little: the date must do the rest. */
const LADDER = {
  same: { level: 'same', text: 'same teams', relation: 'equal', bits: -4 },
  oneLikely: {
    level: 'same',
    text: 'one team is the same and the other probably',
    relation: 'equal',
    bits: -8,
  },
  bothLikely: {
    level: 'same',
    text: 'probably the same teams',
    relation: 'equal',
    bits: -8,
    ceiling: DOUBTFUL,
  },
  swapped: { level: 'swapped', text: 'same teams, with home and away swapped', relation: 'close', bits: -8 },
  swappedLikely: {
    level: 'swapped',
    text: 'probably the same teams, with home and away swapped',
    relation: 'close',
    bits: -11,
    ceiling: DOUBTFUL,
  },
  different: { level: 'different', text: 'teams differ', relation: 'different', bits: -30 },
} satisfies Record<string, Finding>;

/** By match, its home team and its away team. */
function sidesOf({
  table,
  teams,
}: Context): readonly [readonly (readonly number[])[], readonly (readonly number[])[]] {
  return [teams.named(table, 'home_team'), teams.named(table, 'away_team')];
}

/** The prior for matches: whether the same two teams meet, and which way round. */
export function meeting(): Evidence {
  return {
    id: 'teams',
    label: 'Teams',
    prepare(context) {
      const { table, teams } = context;
      const [homes, aways] = sidesOf(context);
      /** How many of two sides are only likely the same; undefined where either is not even that. */
      const doubts = (...sides: [readonly number[], readonly number[]][]): number | undefined => {
        const levels = sides.map(([first, second]) => teams.relate(first, second).level);
        return levels.every((level) => level === 'same' || level === 'likely')
          ? levels.filter((level) => level === 'likely').length
          : undefined;
      };
      return {
        compare(a, b) {
          const straight = doubts([homes[a]!, homes[b]!], [aways[a]!, aways[b]!]);
          if (straight !== undefined) return [LADDER.same, LADDER.oneLikely, LADDER.bothLikely][straight];
          const crossed = doubts([homes[a]!, aways[b]!], [aways[a]!, homes[b]!]);
          return crossed === undefined
            ? LADDER.different
            : crossed === 0
              ? LADDER.swapped
              : LADDER.swappedLikely;
        },
        groups(match) {
          const entities = (named: readonly number[]): number[] =>
            named.map((team) => teams.likelyEntityOf(team));
          const meetings = entities(homes[match]!).flatMap((home) =>
            entities(aways[match]!).map((away) => teams.table.pairKey(home, away)),
          );
          return [...new Set(meetings)];
        },
        adjustment(a, b, finding) {
          if (finding.level !== 'swapped') return undefined;
          const hosts = [a, b].map(
            (match) => `${table.records[match]!.provider} has ${teams.namesOf(homes[match]!)} at home`,
          );
          return {
            badge: 'home and away swapped',
            sentence: `Home and away are swapped, likely a neutral ground: ${listOf(hosts)}`,
          };
        },
        inconsistency: (match) =>
          homes[match]!.length > 1 || aways[match]!.length > 1 ? 'the teams' : undefined,
      };
    },
  };
}
