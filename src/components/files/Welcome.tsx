import { addFiles, addSample } from '../../store/files.ts';
import { Button } from '../parts/Button.tsx';
import { Icon } from '../parts/Icon.tsx';
import { pickFiles } from '../parts/pick-files.ts';
import { FileInput } from './FileInput.tsx';

export function Welcome() {
  return (
    <div className="welcome">
      <div className="stack drop-zone">
        <span className="emblem">
          <Icon name="upload" />
        </span>
        <h2>Drop your providers’ files here</h2>
        <p className="lead">
          Teamsheet finds which ids are the same player, team or match, asks you about the doubtful ones, and
          gives you one mapping table.
        </p>
        <div className="row">
          <FileInput look="primary" label="Choose files" />
          <Button onClick={addSample}>Try sample data</Button>
        </div>
        <p className="muted">
          CSV, Excel, JSON, saved pages, Parquet, zip, or native line-up files from StatsBomb, Opta, Wyscout
          and others.
          <br />
          You can also paste a table, drop a project file, or{' '}
          <Button look="link" onClick={() => pickFiles('folder', addFiles)}>
            choose a folder
          </Button>
          .
        </p>
        <p className="beside promise">
          <Icon name="lock" />
          Files never leave this browser
        </p>
      </div>
    </div>
  );
}
