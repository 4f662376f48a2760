import './review.css';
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
import { openCount, useApp } from '../../store/state.ts';
import { Loading } from '../parts/Empty.tsx';
import { hasModifier, stepOf, useKeys } from '../parts/use-keys.ts';
import { AllAnswered, NoneShown } from './Cleared.tsx';
import { Histogram } from './Histogram.tsx';
import { Question } from './Question.tsx';
import { Queue, QUEUE_ID } from './Queue.tsx';

const ANSWER_KEYS: Record<string, (() => void) | undefined> = {
  a: () => judge('same'),
  b: acceptBoth,
  r: () => judge('different'),
  n: declareNoCounterpart,
  s: skip,
  '/': searchForQuestion,
};

function onKey(event: KeyboardEvent): void {
  const key = event.key.toLowerCase();
  if (hasModifier(event)) return;
  const [answer, step] = [ANSWER_KEYS[key], stepOf(event)];
  if (step) move(step);
  else if (/^[1-9]$/.test(key)) pick(Number(key) - 1);
  else if (!answer) return;
  // A key that is held down must not answer the whole queue.
  else if (!event.repeat) answer();
  event.preventDefault();
  // From the queue, a screen reader hears each question as it comes up.
  if (key !== '/') document.getElementById(QUEUE_ID)?.focus();
}

export function Review({ type }: { type: string }) {
  const revision = useApp((state) => state.revision);
  const open = useApp(openCount);
  const shown = useReview((state) => state.shown);
  useKeys(onKey);
  useEffect(refreshReview, [type, revision]);

  if (shown?.query.type !== type) return <Loading />;
  return (
    <div className="review">
      <Queue view={shown} />
      {shown.question ? (
        <Question question={shown.question} />
      ) : open > 0 ? (
        <NoneShown />
      ) : (
        <AllAnswered type={type} />
      )}
      <Histogram view={shown} />
    </div>
  );
}
