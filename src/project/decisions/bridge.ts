import { addTo } from '../../model/collections.ts';
import type { Decision } from '../../model/decision.ts';
import { isSameRef, type RecordRef } from '../../model/record.ts';
import { typedKey } from './sides.ts';

/**
 * If A is B and B is C, then A is C, also once B has left the files. Takes the decisions that name an absent record
 * and restates them on a record that it was declared to be, where there is one.
 */
export function bridgeAbsent(
  decisions: readonly Decision[],
  isPresent: (type: string, ref: RecordRef) => boolean,
): Decision[] {
  const sameAs = new Map<string, RecordRef[]>();
  for (const decision of decisions) {
    if (decision.verdict !== 'same') continue;
    addTo(sameAs, typedKey(decision.type, decision.a), decision.b);
    addTo(sameAs, typedKey(decision.type, decision.b), decision.a);
  }

  const standIns = new Map<string, RecordRef | undefined>();
  const standIn = (type: string, ref: RecordRef): RecordRef | undefined => {
    if (isPresent(type, ref)) return ref;
    const start = typedKey(type, ref);
    if (!standIns.has(start)) {
      const absent = new Set([start]);
      let found: RecordRef | undefined;
      for (const key of absent) {
        for (const other of sameAs.get(key) ?? []) {
          if (isPresent(type, other)) found ??= other;
          else absent.add(typedKey(type, other));
        }
      }
      for (const key of absent) standIns.set(key, found);
    }
    return standIns.get(start);
  };

  return decisions.flatMap((decision): Decision | [] => {
    const a = standIn(decision.type, decision.a);
    if (decision.verdict === 'none') return a ? { ...decision, a } : [];
    const b = standIn(decision.type, decision.b);
    return a && b && !isSameRef(a, b) ? { ...decision, a, b } : [];
  });
}
