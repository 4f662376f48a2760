// The open questions that a filter lets through, in the order in which they are asked.
import type { Mapping, Question } from '../../model/mapping.ts';
import { wholePercent } from '../../model/wording.ts';
import type { Workspace } from '../../project/index.ts';
import { lastValue, perObject } from './cache.ts';
import { describe, fold } from './describe.ts';
import { wordsOf } from './fuzzy.ts';
import { rivalsOf } from './rivals.ts';

export type QueueKind = 'all' | 'team' | 'rivals' | 'adjusted' | 'clash' | 'changed' | 'conflict' | 'skipped';

export interface QueueQuery {
  readonly type: string;
  readonly kind: QueueKind;
  readonly provider?: string;
  /** Of the best candidate's confidence, in whole percent, both ends included. */
  readonly range?: readonly [number, number];
  /** Words of the names, teams, dates or ids on either side. */
  readonly search?: string;
}

export interface QueueItem {
  readonly key: string;
  readonly mapping: Mapping;
  readonly question: Question;
}

const KINDS: Record<QueueKind, (item: QueueItem, workspace: Workspace) => boolean> = {
  all: () => true,
  team: ({ mapping }) => mapping.schema.type === 'team',
  rivals: ({ question, mapping }, workspace) => rivalsIn(question, workspace, mapping).length > 0,
  adjusted: ({ question }) => question.candidates[0].adjustments.length > 0,
  clash: ({ question }) => question.kind === 'clash',
  changed: ({ question }) => question.kind === 'changed',
  conflict: ({ question }) => question.kind === 'conflict',
  skipped: ({ key }, { skipped }) => skipped.has(key),
};

/** An upgrade has lost one of its records, so that there is nothing to compare. */
export function isLost({ mapping, question: { candidates } }: QueueItem): boolean {
  return !mapping.recordOf(candidates[0].a) || !mapping.recordOf(candidates[0].b);
}

/** Those who compete with either record of a question's best pair, the likeliest first. */
export const rivalsIn = perObject(({ candidates }: Question, workspace: Workspace, mapping: Mapping) => {
  const [{ a, b }, ...others] = candidates;
  const all = [...others, ...rivalsOf(workspace, mapping, b, a), ...rivalsOf(workspace, mapping, a, b)];
  return [...new Set(all.sort((x, y) => y.confidence - x.confidence).map((rival) => rival.b))];
});

const textOf = perObject(({ subject, candidates }: Question, workspace: Workspace, mapping: Mapping) => {
  const records = [subject, ...candidates.map(({ b }) => b)].map((one) => describe(workspace, mapping, one));
  return fold(records.flatMap(({ name, detail, id }) => [name, detail, id]).join(' '));
});

function percentOf({ question }: QueueItem): number {
  return wholePercent(question.candidates[0].confidence);
}

const itemsOf = perObject((mapping: Mapping): QueueItem[] =>
  mapping.questions.map((question) => ({ key: `${mapping.schema.type} ${question.id}`, mapping, question })),
);

const lastQueue = lastValue<{ items: QueueItem[]; confidences: number[] }>();

/** Conflicts come first, and then team questions, since one answer settles many. Those put off come last. */
export function queueOf(workspace: Workspace, query: QueueQuery) {
  const [teams, own] = [workspace.mapping('team'), workspace.mapping(query.type)];
  const { skipped } = workspace;
  return lastQueue([teams, own, skipped, JSON.stringify(query)], () => {
    const { kind, provider, search = '', range: [low, high] = [0, 100] } = query;
    const words = wordsOf(search);
    const ofKind = [...new Set([teams, own])]
      .flatMap((mapping) => itemsOf(mapping))
      .filter(
        ({ question, mapping }) =>
          (!provider || question.provider === provider || question.subject.provider === provider) &&
          words.every((word) => textOf(question, workspace, mapping).includes(word)),
      )
      .filter((item) => KINDS[kind](item, workspace));
    const confidences = Array.from({ length: 101 }, () => 0);
    for (const item of ofKind) confidences[percentOf(item)] = (confidences[percentOf(item)] ?? 0) + 1;
    const turns = new Map(Array.from(skipped, (key, at) => [key, at + 1]));
    const turnOf = ({ key, question }: QueueItem) =>
      turns.get(key) ?? (question.kind === 'conflict' ? -1 : 0);
    const items = ofKind
      .filter((item) => percentOf(item) >= low && percentOf(item) <= high)
      .sort((a, b) => turnOf(a) - turnOf(b));
    return { items, confidences };
  });
}

export function conflicts(workspace: Workspace): { type: string; note: string | undefined }[] {
  return workspace.types.flatMap((type) =>
    workspace
      .mapping(type)
      .questions.flatMap(({ kind, note }) => (kind === 'conflict' ? { type, note } : [])),
  );
}
