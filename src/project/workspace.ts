import type { Authorship } from '../model/decision.ts';
import type { EvidenceColumn } from '../model/evidence-column.ts';
import type { Entity, Mapping } from '../model/mapping.ts';
import type { Outcome } from '../model/problem.ts';
import type { RecordRef } from '../model/record.ts';
import type { Schema } from '../model/schema.ts';
import type { Doubt, FileReport, Reading, ReadOptions } from '../model/source.ts';
import type { Sync } from '../sync/index.ts';
import { type ExportedFile, type Format, type Table, writeTables } from '../write/index.ts';
import type { Answer } from './decisions/answers.ts';
import { nameFrom } from './decisions/authors.ts';
import { decide, type Decided, type DecideOptions, takeBack } from './decisions/steps.ts';
import { type Audit, importMapping, type ImportOptions } from './import/index.ts';
import type { Project, Revision, Settings } from './log/entries.ts';
import { historyOf, type HistoryStep, logged, type LoggedDecision } from './log/history.ts';
import { changeSettings } from './log/settings.ts';
import { merge, type Merged, type MergeOptions } from './merge/index.ts';
import { readProjectFile } from './saved/read.ts';
import { writeProjectFile } from './saved/write.ts';
import { doubtsAbout } from './sources/doubts.ts';
import { type InputFile, sourceFileOf } from './sources/input.ts';
import { defaultTypeOf } from './sources/reports.ts';
import { oldRevisions, type OldRevisions, shedRevisions, stepToTurn } from './sources/shed.ts';
import { ProjectState, type WorkspaceOptions } from './state.ts';
import { tableFor, type TableRequest } from './tables/index.ts';
import { providerOrder } from './tables/merged.ts';
import { addFiles, type AddOptions } from './updates/add.ts';
import type { IncomingFile } from './updates/plan.ts';
import {
  canRollBack,
  correctFile,
  removeFiles,
  renameProvider,
  rollBack,
  type Update,
} from './updates/steps.ts';
import { catchUp, followReturned, type UpgradeReport } from './upgrade/index.ts';

/** An open project. Changes are made in the order of the calls, and each is one step, whole or not at all. */
export class Workspace {
  readonly #state: ProjectState;
  #queue: Promise<unknown> = Promise.resolve();
  #upgrade: UpgradeReport | undefined;

  private constructor(state: ProjectState) {
    this.#state = state;
  }

