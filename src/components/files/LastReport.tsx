import { describeAnswers, describeRows, describeUnknown } from '../../model/reports.ts';
import { count } from '../../model/wording.ts';
import { mergeAgainAs } from '../../store/colleagues.ts';
import { undo } from '../../store/decisions.ts';
import { downloadTables } from '../../store/downloads.ts';
import { showConflicts } from '../../store/review.ts';
import { type Report, useApp } from '../../store/state.ts';
import { showRows } from '../../store/table.ts';
import { useView } from '../../store/use-view.ts';
import { Button } from '../parts/Button.tsx';
import { CommitInput, Labelled } from '../parts/inputs.tsx';
import { TextList } from '../parts/lists.tsx';
import { Findings, ReportCard } from './ReportCard.tsx';
import { UpdateReport } from './UpdateReport.tsx';

const MOST_CONFLICTS = 5;

function AuditReport({ audit, file }: Extract<Report, { audit: unknown }>) {
  const { step, links, providers, outcomes, unknown, contradicted, problems } = audit;
  const download = step !== undefined && problems.length > 0 && (
    <Button icon="download" onClick={() => downloadTables([{ table: 'problems' }], 'csv')}>
      Download findings
    </Button>
  );
  return (
    <ReportCard title={`Imported ${file}`} action={download}>
      <p>
        <strong>
          {count(links, 'new link')} ({providers.join(', ')}).
        </strong>{' '}
        {describeRows(outcomes)}
      </p>
      {unknown.map((ids, at) => (
        <p key={at}>{describeUnknown(ids)}</p>
      ))}
      {contradicted > 0 && (
        <p className="row">
          <strong>The evidence contradicts {count(contradicted, 'link')}.</strong>
          <Button onClick={() => showRows({ only: 'flagged' })}>Show them</Button>
        </p>
      )}
      <Findings problems={problems} isFolded={problems.length > 10} />
    </ReportCard>
  );
}

function MergeReport({ merged, file }: Extract<Report, { merged: unknown }>) {
  const { step, authors, problems } = merged;
  const isLatest = useView('lastStep') === step && step !== undefined;
  const conflicts = useView('conflicts') ?? [];
  const title = `Merged ${file.name}${authors.length > 0 ? ` (${authors.join(', ')})` : ''}`;
  return (
    <ReportCard title={title} action={isLatest && <Button onClick={undo}>Undo the merge</Button>}>
      <p>
        {describeAnswers(merged).join(' ')} {step === undefined && 'Nothing changed.'}
      </p>
      {isLatest && 'blob' in file && authors.length === 0 && (
        <div className="row">
          <Labelled label="Whose answers are these?">
            <CommitInput
              required
              value=""
              placeholder="A colleague"
              onCommit={(by) => mergeAgainAs(file, by)}
            />
          </Labelled>
        </div>
      )}
      {conflicts[0] && (
        <>
          <p className="row">
            <strong>The earlier answer stands until a conflict is settled.</strong>
            <Button look="primary" onClick={() => showConflicts(conflicts[0]?.type)}>
              Settle {count(conflicts.length, 'conflict')}
            </Button>
          </p>
          <TextList
            className="quoted"
            aria-label="Conflicts"
            items={conflicts.slice(0, MOST_CONFLICTS).map(({ note }) => note)}
            total={conflicts.length}
          />
        </>
      )}
      <Findings problems={problems} />
    </ReportCard>
  );
}

/** What the last update, import or merge did. */
export function LastReport() {
  const report = useApp((state) => state.report);
  if (!report) return null;
  if ('update' in report) return <UpdateReport {...report} />;
  return 'audit' in report ? <AuditReport {...report} /> : <MergeReport {...report} />;
}
