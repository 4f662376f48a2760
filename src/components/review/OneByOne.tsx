import './one-by-one.css';
import { useEffect } from 'react';
import {
  acceptBoth,
  declareNoCounterpart,
  judge,
  move,
  pick,
  refreshReview,
  searchForQuestion,
  skip,
  useReview,
} from '../../store/review.ts';
import { useApp } from '../../store/state.ts';
import { Loading } from '../parts/Empty.tsx';
import { actOnKey, type KeyActions, stepOf, useKeys } from '../parts/use-keys.ts';
import { NoQuestions } from './Cleared.tsx';
import { Histogram } from './Histogram.tsx';
import { Question } from './Question.tsx';
import { Queue, QUEUE_ID } from './Queue.tsx';

const KEYS: KeyActions = {
  a: () => judge('same'),
  b: acceptBoth,
  r: () => judge('different'),
  n: declareNoCounterpart,
  s: skip,
  '/': searchForQuestion,
  ...Object.fromEntries(Array.from({ length: 9 }, (_, at) => [at + 1, () => pick(at)])),
};

function onKey(event: KeyboardEvent): void {
  const step = stepOf(event);
  if (step) {
    move(step);
    event.preventDefault();
  } else if (!actOnKey(event, KEYS)) return;
  // From the queue, a screen reader hears each question as it comes up.
  if (event.key !== '/') document.getElementById(QUEUE_ID)?.focus({ preventScroll: true });
}

export function OneByOne({ type }: { type: string }) {
  const revision = useApp((state) => state.revision);
  const filter = useReview((state) => state.filter);
  const key = useReview((state) => state.cursor.key);
  const shown = useReview((state) => state.shown);
  useKeys(onKey);
  useEffect(refreshReview, [type, revision, filter, key]);

  if (shown?.query.type !== type) return <Loading />;
  return (
    <div className="one-by-one">
      <Queue view={shown} />
      {shown.question ? <Question question={shown.question} /> : <NoQuestions type={type} />}
      <Histogram view={shown} />
    </div>
  );
}
