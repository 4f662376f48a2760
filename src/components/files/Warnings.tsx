import { count } from '../../model/wording.ts';
import { mergeAnswers } from '../../store/colleagues.ts';
import { run } from '../../store/connection.ts';
import { importMapping, removeFiles } from '../../store/files.ts';
import { useView } from '../../store/use-view.ts';
import { Button } from '../parts/Button.tsx';
import { Callout } from '../parts/Callout.tsx';
import { ProblemList } from '../parts/Problems.tsx';

/** What is amiss with the files, above the result that it may have spoilt. */
export function Warnings() {
  const view = useView('fileWarnings');
  if (!view) return null;
  const { lost, lostSources } = view;
  const remove = lostSources.length > 0 && (
    <Button onClick={() => removeFiles(lostSources)}>Remove {lostSources.length > 1 ? 'them' : 'it'}</Button>
  );
  return (
    <>
      {lost > 0 && (
        <Callout tone="bad" role="alert" actions={remove}>
          <strong>{count(lost, 'file')} could not be read.</strong>
          <ProblemList problems={view.refusals} />
        </Callout>
      )}
      {view.doubts.map(({ file, check, mend, correction }) => (
        <Callout
          key={file + check}
          tone="warn"
          role="alert"
          actions={
            correction && (
              <Button onClick={() => run('correctFile', file, correction)}>Read it that way</Button>
            )
          }
        >
          <strong>
            {file} may be misread: {check}.
          </strong>
          <p>{mend}</p>
        </Callout>
      ))}
      {view.mappingTables.map((source) => (
        <Callout
          key={source}
          tone="warn"
          actions={<Button onClick={() => importMapping({ name: source })}>Import it as decisions</Button>}
        >
          <strong>{source} looks like a mapping table.</strong> Its links are not used until it is imported.
        </Callout>
      ))}
      {view.answerTables.map((source) => (
        <Callout
          key={source}
          tone="warn"
          actions={<Button onClick={() => mergeAnswers({ name: source })}>Merge its answers</Button>}
        >
          <strong>{source} looks like a table of questions or decisions.</strong> Its answers are not used
          until they are merged.
        </Callout>
      ))}
    </>
  );
}
