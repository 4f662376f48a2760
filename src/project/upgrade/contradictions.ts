import { isSameRef, keyOf } from '../../model/record.ts';
import { contradictionsOf } from '../decisions/contradictions.ts';
import type { DecisionEntry, DecisionLog } from '../decisions/log.ts';
import { hasTwoSides, refsOf, typedKey } from '../decisions/sides.ts';
import type { Reread } from '../log/entries.ts';
import type { Run } from '../run.ts';

/**
 * The ids of the decisions that can no longer stand, now that two records are read as one. Links outrank
 * rejections, which were mostly made to keep a twin out; and of two links the older stands.
 */
export function contradictedBy(
  rereads: readonly Reread[],
  before: DecisionLog,
  decisions: DecisionLog,
  run: Run,
): string[] {
  const targets = rereads.flatMap(({ type, how, to }) =>
    how === 'followed' ? to.map((ref) => ({ type, ref })) : [],
  );
  const suspects = new Set<DecisionEntry>();
  for (const { type, ref } of new Map(targets.map((one) => [typedKey(one.type, one.ref), one])).values()) {
    const entries = decisions.standingOn(type, ref).filter((entry) => !run.isHeld(entry));
    const formerRefs = entries.flatMap(({ id, decision }) => {
      const earlier = refsOf(before.find(id)?.decision ?? decision);
      return earlier.filter((_, at) => isSameRef(refsOf(decision)[at] ?? ref, ref));
    });
    if (new Set(formerRefs.map(keyOf)).size > 1) for (const entry of entries) suspects.add(entry);
  }

  const isLink = ({ decision }: DecisionEntry): number => Number(decision.verdict === 'same');
  const held: string[] = [];
  for (const entry of [...suspects].sort((a, b) => isLink(b) - isLink(a) || a.step - b.step)) {
    const { decision } = entry;
    const { type } = decision;
    const { contradicted } = contradictionsOf(decision, {
      on: (ref) => decisions.standingOn(type, ref).filter((one) => !suspects.has(one) && !run.isHeld(one)),
      areOne: isSameRef,
      isPresent: (ref) => run.recordOf(type, ref) !== undefined,
    });
    const isVoid = !hasTwoSides(decision) && decision.verdict !== 'same';
    if (isVoid || contradicted.length > 0) held.push(entry.id);
    else suspects.delete(entry);
  }
  return held;
}
