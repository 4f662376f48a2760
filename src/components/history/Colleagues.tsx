import { mergeAnswers, setAnalyst } from '../../store/colleagues.ts';
import { typeOf, useApp } from '../../store/state.ts';
import { Button } from '../parts/Button.tsx';
import { CommitInput, Labelled } from '../parts/inputs.tsx';
import { pickFiles } from '../parts/pick-files.ts';

export function AnalystName() {
  const analyst = useApp((state) => state.analyst);
  return (
    <Labelled label="Your name, for the decisions that you make">
      <CommitInput value={analyst} placeholder="The analyst" onCommit={setAnalyst} />
    </Labelled>
  );
}

export function MergeButton() {
  const hasRecords = useApp((state) => typeOf(state) !== undefined);
  return (
    <Button
      disabled={!hasRecords}
      title="From a colleague’s project file, decision log or answered questions table"
      onClick={() => pickFiles('file', ([file]) => mergeAnswers(file))}
    >
      Merge answers
    </Button>
  );
}
