import { useState } from 'react';
import { count } from '../../model/wording.ts';
import { run } from '../../store/connection.ts';
import { takeBack } from '../../store/decisions.ts';
import { rollBack } from '../../store/files.ts';
import type { LoggedDecision, StepView } from '../../store/types.ts';
import { useView } from '../../store/use-view.ts';
import { Badge } from '../parts/Badge.tsx';
import { Button } from '../parts/Button.tsx';
import { Disclosure } from '../parts/Disclosure.tsx';
import { time } from '../parts/format.ts';
import { Icon, type IconName } from '../parts/Icon.tsx';
import { CommitInput } from '../parts/inputs.tsx';
import { ProblemTable } from '../parts/Problems.tsx';
import { ChangeList } from './ChangeList.tsx';

const DECISIONS_AT_A_TIME = 100;

const ICONS: Record<StepView['kind'], IconName> = { decisions: 'check', files: 'file', settings: 'sliders' };

/** The way to take a decision back, or the reason that it no longer stands. */
function DecisionState({ decision: { id, state } }: { decision: LoggedDecision }) {
  const isAsked = state === 'doubted' || state === 'conflict';
  return (
    <>
      {state !== 'standing' && <Badge tone={isAsked ? 'warn' : 'neutral'}>{state}</Badge>}
      {(state === 'standing' || isAsked) && <Button onClick={() => takeBack(id)}>Take back</Button>}
    </>
  );
}

function Decisions({ step }: { step: StepView }) {
  const [limit, setLimit] = useState(DECISIONS_AT_A_TIME);
  const decisions = useView('decisionsOf', step.step, limit);
  return (
    <ul className="decisions">
      {decisions?.map((decision) => (
        <li key={decision.id} className="beside">
          <span>{decision.sentence}</span>
          {decision.authorship.by && <small>{decision.authorship.by}</small>}
          <DecisionState decision={decision} />
        </li>
      ))}
      {step.decisionCount > limit && (
        <li className="beside">
          <Button onClick={() => setLimit(limit + DECISIONS_AT_A_TIME)}>Show more</Button>
        </li>
      )}
    </ul>
  );
}

export function Step({ step }: { step: StepView }) {
  const { kind, title, undone, decision, decisionCount, changes, problems, authorships, canRollBack } = step;
  return (
    <li data-undone={undone || undefined}>
      <Icon name={ICONS[kind]} />
      <div className="step-text">
        <p>{title}</p>
        <small>
          <time dateTime={step.time}>{time(step.time)}</time>
          {authorships.length > 0 && ` · ${authorships.join(', ')}`}
        </small>
      </div>
      <CommitInput
        aria-label={`Note on: ${title}`}
        placeholder="Add a note"
        value={step.note ?? ''}
        onCommit={(note) => run('setNote', step.step, note)}
      />
      <div className="beside step-action">
        {undone && <Badge>undone</Badge>}
        {!undone && decision && <DecisionState decision={decision} />}
        {canRollBack && <Button onClick={() => rollBack(step.step)}>Roll back</Button>}
      </div>
      <div className="step-more">
        {changes.length > 0 && <ChangeList changes={changes} />}
        {decisionCount > 1 && (
          <Disclosure summary={count(decisionCount, 'decision')}>
            <Decisions step={step} />
          </Disclosure>
        )}
        {problems.length > 0 && (
          <Disclosure summary="What the audit found">
            <ProblemTable problems={problems} />
          </Disclosure>
        )}
      </div>
    </li>
  );
}