  /** An empty project. */
  static create(options: WorkspaceOptions = {}): Workspace {
    return new Workspace(new ProjectState(options));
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
      workspace.#upgrade = await catchUp(workspace.#state);
      workspace.#state.areIdsKnown = true;
    }
    return workspace;
  }

  /** @internal All that must be kept. It grows with every change, and with `export` and `toFile`. */
  get project(): Project {
    return this.#state.toKeep();
  }

  /** @internal The same without a wait: its snapshot may be pending. */
  get projectAtOnce(): Project {
    return this.#state.toKeepAtOnce();
  }

  /** What this release made differently of the project, where it has just opened it for the first time. */
  get upgrade(): UpgradeReport | undefined {
    return this.#upgrade;
  }

  /** @internal All such reports, with the last step before each. */
  get upgrades() {
    return this.#state.timeline.upgrades.flatMap(({ after, entry: { time, report } }) =>
      report ? { after, time, report } : [],
    );
  }

  /** The name of whoever makes the decisions from now on. */
  get by(): string | undefined {
    return this.#state.by;
  }

  set by(name: string | undefined) {
    this.#state.by = nameFrom(name);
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
  get sources(): readonly Revision[] {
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

  /** The files whose reading looks wrong, each with its likeliest mend. */
  get doubts(): Doubt[] {
    return doubtsAbout(this.#state.run);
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
    return this.#state.mapping(type, options?.acceptSuggestions);
  }

  /** The optional fields and the shared columns that count as evidence for a type, and those that are switched off. */
  evidenceColumns(type: string): EvidenceColumn[] {
    return this.sync.evidenceColumns(type);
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

  /** Adds files, or revises the sources that they are named or recognised as. If one cannot be read, nothing changes. */
  addFiles(files: readonly IncomingFile[], options: AddOptions = {}): Promise<Outcome<Update>> {
    return this.#inTurn((state) => addFiles(state, files, options));
  }

  /** Replaces the options that a source is read with. Its columns are remembered for files with the same headers. */
  correctFile(name: string, options: ReadOptions): Promise<Update> {
    return this.#inTurn((state) => correctFile(state, name, options));
  }

  /** Renames a provider in all its files. Decisions and entity ids follow. */
  renameProvider(from: string, to: string): Promise<Update> {
    return this.#inTurn((state) => renameProvider(state, from, to));
  }

  removeFiles(names: readonly string[]): Promise<Update> {
    return this.#inTurn((state) => removeFiles(state, names));
  }

  /** Reverses a step that changed files, and keeps all that was decided since. */
  rollBack(step: number): Promise<Update> {
    return this.#inTurn((state) => rollBack(state, step));
  }

  /** False where the files from before the step have been shed. */
  canRollBack(step: number): boolean {
    return canRollBack(this.#state, step);
  }

  get oldRevisions(): OldRevisions {
    return oldRevisions(this.#state);
  }

  /** Lets go of the old revisions for good. Decisions and ids stay, but earlier updates cannot be reversed. */
  shedRevisions(): Promise<OldRevisions> {
    return this.#inTurn(shedRevisions);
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
    return this.#state.decisions.standingOn(type, ref).map((entry) => logged(this.#state, entry));
  }

  /** @internal A type's decisions that stand, and are neither doubted nor in conflict. */
  bindingDecisions(type: string): Pick<LoggedDecision, 'decision' | 'authorship'>[] {
    const { decisions, run } = this.#state;
    return decisions
      .standing()
      .filter(
        (entry) => entry.decision.type === type && !entry.conflict && run.doubtAbout(entry) === undefined,
      );
  }

  /** The decisions made in a step, and what has become of them. */
  decisionsOf(step: number, limit?: number): LoggedDecision[] {
    const entries = this.#state.decisions.madeIn(step).slice(0, limit);
    return entries.map((entry) => logged(this.#state, entry));
  }

  /** @internal */
  authorshipsOf(step: number): Authorship[] {
    return this.#state.decisions.madeIn(step).map(({ authorship }) => authorship);
  }

  importMapping(file: InputFile, options: ImportOptions = {}): Promise<Outcome<Audit>> {
    return this.#inTurn((state) => importMapping(state, sourceFileOf(file), options));
  }

  /** Takes a colleague's own answers from their project file, decision log or answered questions table. */
  merge(file: InputFile, options: MergeOptions = {}): Promise<Outcome<Merged>> {
    return this.#inTurn((state) => merge(state, sourceFileOf(file), options));
  }

  /** @internal The ids of the questions that were put off, the last at the end. */
  get skipped(): ReadonlySet<string> {
    return this.#state.timeline.skipped;
  }

  /** @internal */
  skip(question: string): Promise<void> {
    return this.#inTurn((state) => state.append({ kind: 'skip', question }));
  }

  changeSettings(change: Partial<Settings>): Promise<void> {
    return this.#inTurn((state) => changeSettings(state, change));
  }

  /** @internal The title of the step that `undo` would reverse. */
  get undoable(): string | undefined {
    return stepToTurn(this.#state, 'undo');
  }

  /** @internal */
  get redoable(): string | undefined {
    return stepToTurn(this.#state, 'redo');
  }

  undo(): Promise<void> {
    return this.#turn('undo');
  }

  redo(): Promise<void> {
    return this.#turn('redo');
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

  /** @internal The project with its entity ids pinned, as `toFile` would write it. For use between changes. */
  pinned(): Project {
    this.#state.pinIds();
    return this.project;
  }

  /** The project file. */
  toFile(): Promise<Uint8Array<ArrayBuffer>> {
    return this.#inTurn(() => writeProjectFile(this.pinned()));
  }

  #turn(kind: 'undo' | 'redo'): Promise<void> {
    return this.#inTurn(async (state) => {
      const { reading } = state.run;
      if (stepToTurn(state, kind) !== undefined) await state.append({ kind, time: state.time });
      if (state.run.reading !== reading) followReturned(state);
    });
  }

  #inTurn<T>(work: (state: ProjectState) => T | Promise<T>): Promise<T> {
    const result = this.#queue.then(() => work(this.#state));
    this.#queue = result.catch(() => undefined);
    return result;
  }
}
