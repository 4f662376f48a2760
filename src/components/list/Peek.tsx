import { useSyncExternalStore } from 'react';
import { openLine } from '../../store/list-answers.ts';
import type { LineView, QueueQuery } from '../../store/types.ts';
import { useView } from '../../store/use-view.ts';
import { Comparison } from '../compare/Comparison.tsx';

const WIDE = matchMedia('(width >= 1700px)');

function onResize(listener: () => void): () => void {
  WIDE.addEventListener('change', listener);
  return () => WIDE.removeEventListener('change', listener);
}

function Question({ query, line }: { query: QueueQuery; line: LineView }) {
  const { question } = useView('review', query, { key: line.questionKey, index: 0 }) ?? {};
  const [best] = question?.candidates ?? [];
  return (
    best && (
      <Comparison view={best} turn={question?.key} candidates={question?.candidates} onPick={openLine} />
    )
  );
}

/** Where the screen has room, all the evidence on the line at the cursor. */
export function Peek({ query, line }: { query: QueueQuery; line: LineView | undefined }) {
  const isWide = useSyncExternalStore(onResize, () => WIDE.matches);
  return isWide && <div className="fill peek">{line && <Question query={query} line={line} />}</div>;
}
