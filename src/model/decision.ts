import type { RecordRef } from './record.ts';

interface DecisionBase {
  /** The object type. */
  readonly type: string;
  readonly a: RecordRef;
  /** Taken from a mapping table, and so flagged where the evidence contradicts it. */
  readonly imported?: boolean;
  /** Why it no longer binds, such as another person behind the id. The engine then asks again. */
  readonly doubt?: string;
}

/** Two ids are, or are not, one entity. Both may be one provider's: a duplicate, declared or dismissed. */
export interface PairDecision extends DecisionBase {
  readonly verdict: 'same' | 'different';
  readonly b: RecordRef;
}

/** A record has no counterpart at one provider. */
export interface NoCounterpart extends DecisionBase {
  readonly verdict: 'none';
  readonly provider: string;
  /** That provider's ids that were candidates at the time. Any other is asked about, and never linked unasked. */
  readonly seen: readonly string[];
}

/** The analyst's word on source ids. It outranks the engine. */
export type Decision = PairDecision | NoCounterpart;
