import { groupBy, increment } from '../../model/collections.ts';
import type { RecordPair } from '../columns/record-pairs.ts';
import type { Appearance } from '../columns/appearances.ts';
import type { Teams } from '../columns/teams.ts';
import { VoteCount } from './vote-count.ts';

/** How many days must agree: few where the scores do too, as a league's teams mostly play on the same days. */
const LEAST_DAYS = { scored: 3, unscored: 8 };

/** The share of the shorter calendar that must agree, and the most that a rival may reach of that. */
const LEAST_SHARE = 0.6;
const RIVAL_SHARE = 0.8;

/** A day with more teams than this at home says too little to be worth its pairs. */
const BUSIEST_DAY = 200;

/**
 * Finds a start where a provider gives its teams no names: two teams that are at home and away on the same days,
 * with the same scores. Gives them by pair key, with the number of days.
 */
export function findTwinCalendars(
  all: readonly Appearance[],
  teams: Teams,
): Map<number, RecordPair & { count: number }> {
  const { table } = teams;
  const twins = new Map<number, RecordPair & { count: number }>();
  if (all.every(({ team }) => teams.hasName(team))) return twins;

  const counted = new VoteCount(table);
  const scored = new Map<number, number>();
  for (const together of groupBy(all, ({ day, atHome }) => day * 2 + Number(atHome)).values()) {
    if (together.length > BUSIEST_DAY) continue;
    for (const x of together) {
      for (const y of together) {
        if (
          table.providerOf[x.team]! >= table.providerOf[y.team]! ||
          (teams.hasName(x.team) && teams.hasName(y.team))
        )
          continue;
        const bothScored = x.score !== undefined && y.score !== undefined;
        if (bothScored && x.score !== y.score) continue;
        counted.add(x.team, y.team);
        if (bothScored) increment(scored, table.pairKey(x.team, y.team));
      }
    }
  }

  const played = new Map<number, number>();
  for (const { team } of all) increment(played, team);
  const pairs = counted.pairs().map(({ a, b }) => ({ a, b, count: counted.votes(a, b) }));
  const sides = pairs.flatMap(({ a, b, count }) =>
    [table.facing(a, b), table.facing(b, a)].map((side) => ({ side, count })),
  );
  const countsAt = groupBy(sides, ({ side }) => side);
  for (const twin of pairs) {
    const { a, b, count } = twin;
    const enough =
      count >= LEAST_DAYS.unscored || (scored.get(table.pairKey(a, b)) ?? 0) >= LEAST_DAYS.scored;
    if (!enough || count < LEAST_SHARE * Math.min(played.get(a)!, played.get(b)!)) continue;
    const leads = (side: number): boolean =>
      countsAt.get(side)!.filter((other) => other.count > RIVAL_SHARE * count).length === 1;
    if (leads(table.facing(a, b)) && leads(table.facing(b, a))) twins.set(table.pairKey(a, b), twin);
  }
  return twins;
}
