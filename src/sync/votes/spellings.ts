import { addTo, ascending, groupBy, range } from '../../model/collections.ts';
import type { Candidates } from '../candidates.ts';
import { hasVeto } from '../scales.ts';
import type { Teams } from '../columns/teams.ts';
import type { Witness } from './testimony.ts';

/** More spellings than this of one team in one provider are namesakes. */
const MOST_SPELLINGS = 6;

/**
 * Finds the teams that one provider, giving no ids, spells in several ways: by their names,
 * or because squads or fixtures lead from both to one team elsewhere. Gives each team's other spellings.
 */
export function findSpellings(
  teams: Teams,
  candidates: Candidates,
  witnesses: readonly Witness[],
): Map<number, number[]> {
  const spellings = new Map<number, number[]>();
  for (const group of [...byName(teams), ...byTestimony(teams, candidates)]) {
    const members = [...new Set(group)].sort(ascending);
    if (members.length < 2 || members.length > MOST_SPELLINGS) continue;
    const conflicts = (a: number, b: number): boolean =>
      a < b && witnesses.some((witness) => witness.areTwo?.(a, b));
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
  const named = range(table.size).filter((team) => teams.isNameOnly(team) && teams.clubsOf(team).length > 0);
  const clubOf = (team: number) => teams.clubsOf(team)[0]!;
  const groups = groupBy(named, (team) => {
    const { country, key, side } = clubOf(team);
    return [table.providerOf[team], country ?? key, side.gender, side.rank].join();
  });
  return [...groups.values()].filter(
    (group) => new Set(group.map((team) => clubOf(team).form).filter(Boolean)).size <= 1,
  );
}

function byTestimony(teams: Teams, candidates: Candidates): number[][] {
  const bySeat = new Map<number, number[]>();
  for (const testimony of teams.testimony.values()) {
    for (const { a, b } of testimony.pairs) {
      for (const [from, to] of [
        [a, b],
        [b, a],
      ] as const) {
        const firmness = teams.isNameOnly(from) ? testimony.points(from, to) : undefined;
        if (!firmness) continue;
        const pair = candidates.pair(from, to);
        const agrees = firmness === 'alone' || candidates.scales.constantWeight(pair) > 0;
        if (agrees && !hasVeto(pair)) addTo(bySeat, teams.table.facing(to, from), from);
      }
    }
  }
  return [...bySeat.values()];
}
