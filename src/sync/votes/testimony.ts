import { increment } from '../../model/collections.ts';
import type { Evidence, Finding, Sample } from '../object-type.ts';
import type { Table } from '../columns/table.ts';

/** Players or matches, as evidence about teams. */
export interface Witness {
  /** The id of the team evidence that it feeds. */
  readonly id: string;
  /** Its votes depend on which teams are linked already, so it is heard again whenever they move. */
  readonly leansOnTeams?: boolean;
  /** Votes on the teams as they now stand. `links` are the engine's clear ones, and `accepted` the analyst's. */
  hear(links: readonly Sample[], accepted: readonly Sample[]): Testimony;
  /** Whether two of one provider's teams cannot be one, as when they play each other. */
  areTwo?(first: number, second: number): boolean;
}

export interface Testimony {
  /** The pairs of teams that it speaks for. */
  readonly pairs: readonly Sample[];
  /** At level `same` it settles the matter, whatever the names. */
  finding(a: number, b: number): Finding | undefined;
  /** How firmly it points from one team to the other, even if the other has further spellings. */
  points(from: number, to: number): 'alone' | 'with-name' | undefined;
}

/** Team evidence that passes on what a witness says. */
export function testimony(id: string, label: string): Evidence {
  return {
    id,
    label,
    identifies: true,
    prepare: ({ teams }) => ({ compare: (a, b) => teams.testimony.get(id)?.finding(a, b) }),
  };
}

/** Votes for two teams being one. */
export class Tally {
  readonly #table: Table;
  readonly #votes = new Map<number, number>();
  readonly #cast = new Map<number, number>();

  constructor(table: Table) {
    this.#table = table;
  }

  add(a: number, b: number): void {
    increment(this.#votes, this.#table.pairKey(a, b));
    increment(this.#cast, this.#table.facing(a, b));
    increment(this.#cast, this.#table.facing(b, a));
  }

  votes(a: number, b: number): number {
    return this.#votes.get(this.#table.pairKey(a, b)) ?? 0;
  }

  /** All of a team's votes for teams at the provider of another. */
  cast(team: number, other: number): number {
    return this.#cast.get(this.#table.facing(team, other)) ?? 0;
  }

  pairs(): Sample[] {
    const { size } = this.#table;
    return [...this.#votes.keys()].map((key) => ({ a: Math.floor(key / size), b: key % size }));
  }
}
