import type { Adjustment } from '../model/candidate.ts';
import type { Layer } from '../model/layer.ts';
import type { Progress } from '../model/mapping.ts';
import type { Schema } from '../model/schema.ts';
import type { Table } from './columns/table.ts';
import type { Teams } from './columns/teams.ts';
import type { Witness } from './votes/testimony.ts';

/** All that the engine knows about teams, matches, players, or a type of your own. */
export interface ObjectType {
  readonly schema: Schema;
  readonly layers: readonly Layer[];
  /** The prior first, such as `squad()`, and then what is compared. */
  readonly evidence: readonly Evidence[];
  /** Two ids of one provider that agree on these fields are checked for being duplicates. */
  readonly duplicateFields?: readonly string[];
  /** The fields that hold a person's name, which is shown given name first. */
  readonly personNameFields?: readonly string[];
  /** The fields that must be equal when the `requireContext` setting is on. */
  readonly contextFields?: readonly string[];
  /** What its records say about which teams are the same. @internal */
  readonly witness?: (context: Context) => Witness;
}

/** One thing that two records are compared on. */
export interface Evidence {
  /** What layers call it. */
  readonly id: string;
  readonly label: string;
  /** It can point to one record among many. A candidate needs some such evidence that does not differ. */
  readonly identifies?: boolean;
  /** Undefined where the records give it nothing to compare. @internal */
  prepare(context: Context): Comparison | undefined;
}

export interface Context {
  readonly table: Table;
  readonly schema: Schema;
  readonly teams: Teams;
  /** Hears how far the first search for this type's pairs has come. */
  readonly onProgress?: (progress: Progress) => void;
}

/** The rung of an evidence's ladder that two records stand on. */
export interface Finding {
  /** What layers call it. */
  readonly level: string;
  /** A clause for reasons and charts: "same birth date". */
  readonly text: string;
  readonly relation: 'equal' | 'close' | 'different';
  /** How much likelier this is between the same than between different entities, as a power of two. */
  readonly bits: number;
  /** The highest confidence that the pair can have. */
  readonly ceiling?: number;
  /** Too slight to be named in a reason. */
  readonly minor?: boolean;
}

/** A ceiling for pairs that may well be right, but that stay below the default for linking unasked. */
export const DOUBTFUL = 0.9;

/** A ceiling for pairs that not even a suggestion or a third provider may join. */
export const VETO = 0.45;

export type AddKey = (key: number) => void;

/** An evidence, prepared for one table. Records are given by number, the lower first. */
export interface Comparison {
  /** Undefined where a value is missing, which weighs nothing. */
  compare(a: number, b: number): Finding | undefined;
  /** Its findings never change during a run, so each is worked out once. */
  readonly constant?: boolean;
  /** Records that share a key are compared, wherever in the files they are. */
  keys?(record: number, add: AddKey): void;
  /** The groups that a record is in, such as its teams. */
  groups?(record: number): readonly number[];
  /** Records of one group that share one of these looser keys are compared too. */
  groupKeys?(record: number, add: AddKey): void;
  /** Fits the weights to the run's own links. */
  learn?(lesson: Lesson): void;
  /** A finding's text with the values filled in. */
  describe?(a: number, b: number, finding: Finding): string;
  adjustment?(a: number, b: number, finding: Finding): Adjustment | undefined;
  /** Whether a record's own rows contradict each other, and on what. */
  inconsistency?(record: number): string | undefined;
}

export interface Sample {
  readonly a: number;
  readonly b: number;
}

export function inOrder(x: Sample, y: Sample): number {
  return x.a - y.a || x.b - y.b;
}

export interface Lesson {
  /** Links beyond doubt, which show how true pairs agree. */
  readonly sure: readonly Sample[];
  /** Those and the probable ones, one to one, which show how many links there are. */
  readonly likely: readonly Sample[];
  /** Every pair compared. */
  readonly all: readonly Sample[];
}
