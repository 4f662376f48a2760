// The queue, one question at a time.
import { refOf } from '../../model/record.ts';
import type { Workspace } from '../../project/index.ts';
import { compare } from './comparison.ts';
import { describe, nameOf } from './describe.ts';
import { type QueueItem, queueOf, type QueueQuery, rivalsIn } from './queue.ts';

/** The question with this key while it is in the queue, and otherwise whichever is at this place. */
export interface Cursor {
  readonly key?: string;
  readonly index: number;
}

export type QueueRow = ReturnType<typeof queueRows>['rows'][number];
export type QuestionView = ReturnType<typeof questionView>;
export type ReviewView = ReturnType<typeof review>;

/** One for each digit key. */
const MAX_CANDIDATES = 9;

function questionView(workspace: Workspace, { key, mapping, question }: QueueItem) {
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
    /** How many questions stand at each whole percent of confidence, whatever the range. */
    confidences,
    index,
    nextKey: items[index + 1]?.key,
    question: item && questionView(workspace, item),
  };
}

export function queueRows(workspace: Workspace, query: QueueQuery, start: number, end: number) {
  const rows = queueOf(workspace, query)
    .items.slice(start, end)
    .map(({ key, mapping, question }) => ({
      key,
      type: mapping.schema.type,
      kind: question.kind,
      name: nameOf(workspace, mapping, question.subject),
      candidate: describe(workspace, mapping, question.candidates[0].b),
      confidence: question.candidates[0].confidence,
      rivals: rivalsIn(question, workspace, mapping).length,
      skipped: workspace.skipped.has(key),
    }));
  return { start, rows };
}
