import type { RecordRef } from '../../model/record.ts';
import type { Reading, ReadOptions } from '../../model/source.ts';
import { DecisionLog } from '../decisions/log.ts';
import type { Changes, FilesStep, Project, Revision } from '../log/entries.ts';
import { Timeline } from '../log/timeline.ts';
import { withHeaders } from '../sources/reader.ts';
import { areKept } from '../sources/shed.ts';
import type { ProjectState } from '../state.ts';
import { followReturned } from '../upgrade/index.ts';
import { changesBetween } from './changes.ts';
import { findMoves } from './find-moves.ts';
import { type FilePlan, listNames, withoutBlanks, withProviderOf } from './plan.ts';
import { goingAlong, renamedSources } from './providers.ts';

export interface Update {
  /** Undefined where nothing changed. */
  readonly step: number | undefined;
  readonly files: readonly FilePlan[];
  readonly changes: readonly Changes[];
}

type Edit = Pick<FilesStep, 'title' | 'note' | 'put' | 'removed' | 'reverses'>;

export const NO_UPDATE: Update = { step: undefined, files: [], changes: [] };

export function without(sources: readonly Revision[], names: readonly string[]): Revision[] {
  const leaving = new Set(names);
  return sources.filter(({ name }) => !leaving.has(name));
}

export function namesOf(sources: readonly Revision[]): string[] {
  return sources.map(({ name }) => name);
}

export async function requireOptions(options: ReadOptions = {}): Promise<void> {
  if (Object.keys(options).length === 0) return;
  const fault = (await import('../saved/schema.ts')).faultIn('options', options);
  if (fault !== undefined) throw new RangeError(`A file’s options cannot be used. ${fault}`);
}

export function commit(
  state: ProjectState,
  edit: Edit,
  reading: Reading,
  contents?: Project['contents'],
): Update {
  const before = state.run;
  const run = state.runOn(reading);
  const isKnown = (type: string, ref: RecordRef) =>
    state.idsOf(type).names(ref) || state.decisions.on(type, ref).some(({ was }) => !was.includes(null));
  const found = run.schemas.map(({ type }) => ({ type, ...findMoves(before, run, type, isKnown) }));
  const moves = found.flatMap((one) => one.moves);
  const draft: FilesStep = {
    kind: 'files',
    time: state.time,
    ...edit,
    put: withHeaders(edit.put, reading),
    changes: [],
    ...(moves.length > 0 && { moves }),
  };
  const decisions = new DecisionLog(new Timeline([...state.project.log, draft]));
  run.obey(decisions.standing());
  const changes = found.flatMap(
    ({ type, successors }) =>
      changesBetween(before.sync.mapping(type), run.sync.mapping(type), successors) ?? [],
  );
  if (state.areIdsKnown) state.pinIds();
  state.adopt(state.extended([{ ...draft, changes }], contents), { run, decisions });
  followReturned(state, edit.reverses === undefined ? before : undefined);
  return { step: state.timeline.steps.length, files: [], changes };
}

async function readAndCommit(state: ProjectState, edit: Edit): Promise<Update> {
  if (edit.put.length + edit.removed.length === 0) return NO_UPDATE;
  const kept = without(state.timeline.sources(), [...edit.removed, ...namesOf(edit.put)]);
  return commit(state, edit, await state.reader.read([...kept, ...edit.put], state.project.contents));
}

export async function correctFile(state: ProjectState, name: string, options: ReadOptions): Promise<Update> {
  const source = state.timeline.sources().find((one) => one.name === name);
  if (!source) throw new RangeError(`The project has no file named ${name}.`);
  await requireOptions(options);
  const provider = options.provider ?? (source.recognised ? source.options.provider : undefined);
  const corrected = { ...withProviderOf(source, options), options: withoutBlanks({ ...options, provider }) };
  const put = [corrected, ...goingAlong(state, [corrected])];
  return readAndCommit(state, { title: `Changed how ${name} is read`, put, removed: [] });
}

/** Gives a provider another name in all its files. Under the name of another provider, the two become one. */
export async function renameProvider(state: ProjectState, from: string, to: string): Promise<Update> {
  await requireOptions({ provider: to });
  if (to.trim() === '') throw new RangeError('A provider needs a name.');
  const put = from === to ? [] : renamedSources(state, from, to);
  if (put.length === 0 && from !== to) throw new RangeError(`The project has no provider named ${from}.`);
  return readAndCommit(state, { title: `Renamed ${from} to ${to}`, put, removed: [] });
}

export function removeFiles(state: ProjectState, names: readonly string[]): Promise<Update> {
  const wanted = new Set(names);
  const removed = namesOf(state.timeline.sources()).filter((name) => wanted.has(name));
  return readAndCommit(state, { title: `Removed ${listNames(removed)}`, put: [], removed });
}

/** What it takes to put the sources that a step touched back as they were before it. */
function reversalOf({ timeline }: ProjectState, number: number): Edit {
  const step = timeline.steps[number - 1]?.step;
  if (step?.kind !== 'files') throw new RangeError(`Step ${number} did not change any files.`);
  const touched = new Set(timeline.isInForce(number) ? [...namesOf(step.put), ...step.removed] : []);
  const now = new Set(timeline.sources().filter(({ name }) => touched.has(name)));
  const before = timeline.sources(number).filter(({ name }) => touched.has(name));
  return {
    title: `Rolled back: ${step.title}`,
    reverses: number,
    put: before.filter((source) => !now.has(source)),
    removed: namesOf(without([...now], namesOf(before))),
  };
}

export function canRollBack(state: ProjectState, step: number): boolean {
  return areKept(reversalOf(state, step).put, state.project);
}

export function rollBack(state: ProjectState, step: number): Promise<Update> {
  const edit = reversalOf(state, step);
  if (!areKept(edit.put, state.project))
    throw new RangeError(`The files from before step ${step} have been shed.`);
  return readAndCommit(state, edit);
}
