import { create } from 'zustand';
import type { RecordRef } from '../model/record.ts';
import { ask, inTurn, send } from './connection.ts';
import { settle } from './decisions.ts';
import { chooseType, showTab } from './navigation.ts';
import { openCount, showDialog, typeOf, useApp } from './state.ts';
import type { Answer, Cursor, QuestionView, QueueQuery, ReviewView } from './types.ts';

type Filter = Omit<QueueQuery, 'type'>;

/** The queue on screen, with the query and the revision that it answers. */
export type ShownQueue = ReviewView & { readonly query: QueueQuery; readonly revision: number };

interface ReviewState {
  readonly filter: Filter;
  readonly cursor: Cursor;
  readonly shown: ShownQueue | undefined;
  /** The place of the candidate that Accept and Reject apply to. */
  readonly picked: number;
  /** The question that each step answered, by the step's title, so that Undo can go back to it. */
  readonly answered: readonly { readonly title: string | undefined; readonly key: string }[];
}

export const NO_FILTER: Filter = { kind: 'all', provider: undefined, range: undefined };

const FRESH: ReviewState = {
  filter: NO_FILTER,
  cursor: { index: 0 },
  shown: undefined,
  picked: 0,
  answered: [],
};

export const useReview = create<ReviewState>(() => FRESH);

const { getState, setState } = useReview;

useApp.subscribe((state, before) => {
  if (typeOf(state) !== typeOf(before) || state.place.id !== before.place.id) setState(FRESH);
  const last = getState().answered.at(-1);
  if (!last || state.summary === before.summary) return;
  if (state.summary?.redoable === last.title && before.summary?.undoable === last.title)
    setState(({ answered, cursor }) => ({
      answered: answered.slice(0, -1),
      cursor: { ...cursor, key: last.key },
    }));
});

/** Brings the question on screen up to date with the project, the filter and the cursor. */
async function load(): Promise<void> {
  const { revision } = useApp.getState();
  const type = typeOf(useApp.getState());
  if (type === undefined) return;
  const { filter, cursor, shown, picked } = getState();
  const query = { ...filter, type };
  const isSameQueue = shown?.revision === revision && JSON.stringify(shown.query) === JSON.stringify(query);
  if (isSameQueue && shown.index === cursor.index && shown.question?.key === cursor.key) return;
  const view = await ask('review', query, cursor);
  const isSameQuestion = shown?.revision === revision && shown.question?.key === view.question?.key;
  setState({
    shown: { ...view, query, revision },
    cursor: { key: view.question?.key, index: view.index },
    picked: isSameQuestion ? picked : 0,
  });
}

export function refreshReview(): void {
  inTurn(load);
}

/**
 * Acts on whichever question is on screen when the step's turn comes, so that keys typed ahead do just
 * what they would do if typed slowly. They are let go if something came between, such as a contradiction.
 */
function onQuestion(act: (question: QuestionView, shown: ShownQueue) => unknown): void {
  const { setbacks, progress } = useApp.getState();
  // A sync is about to bring other questions.
  if (progress) return;
  inTurn(async () => {
    if (useApp.getState().setbacks !== setbacks) return;
    await load();
    const { shown } = getState();
    if (shown?.question) await act(shown.question, shown);
    await load();
  });
}

/** From the top of the queue the next question is the new top; from further down, the one that stood below. */
function advance({ index, nextKey }: ReviewView): void {
  setState({ cursor: { index, key: index > 0 ? nextKey : undefined } });
}

function answerWith(answersTo: (question: QuestionView) => Answer[] | undefined): void {
  onQuestion((question, shown) => {
    const answers = answersTo(question);
    if (!answers) return;
    return settle(
      (overrule) => send('decide', answers, overrule),
      () => {
        const step = { title: useApp.getState().summary?.undoable, key: question.key };
        setState(({ answered }) => ({ answered: [...answered, step] }));
        advance(shown);
      },
    );
  });
}

export function judge(verdict: 'same' | 'different'): void {
  answerWith(({ type, candidates }) => {
    const candidate = candidates[getState().picked];
    return candidate && [{ verdict, type, a: candidate.a, b: candidate.b }];
  });
}

/** Accepts the candidate, and declares the two ids that look the same to be one entity. */
export function acceptBoth(): void {
  answerWith(({ type, candidates }) => {
    const candidate = candidates[getState().picked];
    if (!candidate?.twins) return undefined;
    return [candidate.twins, [candidate.a, candidate.b] as const].map(([a, b]) => ({
      verdict: 'same',
      type,
      a,
      b,
    }));
  });
}

export function declareNoCounterpart(): void {
  answerWith(({ type, subject, provider, isSubjectLost }) =>
    isSubjectLost ? undefined : [{ verdict: 'none', type, a: subject, provider }],
  );
}

export function withdrawDecision(): void {
  answerWith(({ candidates, withdrawal }) => (candidates.length === 0 ? [withdrawal] : undefined));
}

export function linkOther(type: string, a: RecordRef, b: RecordRef): void {
  answerWith(() => [{ verdict: 'same', type, a, b }]);
}

export function skip(): void {
  onQuestion(async ({ key }, shown) => {
    await send('skip', key);
    // The last question has none below it, so the queue starts again.
    advance(shown.nextKey === undefined ? { ...shown, index: 0 } : shown);
  });
}

export function pick(place: number): void {
  onQuestion(({ candidates }) => place < candidates.length && setState({ picked: place }));
}

export function move(by: number): void {
  onQuestion((_, { index }) => setState({ cursor: { index: index + by } }));
}

export function goTo(cursor: Cursor): void {
  onQuestion(() => setState({ cursor }));
}

export function acceptAll(): void {
  onQuestion((_, { query }) =>
    settle(
      (overrule) => send('acceptAll', query, overrule),
      () => setState(({ filter }) => ({ filter: { ...filter, range: undefined }, cursor: { index: 0 } })),
    ),
  );
}

let wantedAutoLink: number;

/** A slider moved by key reports every stop on its way. Only the last is worth a sync. */
export function setAutoLink(autoLink: number): void {
  wantedAutoLink = autoLink;
  inTurn(() => autoLink === wantedAutoLink && send('changeSettings', { autoLink }));
}

export function filterQueue(change: Partial<Filter>): void {
  setState(({ filter }) => ({ filter: { ...filter, ...change }, cursor: { index: 0 } }));
  refreshReview();
}

/** They come first in their type's queue. */
export function showConflicts(type: string | undefined): void {
  if (type !== undefined) chooseType(type);
  filterQueue(NO_FILTER);
  showTab('review');
}

/** Opens at once and not in turn, so that the letters typed next go to the search and not to the queue. */
export function searchForQuestion(): void {
  if (openCount(useApp.getState()) > 0 && getState().shown?.total !== 0) showDialog({ kind: 'search' });
}
