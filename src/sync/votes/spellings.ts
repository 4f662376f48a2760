import { addTo, ascending, groupBy, range } from '../../model/collections.ts';
import type { Teams } from '../columns/teams.ts';
import type { SyncContext, Voter } from '../comparison.ts';
import type { Candidates } from '../layers/candidates.ts';

/** More spellings than this of one team in one provider are namesakes. */
const MOST_SPELLINGS = 6;

/**
 * Finds the teams that one provider, giving no ids, spells in several ways: by their names,
 * or because squads or fixtures lead from both to one team elsewhere. Gives each team's other spellings.
 */
export function findSpellings(
  context: SyncContext,
  candidates: Candidates,
  voters: readonly Voter[],
): Map<number, number[]> {
  const spellings = new Map<number, number[]>();
  for (const group of [...byName(context.teams), ...byVotes(context, candidates)]) {
    const members = [...new Set(group)].sort(ascending);
    if (members.length < 2 || members.length > MOST_SPELLINGS) continue;
    const conflicts = (a: number, b: number): boolean =>
      a < b && voters.some((voter) => voter.areTwo?.(a, b));
    const [first, ...others] = members.filter(
      (a) => !members.some((b) => conflicts(a, b) || conflicts(b, a)),
    );
    for (const other of others) {
      addTo(spellings, first!, other);
      addTo(spellings, other, first!);
    }
  }
  for (const others of spellings.values()) others.sort(ascending);
  return spellings;
}

/** "Leeds United" and "Leeds United FC", but not "FC Barcelona" and "Barcelona SC". */
function byName(teams: Teams): number[][] {
  const { table } = teams;
  const named = range(table.size).filter(
    (team) => teams.isNameOnly(team) && !teams.isToldApart(team) && teams.clubsOf(team).length > 0,
  );
  const clubOf = (team: number) => teams.clubsOf(team)[0]!;
  const groups = groupBy(named, (team) => {
    const { country, key, side } = clubOf(team);
    return [table.providerOf[team], country ?? key, side.gender, side.rank].join();
  });
  return [...groups.values()].filter(
    (group) => new Set(group.map((team) => clubOf(team).form).filter(Boolean)).size <= 1,
  );
}

function byVotes({ teams, votes }: SyncContext, candidates: Candidates): number[][] {
  const byTarget = new Map<number, number[]>();
  for (const cast of votes.values()) {
    for (const { a, b } of cast.pairs) {
      for (const [from, to] of [
        [a, b],
        [b, a],
      ] as const) {
        const firmness = teams.isNameOnly(from) ? cast.points(from, to) : undefined;
        if (!firmness) continue;
        const pair = candidates.pair(from, to);
        const agrees = firmness === 'alone' || candidates.pairs.constantWeight(pair) > 0;
        if (agrees && candidates.pairs.ceiling(pair) === 1)
          addTo(byTarget, teams.table.facing(to, from), from);
      }
    }
  }
  return [...byTarget.values()];
}
