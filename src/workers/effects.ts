// What an answer causes beyond itself: links that the engine then makes or gives up.
import { difference } from '../model/collections.ts';
import type { Mapping, Question } from '../model/mapping.ts';
import { keyOf, type ProviderRecord, type RecordRef } from '../model/record.ts';
import type { Answer, Workspace } from '../project/index.ts';
import { describe, type RecordView } from './views/describe.ts';

export interface Effect {
  readonly kind: 'linked' | 'unlinked';
  readonly a: RecordView;
  readonly b: RecordView;
  readonly confidence: number;
}

export interface Effects {
  /** The first of them. */
  readonly listed: readonly Effect[];
  readonly linked: number;
  readonly unlinked: number;
  /** How many questions have come up. */
  readonly asked: number;
}

const MOST_LISTED = 200;

/** Says whether two records are together in `mapping`, once the answers with this verdict have joined their entities. */
function joinedBy(mapping: Mapping, answers: readonly Answer[], verdict: 'same' | 'different') {
  const leads = new Map<string, string>();
  const leadOf = (ref: RecordRef): string => {
    let key = keyOf(mapping.entityOf(ref)?.records[0] ?? ref);
    for (let next = leads.get(key); next !== undefined; next = leads.get(key)) key = next;
    return key;
  };
  for (const answer of answers) {
    if (answer.type !== mapping.schema.type || answer.verdict === 'none' || answer.verdict !== verdict)
      continue;
    const [a, b] = [leadOf(answer.a), leadOf(answer.b)];
    if (a !== b) leads.set(a, b);
  }
  return (a: RecordRef, b: RecordRef) => leadOf(a) === leadOf(b);
}

function linksBeyond(
  mapping: Mapping,
  records: readonly ProviderRecord[],
  isAccountedFor: (a: RecordRef, b: RecordRef) => boolean,
) {
  return [...new Set(records.flatMap((record) => mapping.entityOf(record) ?? []))]
    .flatMap(({ links }) => links)
    .filter(({ a, b }) => !isAccountedFor(a, b));
}

/** A question counts as new where none of its pairs was asked about. */
function countAsked(before: Mapping, after: Mapping): number {
  const { gone, added } = difference(before.questions, after.questions);
  const pairsOf = ({ candidates }: Question) =>
    candidates.map(({ a, b }) => [keyOf(a), keyOf(b)].sort().join());
  const known = new Set(gone.flatMap(pairsOf));
  return added.filter((question) => !pairsOf(question).some((pair) => known.has(pair))).length;
}

/** Call it before the answers are given, and what it returns after. */
export function watchEffects(workspace: Workspace): (answers: readonly Answer[]) => Effects {
  const { sync, types } = workspace;
  const earlier = types.map((type) => sync.mapping(type));
  return (answers) => {
    // New files or settings have a report of their own.
    if (workspace.sync !== sync || answers.length === 0)
      return { listed: [], linked: 0, unlinked: 0, asked: 0 };
    const all = earlier.flatMap((before) => {
      const after = sync.mapping(before.schema.type);
      const records = after === before ? [] : after.regroupedSince(before);
      const gained = linksBeyond(after, records, joinedBy(before, answers, 'same'));
      const lost = linksBeyond(before, records, joinedBy(after, answers, 'different'));
      return [
        ...lost.map((link) => ({ kind: 'unlinked' as const, link, after })),
        ...gained.map((link) => ({ kind: 'linked' as const, link, after })),
      ];
    });
    const linked = all.filter(({ kind }) => kind === 'linked').length;
    return {
      listed: all.slice(0, MOST_LISTED).map(({ kind, link: { a, b, confidence }, after }) => ({
        kind,
        a: describe(workspace, after, a),
        b: describe(workspace, after, b),
        confidence,
      })),
      linked,
      unlinked: all.length - linked,
      asked: earlier.reduce((sum, before) => sum + countAsked(before, sync.mapping(before.schema.type)), 0),
    };
  };
}
