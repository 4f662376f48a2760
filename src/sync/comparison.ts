// What the engine asks of each kind of evidence: keys to find pairs by, a level for each pair, and words for it.
import type { Adjustment, ComparedColumn } from '../model/candidate.ts';
import type { Schema } from '../model/schema.ts';
import type { RecordPair, RecordPairs } from './columns/record-pairs.ts';
import type { RecordTable } from './columns/record-table.ts';
import type { Teams } from './columns/teams.ts';

/** One thing that two records are compared on. */
export interface Evidence {
  /** What layers call it. */
  readonly id: string;
  readonly label: string;
  /** It can point to one record among many. A candidate needs some such evidence that does not differ. */
  readonly identifies?: boolean;
  /** Undefined where the records give it nothing to compare. `earlier` is the evidence before it. @internal */
  prepare(context: SyncContext, earlier: readonly Comparison[]): Comparison | undefined;
}

/** One type's records, and the teams that they name. */
export interface SyncContext {
  readonly table: RecordTable;
  readonly schema: Schema;
  readonly teams: Teams;
  /** What the analyst has switched off for this type: ids of evidence, and headers of shared columns. */
  readonly ignored: readonly string[];
  /** What squads and fixtures say about the teams at present, by the id of the team evidence that passes it on. */
  readonly votes: Map<string, Votes>;
  /** By type, as of its last fit. No decision changes them. */
  readonly sureLinks: Map<string, SureLinks>;
}

export interface SureLinks {
  readonly table: RecordTable;
  readonly pairs: RecordPairs;
}

/** One of the ways in which two records can agree or differ on an evidence. */
export interface Level {
  /** Its place in its ladder, from 1. A pair keeps this, and 0 where a value is missing. */
  readonly code: number;
  /** Layers call it by either: its own key, or a name that it may share with others. */
  readonly key: string;
  readonly name: string;
  /** A clause for reasons and charts: "same birth date". */
  readonly text: string;
  readonly relation: 'equal' | 'close' | 'different';
  /** The highest confidence that the pair can have. */
  readonly ceiling: number;
  /** Too slight to be named in a reason. */
  readonly minor: boolean;
  /** Who else would stand on this level, however rare the values. */
  readonly lookalike: Lookalike | undefined;
}

/** The other person who could be meant: no stranger, but a namesake or a relative. */
export interface Lookalike {
  /** "it may be a relative". */
  readonly text: string;
  /** The odds against that, before the other evidence: anywhere, and within a group such as a squad. */
  readonly bits: number;
  readonly inGroup: number;
  /** By id of evidence, the most that it can say against such a person, who would often agree on it too. */
  readonly limits: Readonly<Record<string, number | undefined>>;
}

export type LevelDefinition = Pick<Level, 'text' | 'relation'> & Partial<Omit<Level, 'code' | 'key'>>;

/** An evidence's levels, each named by its key unless it has a name of its own. */
export function ladder<Key extends string>(
  levels: Readonly<Record<Key, LevelDefinition>>,
): Record<Key, Level> {
  const entries = Object.entries<LevelDefinition>(levels).map(
    ([key, { name = key, text, relation, ceiling = 1, minor = false, lookalike }], at) =>
      [key, { code: at + 1, key, name, text, relation, ceiling, minor, lookalike }] as const,
  );
  return Object.fromEntries(entries) as Record<Key, Level>;
}

/** A ceiling for pairs that may well be right, but that stay below the default for linking unasked. */
export const DOUBTFUL = 0.9;

/** A ceiling for pairs that not even a suggestion or a third provider may join. */
export const VETO = 0.45;

/** Two to the power of the bits. V8 works this out several times faster than a power. */
export function oddsOf(bits: number): number {
  return Math.exp(bits * Math.LN2);
}

export interface Finding {
  readonly level: Level;
  /** How much likelier this is between the same than between different entities, as a power of two. */
  readonly bits: number;
}

/** How far a disagreement among an id's rows shows that it stands for several. Two doubts add up to proof. */
export const GRAVITY = { slip: 0, doubt: 1, several: 2 };

