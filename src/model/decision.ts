import type { RecordRef } from './record.ts';

/** Who made a decision, and how. */
export interface Authorship {
  /** Absent where the person gave no name. */
  readonly by?: string;
  readonly how: 'singly' | 'bulk' | 'import';
  /** The mapping table that it was imported from, or the colleague's file that it was merged from. */
  readonly from?: string;
}

export function authorOf({ by, how, from }: Authorship): string {
  return by ?? (how !== 'import' && from !== undefined ? 'a colleague' : 'the analyst');
}

/** "confirmed in bulk by Ana", "imported from map.csv". */
export function describeAuthorship(authorship: Authorship, author = authorOf(authorship)): string {
  const { by, how, from = 'a mapping table' } = authorship;
  if (how === 'import') return `imported from ${from}${by === undefined ? '' : ` by ${author}`}`;
  return `confirmed ${how === 'bulk' ? 'in bulk ' : ''}by ${author}`;
}

interface DecisionBase {
  /** The object type. */
  readonly type: string;
  readonly a: RecordRef;
  /** Taken from a mapping table, and so flagged where the evidence contradicts it. */
  readonly imported?: boolean;
  /** @internal For the reason of its link. */
  readonly authorship?: Authorship;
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
