import type { RecordTable } from '../columns/record-table.ts';

/** Teams differ widely in the share of their votes that agree, so it has the weight of a few votes only. */
export const SPREAD = 3;

/** The share of a team's votes that stray to any other team, as by transfers. They stray one by one, so it varies less. */
const STRAY = { share: 0.2, weight: 20, leastTeams: 10 };

/** In bits, the chance of one given run of hits and misses where the share of hits is uncertain (beta-binomial). */
function chanceOf(hits: number, draws: number, share: number, weight: number): number {
  let bits = 0;
  for (let at = 0; at < draws; at++)
    bits += Math.log2((at < hits ? share * weight + at : (1 - share) * weight + at - hits) / (weight + at));
  return bits;
}

/** Some votes on two teams, and the share that would be for them if they were one. */
export interface Tally {
  readonly hits: number;
  readonly draws: number;
  readonly expected: number;
}

/** In bits, what votes say for two teams being one. The first singles a team out, and each further one adds less. */
export function voteBits(table: RecordTable, a: number, b: number, { hits, draws, expected }: Tally): number {
  const stray = STRAY.share / Math.max(2 ** table.singling(a, b), STRAY.leastTeams);
  return chanceOf(hits, draws, expected, SPREAD) - chanceOf(hits, draws, stray, STRAY.weight);
}
