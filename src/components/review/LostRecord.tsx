import { searchForQuestion, skip, withdrawDecision } from '../../store/review.ts';
import type { QuestionView } from '../../store/types.ts';
import { Button } from '../parts/Button.tsx';
import { Empty } from '../parts/Empty.tsx';

/** A question about a decision whose record an upgrade has lost, so that there is nothing to compare. */
export function LostRecord({
  question: { note = '', subject, provider, isSubjectLost },
}: {
  question: QuestionView;
}) {
  const text = `${note} If the file was read wrongly, correct it under Files, and the decision stands again.`;
  return (
    <Empty icon="alert" title="A decision has lost its record" text={text}>
      {!isSubjectLost && (
        <Button look="primary" shortcut="/" onClick={searchForQuestion}>
          Find {subject.name} at {provider}
        </Button>
      )}
      <Button onClick={withdrawDecision}>Set the decision aside</Button>
      <Button shortcut="S" onClick={skip}>
        Skip
      </Button>
    </Empty>
  );
}
