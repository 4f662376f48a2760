import { alignClubs } from '../../../names/align-clubs.ts';
import type { Teams } from '../../columns/teams.ts';
import { GRAVITY, type Inconsistency } from '../../comparison.ts';

/** Where the rows of one match name several home or away teams. They may only be other spellings. */
export function otherTeamsAmong(
  homes: readonly number[],
  aways: readonly number[],
  teams: Teams,
): Inconsistency | undefined {
  if (homes.length <= 1 && aways.length <= 1) return undefined;
  const areAlike = (a: number, b: number): boolean =>
    teams.likelyEntityOf(a) === teams.likelyEntityOf(b) ||
    teams.clubsOf(a).some((x) => teams.clubsOf(b).some((y) => alignClubs(x, y).bits > 0));
  const countOf = (named: readonly number[]): number =>
    named.filter((team, at) => !named.slice(0, at).some((other) => areAlike(team, other))).length;
  const text = `the teams (${teams.namesOf(homes)} at home; ${teams.namesOf(aways)} away)`;
  if (countOf(homes) <= 1 && countOf(aways) <= 1) return { text, gravity: GRAVITY.slip };
  // One other team, or the same two the other way round, may be a correction.
  return { text, gravity: countOf([...homes, ...aways]) > 3 ? GRAVITY.several : GRAVITY.doubt };
}
