import type { Field, Schema } from '../../model/schema.ts';
import { type Column, holds, isInherited, isNumeric, isRowCount, shareOf } from './column.ts';
import { keyOfHeader, wordsOf } from './header-key.ts';
import { parseSide, partsOf, SCORE, targetsOf, VERSUS } from './parts.ts';
import { sideKeyOf } from './sides.ts';
import { HEADERS } from './vocabulary.ts';
import { BARE_NAMES, NAME, SUBJECTS, SUFFIXES, WRAPPERS } from './words.ts';

/** Field to column. */
export type Assignment = Map<string, Column>;

export interface Context {
  readonly schema: Schema;
  /** Named by the id column, and often put before other headers too: `opta_team_id`. */
  readonly provider?: string;
}

/** Without a word or two that a nested field repeats: `home_team.home_team_id`. */
function withoutEcho(words: readonly string[]): readonly string[] {
  const echo = [2, 1].find(
    (length) => words.slice(0, length).join() === words.slice(length, 2 * length).join(),
  );
  return words.slice(echo ?? 0);
}

/** A column's key, and what is left of it without each word at its ends that adds nothing: `player.birth.date`. */
function spellingsOf(column: Column, { schema, provider }: Context): string[] {
  const subjects = SUBJECTS[schema.type] ?? [schema.type];
  const idle = [...subjects, ...wordsOf(provider ?? '')];
  const words = withoutEcho(column.words.slice(isInherited(column) ? 1 : 0));
  const found = isInherited(column) ? [words.join('')] : [column.key, words.join('')];
  for (const [at, word] of words.slice(0, -1).entries()) {
    if (!idle.includes(word) && !WRAPPERS.has(word)) break;
    found.push(words.slice(at + 1).join(''));
  }
  const last = words.at(-1) ?? '';
  if (words.length > 1 && (idle.includes(last) || SUFFIXES.has(last)))
    found.push(words.slice(0, -1).join(''));
  return [...new Set(found)].flatMap((key) => [key, sideKeyOf(key) ?? []].flat());
}

/** A column with the keys that its header may stand for, the most literal first. */
interface Spelt extends Column {
  readonly spellings: readonly string[];
}

/** The columns with one of these headers, in that order, but with empty and inherited ones last. */
function headed(columns: readonly Spelt[], headers: readonly string[]): Column[] {
  const ranked = columns.flatMap((column) => {
    const key = column.spellings.find((spelling) => headers.includes(spelling));
    if (key === undefined) return [];
    const isLast = column.values.length === 0 || isInherited(column);
    return { column, rank: headers.indexOf(key) + (isLast ? headers.length : 0) };
  });
  return ranked.sort((a, b) => a.rank - b.rank).map(({ column }) => column);
}

function headersOf(field: Field): string[] {
  return [...[field.name, ...(field.headers ?? [])].map(keyOfHeader), ...(HEADERS[field.name] ?? [])];
}

const mostly = (passes: (value: string) => boolean) => (column: Column) => shareOf(column, passes) > 0.5;

