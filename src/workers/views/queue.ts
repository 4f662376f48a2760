import type { Entity, Mapping, Question } from '../../model/mapping.ts';
import { refOf } from '../../model/record.ts';
import { wholePercent } from '../../model/wording.ts';
import type { Answer, Workspace } from '../../project/index.ts';
import { lastValue } from './cache.ts';
import { compare } from './comparison.ts';
import { describe } from './describe.ts';

export type QueueKind = 'all' | 'team' | 'rivals' | 'adjusted' | 'clash' | 'changed' | 'conflict' | 'skipped';

export interface QueueQuery {
  readonly type: string;
  readonly kind: QueueKind;
  readonly provider?: string;
  /** Of the best candidate's confidence, in whole percent, both ends included. */
  readonly range?: readonly [number, number];
}

/** The question with this key while it is in the queue, and otherwise whichever is at this place. */
export interface Cursor {
  readonly key?: string;
  readonly index: number;
}

export type QueueRow = ReturnType<typeof queueRows>['rows'][number];
export type QuestionView = ReturnType<typeof questionView>;
export type ReviewView = ReturnType<typeof review>;

interface Item {
  readonly key: string;
  readonly mapping: Mapping;
  readonly question: Question;
}

/** One for each digit key. */
const MAX_CANDIDATES = 9;

const KINDS: Record<QueueKind, (item: Item, skipped: ReadonlySet<string>) => boolean> = {
  all: () => true,
  team: ({ mapping }) => mapping.schema.type === 'team',
  rivals: ({ question }) => question.candidates.length > 1,
  adjusted: ({ question }) => question.candidates[0].adjustments.length > 0,
  clash: ({ question }) => question.kind === 'clash',
  changed: ({ question }) => question.kind === 'changed',
  conflict: ({ question }) => question.kind === 'conflict',
  skipped: ({ key }, skipped) => skipped.has(key),
};

function percentOf({ question }: Item): number {
  return wholePercent(question.candidates[0].confidence);
}

const lastQueue = lastValue<{ items: Item[]; confidences: number[] }>();

/** Conflicts come first, and then team questions, since one answer settles many. Those put off come last. */
function queueOf(workspace: Workspace, query: QueueQuery) {
  const [teams, own] = [workspace.mapping('team'), workspace.mapping(query.type)];
  const { skipped } = workspace;
  return lastQueue([teams, own, skipped, JSON.stringify(query)], () => {
    const { kind, provider, range: [low, high] = [0, 100] } = query;
    const ofKind = [...new Set([teams, own])]
      .flatMap((mapping) =>
        mapping.questions.map((question) => ({
          key: `${mapping.schema.type} ${question.id}`,
          mapping,
          question,
        })),
      )
      .filter(
        ({ question }) =>
          !provider || question.provider === provider || question.subject.provider === provider,
      )
      .filter((item) => KINDS[kind](item, skipped));
    const confidences = Array.from({ length: 101 }, () => 0);
    for (const item of ofKind) confidences[percentOf(item)] = (confidences[percentOf(item)] ?? 0) + 1;
    const turns = new Map(Array.from(skipped, (key, at) => [key, at + 1]));
    const turnOf = ({ key, question }: Item) => turns.get(key) ?? (question.kind === 'conflict' ? -1 : 0);
    const items = ofKind
      .filter((item) => percentOf(item) >= low && percentOf(item) <= high)
      .sort((a, b) => turnOf(a) - turnOf(b));
    return { items, confidences };
  });
}

/**
 * The best candidates that can be accepted unseen: more likely than not, not skipped, no clash,
 * and displacing neither a link nor each other.
 */
export function acceptable(workspace: Workspace, query: QueueQuery): Answer[] {
  const { skipped } = workspace;
  const joined = new Map<Entity, Entity[]>();
  const providersOf = (group: Entity[]) =>
    group.flatMap(({ records }) => records.map(({ provider }) => provider));
  const answers: Answer[] = [];
  for (const { key, mapping, question } of queueOf(workspace, query).items) {
    const { a, b, confidence } = question.candidates[0];
    const [ofA, ofB] = [mapping.entityOf(a), mapping.entityOf(b)];
    if (!ofA || !ofB || question.kind !== 'doubt' || confidence <= 0.5 || skipped.has(key)) continue;
    const [left, right] = [joined.get(ofA) ?? [ofA], joined.get(ofB) ?? [ofB]];
    if (left !== right) {
      const taken = providersOf(left);
      if (providersOf(right).some((provider) => taken.includes(provider))) continue;
      const group = [...left, ...right];
      for (const entity of group) joined.set(entity, group);
    }
    answers.push({ verdict: 'same', type: mapping.schema.type, a: refOf(a), b: refOf(b) });
  }
  return answers;
}

function questionView(workspace: Workspace, { key, mapping, question }: Item) {
  const { kind, note, provider, subject, candidates } = question;
  const { type } = mapping.schema;
  return {
    key,
    type,
    kind,
    note,
    provider,
    subject: describe(workspace, mapping, subject),
    isSubjectLost: !mapping.recordOf(subject),
    /** The answer that sets aside a decision whose record is lost. */
    withdrawal: { verdict: 'different', type, a: refOf(subject), b: refOf(candidates[0].b) } as const,
    /** Empty where an upgrade has lost a record, so that there is nothing to compare. */
    candidates: candidates
      .filter(({ a, b }) => mapping.recordOf(a) && mapping.recordOf(b))
      .slice(0, MAX_CANDIDATES)
      .map((candidate) => compare(workspace, mapping, candidate)),
  };
}

export function review(workspace: Workspace, query: QueueQuery, cursor: Cursor) {
  const { items, confidences } = queueOf(workspace, query);
  const found = items.findIndex(({ key }) => key === cursor.key);
  const index = found >= 0 ? found : Math.max(0, Math.min(cursor.index, items.length - 1));
  const item = items[index];
  return {
    total: items.length,
    acceptable: acceptable(workspace, query).length,
    /** How many questions stand at each whole percent of confidence, whatever the range. */
    confidences,
    providers: workspace.mapping(query.type).providers,
    index,
    nextKey: items[index + 1]?.key,
    question: item && questionView(workspace, item),
  };
}

export function queueRows(workspace: Workspace, query: QueueQuery, start: number, end: number) {
  const rows = queueOf(workspace, query)
    .items.slice(start, end)
    .map(({ key, mapping, question }) => ({
      ...describe(workspace, mapping, question.subject),
      key,
      type: mapping.schema.type,
      kind: question.kind,
      /** The provider that is asked about. */
      asked: question.provider,
      confidence: question.candidates[0].confidence,
      candidates: question.candidates.length,
      skipped: workspace.skipped.has(key),
    }));
  return { start, rows };
}

export function conflicts(workspace: Workspace): { type: string; note: string | undefined }[] {
  return workspace.types.flatMap((type) =>
    workspace
      .mapping(type)
      .questions.flatMap(({ kind, note }) => (kind === 'conflict' ? { type, note } : [])),
  );
}
