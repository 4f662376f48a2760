// Review's view and filter, and the queue as One by one goes through it.
import { create } from 'zustand';
import type { RecordRef } from '../model/record.ts';
import { ask, inTurn, inTurnOnScreen, send } from './connection.ts';
import { linkingBoth, settle } from './decisions.ts';
import { chooseType, showTab } from './navigation.ts';
import { changeScene, isOtherTable, openCount, showDialog, typeOf, undoneTitle, useApp } from './state.ts';
import type { Answer, Cursor, QuestionView, QueueQuery, ReviewView } from './types.ts';

export const VIEWS = ['one', 'list', 'squads'] as const;
export type View = (typeof VIEWS)[number];

export type QueueFilter = Omit<QueueQuery, 'type'>;

/** The queue on screen, with the query and the revision that it answers. */
export type ShownQueue = ReviewView & { readonly query: QueueQuery; readonly revision: number };

interface ReviewState {
  readonly view: View;
  readonly filter: QueueFilter;
  readonly cursor: Cursor;
  readonly shown: ShownQueue | undefined;
  /** The place of the candidate that Accept and Reject apply to. */
  readonly picked: number;
  /** Where the cursor stood at each step, by the step's title, so that Undo can go back there. */
  readonly answered: ReadonlyMap<string | undefined, Cursor>;
}

export const NO_FILTER: QueueFilter = {
  kind: 'all',
  provider: undefined,
  range: undefined,
  search: undefined,
};

const FRESH: Omit<ReviewState, 'view'> = {
  filter: NO_FILTER,
  cursor: { index: 0 },
  shown: undefined,
  picked: 0,
  answered: new Map(),
};

export const useReview = create<ReviewState>(() => ({ ...FRESH, view: 'one' }));

const { getState, setState } = useReview;

useApp.subscribe((state, before) => {
  if (isOtherTable(state, before)) {
    setState(FRESH);
    changeScene();
  }
  const undone = undoneTitle(state, before);
  if (undone === undefined) return;
  // Questions that were answered elsewhere, such as in List, are taken from the top.
  const cursor = getState().answered.get(undone) ?? (openCount(state) > openCount(before) && { index: 0 });
  if (cursor) setState({ cursor });
});

useReview.subscribe(({ view, filter }, before) => {
  if (view !== before.view || filter !== before.filter) changeScene();
});

export function showView(view: View): void {
  setState({ view });
}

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
  // A filter or the address has moved it meanwhile.
  if (getState().cursor !== cursor) return load();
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

function onQuestion(act: (question: QuestionView, shown: ShownQueue) => unknown): void {
  inTurnOnScreen(load, () => {
    const { shown } = getState();
    return shown?.question && act(shown.question, shown);
  });
}

/** The next question is the one that stood below. From the top, and after the last, it is the new top. */
function advance({ index, nextKey }: ReviewView): void {
  setState({ cursor: index > 0 && nextKey !== undefined ? { index, key: nextKey } : { index: 0 } });
}

function answerWith(answersTo: (question: QuestionView) => Answer[] | undefined): void {
  onQuestion((question, shown) => {
    const answers = answersTo(question);
    const onDone = () => {
      const answered = new Map(getState().answered);
      answered.set(useApp.getState().summary?.undoable, { key: question.key, index: shown.index });
      setState({ answered });
      advance(shown);
    };
    return answers && settle(answers, { onDone });
  });
}

export function judge(verdict: 'same' | 'different'): void {
  answerWith(({ type, candidates }) => {
    const candidate = candidates[getState().picked];
    return candidate && [{ verdict, type, a: candidate.a, b: candidate.b }];
  });
}

export function acceptBoth(): void {
  answerWith(({ type, candidates }) => {
    const candidate = candidates[getState().picked];
    return candidate?.twins && linkingBoth(type, [candidate.a, candidate.b], candidate.twins);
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
    advance(shown);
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

let wantedAutoLink: number;

/** A slider moved by key reports every stop on its way. Only the last is worth a sync. */
export function setAutoLink(autoLink: number): void {
  wantedAutoLink = autoLink;
  inTurn(() => autoLink === wantedAutoLink && send('changeSettings', { autoLink }));
}

export function filterQueue(change: Partial<QueueFilter>): void {
  setState(({ filter }) => ({ filter: { ...filter, ...change }, cursor: { index: 0 } }));
}

/** They come first in their type's queue. */
export function showConflicts(type: string | undefined): void {
  if (type !== undefined) chooseType(type);
  filterQueue(NO_FILTER);
  showView('one');
  showTab('review');
}

/** Opens at once and not in turn, so that the letters typed next go to the search and not to the queue. */
export function searchForQuestion(): void {
  if (openCount(useApp.getState()) > 0 && getState().shown?.total !== 0) showDialog({ kind: 'search' });
}
