import type { Field } from '../../model/schema.ts';
import { type Column, holds, shareOf } from './column.ts';
import { CLUES, OTHER_THINGS } from './vocabulary.ts';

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

/** For a field that no header names: the one column whose values look like it, if there is just one. */
export function columnByValues(free: readonly Column[], field: Field): Column | undefined {
  const looksLike = LOOKS_LIKE[field.name];
  const found = free.filter(
    (column) =>
      column.values.length > 1 &&
      !column.words.some((word) => OTHER_THINGS.has(word) && !field.name.startsWith(word)) &&
      !CLUES.team?.includes(column.key) &&
      looksLike?.(column),
  );
  return found.length === 1 ? found[0] : undefined;
}
