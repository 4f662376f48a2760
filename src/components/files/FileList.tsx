import { useState } from 'react';
import { count, figure } from '../../model/wording.ts';
import { addFiles, importMapping } from '../../store/files.ts';
import { showDialog, typeOf, useApp } from '../../store/state.ts';
import type { FileGroupView, FileQuery } from '../../store/types.ts';
import { useView } from '../../store/use-view.ts';
import { MergeButton } from '../history/Colleagues.tsx';
import { Button } from '../parts/Button.tsx';
import { ShowMore } from '../parts/lists.tsx';
import { pickFiles } from '../parts/pick-files.ts';
import { TimeZoneList } from './Conventions.tsx';
import { FileInput } from './FileInput.tsx';
import { ProviderGroup } from './ProviderGroup.tsx';

const GROUPS_AT_A_TIME = 8;
const FILES_AT_A_TIME = 50;

/** Fewer files are found sooner by eye. */
const SEARCHED_FROM = 13;

function titleOf({ read, unread }: { read: number; unread: number }): string {
  if (unread === 0) return count(read, 'file');
  return read > 0
    ? `${count(read, 'file')} read, ${figure(unread)} not read`
    : `${count(unread, 'file')} not read`;
}

/** The project's files by provider, and the ways to add to them. */
export function FileList() {
  const [query, setQuery] = useState<FileQuery>({ search: '', groups: GROUPS_AT_A_TIME, files: {} });
  // Kept here, since a correction may move a card to another group.
  const [opened, setOpened] = useState<ReadonlyMap<string, boolean>>(new Map());
  const view = useView('fileGroups', query, [...opened.keys()]);
  const hasRecords = useApp((state) => typeOf(state) !== undefined);
  const showMore = ({ key, files }: FileGroupView) =>
    setQuery({ ...query, files: { ...query.files, [key]: files.length + FILES_AT_A_TIME } });

  return (
    <section className="stack file-list" aria-labelledby="files-title">
      <div className="row section-head">
        <h2 id="files-title">{view ? titleOf(view) : 'Files'}</h2>
        {view && (view.read + view.unread >= SEARCHED_FROM || query.search !== '') && (
          <input
            type="search"
            aria-label="Find a file"
            placeholder="Find a file"
            spellCheck={false}
            value={query.search}
            onChange={({ target }) => setQuery({ ...query, search: target.value })}
          />
        )}
        <FileInput label="Add files" />
        <Button onClick={() => pickFiles('folder', addFiles)}>Add a folder</Button>
      </div>
      {view && view.problemCount > 0 && (
        <p className="row problem-count">
          <span className="muted">
            {count(view.problemCount, 'problem')},{' '}
            {view.rowsSetAside > 0 ? count(view.rowsSetAside, 'row') : 'no row'} set aside.
          </span>
          <Button look="link" onClick={() => showDialog({ kind: 'problems' })}>
            See all problems
          </Button>
        </p>
      )}
      {view?.groups.map((group) => (
        <ProviderGroup
          key={group.key}
          group={group}
          opened={opened}
          onToggle={(file, isOpen) => setOpened(new Map(opened).set(file, isOpen))}
          onShowMore={() => showMore(group)}
        />
      ))}
      {view?.groupCount === 0 && <p className="card muted">No file or provider has that in its name.</p>}
      {view && (
        <ShowMore
          left={view.groupCount - query.groups}
          onClick={() => setQuery({ ...query, groups: query.groups + GROUPS_AT_A_TIME })}
        />
      )}
      <div className="row other-files">
        <span className="muted">Links from elsewhere</span>
        <Button disabled={!hasRecords} onClick={() => pickFiles('file', ([file]) => importMapping(file))}>
          Import a mapping table
        </Button>
        <MergeButton />
      </div>
      <TimeZoneList />
    </section>
  );
}
