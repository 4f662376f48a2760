import { groupBy } from '../../model/collections.ts';
import type { RecordRef } from '../../model/record.ts';
import type { PlainTable } from '../../read/index.ts';
import { unguardFormula } from '../../write/formulas.ts';
import type { Member, PinnedIds } from '../log/entries.ts';
import { identityAt, memberAt } from '../records/identity.ts';
import type { ProjectState } from '../state.ts';
import type { Group } from './layout.ts';

export function isRedirects({ headers }: PlainTable): boolean {
  return headers.join() === 'type,old_id,new_id';
}

/** The entity ids that tables bring. Redirected ids come last, which makes them the younger. */
export function importedIds(
  state: ProjectState,
  tables: readonly { readonly type: string; readonly groups: readonly Group[] }[],
  sheets: readonly PlainTable[],
): PinnedIds[] {
  const redirects = groupBy(
    sheets.filter(isRedirects).flatMap(({ rows }) => rows.map(({ cells }) => cells.map(unguardFormula))),
    ([type]) => type,
  );
  return state.run.schemas.flatMap(({ type }): PinnedIds | [] => {
    const known = state.idsOf(type);
    const mapping = state.run.sync.mapping(type);
    const memberFor = (ref: RecordRef) => memberAt(ref, identityAt(mapping, ref));
    const members = new Map<string, readonly Member[]>();
    for (const { entityId, mentions } of tables.flatMap((table) => (table.type === type ? table.groups : [])))
      if (entityId !== undefined) members.set(entityId, mentions.map(memberFor));
    for (const [, from, to = ''] of redirects.get(type) ?? [])
      if (from && !members.has(from)) members.set(from, members.get(to) ?? known.recordsOf(to));
    const ids = [...members]
      .filter(([id, records]) => records.length > 0 && known.recordsOf(id).length === 0)
      .map(([id, records]) => ({ id, members: records }));
    return ids.length > 0 ? { kind: 'ids', type, imported: true, ids } : [];
  });
}
