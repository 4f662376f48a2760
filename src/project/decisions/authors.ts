import type { Authorship } from '../../model/decision.ts';
import type { Entity } from '../../model/mapping.ts';

const LEAST_CARE_FIRST: readonly Authorship['how'][] = ['import', 'bulk', 'singly'];

const known = new WeakMap<Entity, Authorship | undefined>();

/** Programs without types can pass anything, and a log that held it could not be opened again. */
export function nameFrom(by: unknown): string | undefined {
  if (by !== undefined && typeof by !== 'string') throw new TypeError('`by` needs a name, as text.');
  return by?.trim() || undefined;
}

/** Of a confirmed entity's decisions, the one that had the least care. Undefined for any other entity. */
function authorshipOf(entity: Entity): Authorship | undefined {
  if (entity.status !== 'confirmed') return undefined;
  if (!known.has(entity)) {
    const all = entity.links.flatMap(({ authorship }) => authorship ?? []);
    known.set(
      entity,
      all.sort((a, b) => LEAST_CARE_FIRST.indexOf(a.how) - LEAST_CARE_FIRST.indexOf(b.how))[0],
    );
  }
  return known.get(entity);
}

export function authorshipsIn(entities: readonly Entity[]): Authorship[] {
  return entities.map(authorshipOf).filter((authorship) => authorship !== undefined);
}
