import { type ReactNode, useEffect, useRef } from 'react';
import type { Problem } from '../../model/problem.ts';
import { count } from '../../model/wording.ts';
import { dismiss } from '../../store/state.ts';
import { IconButton } from '../parts/Button.tsx';
import { Disclosure } from '../parts/Disclosure.tsx';
import { ProblemTable } from '../parts/Problems.tsx';

const MOST_PROBLEMS = 100;

export function ReportCard({
  title,
  action,
  children,
}: {
  title: string;
  action?: ReactNode;
  children: ReactNode;
}) {
  const ref = useRef<HTMLElement>(null);
  // The buttons that lead to a report stand far below it.
  useEffect(() => {
    ref.current?.scrollIntoView({ block: 'nearest' });
  }, []);
  return (
    <section ref={ref} className="card stack" aria-label={title}>
      <div className="row section-head">
        <h2>{title}</h2>
        {action}
        <IconButton icon="close" label="Hide this report" onClick={() => dismiss('report')} />
      </div>
      {children}
    </section>
  );
}

export function Findings({ problems, isFolded }: { problems: readonly Problem[]; isFolded?: boolean }) {
  if (problems.length === 0) return null;
  const cut = problems.length > MOST_PROBLEMS ? `; the first ${MOST_PROBLEMS} are shown` : '';
  const summary = `${count(problems.length, 'finding')}${cut}`;
  const table = <ProblemTable problems={problems.slice(0, MOST_PROBLEMS)} />;
  if (isFolded) return <Disclosure summary={summary}>{table}</Disclosure>;
  return (
    <>
      <strong>{summary}</strong>
      {table}
    </>
  );
}
