/** A row's teams and its nation, whose columns are told apart by how they go together. */
import { groupBy } from '../../model/collections.ts';
import type { Schema } from '../../model/schema.ts';
import { type Assignment, unclaimed } from './assignment.ts';
import { type Column, countDistinct, holds, isBorrowed, isNumeric } from './column.ts';
import { isCountry } from './looks.ts';
import { headed, type Spelt } from './spellings.ts';
import { mostly } from './value-tests.ts';
import { HEADERS, SECOND_TEAM, TEAM_CODES } from './vocabulary.ts';
import { COUNTRY } from './words.ts';

/** Two spellings of the same clubs are seldom one to one throughout. */
const SLACK = 1.15;

/** A tournament's squad. */
const SQUAD_SIZE = { least: 16, most: 30 };

/** So many players to a league or a club would not all be of one nation. */
const ROWS_TO_A_GROUP = 8;

const namesCountries = (column: Column) => column.values.length > 0 && mostly(isCountry)(column);

/** A team column that holds numbers holds ids. */
export function assignNumberedTeams(columns: readonly Spelt[], assigned: Assignment, schema: Schema): void {
  for (const role of schema.teamRoles ?? []) {
    if (assigned.has(`${role}_id`) || assigned.has(`${role}_name`)) continue;
    const free = unclaimed(columns, assigned).filter(
      ({ key, values }) => !['time', 'teams', 'clubs'].includes(key) && values.length > 0,
    );
    const [numbered] = headed(free, HEADERS[`${role}_name`] ?? []);
    const [coded] = role === 'team' ? headed(free, TEAM_CODES) : [];
    if (numbered && isNumeric(numbered)) assigned.set(`${role}_id`, numbered);
    else if (coded) assigned.set(isNumeric(coded) ? 'team_id' : 'team_name', coded);
  }
}

function isOtherTeam(column: Spelt, first: Column): boolean {
  if (column.values.length === 0 || !holds(column, 'name')) return false;
  if (headed([column], SECOND_TEAM).length > 0) return true;
  if (namesCountries(column) !== namesCountries(first)) return true;
  if (isBorrowed(column) || isBorrowed(first)) return false;
  const both = [column, first];
  return countDistinct(both, both) > Math.min(...both.map((one) => countDistinct([one], both))) * SLACK;
}

/** Whether each of its values stands on as many rows as a squad has players. The last may be cut short. */
function listsSquads({ rows, index }: Column): boolean {
  if (rows.length > SQUAD_SIZE.most * 1000) return false;
  const sizes = Array.from(groupBy(rows.column(index), (cell) => cell).values(), ({ length }) => length);
  return (
    sizes.length > 1 &&
    sizes.slice(0, -1).every((size) => size >= SQUAD_SIZE.least) &&
    Math.max(...sizes) <= SQUAD_SIZE.most
  );
}

/** `club_id` goes with `club_name`. */
function idBeside(name: Column, ids: readonly Column[]): Column | undefined {
  const stemOf = ({ words }: Column) => words.filter((word) => !/^(q?id|name)$/.test(word)).join('');
  return ids.find((id) => stemOf(id) === stemOf(name));
}

/** Wyscout gives the club of today and that of the season, and a squad list the nation and the club. */
export function assignSecondTeam(columns: readonly Spelt[], assigned: Assignment): void {
  const first = assigned.get('team_name');
  if (!first) return;
  const free = unclaimed(columns, assigned);
  const named = headed(free, [...(HEADERS.team_name ?? []), ...SECOND_TEAM]).filter(
    ({ key }) => key !== 'time',
  );
  const nation = assigned.get('nationality');
  const second =
    named.find((column) => isOtherTeam(column, first)) ??
    (nation && !namesCountries(first) && listsSquads(nation) ? nation : undefined);
  if (!second) return;
  assigned.set('other_team_name', second);

  const known = assigned.get('team_id');
  const ids = [...(known ? [known] : []), ...free.filter(({ words }) => words.at(-1) === 'id')];
  const [ofFirst, ofSecond] = [idBeside(first, ids), idBeside(second, ids)];
  if (!ofSecond || !(known ?? ofFirst)) return;
  assigned.set('other_team_id', ofSecond);
  if (ofFirst) assigned.set('team_id', ofFirst);
  else if (known === ofSecond) assigned.delete('team_id');
}

/** Whether a bare "country" is that of each row's league or club, and so no nationality. */
export function isCountryOfGroup(column: Spelt, assigned: Assignment): boolean {
  const bare = COUNTRY.filter((key) => key !== 'nation');
  if (headed([column], bare).length === 0) return false;
  const follows = (group: Column | undefined, fewestCountries: number) => {
    if (!group || namesCountries(group)) return false;
    const both = [column, group];
    const groups = countDistinct([group], both);
    return (
      column.rows.length >= groups * ROWS_TO_A_GROUP &&
      countDistinct(both, both) === groups &&
      countDistinct([column], both) >= fewestCountries
    );
  };
  return follows(assigned.get('competition_id'), 1) || follows(assigned.get('team_name'), 2);
}
