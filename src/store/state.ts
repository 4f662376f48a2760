import { create } from 'zustand';
import type { Progress } from '../model/mapping.ts';
import type { Problem } from '../model/problem.ts';
import type { RecordRef } from '../model/record.ts';
import { recall } from './memory.ts';
import type {
  Audit,
  Effects,
  FileOrSource,
  FilePlan,
  Merged,
  PickedFile,
  StoragePlace,
  SessionState,
  Summary,
  Update,
} from './types.ts';

export const TABS = ['files', 'review', 'mapping', 'history'] as const;
export type Tab = (typeof TABS)[number];

export type Dialog =
  | { readonly kind: 'export' | 'projects' | 'help' | 'search' | 'find' }
  /** `index` is the row's place in the table. */
  | { readonly kind: 'entity'; readonly type: string; readonly ref: RecordRef; readonly index: number }
  | { readonly kind: 'spot-check'; readonly type: string }
  | { readonly kind: 'problems'; readonly source?: string };

/** A question that the analyst must answer before something is done. */
export interface Confirmation {
  readonly title: string;
  readonly text: string;
  readonly items?: readonly string[];
  readonly action: string;
  readonly onConfirm: () => void;
}

/** What the last update, import or merge did. */
export type Report =
  /** `first` is what the files were taken for before the analyst chose otherwise. */
  | { readonly update: Update; readonly files: readonly PickedFile[]; readonly first: readonly FilePlan[] }
  | { readonly audit: Audit; readonly file: string }
  | { readonly merged: Merged; readonly file: FileOrSource };

/** What else an answer caused. */
export interface Aftermath {
  readonly step: number;
  /** The length of the log just after it, which tells whether it is still the last change. */
  readonly entries: number | undefined;
  readonly text: string;
  readonly effects: Effects;
}

/** What is on screen. The project itself lives in the worker. */
export interface AppState {
  /**
   * `restoring`: a new worker is taking over from one that ended. `closed`: opening failed or was cancelled.
   * `elsewhere`: another tab has taken the project.
   */
  readonly phase: 'opening' | 'ready' | 'restoring' | 'closed' | 'elsewhere';
  readonly place: StoragePlace;
  readonly summary?: Summary;
  readonly unsaved?: SessionState['unsaved'];
  /** Grows whenever the project may have changed, so that views are fetched again. */
  readonly revision: number;
  /** Grows whenever a step does not go through, so that whatever counted on it is let go. */
  readonly setbacks: number;
  /** Grows whenever Review turns to other questions, so that keys typed ahead do not fall on those. */
  readonly scene: number;
  /** The steps that are running or waiting their turn. */
  readonly pending: number;
  /** The views that are being fetched. */
  readonly fetching: number;
  readonly saving: boolean;
  readonly progress?: Progress;
  /** Runs the step that was cancelled again. */
  readonly resume?: () => void;
  readonly failure?: { readonly title: string; readonly problems?: readonly Problem[] };
  readonly notice?: { readonly text: string };
  /** They outlast the answers that follow at once, so that none is missed. */
  readonly aftermaths: readonly Aftermath[];
  readonly report?: Report;
  /** Loads the newer Teamsheet that is waiting. */
  readonly loadNewer?: () => void;
  /** Whether the report of what this release made of the project has been put away. */
  readonly isUpgradeSeen: boolean;
  /** The name that decisions are made under. Empty until one is given. */
  readonly analyst: string;
  readonly tab: Tab;
  readonly chosenType?: string;
  readonly dialog?: Dialog;
  readonly confirmation?: Confirmation;
}

export const UNTITLED: StoragePlace = { name: 'Untitled project' };

export const useApp = create<AppState>(() => ({
  phase: 'opening',
  place: UNTITLED,
  revision: 0,
  setbacks: 0,
  scene: 0,
  aftermaths: [],
  pending: 0,
  fetching: 0,
  saving: false,
  isUpgradeSeen: false,
  analyst: recall('analyst') ?? '',
  tab: 'files',
}));

/** The type on screen: the analyst's choice while the files have it. Undefined until a file has been read. */
export function typeOf({ summary, chosenType }: AppState): string | undefined {
  const isPresent = summary?.types.some(({ type }) => type === chosenType);
  return isPresent ? chosenType : summary?.defaultType;
}

/** Another type or project is on screen, to which no filter or selection carries over. */
export function isOtherTable(state: AppState, before: AppState): boolean {
  return typeOf(state) !== typeOf(before) || state.place.id !== before.place.id;
}

/** The title of the step that Undo has reversed between the two states, if any. */
export function undoneTitle({ summary }: AppState, before: AppState): string | undefined {
  return summary !== before.summary && summary?.redoable === before.summary?.undoable
    ? summary?.redoable
    : undefined;
}

/** The length of the queue: the type's own questions, and those on teams, which come before them. */
export function openCount(state: AppState): number {
  const asked = state.summary?.types.filter(({ type }) => type === 'team' || type === typeOf(state)) ?? [];
  return asked.reduce((sum, { questions }) => sum + questions, 0);
}

export function changeScene(): void {
  useApp.setState(({ scene }) => ({ scene: scene + 1 }));
}

export function notify(text: string): void {
  useApp.setState({ notice: { text } });
}

export function fail(title: string, problems?: readonly Problem[]): void {
  useApp.setState(({ setbacks }) => ({
    failure: { title, problems },
    dialog: undefined,
    setbacks: setbacks + 1,
  }));
}

export function askFirst(confirmation: Confirmation): void {
  useApp.setState(({ setbacks }) => ({ confirmation, notice: undefined, setbacks: setbacks + 1 }));
}

export function showDialog(dialog: Dialog): void {
  const isAboutRecords = dialog.kind === 'search' || dialog.kind === 'find' || dialog.kind === 'entity';
  useApp.setState({ dialog, notice: undefined, ...(!isAboutRecords && { aftermaths: [] }) });
}

export function closeDialog(): void {
  useApp.setState({ dialog: undefined });
}

export function dismiss(what: 'confirmation' | 'failure' | 'notice' | 'report' | 'resume'): void {
  useApp.setState({ [what]: undefined });
}
