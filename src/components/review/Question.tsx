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
import type { QuestionView } from '../../store/types.ts';
import { Comparison } from '../compare/Comparison.tsx';
import { Button, once } from '../parts/Button.tsx';
import { Callout } from '../parts/Callout.tsx';
import { LostRecord } from './LostRecord.tsx';

const HINTS: Partial<Record<QuestionView['kind'], string>> = {
  clash: 'Accept joins these two, and the other link gives way. Reject keeps the other link.',
  conflict: 'Your answer settles it. Until then, the answer that was here first stands.',
};

function Answers({ question: { provider, subject, candidates } }: { question: QuestionView }) {
  const isSyncing = useApp((state) => state.progress !== undefined);
  const picked = useReview((state) => state.picked);
  const isChoice = candidates.length > 1;
  const name = isChoice ? candidates[picked]?.b.name : undefined;
  return (
    <fieldset className="row answers" aria-label="Answer" disabled={isSyncing}>
      <Button look="primary" shortcut="A" title={name} onClick={once(() => judge('same'))}>
        Accept
      </Button>
      <Button shortcut="R" title={name} onClick={once(() => judge('different'))}>
        Reject
      </Button>
      <Button
        shortcut="N"
        title={`${provider} does not have ${subject.name}`}
        onClick={once(declareNoCounterpart)}
      >
        {isChoice ? 'None of these' : 'No counterpart'}
      </Button>
      <Button shortcut="/" onClick={searchForQuestion}>
        Search
      </Button>
      <Button shortcut="S" onClick={skip}>
        Skip
      </Button>
    </fieldset>
  );
}

export function Question({ question }: { question: QuestionView }) {
  const { key, type, kind, note, provider, subject, candidates } = question;
  const picked = useReview((state) => state.picked);
  const candidate = candidates[picked];
  if (!candidate) return <LostRecord question={question} />;
  return (
    <section className="fill question" aria-labelledby="question-title">
      <Comparison
        view={candidate}
        turn={key}
        candidates={candidates}
        onPick={pick}
        answers={<Answers question={question} />}
      >
        <div>
          <h2 id="question-title">
            {candidates.length > 1 ? `Which is the same ${type}?` : `Is this the same ${type}?`}
          </h2>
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
    </section>
  );
}
