import { ascending, range } from '../../model/collections.ts';
import type { Sample } from '../object-type.ts';
import { hasVeto } from '../scales.ts';
import type { Stage } from '../stage.ts';
import { findSpellings } from './spellings.ts';
import { movedBetween, type Standing, type Teams } from '../columns/teams.ts';
import type { Witness } from './testimony.ts';

/** A witness, with the links of its own type. */
export interface Hearing {
  readonly witness: Witness;
  readonly links: readonly Sample[];
  readonly accepted: readonly Sample[];
}

/** Each round of fixtures reaches one opponent further; real files settle in two or three. */
const MOST_ROUNDS = 8;

/** Resolves the teams, and hears squads and fixtures on the result, until nothing moves. */
export function settleTeams(stage: Stage, teams: Teams, hearings: readonly Hearing[]): void {
  const { candidates } = stage;
  const witnesses = hearings.map(({ witness }) => witness);
  for (let round = 0; round < MOST_ROUNDS; round++) {
    teams.testimony = new Map(
      hearings.map(({ witness, links, accepted }) => [witness.id, witness.hear(links, accepted)]),
    );
    candidates.pairs.suggest([...teams.testimony.values()].flatMap(({ pairs }) => pairs));
    candidates.reweigh();
    stage.spellings = findSpellings(teams, candidates, witnesses);
    stage.resolve(range(teams.table.size));
    const before = teams.standing;
    teams.standing = standingOf(stage, teams);
    if (!witnesses.some((witness) => witness.leansOnTeams) || movedBetween(before, teams.standing).size === 0)
      return;
  }
}

function standingOf({ resolution, candidates, constraints }: Stage, teams: Teams): Standing {
  const { clusterOf } = resolution.withSuggestions();
  // A provider may have two ids for what another calls one team. They stay two, but their matches must find each other.
  for (const testimony of teams.testimony.values()) {
    for (const { a, b } of testimony.pairs) {
      const [first, second] = [clusterOf[a]!, clusterOf[b]!];
      if (first === second || testimony.finding(a, b)?.level !== 'same' || constraints.between(first, second))
        continue;
      const pair = candidates.pair(a, b);
      if (hasVeto(pair) || !candidates.admits(pair)) continue;
      const both = { ...first, records: first.records.concat(second.records).sort(ascending) };
      for (const team of both.records) clusterOf[team] = both;
    }
  }
  return {
    sure: resolution.clusterOf.map(({ records }) => records),
    likely: clusterOf.map(({ records }) => records),
  };
}
