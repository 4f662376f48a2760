export type NameMethod = 'cosine' | 'fuzzy' | 'naive';

/** Each method's score for two names, from 0 to 1. Naive is either. */
export type NameScores = Readonly<Record<NameMethod, number>>;

export interface NameTest {
  readonly method: NameMethod;
  readonly threshold: number;
}

export const DEFAULT_THRESHOLDS: NameScores = { cosine: 0.75, fuzzy: 0.9, naive: 1 };

/** Conditions on a pair of records. All that are given must hold. */
export interface Rule {
  /** The name fields compared, in every pairing, and the tests of which one must pass. */
  readonly names?: { readonly fields: readonly string[]; readonly tests: readonly NameTest[] };
  /** Fields, or ids of evidence, on which the records must agree. */
  readonly equal?: readonly string[];
  /** Dates must agree after moving either by up to `days`, or swapping day and month where `swap` is set. */
  readonly date?: { readonly field: string; readonly days: number; readonly swap?: boolean };
  /** By id of evidence, the levels of which the pair must be at one. */
  readonly levels?: Readonly<Record<string, readonly string[]>>;
}

/** A named rule under which two records may be the same. */
export interface Layer extends Rule {
  readonly number: number;
  readonly title: string;
  /** A second way to pass. */
  readonly or?: Rule;
}

/** The analyst's changes to one layer. `tests` applies where it has `names`, and `days` where it has `date`. */
export interface LayerChange {
  readonly off?: boolean;
  readonly tests?: readonly NameTest[];
  readonly days?: number;
}
