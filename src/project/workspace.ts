import type { Entity, Mapping } from '../model/mapping.ts';
import type { Outcome } from '../model/problem.ts';
import type { RecordRef } from '../model/record.ts';
import type { Schema } from '../model/schema.ts';
import type { FileReport, Reading, ReadOptions } from '../model/source.ts';
import type { Sync } from '../sync/index.ts';
import { type ExportedFile, type Format, type Table, writeTables } from '../write/index.ts';
import type { Answer } from './decisions/answers.ts';
import { decide, type Decided, type DecideOptions, takeBack } from './decisions/steps.ts';
import { type InputFile, sourceFileOf } from './files/input.ts';
import type { IncomingFile } from './files/plan.ts';
import { defaultTypeOf } from './files/reader.ts';
import {
  addFiles,
  type AddOptions,
  correctFile,
  removeFiles,
  rollBack,
  type Update,
} from './files/updates.ts';
import { decisionsIn, historyOf, type HistoryStep, logged, type LoggedDecision } from './history.ts';
import { type Audit, importMapping } from './import/index.ts';
import type { Project, Settings, Source } from './project.ts';
import { readProjectFile } from './saved/read.ts';
import { writeProjectFile } from './saved/write.ts';
import { changeSettings } from './settings.ts';
import { State, type WorkspaceOptions } from './state.ts';
import { tableFor, type TableRequest } from './tables/index.ts';
import { providerOrder } from './tables/merged.ts';

/** An open project. Changes are made in the order of the calls, and each is one step, whole or not at all. */
export class Workspace {
  readonly #state: State;
  #queue: Promise<unknown> = Promise.resolve();

  private constructor(state: State) {
    this.#state = state;
  }

  /** An empty project. */
  static create(options: WorkspaceOptions = {}): Workspace {
    return new Workspace(new State(options));
  }

  /** Opens what `toFile`, the page or the command line has saved. */
  static async fromFile(file: InputFile, options?: WorkspaceOptions): Promise<Outcome<Workspace>> {
    const project = await readProjectFile(file);
    return project.ok ? { ok: true, value: await Workspace.open(project.value, options) } : project;
  }

  /** @internal */
  static async open(project?: Project, options?: WorkspaceOptions): Promise<Workspace> {
    const workspace = Workspace.create(options);
    if (project?.log.length) {
      await workspace.#state.moveTo(project);
      workspace.#state.areIdsKnown = true;
    }
    return workspace;
  }

  /** @internal All that must be kept. It grows with every change, and with `export` and `toFile`. */
  get project(): Project {
    return this.#state.project;
  }

  /** @internal */
  get schemas(): readonly Schema[] {
    return this.#state.run.schemas;
  }

  /** The object types that have records. */
  get types(): readonly string[] {
    return this.#state.run.types;
  }

  /** @internal Of what the files list: players, else matches, else teams. */
  get defaultType(): string | undefined {
    return defaultTypeOf(this.schemas, this.reading);
  }

  /** @internal */
  get sources(): readonly Source[] {
    return this.#state.timeline.sources();
  }

  /** @internal */
  get reading(): Reading {
    return this.#state.run.reading;
  }

  /** How each file was read, with its repairs and problems. */
  get reports(): readonly FileReport[] {
    return this.reading.reports;
  }

  get settings(): Settings {
    return this.#state.timeline.settings;
  }

  /** @internal For looking into candidates and layers. */
  get sync(): Omit<Sync, 'decide'> {
    return this.#state.run.sync;
  }

  /** One type's entities, questions and flags. Ask again after a change. */
  mapping(type: string, options?: { readonly acceptSuggestions?: boolean }): Mapping {
    return this.sync.mapping(type, options);
  }

  /** The id of an entity of the present mapping. */
  entityId(type: string, entity: Entity): string {
    this.#state.areIdsKnown = true;
    return this.#state.result(type).idOf(entity);
  }

  /** @internal The order in which providers' values are taken for a field, or for `*`, all others. */
  providersFor(type: string, field: string): readonly string[] {
    return providerOrder(this.settings, this.mapping(type).providers, field);
  }

