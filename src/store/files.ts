import { begin, change, inTurn, send } from './connection.ts';
import { showTab } from './navigation.ts';
import { openProjectFile, whenSafeToLeave } from './projects.ts';
import { fail, notify, useApp } from './state.ts';
import type { Added, PickedFile, Update } from './types.ts';

const { getState, setState } = useApp;

export const SAMPLE_NAME = 'Sample league';

const SAMPLE_FILES = ['northstat', 'pitchlog', 'scoutbook'].flatMap((provider) =>
  ['teams', 'matches', 'players'].map((type) => `${provider}-${type}.csv`),
);

function showUpdate(update: Update, files: readonly PickedFile[] = []): void {
  setState(({ summary }) => ({ report: { update, files, entries: summary?.entries ?? 0 } }));
}

function showAdded({ update, refused }: Added, files: readonly PickedFile[], isFirst: boolean): void {
  if (refused.length > 0) {
    fail(update?.step === undefined ? 'Nothing was changed.' : 'Some files were left out.', refused);
  } else if (update?.step === undefined) notify('Nothing changed: the project already has these files.');
  if (update?.step !== undefined && !isFirst) showUpdate(update, files);
}

async function add(files: readonly PickedFile[]): Promise<void> {
  const isFirst = !getState().summary?.defaultType;
  begin('Reading the files');
  const added = await send('addFiles', files);
  const projectFile = files[added.projectFile ?? -1];
  if (!projectFile) return showAdded(added, files, isFirst);
  openFile(
    projectFile,
    files.filter((file) => file !== projectFile),
  );
}

/** Opens a project file as a project of its own, and adds to it the files that came with it. */
export function openFile(file: PickedFile, others: readonly PickedFile[] = []): void {
  whenSafeToLeave(() =>
    inTurn(async () => {
      if ((await openProjectFile(file)) && others.length > 0) await add(others);
    }),
  );
}

/** Takes whatever was dropped, picked or pasted: providers' files, or a project file. */
export function addFiles(files: readonly PickedFile[]): void {
  if (files.length === 0) return;
  showTab('files');
  setState({ dialog: undefined, report: undefined });
  inTurn(() => add(files));
}

/** Makes the last update again, with another choice of what the files replace. */
export function addFilesInstead(files: readonly PickedFile[]): void {
  inTurn(async () => {
    begin('Reading the files');
    showAdded(await send('addFilesInstead', files), files, false);
  });
}

export function addSample(): void {
  showTab('files');
  inTurn(async () => {
    begin('Fetching the sample league');
    const files = await Promise.all(
      SAMPLE_FILES.map(async (name) => {
        const response = await fetch(`sample/${name}`);
        if (!response.ok) throw new Error(`The sample file ${name} could not be fetched.`);
        return { name, blob: await response.blob() };
      }),
    );
    if (getState().place.id === undefined) await change((session) => session.saveAt({ name: SAMPLE_NAME }));
    await add(files);
  });
}

export function removeFile(source: string): void {
  inTurn(async () => {
    await send('removeFile', source);
    setState({ report: undefined });
    notify(`Removed ${source}. Undo brings it back.`);
  });
}

export function rollBack(step: number): void {
  inTurn(async () => {
    await send('rollBack', step);
    setState({ report: undefined });
    notify('Rolled back. Your decisions are kept.');
  });
}

export function importMapping(file: PickedFile): void {
  inTurn(async () => {
    begin(`Importing ${file.name}`);
    const imported = await send('importMapping', file);
    if (imported.ok) setState({ report: { audit: imported.value, file: file.name } });
    else fail('That mapping table could not be imported. Nothing has changed.', imported.problems);
  });
}
