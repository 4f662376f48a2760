import type { Schema } from '../../model/schema.ts';
import type { ReadOptions } from '../../model/source.ts';
import { type Flaw, note } from '../flaw.ts';
import { type Assignment, unclaimed } from './assignment.ts';
import { type Column, withWords } from './column.ts';
import { type Guess, guess, lacking, type PlanContext } from './guess.ts';
import { providerColumns } from './id-column.ts';
import { targetsOf, withParts } from './parts.ts';

/** The analyst's word on one column. */
interface Correction {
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
  const needed = schemas.flatMap((other) => withParts(other, other.needed.flat()));
  const own = targetsOf(schema).map(({ name }) => name);
  return corrections.some(({ field }) => field !== null && needed.includes(field) && !own.includes(field));
}

function asField(column: Column, field: string): Column {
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
function applyCorrections(corrections: readonly Correction[], schema: Schema) {
  const corrected: Assignment = new Map();
  const settled = new Set<Column>();
  const flaws: Flaw[] = [];
  const choices = targetsOf(schema).map(({ name }) => name);
  for (const { header, field, column } of corrections) {
    if (!column) {
      const check = 'no such column, so its correction was not used';
      flaws.push(note(check, 'Check its spelling.', { column: header }));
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

/** Gives these fields, or their parts, the free columns that a second guess finds for them. */
function refill(
  fields: readonly string[],
  free: readonly Column[],
  assigned: Assignment,
  schema: Schema,
  context: PlanContext,
): Flaw[] {
  const kept = [...assigned].map(([field, column]) => asField(column, field));
  const second = guess([...kept, ...free], schema, context).assigned;
  return withParts(schema, fields).flatMap((field) => {
    const column = free.find(({ index }) => index === second.get(field)?.index);
    if (!column || assigned.has(field)) return [];
    assigned.set(field, column);
    const check = `taken for ${field}, for which the corrections leave no other column`;
    return note(check, 'Correct the column if that is wrong.', { column: column.header });
  });
}

/**
 * Lays the corrections over the guess, so that each changes its own column and the one that it displaces.
 * Other columns are looked at again only for the id, and for a field without which the file could not be read.
 */
export function correct(
  first: Guess,
  corrections: readonly Correction[],
  columns: readonly Column[],
  schema: Schema,
  context: PlanContext,
): Guess {
  const { corrected, settled, flaws } = applyCorrections(corrections, schema);
  // A column that is confirmed as what it was keeps its second field too.
  const confirmed = [...corrected].flatMap(([field, { index }]) =>
    first.assigned.get(field)?.index === index ? index : [],
  );
  const isKept = ({ index }: Column) =>
    confirmed.includes(index) || ![...settled].some((one) => one.index === index);
  const assigned: Assignment = new Map([...first.assigned].filter(([, column]) => isKept(column)));
  // Names put together by the analyst outrank a name column that was only guessed.
  if (corrected.has('last_name') || (corrected.has('first_name') && assigned.has('last_name')))
    assigned.delete('player_name');
  for (const [field, column] of corrected) assigned.set(field, column);
  const stillGuessed = [...assigned].flatMap(([field, { header }]) => (corrected.has(field) ? [] : header));
  flaws.push(...first.flaws.filter(({ column = '' }) => stillGuessed.includes(column)));

  const firstId = first.assigned.get('id');
  // Without the names, an id column could not be told.
  const seeksId =
    !assigned.has('id') &&
    (firstId !== undefined || lacking(schema, first.assigned, context.options).length > 0);
  const missing = [...lacking(schema, assigned, context.options).flat(), ...(seeksId ? ['id'] : [])];
  const free = unclaimed(columns, assigned).filter((column) => !settled.has(column));
  if (missing.length > 0) flaws.push(...refill(missing, free, assigned, schema, context));

  const id = assigned.get('id');
  const named =
    id === firstId && !corrected.has('id') ? first.named : id && providerColumns([id], schema.type)[0];
  return { assigned, named, flaws };
}