  /** Adds files, or revises the sources of their names. If one cannot be read, nothing changes. */
  addFiles(files: readonly IncomingFile[], options: AddOptions = {}): Promise<Outcome<Update>> {
    return this.#inTurn((state) => addFiles(state, files, options));
  }

  /** Replaces the options that a source is read with. Its columns are remembered for files with the same headers. */
  correctFile(name: string, options: ReadOptions): Promise<Update> {
    return this.#inTurn((state) => correctFile(state, name, options));
  }

  removeFiles(names: readonly string[]): Promise<Update> {
    return this.#inTurn((state) => removeFiles(state, names));
  }

  /** Reverses a step that changed files, and keeps all that was decided since. */
  rollBack(step: number): Promise<Update> {
    return this.#inTurn((state) => rollBack(state, step));
  }

  /** Changes nothing, and gives the earlier decisions, where the answers contradict some and do not `overrule`. */
  decide(answers: readonly Answer[], options: DecideOptions = {}): Promise<Decided> {
    return this.#inTurn((state) => decide(state, answers, options));
  }

  /** Withdraws decisions, however old, by the ids that `decisionsOf` gives. */
  takeBack(decisionIds: readonly string[]): Promise<void> {
    return this.#inTurn((state) => takeBack(state, decisionIds));
  }

  /** @internal The decisions that stand on a record. */
  decisionsOn(type: string, ref: RecordRef): LoggedDecision[] {
    return this.#state.book.standingOn(type, ref).map((entry) => logged(this.#state, entry));
  }

  /** The decisions made in a step, and what has become of them. */
  decisionsOf(step: number, limit?: number): LoggedDecision[] {
    return decisionsIn(this.#state, step, limit);
  }

  /** `type` says what the table maps, where its headers leave that open. */
  importMapping(file: InputFile, options: { readonly type?: string } = {}): Promise<Outcome<Audit>> {
    return this.#inTurn((state) => importMapping(state, sourceFileOf(file), options.type));
  }

  changeSettings(change: Partial<Settings>): Promise<void> {
    return this.#inTurn((state) => changeSettings(state, change));
  }

  /** @internal The title of the step that `undo` would reverse. */
  get undoable(): string | undefined {
    return this.#state.timeline.done.at(-1)?.step.title;
  }

  /** @internal */
  get redoable(): string | undefined {
    return this.#state.timeline.undone.at(-1)?.step.title;
  }

  undo(): Promise<void> {
    return this.#inTurn(async (state) => {
      if (this.undoable !== undefined) await state.append({ kind: 'undo', time: state.time });
    });
  }

  redo(): Promise<void> {
    return this.#inTurn(async (state) => {
      if (this.redoable !== undefined) await state.append({ kind: 'redo', time: state.time });
    });
  }

  /** Newest first. */
  history(): HistoryStep[] {
    return historyOf(this.#state.timeline);
  }

  /** @internal */
  setNote(step: number, note: string): Promise<void> {
    return this.#inTurn((state) => {
      if (!state.timeline.steps[step - 1]) throw new RangeError(`There is no step ${step}.`);
      return state.append({ kind: 'note', step, note });
    });
  }

  /** A table to look at. Its entity ids last only once they have been exported or saved. */
  table(request: TableRequest): Table {
    this.#state.areIdsKnown = true;
    return tableFor(request, this.#state);
  }

  /** Writes tables as one file, and pins the entity ids. Save the project afterwards to keep them. */
  export(requests: readonly TableRequest[], format: Format): Promise<ExportedFile> {
    return this.#inTurn((state) => {
      state.pinIds();
      return writeTables(
        requests.map((request) => this.table(request)),
        format,
      );
    });
  }

  /** The project file. */
  toFile(): Promise<Uint8Array<ArrayBuffer>> {
    return this.#inTurn((state) => {
      state.pinIds();
      return Promise.resolve(writeProjectFile(state.project));
    });
  }

  #inTurn<T>(work: (state: State) => Promise<T>): Promise<T> {
    const result = this.#queue.then(() => work(this.#state));
    this.#queue = result.catch(() => undefined);
    return result;
  }
}
