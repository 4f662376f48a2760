import type { Schema } from '../../model/schema.ts';
import { type Flaw, note } from '../flaw.ts';
import { parseDate } from '../values/dates.ts';
import { type Assignment, unclaimed } from './assignment.ts';
import { type Column, holds, isBorrowed, isNumeric, isRowCount, isUnique, shareOf } from './column.ts';
import { looksLikePerson, namesClubs } from './looks.ts';
import { missingNeeds } from './parts.ts';
import { isKnownHeader } from './vocabulary.ts';
import { CLUES, NAME, OTHER_THINGS } from './words.ts';

const BIRTH_WORD = /bir|born|dob|naci|nasc|naiss|geb/;

const POSITION =
  /^(GK|DF|MF|FW|FD|([\w -]+ )?(goalkeeper|defen(der|ce)|[\w-]*back|midfield(er)?|winger|[\w-]*forward|striker|attack(er)?))$/i;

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
  position: (column) => shareOf(column, (value) => POSITION.test(value)) > 0.9,
  id: (column) =>
    column.index === 0 &&
    isUnheaded(column) &&
    isUnique(column) &&
    !isRowCount(column) &&
    // Shorter numbers are shirts.
    shareOf(column, (value) => /^[a-z]*\d\w{2,}$/i.test(value)) > 0.9,
};

/** pandas writes its row numbers under an empty header, and keeps them through filtering and sorting. */
function isIndex(column: Column, columns: readonly Column[]): boolean {
  return column.index === 0 && isNumeric(column) && isUnheaded(column) && !columns.every(isUnheaded);
}

/** The column that looks like the field. Of several, the first whose header also has a word for it. */
function likeliest(field: string, columns: readonly Column[]): Column | undefined {
  const alike = columns.filter((column) => looksLike(column, field));
  if (alike.length === 1) return alike[0];
  if (field === 'player_name') return alike.find(({ words }) => words.some((word) => NAME.includes(word)));
  return field === 'match_date'
    ? alike.find(({ key }) => /start|kick|begin|play|sched/.test(key))
    : undefined;
}

export function looksLike(column: Column, field: string): boolean {
  const isOfOtherThing =
    CLUES.team.includes(column.key) ||
    column.words.some((word) => OTHER_THINGS.has(word) && !field.startsWith(word)) ||
    /update|modif|creat|scrap|found/.test(column.key);
  return column.values.length > 1 && !isOfOtherThing && LOOKS_LIKE[field]?.(column) === true;
}

/** Gives a field that no header names the column whose values look like it. */
export function assignByValues(columns: readonly Column[], schema: Schema, assigned: Assignment): Flaw[] {
  const has = (field: string) => assigned.has(field);
  const welcome: string[] = schema.identity.filter(
    (field) => field === 'birth_date' || field === 'team_name',
  );
  if (schema.type === 'player') welcome.push('position');
  const sought = new Set(
    [...missingNeeds(schema, has).flat(), ...welcome, 'id'].filter((field) => !has(field)),
  );
  return [...sought].flatMap((field) => {
    const free = unclaimed(columns, assigned).filter((one) => !isBorrowed(one) && !isIndex(one, columns));
    const column = likeliest(field, free);
    // Under a header that we do not know, a player's clubs may as well be former clubs or opponents.
    const needsNoHeader = field === 'team_name' && schema.type !== 'team';
    if (!column || (needsNoHeader && !isUnheaded(column))) return [];
    assigned.set(field, column);
    return note(`taken for ${field} by its values`, 'Correct the column if that is wrong.', {
      column: column.header,
    });
  });
}
