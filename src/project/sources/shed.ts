import type { Project, Revision } from '../log/entries.ts';
import { Timeline } from '../log/timeline.ts';
import type { ProjectState } from '../state.ts';

/** The revisions that a project keeps only so that updates can be reversed. */
export interface OldRevisions {
  readonly count: number;
  readonly bytes: number;
}

function oldContents({ project, timeline }: ProjectState): Map<string, Uint8Array> {
  const old = new Map(project.contents);
  for (const { checksum } of timeline.sources()) old.delete(checksum);
  return old;
}

export function oldRevisions(state: ProjectState, old = oldContents(state)): OldRevisions {
  return { count: old.size, bytes: [...old.values()].reduce((sum, { length }) => sum + length, 0) };
}

/** Lets go of their bytes. The log stays whole, and with it every decision and id. */
export function shedRevisions(state: ProjectState): OldRevisions {
  const old = oldContents(state);
  const contents = new Map([...state.project.contents].filter(([checksum]) => !old.has(checksum)));
  if (old.size > 0)
    state.adopt(state.extended([{ kind: 'shed', time: state.time, checksums: [...old.keys()] }], contents));
  return oldRevisions(state, old);
}

export function areKept(sources: readonly Revision[], { contents }: Project): boolean {
  return sources.every(({ checksum }) => contents.has(checksum));
}

/** The title of the step that a turn would take back or make again, unless the files for that have been shed. */
export function stepToTurn({ project, timeline }: ProjectState, kind: 'undo' | 'redo'): string | undefined {
  const step = (kind === 'undo' ? timeline.done : timeline.undone).at(-1)?.step;
  if (step?.kind !== 'files') return step?.title;
  return areKept(new Timeline([...project.log, { kind, time: '' }]).sources(), project)
    ? step.title
    : undefined;
}
