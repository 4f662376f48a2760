import type { Workspace } from '../../project/index.ts';

export type Summary = ReturnType<typeof summarise>;

/** What the header shows, sent with the answer to every command. */
export function summarise(workspace: Workspace) {
  const { types, defaultType, settings, undoable, redoable, sources, oldRevisions, upgrade } = workspace;
  // An upgrade may leave a type with no records, and with questions about its decisions.
  const shown = workspace.schemas.flatMap(({ type }) =>
    types.includes(type) || workspace.mapping(type).questions.length > 0 ? type : [],
  );
  return {
    types: shown.map((type) => {
      const { schema, providers, questions, notice } = workspace.mapping(type);
      return { type, plural: schema.plural, providers, questions: questions.length, notice };
    }),
    defaultType,
    settings,
    undoable,
    redoable,
    sources: sources.length,
    oldRevisions,
    upgrade,
    /** Grows with every change that is logged. */
    entries: workspace.projectAtOnce.log.length,
  };
}
