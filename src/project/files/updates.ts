import type { Outcome } from '../../model/problem.ts';
import type { Reading, ReadOptions } from '../../model/source.ts';
import { DecisionBook } from '../decisions/book.ts';
import { findMoves } from '../moves/find.ts';
import type { Changes, FilesStep, Project, Source } from '../project.ts';
import type { State } from '../state.ts';
import { Timeline } from '../timeline.ts';
import { changesBetween } from './changes.ts';
import {
  describePlans,
  type FilePlan,
  type IncomingFile,
  listNames,
  planFiles,
  withoutBlanks,
} from './plan.ts';
import { lostSources, withHeaders } from './reader.ts';

export interface Update {
  /** Undefined where nothing changed. */
  readonly step: number | undefined;
  readonly files: readonly FilePlan[];
  readonly changes: readonly Changes[];
}

export interface AddOptions {
  /** What a file lists, where its columns leave that open. */
  readonly type?: string;
  /** @internal Keeps a new file that cannot be read, so that it can be corrected. A revision must always be readable. */
  readonly keepUnreadable?: boolean;
  readonly note?: string;
}

type Edit = Pick<FilesStep, 'title' | 'note' | 'put' | 'removed' | 'reverses'>;

const NO_UPDATE: Update = { step: undefined, files: [], changes: [] };

function without(sources: readonly Source[], names: readonly string[]): Source[] {
  const leaving = new Set(names);
  return sources.filter(({ name }) => !leaving.has(name));
}

function namesOf(sources: readonly Source[]): string[] {
  return sources.map(({ name }) => name);
}

async function requireOptions(options: ReadOptions = {}): Promise<void> {
  if (Object.keys(options).length === 0) return;
  const fault = (await import('../saved/schema.ts')).faultInOptions(options);
  if (fault !== undefined) throw new RangeError(`A file’s options cannot be used. ${fault}`);
}

function commit(state: State, edit: Edit, reading: Reading, contents?: Project['contents']): Update {
  const before = state.run;
  const run = state.runOn(reading);
  const found = run.schemas.map(({ type }) => ({
    type,
    ...findMoves(
      { mapping: before.sync.mapping(type), reading: before.reading },
      { mapping: run.sync.mapping(type), reading },
    ),
  }));
  const moves = found.flatMap((one) => one.moves);
  const draft: FilesStep = {
    kind: 'files',
    time: state.time,
    ...edit,
    put: withHeaders(edit.put, reading),
    changes: [],
    ...(moves.length > 0 && { moves }),
  };
  run.obey(new DecisionBook(new Timeline(state.extended([draft]).log)).standing());
  const changes = found.flatMap(
    ({ type, successors }) =>
      changesBetween(before.sync.mapping(type), run.sync.mapping(type), successors) ?? [],
  );
  if (state.areIdsKnown) state.pinIds();
  state.adopt(state.extended([{ ...draft, changes }], contents), run);
  return { step: state.timeline.steps.length, files: [], changes };
}

async function readAndCommit(state: State, edit: Edit): Promise<Update> {
  if (edit.put.length + edit.removed.length === 0) return NO_UPDATE;
  const kept = without(state.timeline.sources(), [...edit.removed, ...namesOf(edit.put)]);
  return commit(state, edit, await state.reader.read([...kept, ...edit.put], state.project.contents));
}

export async function addFiles(
  state: State,
  incoming: readonly IncomingFile[],
  options: AddOptions,
): Promise<Outcome<Update>> {
  const { timeline, project, reader } = state;
  for (const file of incoming) await requireOptions(file.options);
  const planned = await planFiles(incoming, timeline.sources());
  const files = planned.map(({ plan }) => plan);
  const changed = planned.filter(({ plan }) => plan.action !== 'unchanged');
  if (changed.length === 0) return { ok: true, value: { ...NO_UPDATE, files } };

  const contents = new Map(project.contents);
  for (const { source, bytes } of changed)
    if (!contents.has(source.checksum)) contents.set(source.checksum, bytes);
  const arriving = changed.map(({ source }) => source);
  const kept = without(timeline.sources(), namesOf(arriving));
  const { sources, reading } = await reader.admit(arriving, kept, contents, timeline, options.type);

  const needed = changed.filter(({ plan }) => plan.action === 'revision' || !options.keepUnreadable);
  const problems = lostSources(
    needed.map(({ plan }) => plan.source),
    reading,
  );
  if (problems.length > 0) return { ok: false, problems };
  const edit = { title: describePlans(files), note: options.note, put: sources, removed: [] };
  return { ok: true, value: { ...commit(state, edit, reading, contents), files } };
}

export async function correctFile(state: State, name: string, options: ReadOptions): Promise<Update> {
  const source = state.timeline.sources().find((one) => one.name === name);
  if (!source) throw new RangeError(`The project has no file named ${name}.`);
  await requireOptions(options);
  const put = [{ ...source, options: withoutBlanks(options) }];
  return readAndCommit(state, { title: `Changed how ${name} is read`, put, removed: [] });
}

export function removeFiles(state: State, names: readonly string[]): Promise<Update> {
  const wanted = new Set(names);
  const removed = namesOf(state.timeline.sources()).filter((name) => wanted.has(name));
  return readAndCommit(state, { title: `Removed ${listNames(removed)}`, put: [], removed });
}

/** Puts the sources that a step touched back as they were before it. */
export function rollBack(state: State, number: number): Promise<Update> {
  const { timeline } = state;
  const step = timeline.steps[number - 1]?.step;
  if (step?.kind !== 'files') throw new RangeError(`Step ${number} did not change any files.`);
  const touched = new Set(timeline.isInForce(number) ? [...namesOf(step.put), ...step.removed] : []);
  const now = new Set(timeline.sources().filter(({ name }) => touched.has(name)));
  const before = timeline.sources(number).filter(({ name }) => touched.has(name));
  return readAndCommit(state, {
    title: `Rolled back: ${step.title}`,
    reverses: number,
    put: before.filter((source) => !now.has(source)),
    removed: namesOf(without([...now], namesOf(before))),
  });
}
