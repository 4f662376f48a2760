import type { Field, Schema } from '../../model/schema.ts';
import { AGE_IN_BRACKETS } from '../values/body.ts';
import { type Assignment, unclaimed } from './assignment.ts';
import { type Column, withWords } from './column.ts';
import { keyOfHeader } from './header-key.ts';
import { assignName } from './names.ts';
import { partsOf, targetsOf } from './parts.ts';
import { headed, spell, type Spelt } from './spellings.ts';
import { assignNumberedTeams, assignSecondTeam, isCountryOfGroup } from './teams.ts';
import { bearsOut, ENOUGH, firstFull, mayHold, mostly } from './value-tests.ts';
import { HEADERS } from './vocabulary.ts';

function headersOf(field: Field): string[] {
  return [...[field.name, ...(field.headers ?? [])].map(keyOfHeader), ...(HEADERS[field.name] ?? [])];
}

/** "Team A" is the away side beside "Team H", and the home side beside "Team B". */
function lettersAsSides(columns: readonly Column[]): readonly Column[] {
  if (!columns.some(({ key }) => key.startsWith('teamb'))) return columns;
  return columns.map((column) => {
    const key = column.key.replace(/^team([ab])(?=$|name|id|score)/, (_, letter) =>
      letter === 'a' ? 'team1' : 'team2',
    );
    return key === column.key ? column : withWords(column, [key]);
  });
}

function assignField(field: Field, columns: readonly Spelt[], assigned: Assignment, schema: Schema): void {
  const candidates = headed(unclaimed(columns, assigned), headersOf(field)).filter(
    (column) =>
      bearsOut(column, field, schema) &&
      !(field.name === 'nationality' && isCountryOfGroup(column, assigned)),
  );
  const isNeeded = schema.needed.flat().includes(field.name);
  const column = firstFull(candidates, isNeeded ? ENOUGH.forNeededField : ENOUGH.forOtherField);
  if (column) assigned.set(field.name, column);
}

/** Parts are used only where the whole has no column, and some only along with others. */
function dropNeedlessParts(assigned: Assignment, schema: Schema): void {
  const hasValues = (field: string) => Boolean(assigned.get(field)?.values.length);
  for (const { name, gives, needs = [], isFurther } of partsOf(schema)) {
    // First and last names stand in where a row's full name is empty.
    const hasWhole = gives.every(hasValues) && !gives.includes('player_name') && !isFurther;
    if (hasWhole || !needs.every((other) => assigned.has(other))) assigned.delete(name);
  }
}

/** A date column whose values fail is still the date column, and each failure is then told with its line. */
function assignFaultyDates(columns: readonly Spelt[], assigned: Assignment, schema: Schema): void {
  for (const field of schema.fields) {
    if (field.kind !== 'date' || assigned.has(field.name) || assigned.has('match_year')) continue;
    const column = headed(unclaimed(columns, assigned), headersOf(field)).find(
      (one) => /date|datum|fecha|data|dob/.test(one.key) && mayHold(one, field.name, schema),
    );
    if (column) assigned.set(field.name, column);
  }
}

/** "Jun 29, 2003 (21)" is both, under the header of either. */
function assignAgeAndBirth(assigned: Assignment): void {
  const [age, born] = [assigned.get('age'), assigned.get('birth_date')];
  const column = age ?? born;
  if (!column?.values.length || (age && born) || !mostly((value) => AGE_IN_BRACKETS.test(value))(column))
    return;
  assigned.delete('age');
  assigned.set('birth_date', column).set('age', column);
}

/**
 * Gives each field the column whose header and values fit it best. The id column is found apart,
 * and `provider` is the one that it names.
 */
export function assignFields(all: readonly Column[], schema: Schema, provider?: string): Assignment {
  const columns = lettersAsSides(all).map((column) => spell(column, schema, provider));
  const assigned: Assignment = new Map();
  // Whether a country is a nationality depends on the other columns.
  const fields = targetsOf(schema).toSorted(
    (a, b) => Number(a.name === 'nationality') - Number(b.name === 'nationality'),
  );
  for (const field of fields) if (field.name !== 'id') assignField(field, columns, assigned, schema);
  assignName(columns, assigned, schema);
  assignNumberedTeams(columns, assigned, schema);
  if (fields.some(({ name }) => name === 'other_team_name') && !assigned.has('other_team_name'))
    assignSecondTeam(columns, assigned);
  dropNeedlessParts(assigned, schema);
  assignFaultyDates(columns, assigned, schema);
  if (schema.type === 'player') assignAgeAndBirth(assigned);
  return assigned;
}
