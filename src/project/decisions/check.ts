import type { Decision } from '../../model/decision.ts';
import { type ProviderRecord, type RecordRef, refOf } from '../../model/record.ts';
import type { Schema } from '../../model/schema.ts';
import type { Restated } from '../log/moves.ts';
import {
  describeIdentity,
  identityChange,
  identityOf,
  isNamed,
  isSameIdentity,
} from '../records/identity.ts';
import { describeMember } from '../records/wording.ts';
import { hasTwoSides, membersOf, refsOf } from './sides.ts';

/** A decision held against the present records. */
export interface Checked {
  /** As the engine takes it: with its authorship, and any doubt. */
  readonly decision: Decision;
  readonly namesAbsent: boolean;
  /** Where an upgrade has lost one of its records. */
  readonly lost?: {
    /** For each side, the records that it may now be. */
    readonly options: readonly (readonly ProviderRecord[])[];
    /** What keeps the engine from linking any of them unasked. */
    readonly obstacles: readonly Decision[];
  };
}

type Finder = (ref: RecordRef) => ProviderRecord | undefined;

function obstaclesOf(decision: Decision, [ones = [], others = []]: (readonly RecordRef[])[]): Decision[] {
  const all = ones.map(refOf).flatMap((a): Decision[] => {
    if (decision.verdict === 'none') return [{ ...decision, a }];
    return others.map((b) => ({ ...decision, verdict: 'different', a, b: refOf(b) }));
  });
  return all.filter(hasTwoSides);
}

function checkLost(made: Restated, schema: Schema, recordOf: Finder): Checked | undefined {
  const sides = membersOf(made).map((member, at) => {
    const [was, successors, record] = [member.was, made.lost?.[at], recordOf(member)];
    const isBack = record && isNamed(was) && isSameIdentity(was, identityOf(schema, record));
    const isLost = successors !== undefined && !isBack;
    const found = isLost ? successors.flatMap((successor) => recordOf(successor) ?? []) : [];
    return { isLost, member, options: found.length > 0 || !record ? found : [record] };
  });
  const missed = sides.find(({ isLost }) => isLost);
  if (!missed) return undefined;
  const trouble = missed.options.length > 0 ? 'cannot be told for sure' : 'is no longer among the records';
  const doubt = `A newer Teamsheet reads the files differently, and ${describeMember(missed.member)} ${trouble}.`;
  const decision = { ...made.decision, doubt };
  const options = sides.map((side) => side.options);
  return { decision, namesAbsent: true, lost: { options, obstacles: obstaclesOf(decision, options) } };
}

export function check(made: Restated, schema: Schema | undefined, recordOf: Finder): Checked {
  const lost = schema && made.lost && checkLost(made, schema, recordOf);
  if (lost) return lost;
  const { decision, was, authorship } = made;
  const records = refsOf(decision).map(recordOf);
  const [doubt] = records.flatMap((record, at) => {
    const before = was[at];
    if (!schema || !record || !before) return [];
    const now = identityOf(schema, record);
    if (identityChange(before, now) === 'none') return [];
    return `When this was decided, ${record.provider}’s ${record.id} was ${describeIdentity(before)}. It is now ${describeIdentity(now)}.`;
  });
  return {
    decision: { ...decision, authorship, ...(doubt !== undefined && { doubt }) },
    namesAbsent: records.includes(undefined),
  };
}
