import type { Schema } from '../../model/schema.ts';
import type { ReadOptions } from '../../model/source.ts';
import { type Flaw, note } from '../flaw.ts';
import type { Assignment } from './assignment.ts';
import { type Column, withWords } from './column.ts';
import { partsOf, targetsOf } from './parts.ts';

/** The analyst's word on one column. */
export interface Correction {
  readonly header: string;
  readonly field: string | null;
  readonly column: Column | undefined;
}

export function correctionsOf(columns: readonly Column[], options: ReadOptions): Correction[] {
  return Object.entries(options.columns ?? {}).map(([header, field]) => {
    const column =
      columns.find((known) => known.header === header) ??
      columns.find((known) => known.header.toLowerCase() === header.trim().toLowerCase()) ??
      // A project may have the correction from before the header's other rows were read.
      columns.find((known) => header === `Column ${known.index + 1}`);
    return { header, field, column };
  });
}

/** Whether a correction gives a column a field that this type lacks and that another needs, such as a player's name. */
export function namesOtherType(
  corrections: readonly Correction[],
  schema: Schema,
  schemas: readonly Schema[],
): boolean {
  const needed = schemas.flatMap((other) => {
    const fields = other.needed.flat();
    const parts = partsOf(other).filter(({ gives }) => gives.some((field) => fields.includes(field)));
    return [...fields, ...parts.map(({ name }) => name)];
  });
  const own = targetsOf(schema).map(({ name }) => name);
  return corrections.some(({ field }) => field !== null && needed.includes(field) && !own.includes(field));
}

export function asField(column: Column, field: string): Column {
  return withWords({ ...column, header: field }, field.split('_'));
}

/** A corrected column speaks for the type as if it had the field's name for a header. */
export function asCorrected(columns: readonly Column[], corrections: readonly Correction[]): Column[] {
  return columns.map((column) => {
    const field = corrections.find((correction) => correction.column === column)?.field;
    return !field || field === 'id' ? column : asField(column, field);
  });
}

/** The fields that the corrections settle, the columns that they settle, and those that cannot be followed. */
export function applyCorrections(corrections: readonly Correction[], schema: Schema) {
  const corrected: Assignment = new Map();
  const settled = new Set<Column>();
  const flaws: Flaw[] = [];
  const choices = targetsOf(schema).map(({ name }) => name);
  for (const { header, field, column } of corrections) {
    if (!column) {
      flaws.push(
        note('no such column, so its correction was not used', 'Check its spelling.', { column: header }),
      );
    } else if (field !== null && !choices.includes(field)) {
      const check = `not a field of ${schema.plural}, so the correction was not used`;
      flaws.push(note(check, `Choose one of: ${choices.join(', ')}.`, { column: header, value: field }));
    } else {
      settled.add(column);
      if (field !== null) corrected.set(field, column);
    }
  }
  return { corrected, settled, flaws };
}
