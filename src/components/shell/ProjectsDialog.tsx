import { useEffect, useState } from 'react';
import { describeOldRevisions } from '../../model/reports.ts';
import { downloadProject } from '../../store/downloads.ts';
import { openFile } from '../../store/files.ts';
import {
  deleteProject,
  listProjects,
  newProject,
  openProject,
  renameProject,
  shedRevisions,
  useProjects,
} from '../../store/projects.ts';
import { useApp } from '../../store/state.ts';
import { AnalystName, MergeButton } from '../history/Colleagues.tsx';
import { Badge } from '../parts/Badge.tsx';
import { Button } from '../parts/Button.tsx';
import { Callout } from '../parts/Callout.tsx';
import { time } from '../parts/format.ts';
import { CommitInput, Labelled } from '../parts/inputs.tsx';
import { Modal } from '../parts/Modal.tsx';
import { pickFiles } from '../parts/pick-files.ts';

function ThisProject({ name }: { name: string }) {
  const { entries, oldRevisions: old } = useApp((state) => state.summary) ?? {};
  return (
    <>
      <div className="row ends">
        <Labelled label="This project’s name">
          <CommitInput required pattern=".*\S.*" value={name} onCommit={renameProject} />
        </Labelled>
        <Button icon="download" disabled={!entries} onClick={downloadProject}>
          Download project file
        </Button>
      </div>
      <div className="row ends">
        <AnalystName />
        <MergeButton />
      </div>
      {old && old.count > 0 && (
        <div className="row ends">
          <p>It keeps {describeOldRevisions(old)}, so that updates can be rolled back.</p>
          <Button onClick={shedRevisions}>Shed old revisions</Button>
        </div>
      )}
    </>
  );
}

function NewProject() {
  const [name, setName] = useState('');
  return (
    <form
      className="row ends"
      onSubmit={(event) => {
        event.preventDefault();
        newProject(name.trim() || undefined);
      }}
    >
      <Labelled label="Start another, named">
        <input value={name} placeholder="Untitled project" onChange={({ target }) => setName(target.value)} />
      </Labelled>
      <Button type="submit" icon="plus">
        New project
      </Button>
    </form>
  );
}

export function ProjectsDialog() {
  const { projects, trouble } = useProjects();
  const place = useApp((state) => state.place);
  const isOpen = useApp((state) => state.phase === 'ready');
  useEffect(() => void listProjects(), [place.id]);

  const footer = (
    <Button icon="upload" onClick={() => pickFiles('file', ([file]) => openFile(file))}>
      Open a project file
    </Button>
  );
  return (
    <Modal title="Projects" footer={footer}>
      {isOpen && <ThisProject name={place.name} />}
      <NewProject />
      <h3>Kept in this browser</h3>
      {trouble && <Callout tone="bad">{trouble}</Callout>}
      {projects.length === 0 && !trouble && (
        <p className="muted">None yet. A project is kept as soon as it has a file.</p>
      )}
      <ul className="project-list">
        {projects.map((project) => (
          <li key={project.id} className="beside">
            <span className="two-lines">
              <strong>{project.name}</strong>
              <small>Last changed {time(project.savedAt)}</small>
            </span>
            {project.id === place.id && isOpen ? (
              <Badge tone="good">open</Badge>
            ) : (
              <Button aria-label={`Open ${project.name}`} onClick={() => openProject(project)}>
                Open
              </Button>
            )}
            <Button look="quiet" aria-label={`Delete ${project.name}`} onClick={() => deleteProject(project)}>
              Delete
            </Button>
          </li>
        ))}
      </ul>
      <p className="muted">
        Clearing the browser’s data deletes these. The project file is your backup, and the command line reads
        it too.
      </p>
    </Modal>
  );
}
