import { create } from 'zustand';
import { describeOldRevisions } from '../model/reports.ts';
import { ProjectStorage } from '../workers/storage/index.ts';
import { begin, change, inTurn, reopen, send } from './connection.ts';
import { recall, remember } from './memory.ts';
import { showTab } from './navigation.ts';
import { forgetTexts } from './tokens.ts';
import { askFirst, fail, notify, UNTITLED, useApp } from './state.ts';
import type { PickedFile, StoragePlace, ProjectInfo } from './types.ts';

const { getState, setState } = useApp;

// The list of projects is read here and not in the worker, so that a first visit need not load the worker at all.
const storage = new ProjectStorage();

export const useProjects = create<{ projects: readonly ProjectInfo[]; trouble: string | undefined }>(() => ({
  projects: [],
  trouble: undefined,
}));

export async function listProjects(): Promise<void> {
  const listed = await storage.list();
  useProjects.setState(
    listed.ok ? { projects: listed.value, trouble: undefined } : { projects: [], trouble: listed.message },
  );
}

/** What is on screen about one project, and must not be taken for another's. */
const CLEARED = {
  aftermaths: [],
  report: undefined,
  failure: undefined,
  resume: undefined,
  dialog: undefined,
  chosenType: undefined,
  isUpgradeSeen: false,
};

async function switchTo(place: StoragePlace): Promise<void> {
  const chosenType = place.id && recall(`type.${place.id}`);
  setState({ ...CLEARED, chosenType, phase: 'opening', place, summary: undefined, unsaved: undefined });
  begin(`Opening ${place.name}`);
  await reopen();
}

/** Asks first, where leaving the open project would lose changes. */
export function whenSafeToLeave(leave: () => void): void {
  if (!getState().unsaved) {
    leave();
    return;
  }
  askFirst({
    title: 'Leave without saving?',
    text: 'This project has changes that the browser could not store. Download the project file first to keep them.',
    action: 'Leave it',
    onConfirm: leave,
  });
}

export function openProject(place: StoragePlace): void {
  whenSafeToLeave(() => inTurn(() => switchTo(place)));
}

/** For use within a turn. */
export async function startProject(name = UNTITLED.name): Promise<void> {
  const created = await storage.create(name);
  await switchTo(created.ok ? created.value : { name });
  showTab('files');
}

export function newProject(name?: string): void {
  whenSafeToLeave(() => inTurn(() => startProject(name)));
}

/** Opens a project file as a new project. For use within a turn. */
export async function openProjectFile(file: PickedFile): Promise<boolean> {
  begin(`Opening ${file.name}`);
  const name = file.name.replace(/^.*\/|\.[^.]*$/g, '') || UNTITLED.name;
  const state = await change(async (session) => {
    const opened = await session.openFile(name, file);
    if (opened.ok) return opened.value;
    fail('That project file could not be opened. Nothing has changed.', opened.problems);
  });
  if (state) setState(CLEARED);
  return state !== undefined;
}

/** For use within a turn. */
export async function rename(name: string): Promise<void> {
  const { id } = getState().place;
  const renamed = id === undefined ? undefined : await storage.rename(id, name);
  if (renamed && !renamed.ok) {
    fail(renamed.message);
    return;
  }
  await change((session) => session.saveAt({ id, name }));
  await listProjects();
}

export function renameProject(name: string): void {
  inTurn(() => rename(name));
}

/** The way out when the stored project has been changed or deleted in another tab. */
export function saveAsCopy(): void {
  inTurn(() => change((session) => session.saveAt({ name: `${getState().place.name} (copy)` })));
}

export function saveAgain(): void {
  inTurn(() => change((session) => session.saveAt(getState().place)));
}

export function shedRevisions(): void {
  askFirst({
    title: 'Shed the old revisions?',
    text: 'The present files, all decisions and all ids stay. Earlier updates of files can then be neither undone nor rolled back.',
    action: 'Shed them',
    onConfirm: () =>
      inTurn(async () => {
        const shed = await send('shedRevisions');
        setState({ report: undefined });
        notify(`Shed ${describeOldRevisions(shed)}.`);
      }),
  });
}

export function deleteProject({ id, name }: ProjectInfo): void {
  askFirst({
    title: `Delete ${name}?`,
    text: 'Its files, decisions and ids are removed from this browser. This cannot be undone.',
    action: 'Delete project',
    onConfirm: () =>
      inTurn(async () => {
        const removed = await storage.remove(id);
        if (!removed.ok) {
          fail(removed.message);
          return;
        }
        forgetTexts();
        if (id === getState().place.id) await switchTo(UNTITLED);
        await listProjects();
      }),
  });
}

/** A project is worked on in one tab at a time: the one that opened it last. Storage guards the gaps. */
function takeTurnsWithOtherTabs(): void {
  const channel = new BroadcastChannel('teamsheet');
  channel.onmessage = ({ data }) =>
    inTurn(() => {
      const { place, unsaved } = getState();
      if (data === place.id && !unsaved) setState({ phase: 'elsewhere', dialog: undefined });
    });
  useApp.subscribe(({ place: { id }, phase }, before) => {
    if (id === undefined || (id === before.place.id && (phase !== 'opening' || before.phase === 'opening')))
      return;
    remember('project', id);
    channel.postMessage(id);
  });
}

/** Asks the browser not to clear the projects when the disk runs low, once there is work worth keeping. */
function protectStorage(): void {
  const stop = useApp.subscribe(({ summary }, before) => {
    if (!before.summary?.entries || !summary || summary.entries <= before.summary.entries) return;
    stop();
    if (isSecureContext) navigator.storage.persist().catch(() => false);
  });
}

/** Opens the project that this tab last had, or else the one last saved. */
export function startProjects(): void {
  takeTurnsWithOtherTabs();
  protectStorage();
  addEventListener('beforeunload', (event) => {
    const { unsaved, saving } = getState();
    if (unsaved || saving) event.preventDefault();
  });
  inTurn(async () => {
    await listProjects();
    const { projects } = useProjects.getState();
    const last = projects.find(({ id }) => id === recall('project')) ?? projects[0];
    if (last) await switchTo(last);
    else setState({ phase: 'ready' });
  });
}
