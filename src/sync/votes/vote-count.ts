import { increment } from '../../model/collections.ts';
import type { RecordPair } from '../columns/record-pairs.ts';
import type { RecordTable } from '../columns/record-table.ts';
import type { Finding } from '../comparison.ts';
import { VOTE_LEVELS } from '../evidence/teams/votes.ts';

export function findingOf(bits: number, isDecisive: boolean): Finding {
  return {
    level: bits <= 0 ? VOTE_LEVELS.different : isDecisive ? VOTE_LEVELS.same : VOTE_LEVELS.some,
    bits,
  };
}

/** "12 of 14 fixtures in common". */
export function inCommon(votes: number, all: number, noun: string, finding: Finding | undefined): string {
  return `${finding?.level === VOTE_LEVELS.different ? 'only ' : ''}${votes} of ${all} ${noun}${all === 1 ? '' : 's'} in common`;
}

/** Votes for two teams being one. */
export class VoteCount {
  readonly #table: RecordTable;
  readonly #votes = new Map<number, number>();
  readonly #cast = new Map<number, number>();

  constructor(table: RecordTable) {
    this.#table = table;
  }

  add(a: number, b: number, votes = 1): void {
    if (votes === 0) return;
    increment(this.#votes, this.#table.pairKey(a, b), votes);
    increment(this.#cast, this.#table.facing(a, b), votes);
    increment(this.#cast, this.#table.facing(b, a), votes);
  }

  votes(a: number, b: number): number {
    return this.#votes.get(this.#table.pairKey(a, b)) ?? 0;
  }

  /** All of a team's votes for teams at the provider of another. */
  cast(team: number, other: number): number {
    if (this.#table.providerOf[team] === this.#table.providerOf[other]) return 0;
    return this.#cast.get(this.#table.facing(team, other)) ?? 0;
  }

  pairs(): RecordPair[] {
    const { size } = this.#table;
    return [...this.#votes.keys()].map((key) => ({ a: Math.floor(key / size), b: key % size }));
  }
}
