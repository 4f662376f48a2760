import type { Authorship } from '../../model/decision.ts';
import type { Entity } from '../../model/mapping.ts';
import { authorshipOf, type Workspace } from '../../project/index.ts';

/** Whose word a confirmed row rests on. */
export type Confirmer = 'you' | 'colleagues' | 'import';

/** A decision without a name is yours if it was made in this project. */
export function confirmerOf({ by, how, from }: Authorship, workspace: Workspace): Confirmer {
  if (how === 'import') return 'import';
  return (by === undefined ? from === undefined : by === workspace.by) ? 'you' : 'colleagues';
}

export function confirmedBy(entity: Entity, workspace: Workspace): Confirmer | undefined {
  const authorship = authorshipOf(entity);
  return authorship && confirmerOf(authorship, workspace);
}
