import './files.css';
import { SAMPLE_NAME } from '../../store/files.ts';
import { newProject } from '../../store/projects.ts';
import { useApp } from '../../store/state.ts';
import { Result } from '../overview/Result.tsx';
import { Workings } from '../overview/Workings.tsx';
import { Button } from '../parts/Button.tsx';
import { Callout } from '../parts/Callout.tsx';
import { FileList } from './FileList.tsx';
import { LastReport } from './LastReport.tsx';
import { Warnings } from './Warnings.tsx';

export function Files({ type }: { type: string | undefined }) {
  const isSample = useApp((state) => state.place.name === SAMPLE_NAME);
  return (
    <div className="page files-page">
      {isSample && (
        <Callout actions={<Button onClick={() => newProject()}>Start a project of your own</Button>}>
          This league is invented, and full of hard cases to try things on.
        </Callout>
      )}
      <Warnings />
      <LastReport />
      <div className="files-layout">
        {type && <Result type={type} />}
        <FileList />
        {type && <Workings type={type} />}
      </div>
    </div>
  );
}