/** "No." or "#" may only count the rows, and "Player no." may be an id. */
function holdsShirts(column: Column): boolean {
  if (!holds(column, 'integer')) return false;
  if (/^[n#]\S*$/i.test(column.header) && isRowCount(column)) return false;
  return shareOf(column, (value) => /\d{3}/.test(value.replace(/[.,].*/, ''))) <= 0.5;
}

/** For fields whose headers mean something else in other files: what the values must be like. */
const VALUE_TESTS: Readonly<Record<string, ((column: Column) => boolean) | undefined>> = {
  jersey_number: holdsShirts,
  // A number is a place in the table, except in fantasy football.
  position: (column) => !isNumeric(column) || column.key === 'elementtype',
  // "Match day" is a date in some sheets, and "Fecha" a matchday in Argentina.
  matchday: (column) =>
    column.key === 'fecha'
      ? isNumeric(column)
      : mostly((value) => !/^\d+[-/.]\d+[-/.]\d+/.test(value))(column),
  // "Time" may be minutes played, which would pass for years.
  match_date: (column) => holds(column, 'date') && mostly((value) => !/^\d{4}$/.test(value))(column),
  // Matches that are still to come have "-:-" or "vs".
  score: (column) =>
    column.values.some((value) => SCORE.test(value)) &&
    mostly((value) => SCORE.test(value) || !/\d/.test(value))(column),
  fixture: (column) => column.values.length > 0 && mostly((value) => VERSUS.test(value))(column),
  own_side: mostly((value) => parseSide(value) !== undefined),
};

/** A schema's own header is believed whatever the values, so that their faults are told. */
function bearsOut(column: Column, field: Field, schema: Schema): boolean {
  if (column.header === field.name && field.name !== 'position' && schema.fields.includes(field)) return true;
  return VALUE_TESTS[field.name]?.(column) ?? holds(column, field.kind);
}

export function unclaimed<T extends Column>(columns: readonly T[], assigned: Assignment): T[] {
  const claimed = new Set([...assigned.values()].map(({ index }) => index));
  return columns.filter(({ index }) => !claimed.has(index));
}

/** "Team A" is the away side beside "Team H", and the home side beside "Team B". */
function lettersAsSides(columns: readonly Column[]): readonly Column[] {
  if (!columns.some(({ key }) => key.startsWith('teamb'))) return columns;
  return columns.map((column) => {
    const key = column.key.replace(/^team([ab])(?=$|name|id|score)/, (_, letter) =>
      letter === 'a' ? 'team1' : 'team2',
    );
    return { ...column, key };
  });
}

/** A bare "Name" is the surname beside "Vorname", the given name beside "Apellidos", and else the whole. */
function assignBareName(bare: Column, nameField: string, assigned: Assignment): void {
  const [first, last] = [assigned.get('first_name'), assigned.get('last_name')];
  const isPartOf = (part: Column) =>
    bare.cells.filter((name, row) => name.includes(part.cells[row] ?? '')).length > bare.cells.length / 2;
  if (first && last) {
    if (isPartOf(first) || !NAME.includes(bare.words.at(-1) ?? '') || bare.key.includes('full'))
      assigned.set(nameField, bare);
    else if (!assigned.has('player_nickname')) assigned.set('player_nickname', bare);
  } else if (first && !isPartOf(first)) assigned.set('last_name', bare);
  else if (last && !isPartOf(last)) assigned.set('first_name', bare);
  else assigned.set(nameField, bare);
}

function assignName(columns: readonly Spelt[], assigned: Assignment, schema: Schema): void {
  const nameField = `${schema.type}_name`;
  if (!schema.fields.some(({ name }) => name === nameField)) return;
  const bare = headed(unclaimed(columns, assigned), BARE_NAMES).find((column) => holds(column, 'name'));
  const nickname = assigned.get('player_nickname');
  if (!assigned.has(nameField) && bare) assignBareName(bare, nameField, assigned);
  // "A. Okoro" beside a first and a last name is the short form.
  const short = assigned.get('player_name');
  const hasParts = ['first_name', 'last_name'].every((part) => assigned.get(part)?.values.length);
  if (short && hasParts && !nickname && mostly((value) => /^\S\. /.test(value))(short)) {
    assigned.delete('player_name');
    assigned.set('player_nickname', short);
  }
  // In Portugal "apelido" is the surname; in Brazil it is the nickname, and stands beside a full name.
  const name = assigned.get(nameField);
  if (nickname?.key === 'apelido' && name && shareOf(name, (value) => value.includes(' ')) < 0.5) {
    assigned.delete(nameField);
    assigned.delete('player_nickname');
    assigned.set('first_name', name).set('last_name', nickname);
  }
}

/** A team column that holds numbers holds ids. */
function assignNumberedTeams(columns: readonly Spelt[], assigned: Assignment, schema: Schema): void {
  for (const role of schema.teamRoles ?? []) {
    if (assigned.has(`${role}_id`) || assigned.has(`${role}_name`)) continue;
    const column = headed(unclaimed(columns, assigned), HEADERS[`${role}_name`] ?? [])[0];
    if (column && isNumeric(column) && !['time', 'teams', 'clubs'].includes(column.key))
      assigned.set(`${role}_id`, column);
  }
}

/** Parts are used only where the whole has no column, and some only along with others. */
function dropNeedlessParts(assigned: Assignment, schema: Schema): void {
  const hasValues = (field: string) => Boolean(assigned.get(field)?.values.length);
  for (const { name, gives, needs = [] } of partsOf(schema)) {
    // First and last names stand in where a row's full name is empty.
    const hasWhole = gives.every(hasValues) && !gives.includes('player_name');
    if (hasWhole || !needs.every((other) => assigned.has(other))) assigned.delete(name);
  }
}

/** A date column whose values fail is still the date column, and each failure is then told with its line. */
function assignFaultyDates(columns: readonly Spelt[], assigned: Assignment, schema: Schema): void {
  for (const field of schema.fields) {
    if (field.kind !== 'date' || assigned.has(field.name) || assigned.has('match_year')) continue;
    const candidates = headed(unclaimed(columns, assigned), headersOf(field));
    const column = candidates.find(({ key }) => /date|datum|fecha|data|dob/.test(key));
    if (column) assigned.set(field.name, column);
  }
}

/** Gives each field the column whose header and values fit it best. The id column is found apart. */
export function assignFields(all: readonly Column[], context: Context): Assignment {
  const { schema } = context;
  const columns = lettersAsSides(all).map((column) => ({
    ...column,
    spellings: spellingsOf(column, context),
  }));
  const assigned: Assignment = new Map();
  for (const field of targetsOf(schema).filter(({ name }) => name !== 'id')) {
    const candidates = headed(unclaimed(columns, assigned), headersOf(field));
    const column = candidates.find((candidate) => bearsOut(candidate, field, schema));
    if (column) assigned.set(field.name, column);
  }
  assignName(columns, assigned, schema);
  assignNumberedTeams(columns, assigned, schema);
  dropNeedlessParts(assigned, schema);
  assignFaultyDates(columns, assigned, schema);
  return assigned;
}
