import type { Evidence } from '../comparison.ts';
import type { ObjectType } from '../object-type.ts';

/** The evidence that a type can do without: all but the prior, the name, and the fields that every row needs. */
export function optionalEvidenceOf({ evidence, schema }: ObjectType): Evidence[] {
  const needed = ['name', ...schema.needed.flat()];
  return evidence.slice(1).filter(({ id }) => !needed.includes(id));
}

/** Ignored evidence stays listed with nothing to compare, so that the layers that ask for it admit no pair. */
export function withoutIgnored(type: ObjectType, ignored: readonly string[]): ObjectType {
  const off = optionalEvidenceOf(type).filter(({ id }) => ignored.includes(id));
  const evidence = type.evidence.map((one) =>
    off.includes(one) ? { ...one, prepare: () => undefined } : one,
  );
  return { ...type, evidence };
}