export interface Inconsistency {
  /** What the rows disagree on: "the name (Ann Lee / Eve Roy)". */
  readonly text: string;
  readonly gravity: number;
}

export type AddKey = (key: number) => void;

/** An evidence, prepared for one table. Records are given by number, the lower first. */
export interface Comparison {
  readonly levels: Readonly<Record<string, Level>>;
  /** Undefined where a value is missing, which weighs nothing. */
  compare(a: number, b: number): Finding | undefined;
  /** Its findings never change during a run, so each is worked out once. */
  readonly constant?: boolean;
  /** For constant findings: what the fit has since added to the bits of their level. */
  refitted?(a: number, b: number, level: Level): number;
  /** Records that share a key are compared, wherever in the files they are. */
  keys?(record: number, add: AddKey): void;
  /** Likewise, for keys that only the fit can tell, such as an outside id. It is asked for after each fit. */
  learntKeys?(): ((record: number, add: AddKey) => void) | undefined;
  /** The groups that a record is in, such as its teams. */
  groups?(record: number): readonly number[];
  /** The last records left in a group are candidates, even if nothing else speaks for them. */
  readonly eliminates?: boolean;
  /** Records of one group that share one of these looser keys are compared too. */
  groupKeys?(record: number, add: AddKey): void;
  /** Fits the weights to the run's own links. */
  learn?(training: Training): void;
  /** A level's text with the values filled in, where it has any to show. */
  describe?(a: number, b: number, level: Level): string | undefined;
  adjustment?(a: number, b: number, level: Level): Adjustment | undefined;
  /** Whether one record says less than another and nothing else, as an initial does of a name. */
  isVaguer?(record: number, other: number): boolean;
  /** Its findings make a second sentence of a reason, as they are lists themselves. */
  readonly standsApart?: boolean;
  /** The files' own columns that it compared for a pair, where those are no fields. */
  columns?(a: number, b: number): ComparedColumn[];
  /** Whether a record's own rows contradict each other, and on what. */
  inconsistency?(record: number): Inconsistency | undefined;
}

/** Pairs of records, each with the share of a link that it counts as: its probability. */
export interface ExpectedLinks {
  forEach(visit: (a: number, b: number, share: number) => void): void;
}

/** The pairs that weights are fitted to. */
export interface Training {
  /** How many links are expected. */
  readonly count: number;
  /** Every pair that may be a link; and enough of those to show how true pairs agree. */
  readonly expected: ExpectedLinks;
  readonly sample: ExpectedLinks;
  /** Pairs that are no links, which show how far records agree by chance. */
  readonly strangers: RecordPairs;
  /** Links beyond doubt. */
  readonly sure: RecordPairs;
  /** Those and the probable ones, one to one. */
  readonly likely: RecordPairs;
  /** Every pair compared. */
  readonly all: RecordPairs;
}

/** Players or matches, as evidence about teams. */
export interface Voter {
  /** The id of the team evidence that it feeds. */
  readonly id: string;
  /** Its votes depend on which teams are linked already, so it votes again whenever they move. */
  readonly dependsOnTeams?: boolean;
  /** Votes on the teams as they now stand. `links` are the engine's sure ones, and `accepted` the analyst's. */
  vote(links: RecordPairs, accepted: readonly RecordPair[]): Votes;
  /** Whether two of one provider's teams cannot be one, as when they play each other. */
  areTwo?(first: number, second: number): boolean;
}

export interface Votes {
  /** The pairs of teams that they speak for. */
  readonly pairs: readonly RecordPair[];
  /** At level `same` they settle the matter, whatever the names. */
  compare(a: number, b: number): Finding | undefined;
  /** "12 of 14 fixtures in common". */
  describe(a: number, b: number): string;
  /** Whether there is enough of a team to have shown its counterpart. */
  knows(team: number): boolean;
  /** How firmly they point from one team to the other, even if the other has further spellings. */
  points(from: number, to: number): 'alone' | 'with-name' | undefined;
}
