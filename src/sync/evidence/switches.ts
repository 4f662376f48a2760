import type { Evidence } from '../comparison.ts';
import type { ObjectType } from '../object-type.ts';

/** Evidence is named after its field, or after a word of its fields, as `score` is after `home_score`. */
export function isEvidenceOn(id: string, field: string): boolean {
  return `_${field}_`.includes(`_${id.replaceAll('-', '_')}_`);
}

/** The evidence on fields that a row can do without. The prior, the name and guards such as a team's side always count. */
export function optionalEvidenceOf({ evidence, schema }: ObjectType): Evidence[] {
  const fields = schema.fields.map(({ name }) => name);
  const isOnAny = (names: readonly string[], id: string): boolean =>
    names.some((field) => isEvidenceOn(id, field));
  return evidence
    .slice(1)
    .filter(({ id }) => id !== 'name' && isOnAny(fields, id) && !isOnAny(schema.needed.flat(), id));
}

/** Ignored evidence stays listed with nothing to compare, so that the layers that ask for it admit no pair. */
export function withoutIgnored(type: ObjectType, ignored: readonly string[]): ObjectType {
  const off = optionalEvidenceOf(type).filter(({ id }) => ignored.includes(id));
  const evidence = type.evidence.map((one) =>
    off.includes(one) ? { ...one, prepare: () => undefined } : one,
  );
  return { ...type, evidence };
}
