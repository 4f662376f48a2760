import { UPGRADE_TITLE } from '../../model/reports.ts';
import { downloadProject } from '../../store/downloads.ts';
import { openProject, saveAgain, saveAsCopy } from '../../store/projects.ts';
import { dismiss, useApp } from '../../store/state.ts';
import type { StorageFailure } from '../../store/types.ts';
import { UpgradeSummary } from '../history/UpgradeSummary.tsx';
import { Button } from '../parts/Button.tsx';
import { Callout } from '../parts/Callout.tsx';
import { ProblemList } from '../parts/Problems.tsx';

function Unsaved({ failure: { reason, message } }: { failure: StorageFailure }) {
  const place = useApp((state) => state.place);
  const actions = (
    <>
      <Button onClick={downloadProject}>Download project file</Button>
      {reason === 'conflict' && <Button onClick={() => openProject(place)}>Load the other version</Button>}
      {reason === 'conflict' || reason === 'missing' ? (
        <Button onClick={saveAsCopy}>Keep this as a copy</Button>
      ) : (
        <Button onClick={saveAgain}>Try saving again</Button>
      )}
    </>
  );
  return (
    <Callout tone="bad" role="alert" actions={actions}>
      {message}
    </Callout>
  );
}

/** What the analyst must know, whichever tab is open. */
export function Banners() {
  const unsaved = useApp((state) => state.unsaved);
  const failure = useApp((state) => state.failure);
  const resume = useApp((state) => state.resume);
  const loadNewer = useApp((state) => state.loadNewer);
  const upgraded = useApp(({ summary, isUpgradeSeen }) => (isUpgradeSeen ? undefined : summary?.upgrade));
  return (
    <div className="banners">
      {unsaved && <Unsaved failure={unsaved.failure} />}
      {failure && (
        <Callout tone="bad" role="alert" onDismiss={() => dismiss('failure')}>
          <strong>{failure.title}</strong>
          {failure.problems && <ProblemList problems={failure.problems} />}
        </Callout>
      )}
      {upgraded && (
        <Callout role="status" onDismiss={() => useApp.setState({ isUpgradeSeen: true })}>
          <strong>{UPGRADE_TITLE}.</strong> Decisions and ids have followed their records; any that could not
          is a question in Review.
          <UpgradeSummary report={upgraded} />
        </Callout>
      )}
      {resume && (
        <Callout
          role="status"
          actions={<Button onClick={resume}>Run again</Button>}
          onDismiss={() => dismiss('resume')}
        >
          The sync was cancelled. The project is as it was before.
        </Callout>
      )}
      {loadNewer && !unsaved && (
        <Callout role="status" actions={<Button onClick={loadNewer}>Reload</Button>}>
          A newer Teamsheet is ready.
        </Callout>
      )}
    </div>
  );
}
