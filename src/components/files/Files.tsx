import './files.css';
import { useState } from 'react';
import { count } from '../../model/wording.ts';
import { addFiles, importMapping, SAMPLE_NAME } from '../../store/files.ts';
import { newProject } from '../../store/projects.ts';
import { useApp } from '../../store/state.ts';
import { useView } from '../../store/use-view.ts';
import { MergeButton } from '../history/Colleagues.tsx';
import { Overview } from '../overview/Overview.tsx';
import { Button } from '../parts/Button.tsx';
import { Callout } from '../parts/Callout.tsx';
import { ShowMore } from '../parts/lists.tsx';
import { pickFiles } from '../parts/pick-files.ts';
import { TimeZoneList } from './Conventions.tsx';
import { FileCard } from './FileCard.tsx';
import { FileInput } from './FileInput.tsx';
import { LastReport } from './LastReport.tsx';
import { Warnings } from './Warnings.tsx';

/** A season of line-ups is hundreds of files. */
const CARDS_AT_A_TIME = 12;

export function Files({ type }: { type: string | undefined }) {
  const [limit, setLimit] = useState(CARDS_AT_A_TIME);
  const files = useView('files', limit);
  const isSample = useApp((state) => state.place.name === SAMPLE_NAME);

  return (
    <div className="page">
      {isSample && (
        <Callout actions={<Button onClick={() => newProject()}>Start a project of your own</Button>}>
          This league is invented, and full of hard cases to try things on.
        </Callout>
      )}
      <Warnings />
      <LastReport />
      {type && <Overview type={type} />}
      <section className="stack" aria-labelledby="files-title">
        <div className="row section-head">
          <h2 id="files-title">{files ? count(files.total, 'file') : 'Files'}</h2>
          <FileInput label="Add files" />
          <Button onClick={() => pickFiles('folder', addFiles)}>Add a folder</Button>
          <Button disabled={!type} onClick={() => pickFiles('file', ([file]) => importMapping(file))}>
            Import a mapping table
          </Button>
          <MergeButton />
        </div>
        {files?.cards.map((file) => (
          <FileCard key={`${file.source} ${file.file}`} file={file} />
        ))}
        {files && <ShowMore left={files.total - limit} onClick={() => setLimit(limit + CARDS_AT_A_TIME)} />}
        <TimeZoneList />
      </section>
    </div>
  );
}
