// Who else wants a record, and who would have to give way for it.
import type { Candidate } from '../../model/candidate.ts';
import { addTo } from '../../model/collections.ts';
import type { Mapping } from '../../model/mapping.ts';
import { isSameRef, type ProviderRecord, refOf } from '../../model/record.ts';
import type { Answer, Workspace } from '../../project/index.ts';
import { WORTH_SHOWING } from '../../sync/index.ts';
import { perObject } from './cache.ts';

/** A rival counts wherever the engine would list it as a further candidate. */
export const LEAST_CLAIM = WORTH_SHOWING;

/** Below this confidence a pair is no more than two names in one file. */
export const LEAST_PLAUSIBLE = 0.01;

export function recordsWith(mapping: Mapping, record: ProviderRecord): readonly ProviderRecord[] {
  return mapping.entityOf(record)?.records ?? [record];
}

export function canJoin(a: readonly ProviderRecord[], b: readonly ProviderRecord[]): boolean {
  return a.every((x) => b.every((y) => x.provider !== y.provider));
}

/** The records linked to `side` whose providers also have one with `other`. An entity has room for one of each. */
export function crowdedOut(mapping: Mapping, side: ProviderRecord, other: ProviderRecord): ProviderRecord[] {
  const taken = recordsWith(mapping, other).map(({ provider }) => provider);
  return recordsWith(mapping, side).filter(
    ({ provider }) => provider !== side.provider && taken.includes(provider),
  );
}

const clashesIn = perObject(({ questions }: Mapping) => {
  const clashes = new Map<ProviderRecord, ProviderRecord[]>();
  for (const {
    kind,
    candidates: [{ a, b }],
  } of questions) {
    if (kind !== 'clash') continue;
    addTo(clashes, a, b);
    addTo(clashes, b, a);
  }
  return clashes;
});

/** The records that cannot all stay when `a` is linked to `b`. */
export function displacedBy(mapping: Mapping, a: ProviderRecord, b: ProviderRecord): ProviderRecord[] {
  if (a.provider === b.provider || mapping.entityOf(a) === mapping.entityOf(b)) return [];
  const crowded = [...crowdedOut(mapping, b, a), ...crowdedOut(mapping, a, b)];
  if (crowded.length > 0) return crowded;
  // In a clash there may be room for all, and yet two of them cannot be one.
  const [ofA, ofB] = [recordsWith(mapping, a), recordsWith(mapping, b)];
  const isClash = ofA.some((record) =>
    clashesIn(mapping)
      .get(record)
      ?.some((other) => ofB.includes(other)),
  );
  return isClash ? [...ofA, ...ofB].filter((record) => record !== a && record !== b) : [];
}

/** The records that compete with `record`, within its provider, for `wanted`. */
export function rivalsOf(
  workspace: Workspace,
  { schema }: Mapping,
  record: ProviderRecord,
  wanted: ProviderRecord,
): Candidate[] {
  return workspace.sync
    .candidatesOf(schema.type, wanted)
    .filter(
      ({ b, confidence }) =>
        b.provider === record.provider && b.id !== record.id && confidence >= LEAST_CLAIM,
    );
}

/** The engine counts rivals only for its own candidates. Any other pair has the chance that those leave to it. */
export function confidenceAmongRivals(
  workspace: Workspace,
  mapping: Mapping,
  { a, b, confidence }: Candidate,
): number {
  if (confidence < LEAST_PLAUSIBLE || recordsWith(mapping, a).includes(b)) return confidence;
  const claimsOn = (own: ProviderRecord, other: ProviderRecord) =>
    workspace.sync
      .candidatesOf(mapping.schema.type, own)
      .filter((claim) => claim.b.provider === other.provider);
  const [onA, onB] = [claimsOn(a, b), claimsOn(b, a)];
  const asCandidate = onA.find((claim) => claim.b === b);
  const leftBy = (claims: Candidate[]) =>
    Math.max(0, 1 - claims.reduce((sum, claim) => sum + claim.confidence, 0));
  return asCandidate?.confidence ?? confidence * Math.min(leftBy(onA), leftBy(onB));
}

/** The best odds between the records of two entities. A pair that was rejected has no confidence. */
export function oddsBetween(workspace: Workspace, mapping: Mapping, a: ProviderRecord, b: ProviderRecord) {
  const { type } = mapping.schema;
  const [ofA, ofB] = [recordsWith(mapping, a), recordsWith(mapping, b)];
  const pairs = ofA.flatMap((x) =>
    ofB.flatMap((y) => (x.provider === y.provider ? [] : (workspace.sync.compare(type, x, y) ?? []))),
  );
  const isRejected = ofA.some((record) =>
    workspace
      .decisionsOn(type, record)
      .some(({ decision }) =>
        decision.verdict === 'none'
          ? ofB.some(({ provider, id }) => provider === decision.provider && decision.seen.includes(id))
          : decision.verdict === 'different' &&
            ofB.some((other) => isSameRef(other, decision.a) || isSameRef(other, decision.b)),
      ),
  );
  return {
    weight: Math.max(-Infinity, ...pairs.map(({ weight }) => weight)),
    confidence: isRejected
      ? 0
      : Math.max(0, ...pairs.map((pair) => confidenceAmongRivals(workspace, mapping, pair))),
  };
}

/** Answers that link the pairs, in order, but for those that would displace a link or an earlier pair. */
export function withoutDisplacing(pairs: readonly { mapping: Mapping; candidate: Candidate }[]): Answer[] {
  const joined = new Map<ProviderRecord, readonly ProviderRecord[]>();
  return pairs.flatMap(({ mapping, candidate: { a, b } }): Answer | [] => {
    const [left, right] = [
      joined.get(a) ?? recordsWith(mapping, a),
      joined.get(b) ?? recordsWith(mapping, b),
    ];
    if (!left.includes(b)) {
      if (!canJoin(left, right) || displacedBy(mapping, a, b).length > 0) return [];
      const group = [...left, ...right];
      for (const record of group) joined.set(record, group);
    }
    return { verdict: 'same', type: mapping.schema.type, a: refOf(a), b: refOf(b) };
  });
}
