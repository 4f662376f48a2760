import { count } from '../model/wording.ts';
import { mergeFile } from './colleagues.ts';
import { begin, inTurn, send, warmUp } from './connection.ts';
import { chooseType, showTab } from './navigation.ts';
import { openProject, openProjectFile, rename, startProject, whenSafeToLeave } from './projects.ts';
import { fail, notify, typeOf, UNTITLED, useApp } from './state.ts';
import type { Added, FileOrSource, FilePlan, PickedFile } from './types.ts';

const { getState, setState } = useApp;

export const SAMPLE_NAME = 'Sample league';

const SAMPLE_FILES = ['northstat', 'pitchlog', 'scoutbook'].flatMap((provider) =>
  ['teams', 'matches', 'players'].map((type) => `${provider}-${type}.csv`),
);

const MOST_IN_A_NAME = 4;

/** Turns to a type that has changed, unless one is on screen. */
function showOneOf(types: readonly string[]): void {
  const last = types.at(-1);
  if (last !== undefined && !types.some((type) => type === typeOf(getState()))) chooseType(last);
}

function showAdded(
  { update, refused }: Added,
  files: readonly PickedFile[],
  isFirst: boolean,
  first = update?.files ?? [],
): void {
  const unread = update?.files.filter(({ isUnreadable }) => isUnreadable) ?? [];
  if (refused.length > 0) {
    fail(update?.step === undefined ? 'Nothing was changed.' : 'Some files were left out.', refused);
  } else if (update?.step === undefined) {
    const why =
      unread.length > 0
        ? `${count(unread.length, 'file')} still cannot be read`
        : 'the project already has these files';
    notify(`Nothing changed: ${why}.`);
  }
  // Files that could not be read have a warning of their own, and there is nothing more to report of them.
  const hasNews = update?.files.some(({ action, isUnreadable }) => action !== 'unchanged' && !isUnreadable);
  if (!update || !hasNews || isFirst) return;
  showOneOf(update.changes.map(({ type }) => type));
  setState({ report: { update, files, first } });
}

async function add(files: readonly PickedFile[]): Promise<void> {
  const isFirst = !getState().summary?.defaultType;
  begin('Reading the files');
  const added = await send('addFiles', files);
  const projectFile = files[added.projectFile ?? -1];
  if (projectFile) {
    openFile(
      projectFile,
      files.filter((file) => file !== projectFile),
    );
    return;
  }
  const answers = files.filter((_, at) => added.answers?.includes(at));
  const others = files.filter((file) => !answers.includes(file));
  if (others.length > 0) showAdded(added, others, isFirst);
  for (const file of answers) await mergeFile(file);
  await nameAfterProviders();
}

/** A list of untitled projects would tell the analyst nothing. */
async function nameAfterProviders(): Promise<void> {
  const { place, summary, unsaved } = getState();
  const providers = [...new Set(summary?.types.flatMap(({ providers }) => providers))];
  if (place.name !== UNTITLED.name || providers.length < 2 || unsaved) return;
  await rename(providers.slice(0, MOST_IN_A_NAME).join(' + '));
}

/** Opens a project file as a project of its own, and adds to it the files that came with it. */
export function openFile(file: PickedFile, others: readonly PickedFile[] = []): void {
  whenSafeToLeave(() =>
    inTurn(async () => {
      if ((await openProjectFile(file)) && others.length > 0) await add(others);
    }),
  );
}

/** Takes whatever was dropped, picked or pasted: providers' files, tables of answers, or a project file. */
export function addFiles(files: readonly PickedFile[]): void {
  if (files.length === 0) return;
  const { phase, place } = getState();
  if (phase === 'elsewhere') openProject(place);
  showTab('files');
  setState({ dialog: undefined, report: undefined });
  inTurn(() => add(files));
}

/** Makes the last update again, with another choice of what the files replace. */
export function addFilesInstead(files: readonly PickedFile[], first: readonly FilePlan[]): void {
  inTurn(async () => {
    begin('Reading the files');
    showAdded(await send('addFilesInstead', files), files, false, first);
  });
}

/** Takes the last update back, and makes it in a new project. */
export function moveToNewProject(step: number, files: readonly PickedFile[]): void {
  inTurn(async () => {
    await send('rollBack', step);
    await startProject();
    await add(files);
  });
}

export function addSample(): void {
  showTab('files');
  inTurn(async () => {
    warmUp();
    begin('Fetching the sample league');
    const files = await Promise.all(
      SAMPLE_FILES.map(async (name) => {
        const response = await fetch(`sample/${name}`);
        if (!response.ok) throw new Error(`The sample file ${name} could not be fetched.`);
        return { name, blob: await response.blob() };
      }),
    );
    if (getState().place.name === UNTITLED.name) await rename(SAMPLE_NAME);
    await add(files);
  });
}

export function removeFiles(sources: readonly string[]): void {
  inTurn(async () => {
    await send('removeFiles', sources);
    setState({ report: undefined });
    notify(`${getState().summary?.undoable ?? ''}. Undo brings ${sources.length > 1 ? 'them' : 'it'} back.`);
  });
}

export function rollBack(step: number): void {
  inTurn(async () => {
    await send('rollBack', step);
    setState({ report: undefined });
    notify('Rolled back. Your decisions are kept.');
  });
}

export function importMapping(file: FileOrSource): void {
  inTurn(async () => {
    begin(`Importing ${file.name}`);
    const imported = await send('importMapping', file);
    if (!imported.ok) {
      fail('That mapping table could not be imported. Nothing has changed.', imported.problems);
      return;
    }
    showOneOf(imported.value.types);
    setState({ report: { audit: imported.value, file: file.name } });
  });
}
