import type { Entity, Mapping } from '../../model/mapping.ts';
import { compareText } from '../../model/order.ts';
import { compareRefs, type RecordRef, valueOf } from '../../model/record.ts';
import type { Workspace } from '../../project/index.ts';
import { lastValue } from './cache.ts';
import { fold, leadsOf, nameOf } from './describe.ts';

export interface RowOrder {
  /** name, status, confidence, layer, or `provider:` and a provider. */
  readonly column: string;
  readonly descending: boolean;
}

interface Keyed {
  readonly entity: Entity;
  readonly key: string | undefined;
}

/** Padding sorts whole numbers by size. */
function padded(text: string | undefined): string | undefined {
  return text && /^\d+$/.test(text) ? text.padStart(20, '0') : text;
}

function sortKeys(workspace: Workspace, mapping: Mapping, column: string): (entity: Entity) => Keyed['key'] {
  const leadOf = leadsOf(workspace, mapping.schema.type);
  switch (column) {
    case 'name':
      // Matches go by their date.
      return (entity) => {
        const lead = leadOf(entity);
        return (valueOf(lead, 'match_date') ?? '') + fold(nameOf(workspace, mapping, lead));
      };
    case 'status':
      return ({ status }) => status;
    case 'confidence':
      return ({ links }) => links[0]?.confidence.toFixed(9);
    case 'layer':
      return ({ links }) => padded(links[0]?.layer?.toString());
    default:
      return ({ records }) => padded(records.find(({ provider }) => column === `provider:${provider}`)?.id);
  }
}

/** Empty cells come last either way. */
function compareKeys(a: Keyed['key'], b: Keyed['key'], descending: boolean): number {
  if (a === undefined || b === undefined) return Number(a === undefined) - Number(b === undefined);
  return descending ? compareText(b, a) : compareText(a, b);
}

const lastOrder = lastValue<{ keyed: Keyed[] }>();
const lastSorted = lastValue<Entity[]>();

/** All of a type's entities. A decision replaces only a few, so the others keep their keys and their order. */
export function sortedEntities(workspace: Workspace, type: string, { column, descending }: RowOrder) {
  const mapping = workspace.mapping(type);
  const order = lastOrder(
    [workspace.sync, JSON.stringify(workspace.settings), type, column, descending],
    () => ({ keyed: [] }),
  );
  return lastSorted([order, mapping], () => {
    const keyOf = sortKeys(workspace, mapping, column);
    const unsorted = new Set(mapping.entities);
    const kept = order.keyed.filter(({ entity }) => unsorted.delete(entity));
    order.keyed = [...kept, ...Array.from(unsorted, (entity) => ({ entity, key: keyOf(entity) }))].sort(
      (a, b) =>
        compareKeys(a.key, b.key, descending) ||
        compareRefs(a.entity.records[0] as RecordRef, b.entity.records[0] as RecordRef),
    );
    return order.keyed.map(({ entity }) => entity);
  });
}
