import type { Candidate } from '../../model/candidate.ts';
import type { Mapping } from '../../model/mapping.ts';
import { keyOf, type ProviderRecord, type RecordRef } from '../../model/record.ts';
import type { Workspace } from '../../project/index.ts';
import { describe, type RecordView } from './describe.ts';
import { compareFields, type FieldRow } from './fields.ts';

export interface Side extends RecordView {
  /** The other records of its entity. */
  readonly linked: readonly RecordView[];
}

/** Two records side by side, with all that speaks for and against them. */
export interface Comparison extends Pick<
  Candidate,
  'weight' | 'confidence' | 'scores' | 'evidence' | 'adjustments' | 'reason'
> {
  readonly type: string;
  readonly a: Side;
  readonly b: Side;
  readonly layer: { readonly number: number; readonly title: string } | undefined;
  readonly fields: readonly FieldRow[];
  /** The records that would have to give way if the two were linked. */
  readonly displaced: readonly RecordView[];
  /** Other records of `a`'s provider that `b` could be. */
  readonly claimants: readonly (RecordView & { readonly confidence: number })[];
}

/** A claim below this changes nobody's mind. */
const LEAST_CLAIM = 0.05;

/** A record from a season of line-ups has a row for every match. */
const MAX_SOURCE_ROWS = 20;

function recordsWith(mapping: Mapping, record: ProviderRecord): readonly ProviderRecord[] {
  return mapping.entityOf(record)?.records ?? [record];
}

/** An entity has room for one record of each provider, so these cannot all stay when `a` is linked to `b`. */
export function displacedBy(mapping: Mapping, a: ProviderRecord, b: ProviderRecord): ProviderRecord[] {
  if (a.provider === b.provider || mapping.entityOf(a) === mapping.entityOf(b)) return [];
  const crowded = (side: ProviderRecord, other: ProviderRecord) =>
    recordsWith(mapping, side).filter(
      ({ provider }) =>
        provider !== side.provider &&
        recordsWith(mapping, other).some((record) => record.provider === provider),
    );
  return [...crowded(b, a), ...crowded(a, b)];
}

export function compare(workspace: Workspace, mapping: Mapping, candidate: Candidate): Comparison {
  const { a, b, weight, confidence, scores, evidence, adjustments, reason } = candidate;
  const { type } = mapping.schema;
  const view = (record: ProviderRecord) => describe(workspace, mapping, record);
  const isLinked = mapping.entityOf(a) === mapping.entityOf(b);
  const side = (record: ProviderRecord): Side => ({
    ...view(record),
    linked: recordsWith(mapping, record)
      .filter((other) => !isLinked && keyOf(other) !== keyOf(record))
      .map(view),
  });
  const layer = workspace.sync.layers(type).find(({ number }) => number === candidate.layer);
  const claimants = workspace.sync
    .candidatesOf(type, b)
    .filter(
      (claim) => claim.b.provider === a.provider && claim.b.id !== a.id && claim.confidence >= LEAST_CLAIM,
    )
    .filter((claim, at, claims) => claims.findIndex((other) => other.b.id === claim.b.id) === at)
    .map((claim) => ({ ...view(claim.b), confidence: claim.confidence }));
  return {
    type,
    a: side(a),
    b: side(b),
    layer: layer && { number: layer.number, title: layer.title },
    fields: compareFields(workspace, mapping, [a, b]),
    displaced: displacedBy(mapping, a, b).map(view),
    claimants,
    weight,
    confidence,
    scores,
    evidence,
    adjustments,
    reason,
  };
}

export function comparison(
  workspace: Workspace,
  type: string,
  a: RecordRef,
  b: RecordRef,
): Comparison | null {
  const candidate = workspace.sync.compare(type, a, b);
  return candidate ? compare(workspace, workspace.mapping(type), candidate) : null;
}

/** Every cell of the rows that a record was read from. */
export function sourceRows(workspace: Workspace, type: string, ref: RecordRef) {
  const rows = workspace.mapping(type).recordOf(ref)?.rows ?? [];
  return {
    total: rows.length,
    rows: rows.slice(0, MAX_SOURCE_ROWS).map(({ origin, line, cells }) => ({
      file: origin.file,
      line,
      cells: origin.headers.map((header, at) => ({ header, value: cells[at] ?? '' })),
    })),
  };
}
