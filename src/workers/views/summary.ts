import type { Workspace } from '../../project/index.ts';
import { perSync } from './cache.ts';

export type Summary = ReturnType<typeof summarise>;

let syncs = 0;
const numberOf = perSync<string, number>(() => ++syncs);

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
    /** Changes with the files and the settings, and not with decisions. */
    sync: numberOf(workspace, 'sync'),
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
