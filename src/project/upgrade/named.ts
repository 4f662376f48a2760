import type { Member } from '../log/entries.ts';
import { type Trace, traceFrom } from '../log/moves.ts';
import type { Timeline } from '../log/timeline.ts';
import { memberKey } from '../records/identity.ts';

/** A record that the log names, and when it was last known to be in the files. */
export interface NamedRecord extends Member {
  readonly seen: Trace['seen'];
}

/**
 * By `memberKey`, the records of one type that decisions and pinned ids name, in their latest names.
 * Those of steps that are undone count only `withUndone`.
 */
export function namedIn(timeline: Timeline, type: string, withUndone: boolean): Map<string, NamedRecord> {
  const moves = timeline.moves();
  const named = new Map<string, NamedRecord>();
  const add = ({ now, seen, successors }: Trace): void => {
    const key = memberKey(now);
    // A pinned id goes on naming a record that has left, so it is the first mention that vouches for it.
    if (seen.step < (named.get(key)?.seen.step ?? Infinity)) named.set(key, { ...now, seen });
    for (const successor of successors) add(traceFrom(seen.step, successor));
  };
  for (const { number, step, upgrades } of withUndone ? timeline.steps : timeline.done) {
    for (const made of step.kind === 'decisions' ? step.made : []) {
      if (made.decision.type !== type) continue;
      const { sides, seen } = moves.tracesOf({ step: number, upgrades }, made);
      [...sides, ...seen].forEach(add);
    }
  }
  for (const { since, entry } of timeline.pinned) {
    if (entry.type !== type || !(withUndone || timeline.isInForce(since.step))) continue;
    for (const { members } of entry.ids) for (const member of members) add(moves.trace(since, type, member));
  }
  return named;
}
