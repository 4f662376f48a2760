import type { LayerChange } from '../model/layer.ts';
import type { Outcome, Problem } from '../model/problem.ts';
import type { ReadOptions, SourceFile } from '../model/source.ts';
import {
  type Answer,
  type Format,
  type IncomingFile,
  isAnswerTable,
  isProjectFile,
  PROJECT_EXTENSION,
  type Settings,
  type TableRequest,
  type Update,
  type Workspace,
} from '../project/index.ts';
import { watchEffects } from './effects.ts';
import { type PickedFile, readPicked } from './picked-file.ts';

export interface Added {
  readonly update?: Update;
  readonly refused: readonly Problem[];
  /** The place of a project file among the files. Nothing is added then: the page opens it first. */
  readonly projectFile?: number;
  /** The places of the tables of answers, which are not added but merged. */
  readonly answers?: readonly number[];
}

async function addFiles(workspace: Workspace, picked: readonly PickedFile[]): Promise<Added> {
  const files: IncomingFile[] = [];
  const refused: Problem[] = [];
  const answers: number[] = [];
  for (const [at, file] of picked.entries()) {
    const read = await readPicked(file);
    if (!read.ok) refused.push(...read.problems);
    else if (file.name.endsWith(PROJECT_EXTENSION) || isProjectFile(read.value.bytes)) {
      return { refused: [], projectFile: at };
    } else if (!file.name.includes('/') && isAnswerTable(read.value.bytes)) answers.push(at);
    else files.push({ ...read.value, replaces: file.replaces, adds: file.adds });
  }
  const added = await workspace.addFiles(files, { keepUnreadable: true });
  return added.ok ? { update: added.value, refused, answers } : { refused: [...refused, ...added.problems] };
}

/** A picked file, or by its name alone a source that was added as a provider's file and is none. */
export type FileOrSource = PickedFile | { readonly name: string };

/** Hands a file's bytes to `use`. A source leaves the project for that, unless `use` refuses it. */
async function withBytes<T>(
  workspace: Workspace,
  file: FileOrSource,
  use: (file: SourceFile) => Promise<Outcome<T>>,
): Promise<Outcome<T>> {
  if ('blob' in file) {
    const read = await readPicked(file);
    return read.ok ? use(read.value) : read;
  }
  const { name } = file;
  const checksum = workspace.sources.find((source) => source.name === name)?.checksum;
  const bytes = workspace.project.contents.get(checksum ?? '');
  if (!bytes) throw new RangeError(`The project has no file named ${name}.`);
  await workspace.removeFiles([name]);
  const used = await use({ name, bytes });
  if (!used.ok) await workspace.undo();
  return used;
}

function merge(workspace: Workspace, file: FileOrSource, by?: string) {
  return withBytes(workspace, file, (read) => workspace.merge(read, { by }));
}

function blobOf(bytes: Uint8Array, type: string): Blob {
  return new Blob([bytes as Uint8Array<ArrayBuffer>], { type });
}

function lastStepInForce(workspace: Workspace): number | undefined {
  return workspace.history().find(({ undone }) => !undone)?.step;
}

function changeLayers(workspace: Workspace, type: string, changes: Record<number, LayerChange>) {
  return workspace.changeSettings({ layers: { ...workspace.settings.layers, [type]: changes } });
}

/**
 * All that the page can do to a project. Each takes only what changes, and merges it here,
 * so that two quick changes cannot overwrite each other.
 */
export const commands = {
  addFiles,

  /** Makes the last update again, with another choice of what the files replace. */
  async addFilesInstead(workspace: Workspace, picked: readonly PickedFile[]): Promise<Added> {
    await workspace.undo();
    const added = await addFiles(workspace, picked);
    if (!added.update) await workspace.redo();
    return added;
  },

  correctFile(workspace: Workspace, name: string, change: ReadOptions) {
    const before = workspace.sources.find((source) => source.name === name)?.options ?? {};
    // Another type or sheet has other fields, to which the earlier corrections do not apply.
    const keptColumns = 'type' in change || 'sheet' in change ? undefined : before.columns;
    const columns = change.columns ? { ...keptColumns, ...change.columns } : keptColumns;
    return workspace.correctFile(name, { ...before, ...change, columns });
  },

  resetFile: (workspace: Workspace, name: string) => workspace.correctFile(name, {}),
  renameProvider: (workspace: Workspace, from: string, to: string) => workspace.renameProvider(from, to),
  shedRevisions: (workspace: Workspace) => workspace.shedRevisions(),
  removeFiles: (workspace: Workspace, names: readonly string[]) => workspace.removeFiles(names),
  rollBack: (workspace: Workspace, step: number) => workspace.rollBack(step),

  importMapping: (workspace: Workspace, file: FileOrSource) =>
    withBytes(workspace, file, (read) => workspace.importMapping(read)),

  merge,

  async mergeAgainAs(workspace: Workspace, file: PickedFile, by: string) {
    await workspace.undo();
    const merged = await merge(workspace, file, by);
    if (!merged.ok) await workspace.redo();
    return merged;
  },

  async decide(workspace: Workspace, answers: readonly Answer[], overrule: boolean, bulk = false) {
    const effects = watchEffects(workspace);
    return { ...(await workspace.decide(answers, { overrule, bulk })), effects: effects(answers) };
  },

  skip: (workspace: Workspace, question: string) => workspace.skip(question),
  takeBack: (workspace: Workspace, id: string) => workspace.takeBack([id]),
  takeBackStep: (workspace: Workspace, step: number) =>
    workspace.takeBack(workspace.decisionsOf(step).map(({ id }) => id)),
  setNote: (workspace: Workspace, step: number, note: string) => workspace.setNote(step, note),

  /** Gives the step that it has reversed. */
  async undo(workspace: Workspace) {
    const step = lastStepInForce(workspace);
    await workspace.undo();
    return step;
  },

  async redo(workspace: Workspace) {
    const effects = watchEffects(workspace);
    await workspace.redo();
    const step = lastStepInForce(workspace);
    return { step, effects: effects(workspace.decisionsOf(step ?? 0).map(({ decision }) => decision)) };
  },

  changeSettings: (workspace: Workspace, change: Partial<Pick<Settings, 'autoLink' | 'requireContext'>>) =>
    workspace.changeSettings(change),

  changeLayer(workspace: Workspace, type: string, number: number, change: LayerChange) {
    const changes = workspace.settings.layers[type];
    return changeLayers(workspace, type, { ...changes, [number]: { ...changes?.[number], ...change } });
  },

  resetLayers: (workspace: Workspace, type: string) => changeLayers(workspace, type, {}),

  switchEvidence(workspace: Workspace, type: string, names: readonly string[], on: boolean) {
    const { ignoredColumns } = workspace.settings;
    const others = (ignoredColumns?.[type] ?? []).filter((name) => !names.includes(name));
    return workspace.changeSettings({
      ignoredColumns: { ...ignoredColumns, [type]: on ? others : [...others, ...names] },
    });
  },

  setPriority: (workspace: Workspace, field: string, providers: readonly string[]) =>
    workspace.changeSettings({ priority: { ...workspace.settings.priority, [field]: providers } }),

  // Exports are commands because they pin the entity ids that they give out.
  async exportTables(workspace: Workspace, requests: readonly TableRequest[], format: Format) {
    const { name, mediaType, bytes } = await workspace.export(requests, format);
    return { name, blob: blobOf(bytes, mediaType) };
  },

  async exportProject(workspace: Workspace, name: string) {
    const blob = blobOf(await workspace.toFile(), 'application/octet-stream');
    return { name: `${name}${PROJECT_EXTENSION}`, blob };
  },
};
