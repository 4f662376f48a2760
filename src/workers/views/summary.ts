import type { Workspace } from '../../project/index.ts';

export type Summary = ReturnType<typeof summarise>;

/** What the header shows, sent with the answer to every command. */
export function summarise(workspace: Workspace) {
  const { schemas, types, defaultType, settings, undoable, redoable, sources, project } = workspace;
  return {
    types: schemas.map(({ type, plural }) => ({
      type,
      plural,
      present: types.includes(type),
      questions: types.includes(type) ? workspace.mapping(type).questions.length : 0,
    })),
    defaultType,
    settings,
    undoable,
    redoable,
    sources: sources.length,
    /** Grows with every change that is logged. */
    entries: project.log.length,
  };
}
