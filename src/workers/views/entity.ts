import type { Link } from '../../model/candidate.ts';
import { describeAuthorship } from '../../model/decision.ts';
import type { Flag } from '../../model/mapping.ts';
import { keyOf, type ProviderRecord, type RecordRef } from '../../model/record.ts';
import type { Workspace } from '../../project/index.ts';
import { describe, leadsOf, type RecordView } from './describe.ts';
import { describeSettlement, settlerOf } from './settled.ts';

/** Two records to compare: a link of the entity, a candidate for it, or a probable duplicate. */
export interface PairView {
  readonly key: string;
  readonly kind: 'link' | 'candidate' | 'duplicate';
  readonly a: RecordView;
  readonly b: RecordView;
  readonly confidence?: number;
  readonly by?: Link['by'];
  /** Of a decided link: "confirmed by you", "imported from map.csv". */
  readonly credit?: string;
  readonly isImported?: boolean;
}

export type EntityView = NonNullable<ReturnType<typeof entity>>;

export function isDuplicate({ kind }: Flag): boolean {
  return kind === 'duplicate' || kind === 'entry-error';
}

export function entity(workspace: Workspace, type: string, ref: RecordRef) {
  const mapping = workspace.mapping(type);
  const found = mapping.entityOf(ref);
  if (!found) return null;
  const view = (record: ProviderRecord) => describe(workspace, mapping, record);
  const isOwn = (record: ProviderRecord) => mapping.entityOf(record) === found;
  const pair = (kind: PairView['kind'], a: ProviderRecord, b: ProviderRecord): PairView => ({
    key: [keyOf(a), keyOf(b)].sort().join(' '),
    kind,
    ...(isOwn(a) ? { a: view(a), b: view(b) } : { a: view(b), b: view(a) }),
  });

  const flags = mapping.flags.filter(({ records }) => records.some(isOwn));
  const questions = mapping.questions.filter(
    ({ subject, candidates }) => isOwn(subject) || candidates.some(({ b }) => isOwn(b)),
  );
  const duplicates = flags
    .filter(isDuplicate)
    .flatMap(({ records }) =>
      records
        .filter(isOwn)
        .flatMap((own) =>
          records.filter((other) => !isOwn(other)).map((other) => pair('duplicate', own, other)),
        ),
    );
  // The links come weakest first.
  const links = found.links.map(({ a, b, confidence, by, authorship }) => ({
    ...pair('link', a, b),
    confidence,
    by,
    credit:
      authorship &&
      describeAuthorship(authorship, settlerOf(authorship, workspace) === 'you' ? 'you' : undefined),
    isImported: authorship?.how === 'import',
  }));
  const candidates = questions
    .flatMap((question) => question.candidates)
    .filter(({ a, b }) => isOwn(a) !== isOwn(b))
    .map(({ a, b, confidence }) => ({ ...pair('candidate', a, b), confidence }));
  const pairs: PairView[] = [...duplicates, ...links, ...candidates];
  const decisions = found.records.flatMap((record) => workspace.decisionsOn(type, record));

  return {
    id: workspace.entityId(type, found),
    lead: view(leadsOf(workspace, type)(found)),
    status: found.status,
    settled: describeSettlement(workspace, mapping, found),
    records: found.records.map(view),
    /** The providers that have no record in it. */
    missing: mapping.providers.filter((provider) =>
      found.records.every((record) => record.provider !== provider),
    ),
    pairs: [...new Map(pairs.map((each) => [each.key, each])).values()],
    warnings: [
      ...new Set([
        ...flags.flatMap(({ message, advice }) => (advice ? [message, advice] : message)),
        ...questions.flatMap(({ note }) => note ?? []),
      ]),
    ],
    decisions: [...new Map(decisions.map((decision) => [decision.id, decision])).values()],
  };
}
