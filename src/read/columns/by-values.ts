import type { Schema } from '../../model/schema.ts';
import { type Flaw, note } from '../flaw.ts';
import { parseDate } from '../values/dates.ts';
import { type Column, holds, isRowCount, isUnique, shareOf } from './column.ts';
import { type Assignment, unclaimed } from './fields.ts';
import { looksLikePerson, namesClubs } from './looks.ts';
import { missingNeeds } from './parts.ts';
import { isKnownHeader } from './vocabulary.ts';
import { CLUES, OTHER_THINGS } from './words.ts';

const BIRTH_WORD = /birth|born|dob|naci|nasc|naiss|geb/;

/** Most of a squad was born before this year, and few of its contracts or transfers are so old. */
const BORN_BEFORE = '2010';

/** Those that a table without a header row is given. */
function isUnheaded({ key }: Column): boolean {
  return /^column\d+$/.test(key);
}

function holdsFullDates(column: Column): boolean {
  return holds(column, 'date') && shareOf(column, (value) => /\D/.test(value.replace(/\.\d*$/, ''))) > 0.9;
}

function isVaried({ values }: Column): boolean {
  return new Set(values).size > values.length * 0.8;
}

function holdsBirthdays(column: Column): boolean {
  if (BIRTH_WORD.test(column.key)) return holdsFullDates(column);
  const isLongAgo = (value: string) => (parseDate(value)?.date ?? '') < BORN_BEFORE;
  return (
    !isKnownHeader(column.header) &&
    isVaried(column) &&
    holdsFullDates(column) &&
    shareOf(column, isLongAgo) > 0.8
  );
}

const LOOKS_LIKE: Readonly<Record<string, ((column: Column) => boolean) | undefined>> = {
  player_name: (column) => isVaried(column) && shareOf(column, looksLikePerson) >= 0.7,
  team_name: (column) => holds(column, 'name') && namesClubs(column.values),
  match_date: holdsFullDates,
  birth_date: holdsBirthdays,
  id: (column) =>
    column.index === 0 &&
    isUnheaded(column) &&
    isUnique(column) &&
    !isRowCount(column) &&
    // Shorter numbers are shirts.
    shareOf(column, (value) => /^[a-z]*\d\w{2,}$/i.test(value)) > 0.9,
};

function looksLike(column: Column, field: string): boolean {
  const isOfOtherThing =
    CLUES.team.includes(column.key) ||
    column.words.some((word) => OTHER_THINGS.has(word) && !field.startsWith(word));
  return column.values.length > 1 && !isOfOtherThing && LOOKS_LIKE[field]?.(column) === true;
}

/** Gives a field that no header names the column whose values look like it, if there is just one. */
export function assignByValues(columns: readonly Column[], schema: Schema, assigned: Assignment): Flaw[] {
  const has = (field: string) => assigned.has(field);
  const welcome = schema.identity.filter((field) => field === 'birth_date' || field === 'team_name');
  const sought = new Set(
    [...missingNeeds(schema, has).flat(), ...welcome, 'id'].filter((field) => !has(field)),
  );
  return [...sought].flatMap((field) => {
    const [column, rival] = unclaimed(columns, assigned).filter((free) => looksLike(free, field));
    // Under a header that we do not know, a player's clubs may as well be former clubs or opponents.
    const needsNoHeader = field === 'team_name' && schema.type !== 'team';
    if (!column || rival || (needsNoHeader && !isUnheaded(column))) return [];
    assigned.set(field, column);
    return note(`taken for ${field} by its values`, 'Correct the column if that is wrong.', {
      column: column.header,
    });
  });
}
