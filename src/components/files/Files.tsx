import './files.css';
import { useState } from 'react';
import { addFiles, importMapping, SAMPLE_NAME } from '../../store/files.ts';
import { newProject } from '../../store/projects.ts';
import { showDialog, useApp } from '../../store/state.ts';
import { useView } from '../../store/use-view.ts';
import { Overview } from '../overview/Overview.tsx';
import { Button } from '../parts/Button.tsx';
import { Callout } from '../parts/Callout.tsx';
import { count, number } from '../parts/format.ts';
import { pickFiles } from '../parts/pick-files.ts';
import { ProblemList } from '../parts/Problems.tsx';
import { TimeZoneList } from './Conventions.tsx';
import { FileCard } from './FileCard.tsx';
import { FileInput } from './FileInput.tsx';
import { LastReport } from './LastReport.tsx';

/** A season of line-ups is hundreds of files. */
const CARDS_AT_A_TIME = 12;

export function Files({ type }: { type: string | undefined }) {
  const [limit, setLimit] = useState(CARDS_AT_A_TIME);
  const files = useView('files', limit);
  const isSample = useApp((state) => state.place.name === SAMPLE_NAME);
  const seeProblems = <Button onClick={() => showDialog({ kind: 'problems' })}>See all problems</Button>;

  return (
    <div className="page">
      {isSample && (
        <Callout actions={<Button onClick={() => newProject()}>Start a project of your own</Button>}>
          This league is invented, and full of hard cases to try things on.
        </Callout>
      )}
      {files && files.refusals.length > 0 && (
        <Callout tone="bad" role="alert">
          <strong>{count(files.lost, 'file')} could not be read.</strong>
          <ProblemList problems={files.refusals} />
        </Callout>
      )}
      {files && files.rowProblems > 0 && (
        <Callout tone="warn" actions={seeProblems}>
          {files.rowsSetAside > 0 && <strong>{count(files.rowsSetAside, 'row')} set aside. </strong>}
          {count(files.rowProblems, 'problem')} found in the files; all good rows are used.
        </Callout>
      )}
      <LastReport />
      {type && <Overview type={type} />}
      <section className="stack" aria-labelledby="files-title">
        <div className="section-head">
          <h2 id="files-title">{files ? count(files.total, 'file') : 'Files'}</h2>
          <FileInput label="Add files" />
          <Button onClick={() => pickFiles('folder', addFiles)}>Add a folder</Button>
          <Button disabled={!type} onClick={() => pickFiles('file', ([file]) => importMapping(file))}>
            Import a mapping table
          </Button>
        </div>
        {files?.cards.map((file) => (
          <FileCard key={`${file.source} ${file.file}`} file={file} choices={files} />
        ))}
        {files && files.total > limit && (
          <Button onClick={() => setLimit(limit + CARDS_AT_A_TIME)}>
            Show more ({number(files.total - limit)} left)
          </Button>
        )}
        <TimeZoneList />
      </section>
    </div>
  );
}
