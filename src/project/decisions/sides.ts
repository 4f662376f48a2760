// The records and providers that a decision names.
import type { Decision } from '../../model/decision.ts';
import { compareRefs, isSameRef, keyOf, type RecordRef } from '../../model/record.ts';
import type { MadeDecision, Member } from '../log/entries.ts';
import { memberAt } from '../records/identity.ts';

export function refsOf(decision: Decision): RecordRef[] {
  return decision.verdict === 'none' ? [decision.a] : [decision.a, decision.b];
}

/** Its records, with who they were. */
export function membersOf({ decision, was }: MadeDecision): Member[] {
  return refsOf(decision).map((ref, at) => memberAt(ref, was[at]));
}

export function typedKey(type: string, ref: RecordRef): string {
  return `${type}\u001f${keyOf(ref)}`;
}

/** What a decision is about, whatever its verdict and whichever way round. */
export function subjectOf(decision: Decision): string {
  if (decision.verdict === 'none') return `${keyOf(decision.a)}\u001e${decision.provider}`;
  return [decision.a, decision.b].sort(compareRefs).map(keyOf).join('\u001e');
}

/** The two providers that a decision is between. */
export function providersOf(decision: Decision): string {
  const other = decision.verdict === 'none' ? decision.provider : decision.b.provider;
  return [decision.a.provider, other].sort().join('\u001e');
}

/** Whether it names two records, or a record and another provider. */
export function hasTwoSides(decision: Decision): boolean {
  return decision.verdict === 'none'
    ? decision.provider !== decision.a.provider
    : !isSameRef(decision.a, decision.b);
}
