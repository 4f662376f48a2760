import type { Tree } from './tree.ts';

/** Values are given as the file spells them. They are repaired, coerced and checked like a table's cells. */
type Entry<Field extends string> = Readonly<Partial<Record<'id' | Field, string>>> & {
  readonly line?: number;
};

export type Team = Entry<'team_name' | 'country' | 'gender' | 'competition_id' | 'season_id'>;

/** With an id and no name, it is a place in a line-up, and the name is looked for in the provider's other files. */
export type Player = Entry<
  | 'player_name'
  | 'player_nickname'
  | 'birth_date'
  | 'jersey_number'
  | 'team_id'
  | 'team_name'
  | 'match_id'
  | 'nationality'
  | 'position'
  | 'gender'
  | 'height'
  | 'foot'
>;

export type Match = Entry<
  | 'match_date'
  | 'kick_off'
  | 'matchday'
  | `${'home' | 'away'}_${'team_id' | 'team_name' | 'score'}`
  | 'competition_id'
  | 'season_id'
  | 'gender'
>;

/** What a file holds. Team names need only be given once, in `teams`. */
export interface Entries {
  readonly teams?: readonly Team[];
  readonly matches?: readonly Match[];
  readonly players?: readonly Player[];
}

/** Another file of the same provider, which this one calls for. */
interface Companion {
  /** The `name` of its format. */
  readonly format: string;
  /** What it is usually called. */
  readonly file: string;
  readonly holds: string;
  /** Whether this file is of no use without it. */
  readonly isNeeded?: boolean;
}

/** One kind of file. Where a file is a list, or wraps one, both functions are given one item of it at a time. */
export interface NativeFormat {
  /** As shown to the analyst: "StatsBomb line-ups". */
  readonly name: string;
  readonly recognises: (item: Tree) => boolean;
  readonly read: (item: Tree) => Entries;
  readonly companions?: readonly Companion[];
}

export interface Adapter {
  readonly provider: string;
  /** A file is of the first that recognises it. */
  readonly formats: readonly NativeFormat[];
  /** Each file numbers things for itself, so that an id can mean something else in the next. */
  readonly hasLocalIds?: boolean;
  /** The letters that its formats put before one and the same number. Of those that the files have, the first stands. */
  readonly idPrefixes?: Readonly<Record<'matches' | 'teams', readonly string[]>>;
}

export const SIDES = ['home', 'away'] as const;

/** The parts that are there, with a space between: a full name, or a date and its time. */
export function joined(...parts: (string | undefined)[]): string | undefined {
  return parts.filter(Boolean).join(' ') || undefined;
}

/** What several matches or teams hold, as one. */
export function combined(all: readonly Entries[]): Required<Entries> {
  return {
    teams: all.flatMap(({ teams = [] }) => teams),
    matches: all.flatMap(({ matches = [] }) => matches),
    players: all.flatMap(({ players = [] }) => players),
  };
}

/** A match's fields for its two teams. */
export function between(home: Team | undefined, away: Team | undefined): Match {
  return {
    home_team_id: home?.id,
    home_team_name: home?.team_name,
    away_team_id: away?.id,
    away_team_name: away?.team_name,
  };
}
