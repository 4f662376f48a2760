import type { Field, Schema } from '../../model/schema.ts';
import { type Column, holds, isNumeric, isRowCount, shareOf } from './column.ts';
import { keyOfHeader, wordsOf } from './header-key.ts';
import { partsOf, SCORE, targetsOf, VERSUS } from './parts.ts';
import { BARE_NAMES, HEADERS, NAME, SUBJECTS, WRAPPERS } from './vocabulary.ts';

/** Field to column. */
export type Assignment = Map<string, Column>;

export interface Context {
  readonly schema: Schema;
  readonly rowCount: number;
  /** Named by the id column, and often put before other headers too: `opta_team_id`. */
  readonly provider?: string;
}

/** A column's key, and what is left of it without each leading word that adds nothing: `player.birth.date`. */
function spellings({ words, key }: Column, { schema, provider }: Context): string[] {
  const idle = [...(SUBJECTS[schema.type] ?? [schema.type]), ...wordsOf(provider ?? '')];
  const found = [key];
  for (const [at, word] of words.slice(0, -1).entries()) {
    if (!idle.includes(word) && !WRAPPERS.has(word)) break;
    found.push(words.slice(at + 1).join(''));
  }
  return found;
}

/** The columns with one of these headers: those with values first, then in the order of the headers. */
function headed(columns: readonly Column[], headers: readonly string[], context: Context): Column[] {
  const rankOf = (column: Column) => {
    const ranks = spellings(column, context).map((key) => headers.indexOf(key));
    const rank = ranks.find((found) => found >= 0);
    return rank === undefined ? -1 : rank + (column.values.length === 0 ? headers.length : 0);
  };
  const ranked = columns.map((column) => ({ column, rank: rankOf(column) })).filter(({ rank }) => rank >= 0);
  return ranked.sort((a, b) => a.rank - b.rank).map(({ column }) => column);
}

function headersOf(field: Field): string[] {
  return [...[field.name, ...(field.headers ?? [])].map(keyOfHeader), ...(HEADERS[field.name] ?? [])];
}

/** Whether the values bear out the header. A field's own name is always believed, so that its faults are told. */
function bearsOut(column: Column, field: Field, { rowCount }: Context): boolean {
  if (
    column.header.toLowerCase() === field.name &&
    !['position', 'score', 'fixture', 'birth_day'].includes(field.name)
  )
    return true;
  switch (field.name) {
    case 'jersey_number':
      return (
        holds(column, 'integer') &&
        !(column.words.length === 1 && /^[n#]/.test(column.key) && isRowCount(column, rowCount))
      );
    case 'position':
      return !isNumeric(column) || column.key === 'elementtype';
    case 'matchday':
      // "Match day" is a date in some sheets.
      return shareOf(column, (value) => !/^\d+[-/.]\d+[-/.]\d+/.test(value)) > 0.5;
    case 'match_date':
      return holds(column, 'date') && shareOf(column, (value) => !/^\d{4}$/.test(value)) > 0.5;
    case 'score':
      return shareOf(column, (value) => SCORE.test(value)) > 0.5;
    case 'fixture':
      return column.values.length > 0 && shareOf(column, (value) => VERSUS.test(value)) > 0.5;
    default:
      return holds(column, field.kind);
  }
}

function unclaimed(columns: readonly Column[], assigned: Assignment): Column[] {
  const claimed = new Set(assigned.values());
  return columns.filter((column) => !claimed.has(column));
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

function assignName(columns: readonly Column[], assigned: Assignment, context: Context): void {
  const nameField = `${context.schema.type}_name`;
  if (!context.schema.fields.some(({ name }) => name === nameField)) return;
  const bare = headed(unclaimed(columns, assigned), BARE_NAMES, context).find((column) =>
    holds(column, 'name'),
  );
  const nickname = assigned.get('player_nickname');
  if (!assigned.has(nameField) && bare) assignBareName(bare, nameField, assigned);
  // In Portugal "apelido" is the surname; in Brazil it is the nickname, and stands beside a full name.
  const name = assigned.get(nameField);
  if (nickname?.key === 'apelido' && name && shareOf(name, (value) => value.includes(' ')) < 0.5) {
    assigned.delete(nameField);
    assigned.delete('player_nickname');
    assigned.set('first_name', name).set('last_name', nickname);
  }
}

/** A team column that holds numbers holds ids. */
function assignNumberedTeams(columns: readonly Column[], assigned: Assignment, context: Context): void {
  for (const role of context.schema.teamRoles ?? []) {
    if (assigned.has(`${role}_id`) || assigned.has(`${role}_name`)) continue;
    const column = headed(unclaimed(columns, assigned), HEADERS[`${role}_name`] ?? [], context)[0];
    if (column && isNumeric(column) && !['time', 'teams', 'clubs'].includes(column.key))
      assigned.set(`${role}_id`, column);
  }
}

/** Parts are used only where the whole has no column, and a month or a day only along with the rest. */
function dropNeedlessParts(assigned: Assignment, schema: Schema): void {
  for (const { name, gives } of partsOf(schema)) {
    const isName = gives.includes('player_name');
    const hasWhole = gives.every((field) => assigned.get(field)?.values.length ?? 0);
    if (!isName && hasWhole) assigned.delete(name);
  }
  for (const date of ['birth', 'match']) {
    if (['year', 'month', 'day'].every((part) => assigned.has(`${date}_${part}`))) continue;
    for (const part of date === 'birth' ? ['month', 'day'] : ['year', 'month', 'day'])
      assigned.delete(`${date}_${part}`);
  }
}

/** Gives each field the column whose header and values fit it best. The id column is found apart. */
export function assignFields(all: readonly Column[], context: Context): Assignment {
  const columns = lettersAsSides(all);
  const assigned: Assignment = new Map();
  for (const field of targetsOf(context.schema).filter(({ name }) => name !== 'id')) {
    const candidates = headed(unclaimed(columns, assigned), headersOf(field), context);
    const column = candidates.find((candidate) => bearsOut(candidate, field, context));
    if (column) assigned.set(field.name, column);
  }
  assignName(columns, assigned, context);
  assignNumberedTeams(columns, assigned, context);
  dropNeedlessParts(assigned, context.schema);
  // A date column whose values fail is still the date column, and each failure is then told with its line.
  for (const field of context.schema.fields.filter(
    ({ name, kind }) => kind === 'date' && !assigned.has(name),
  )) {
    const isDateHeader = ({ key }: Column) => /date|datum|fecha|data|dob/.test(key);
    const column = headed(unclaimed(columns, assigned), headersOf(field), context).find(isDateHeader);
    if (column && !assigned.has('match_year')) assigned.set(field.name, column);
  }
  return assigned;
}
