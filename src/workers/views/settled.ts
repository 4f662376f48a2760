// A row's status says how it was joined. This says what people have decided about it, which may be only a part.
import { addTo } from '../../model/collections.ts';
import type { Authorship, Decision } from '../../model/decision.ts';
import type { Entity, Mapping } from '../../model/mapping.ts';
import type { Workspace } from '../../project/index.ts';
import { perObject } from './cache.ts';

/** A row counts under the first of these that has a say in it. */
export const SETTLERS = ['you', 'colleagues', 'import'] as const;

export type Settler = (typeof SETTLERS)[number];

/** What says most about a row comes first. */
const VERDICTS: readonly Decision['verdict'][] = ['same', 'none', 'different'];

export interface Settlement {
  readonly settler: Settler;
  readonly verdict: Decision['verdict'];
  readonly authorship: Authorship;
}

/** A decision without a name is yours if it was made in this project. */
export function settlerOf({ by, how, from }: Authorship, workspace: Workspace): Settler {
  if (how === 'import') return 'import';
  return (by === undefined ? from === undefined : by === workspace.by) ? 'you' : 'colleagues';
}

/** The decisions that bear on each row without an open question. */
const decidedRows = perObject((mapping: Mapping, workspace: Workspace) => {
  const rows = new Map<Entity, Omit<Settlement, 'settler'>[]>();
  for (const { decision, authorship } of workspace.bindingDecisions(mapping.schema.type)) {
    const { verdict } = decision;
    const refs = verdict === 'none' ? [decision.a] : [decision.a, decision.b];
    for (const entity of new Set(refs.map((ref) => mapping.entityOf(ref)))) {
      if (!entity || entity.status === 'review') continue;
      // A link to a record that no file has, or "no counterpart" where one has since been linked, settles nothing.
      const isVoid =
        verdict === 'none'
          ? entity.records.some(({ provider }) => provider === decision.provider)
          : verdict === 'same' &&
            entity.status !== 'confirmed' &&
            !entity.links.some(({ by }) => by === 'analyst');
      if (!isVoid) addTo(rows, entity, { verdict, authorship });
    }
  }
  return rows;
});

export function settlementOf(workspace: Workspace, mapping: Mapping, entity: Entity): Settlement | undefined {
  return decidedRows(mapping, workspace)
    .get(entity)
    ?.map((decided) => ({ ...decided, settler: settlerOf(decided.authorship, workspace) }))
    .sort(
      (a, b) =>
        SETTLERS.indexOf(a.settler) - SETTLERS.indexOf(b.settler) ||
        VERDICTS.indexOf(a.verdict) - VERDICTS.indexOf(b.verdict),
    )[0];
}

/** One for each settled row. */
export function settlementsIn(workspace: Workspace, mapping: Mapping): Settlement[] {
  return [...decidedRows(mapping, workspace).keys()].flatMap(
    (entity) => settlementOf(workspace, mapping, entity) ?? [],
  );
}

/** What stands beside a row's status: "accepted by you", "kept apart by Ana". */
export function describeSettlement(
  workspace: Workspace,
  mapping: Mapping,
  entity: Entity,
): string | undefined {
  const settlement = settlementOf(workspace, mapping, entity);
  if (!settlement) return undefined;
  const { settler, verdict, authorship } = settlement;
  const who = settler === 'colleagues' ? (authorship.by ?? 'a colleague') : settler;
  if (verdict === 'none') return settler === 'you' ? 'no counterpart' : `no counterpart (${who})`;
  if (verdict === 'different') return `kept apart by ${who}`;
  if (settler === 'import') return entity.status === 'confirmed' ? 'by import' : 'partly imported';
  return `accepted by ${who}`;
}
