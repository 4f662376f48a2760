import { useState } from 'react';
import { count } from '../../model/wording.ts';
import { downloadTables } from '../../store/downloads.ts';
import { useView } from '../../store/use-view.ts';
import { Button } from '../parts/Button.tsx';
import { Loading } from '../parts/Empty.tsx';
import { number } from '../parts/format.ts';
import { Step } from './Step.tsx';

const STEPS_AT_A_TIME = 50;

export function History() {
  const [limit, setLimit] = useState(STEPS_AT_A_TIME);
  const view = useView('history', limit);
  if (!view) return <Loading />;
  return (
    <div className="page">
      <div className="section-head">
        <h2>{count(view.total, 'step')}, newest first</h2>
        <Button icon="download" onClick={() => downloadTables([{ table: 'decisions' }], 'csv')}>
          Decision log
        </Button>
      </div>
      <ol className="card steps">
        {view.steps.map((step) => (
          <Step key={step.step} step={step} />
        ))}
      </ol>
      {view.total > limit && (
        <Button onClick={() => setLimit(limit + STEPS_AT_A_TIME)}>
          Show more ({number(view.total - limit)} left)
        </Button>
      )}
    </div>
  );
}
