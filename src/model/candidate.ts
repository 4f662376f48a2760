import type { Authorship } from './decision.ts';
import type { NameScores } from './layer.ts';
import type { ProviderRecord } from './record.ts';

/** One bar of the evidence chart. */
export interface EvidenceStep {
  /** @internal The evidence's id, which is the field's name where it compares one. */
  readonly id: string;
  /** "Name", "Birth date", "Squad of 27". */
  readonly label: string;
  /** What was found: "day and month swapped". */
  readonly finding: string;
  /** @internal The finding without the pair's own values, and so the same for all pairs of its kind. */
  readonly kind: string;
  readonly bits: number;
  /** How the two records' values stand to each other, where the step compares any. */
  readonly relation?: Relation;
}

export type Relation = 'equal' | 'close' | 'different';

/** One record's side of a shared column: its provider's header, and the cells as they were written. */
export interface ColumnCells {
  readonly header: string;
  readonly values: readonly string[];
  /** What was compared, where that is the sum of several rows. */
  readonly total?: number;
}

/** A column that two providers share, as it counted for one pair. */
export interface ComparedColumn {
  readonly label: string;
  readonly a: ColumnCells;
  readonly b: ColumnCells;
  readonly relation: Relation;
}

/** How a date, or the sides of a match, had to be moved for two records to agree. */
export interface Adjustment {
  /** A few words: "+1 day", "day and month swapped", "postponed". */
  readonly badge: string;
  readonly sentence: string;
}

/**
 * Two records that may be the same. `scores`, `evidence`, `columns`, `adjustments` and `reason` are worked out
 * when they are read, so read them before the next decision.
 */
export interface Candidate {
  readonly a: ProviderRecord;
  readonly b: ProviderRecord;
  /** The first layer that the pair passes. A pair that the analyst chose may pass none. */
  readonly layer: number | undefined;
  /** The odds in bits before rivals are counted: the sum of `evidence`. */
  readonly weight: number;
  /** From 0 to 1, with rivals counted. It is 1 where the analyst decided. */
  readonly confidence: number;
  /** The best score of each method over the names. Absent where there are none to compare. */
  readonly scores: NameScores | undefined;
  /** The prior first, then each field that both records have. */
  readonly evidence: readonly EvidenceStep[];
  /** The shared columns behind that evidence, with both records' cells. */
  readonly columns: readonly ComparedColumn[];
  /** The finding that holds the confidence down, whatever else agrees: "born years apart". */
  readonly caution: string | undefined;
  readonly adjustments: readonly Adjustment[];
  readonly reason: string;
}

/** A candidate taken as true. */
export interface Link extends Candidate {
  readonly by: 'engine' | 'analyst' | 'suggestion';
  /** Of the decision behind it, where there is one. */
  readonly authorship?: Authorship | undefined;
}
