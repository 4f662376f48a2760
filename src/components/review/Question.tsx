import type { MouseEvent } from 'react';
import { capitalise } from '../../model/wording.ts';
import {
  acceptBoth,
  declareNoCounterpart,
  judge,
  pick,
  searchForQuestion,
  skip,
  useReview,
} from '../../store/review.ts';
import { useApp } from '../../store/state.ts';
import type { ComparisonView, QuestionView } from '../../store/types.ts';
import { Comparison } from '../compare/Comparison.tsx';
import { Button } from '../parts/Button.tsx';
import { Callout } from '../parts/Callout.tsx';
import { percent } from '../parts/format.ts';
import { RecordLabel } from '../parts/RecordLabel.tsx';
import { LostRecord } from './LostRecord.tsx';

const HINTS: Partial<Record<QuestionView['kind'], string>> = {
  clash: 'Accept joins these two, and the other link gives way. Reject keeps the other link.',
  conflict: 'Your answer settles it. Until then, the answer that was here first stands.',
};

/** The second half of a double click would answer a question that nobody has seen. */
function once(act: () => void) {
  return ({ detail }: MouseEvent) => detail <= 1 && act();
}

function Candidates({ candidates, picked }: { candidates: readonly ComparisonView[]; picked: number }) {
  return (
    <div className="candidates" role="group" aria-label="Candidates">
      {candidates.map(({ b, confidence }, at) => (
        <button
          key={b.id}
          type="button"
          className="option"
          aria-pressed={at === picked}
          aria-keyshortcuts={`${at + 1}`}
          onClick={() => pick(at)}
        >
          <kbd>{at + 1}</kbd>
          <RecordLabel record={b} title={b.detail} />
          {percent(confidence)}
        </button>
      ))}
    </div>
  );
}

export function Question({ question }: { question: QuestionView }) {
  const { key, type, kind, note, provider, subject, candidates } = question;
  const picked = useReview((state) => state.picked);
  const isSyncing = useApp((state) => state.progress !== undefined);
  const candidate = candidates[picked];
  if (!candidate) return <LostRecord question={question} />;
  return (
    <section className="fill question" aria-labelledby="question-title">
      <Comparison key={key} view={candidate}>
        <div>
          <h2 id="question-title">Is this the same {type}?</h2>
          <p className="muted">
            Looking for <strong>{subject.name}</strong> ({subject.provider}) at {provider}
            {candidates.length > 1 && `, where ${candidates.length} records could fit`}.
          </p>
        </div>
        {note && (
          <Callout tone="warn">
            {kind !== 'doubt' && <strong>{capitalise(kind)}. </strong>}
            {note}
            {HINTS[kind] && <p className="muted">{HINTS[kind]}</p>}
          </Callout>
        )}
        {candidates.length > 1 && <Candidates candidates={candidates} picked={picked} />}
        {candidate.twins && (
          <Callout
            actions={
              <Button shortcut="B" onClick={once(acceptBoth)}>
                Link both
              </Button>
            }
          >
            {candidate.twins[0].provider} may list this {type} twice, as <code>{candidate.twins[0].id}</code>{' '}
            and <code>{candidate.twins[1].id}</code>.
          </Callout>
        )}
      </Comparison>
      <fieldset className="answers" aria-label="Answer" disabled={isSyncing}>
        <Button look="primary" shortcut="A" onClick={once(() => judge('same'))}>
          Accept
        </Button>
        <Button shortcut="R" onClick={once(() => judge('different'))}>
          Reject
        </Button>
        <Button
          shortcut="N"
          title={`${provider} does not have ${subject.name}`}
          onClick={once(declareNoCounterpart)}
        >
          No counterpart
        </Button>
        <Button shortcut="/" onClick={searchForQuestion}>
          Search
        </Button>
        <Button shortcut="S" onClick={skip}>
          Skip
        </Button>
      </fieldset>
    </section>
  );
}
