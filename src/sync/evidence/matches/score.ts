import type { Appearance } from '../../columns/appearances.ts';
import type { Teams } from '../../columns/teams.ts';
import { DOUBTFUL, type Evidence } from '../../comparison.ts';
import { FittedLadder } from '../../fit/level-weights.ts';
import { START } from '../../fit/starting-values.ts';

/** True pairs differ where one provider counts extra time or penalties, or a result was awarded. */
const LADDER = new FittedLadder({
  equal: { text: 'same score', relation: 'equal', ...START.score.equal },
  different: { text: 'scores differ', relation: 'different', ...START.score.different },
  // With another date too, it may be a replay that only one file has.
  replay: { text: 'scores differ', relation: 'different', ...START.score.replay, ceiling: DOUBTFUL },
});

/** Whether each team has the same goals in two matches, whichever is listed as at home. */
export function scoresAgree(
  teams: Teams,
  [own]: readonly Appearance[],
  [home, away]: readonly Appearance[],
): boolean | undefined {
  if (own?.score === undefined || home?.score === undefined) return undefined;
  const swapped = teams.likelyEntityOf(own.team) === teams.likelyEntityOf(away!.team);
  return own.score === (swapped ? away! : home).score;
}

export function score(): Evidence {
  return {
    id: 'score',
    label: 'Score',
    prepare({ table, teams }) {
      const ofMatch = teams.appearances(table);
      if (ofMatch.every(([home]) => home?.score === undefined)) return undefined;
      return LADDER.comparison(table, (a, b) => {
        const agree = scoresAgree(teams, ofMatch[a]!, ofMatch[b]!);
        if (agree === undefined) return undefined;
        if (agree) return LADDER.levels.equal;
        return LADDER.levels[ofMatch[a]![0]!.day === ofMatch[b]![0]!.day ? 'different' : 'replay'];
      });
    },
  };
}
