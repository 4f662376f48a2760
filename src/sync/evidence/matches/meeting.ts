import { listOf } from '../../../model/wording.ts';
import { DOUBTFUL, type Evidence, type Finding, ladder } from '../../comparison.ts';
import { otherTeamsAmong } from './other-teams.ts';

const LEVELS = ladder({
  same: { text: 'same teams', relation: 'equal' },
  oneLikely: { name: 'same', text: 'one team is the same and the other probably', relation: 'equal' },
  bothLikely: { name: 'same', text: 'probably the same teams', relation: 'equal', ceiling: DOUBTFUL },
  swapped: { text: 'same teams, with home and away swapped', relation: 'close' },
  swappedLikely: {
    name: 'swapped',
    text: 'probably the same teams, with home and away swapped',
    relation: 'close',
    ceiling: DOUBTFUL,
  },
  different: { text: 'teams differ', relation: 'different' },
});

/** Two teams meet several times, so their being the same settles little: the date must do the rest. */
const BITS = { same: -4, oneLikely: -8, bothLikely: -8, swapped: -8, swappedLikely: -11, different: -30 };

const finding = (key: keyof typeof LEVELS): Finding => ({ level: LEVELS[key], bits: BITS[key] });

/** The prior for matches: whether the same two teams meet, and which way round. */
export function meeting(): Evidence {
  return {
    id: 'teams',
    label: 'Teams',
    prepare({ table, teams }) {
      const [homes, aways] = [teams.named(table, 'home_team'), teams.named(table, 'away_team')];
      /** How many of two sides are only likely the same; undefined where either is not even that. */
      const doubts = (...sides: [readonly number[], readonly number[]][]): number | undefined => {
        let count = 0;
        for (const [own, other] of sides) {
          const { level, first, second } = teams.relate(own, other);
          // Teams of unlike names may be likely one for this very match, which must not vouch for itself.
          if (level === 'likely') count += teams.areUnlike(first, second) ? 2 : 1;
          else if (level !== 'same') return undefined;
        }
        return count;
      };
      return {
        levels: LEVELS,
        compare(a, b) {
          const straight = doubts([homes[a]!, homes[b]!], [aways[a]!, aways[b]!]);
          if (straight !== undefined)
            return finding(straight === 0 ? 'same' : straight === 1 ? 'oneLikely' : 'bothLikely');
          const crossed = doubts([homes[a]!, aways[b]!], [aways[a]!, homes[b]!]);
          return finding(crossed === undefined ? 'different' : crossed === 0 ? 'swapped' : 'swappedLikely');
        },
        groups(match) {
          const entities = (named: readonly number[]): number[] =>
            named.map((team) => teams.likelyEntityOf(team));
          const meetings = entities(homes[match]!).flatMap((home) =>
            entities(aways[match]!).map((away) => teams.table.pairKey(home, away)),
          );
          return [...new Set(meetings)];
        },
        adjustment(a, b, level) {
          if (level.name !== 'swapped') return undefined;
          const hosts = [a, b].map(
            (match) => `${table.records[match]!.provider} has ${teams.namesOf(homes[match]!)} at home`,
          );
          return {
            badge: 'home and away swapped',
            sentence: `Home and away are swapped, likely a neutral ground: ${listOf(hosts)}`,
          };
        },
        inconsistency: (match) => otherTeamsAmong(homes[match]!, aways[match]!, teams),
      };
    },
  };
}
