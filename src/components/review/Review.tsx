import './review.css';
import { useEffect } from 'react';
import {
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
import { useKeys } from '../parts/use-keys.ts';
import { AllAnswered, NoneShown } from './Cleared.tsx';
import { Histogram } from './Histogram.tsx';
import { Question } from './Question.tsx';
import { Queue } from './Queue.tsx';

const ANSWER_KEYS: Record<string, (() => void) | undefined> = {
  a: () => judge('same'),
  r: () => judge('different'),
  n: declareNoCounterpart,
  s: skip,
  '/': searchForQuestion,
};

const MOVE_KEYS: Record<string, number | undefined> = { j: 1, k: -1, arrowdown: 1, arrowup: -1 };

function onKey(event: KeyboardEvent): void {
  const key = event.key.toLowerCase();
  const ownsArrows = event.target instanceof Element && event.target.matches('select, input, .comparison');
  if (event.ctrlKey || event.metaKey || event.altKey || (ownsArrows && key.startsWith('arrow'))) return;
  const [answer, step] = [ANSWER_KEYS[key], MOVE_KEYS[key]];
  if (step) move(step);
  else if (/^[1-9]$/.test(key)) pick(Number(key) - 1);
  else if (!answer) return;
  // A key that is held down must not answer the whole queue.
  else if (!event.repeat) answer();
  event.preventDefault();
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
      <Queue view={shown} query={shown.query} />
      {shown.question ? <Question question={shown.question} /> : open > 0 ? <NoneShown /> : <AllAnswered />}
      <Histogram view={shown} range={shown.query.range} />
    </div>
  );
}
