import type { Schema } from '../../model/schema.ts';
import { type Flaw, note } from '../flaw.ts';
import { type Column, holds, shareOf } from './column.ts';
import { type Assignment, unclaimed } from './fields.ts';
import { missingNeeds } from './parts.ts';
import { CLUES, OTHER_THINGS } from './words.ts';

/** Two to five words, the first and last with a capital, and no digits. */
const PERSON = /^\p{Lu}[\p{L}'’.-]*,?( [\p{L}'’.-]+){0,3} \p{Lu}[\p{L}'’.-]+$/u;

const BIRTH_WORD = /birth|born|dob|naci|nasc|naiss|geb|^column\d+$/;

const LOOKS_LIKE: Readonly<Record<string, ((column: Column) => boolean) | undefined>> = {
  player_name: (column) =>
    shareOf(column, (value) => PERSON.test(value)) >= 0.7 &&
    new Set(column.values).size > column.values.length * 0.8,
  match_date: holdsFullDates,
  birth_date: (column) => BIRTH_WORD.test(column.key) && holdsFullDates(column),
};

function holdsFullDates(column: Column): boolean {
  return holds(column, 'date') && shareOf(column, (value) => /\D/.test(value.replace(/\.\d*$/, ''))) > 0.9;
}

function looksLike(column: Column, field: string): boolean {
  const isOfOtherThing =
    CLUES.team.includes(column.key) ||
    column.words.some((word) => OTHER_THINGS.has(word) && !field.startsWith(word));
  return column.values.length > 1 && !isOfOtherThing && LOOKS_LIKE[field]?.(column) === true;
}

/** Gives a name or a date that no header names the column whose values look like it, if there is just one. */
export function assignByValues(columns: readonly Column[], schema: Schema, assigned: Assignment): Flaw[] {
  const sought = missingNeeds(schema, (field) => assigned.has(field)).flat();
  if (!assigned.has('birth_date') && schema.fields.some(({ name }) => name === 'birth_date'))
    sought.push('birth_date');
  return sought.flatMap((field) => {
    const [column, rival] = unclaimed(columns, assigned).filter((free) => looksLike(free, field));
    if (!column || rival) return [];
    assigned.set(field, column);
    return note(`taken for ${field} by its values`, 'Correct the column if that is wrong.', {
      column: column.header,
    });
  });
}
