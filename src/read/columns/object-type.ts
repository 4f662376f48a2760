import type { Schema } from '../../model/schema.ts';
import { type Assignment, unclaimed } from './assignment.ts';
import { looksLike } from './by-values.ts';
import { type Column, isBorrowed, isInherited, isUnique } from './column.ts';
import { assignFields } from './fields.ts';
import type { PlanContext } from './guess.ts';
import { keyOfHeader, wordsOf } from './header-key.ts';
import { firstOf, providerColumns, typedIdColumn } from './id-column.ts';
import { namesClubs } from './looks.ts';
import { isLineUp, missingNeeds } from './parts.ts';
import { BARE_NAMES, CLUES, ID, listedType, NAME, OPPONENT, PLAYER, SUBJECTS } from './words.ts';

type TypeHints = PlanContext & { readonly titles: readonly string[] };

/** One faint sign, such as a column of cities, does not outweigh the type that was asked for. */
const FAINT = 1;

/** From this much on, a table's type is no guess. */
const FIRM = 3;

export interface RecognisedType {
  readonly type: string;
  /** False where only a sign or two speak for it. */
  readonly isFirm: boolean;
}

function hasOwnId(columns: readonly Column[], type: string): boolean {
  const own = columns.filter((column) => !isBorrowed(column));
  return providerColumns(own, type).length > 0 || typedIdColumn(own, type) !== undefined;
}

function assignAs(type: string, columns: readonly Column[], { schemas }: TypeHints): Assignment {
  const schema = schemas.find((known) => known.type === type);
  const provider = providerColumns(columns, type)[0]?.provider;
  return schema ? assignFields(columns, schema, provider) : new Map<string, Column>();
}

function ownColumn(assigned: Assignment, field: string): Column | undefined {
  const column = assigned.get(field);
  return column && !isBorrowed(column) ? column : undefined;
}

/** "No." may be any number. */
function hasShirts(asPlayers: Assignment): boolean {
  return (ownColumn(asPlayers, 'jersey_number')?.key.length ?? 0) > 'num'.length;
}

/** For a table with a bare name, or none: how much speaks for players (above zero) or for teams (below). */
function leanToPlayers(columns: readonly Column[], asPlayers: Assignment, { titles }: TypeHints): number {
  const clues = (keys: readonly string[]) => columns.filter(({ key }) => keys.includes(key)).length;
  const words = titles.flatMap(wordsOf);
  const titled = words.map(listedType);
  const name = asPlayers.get('player_name');
  const teamName = asPlayers.get('team_name');
  const teamId = providerColumns(columns, 'team')[0]?.column ?? asPlayers.get('team_id');
  const bareId = firstOf(columns, ID);
  const distinct = (column?: Column) => new Set(column?.values).size;
  const teamIdIsOwn = teamId !== undefined && isUnique(teamId) && !bareId;
  const signs: [seen: unknown, weight: number][] = [
    [asPlayers.has('birth_date') || asPlayers.has('birth_year'), 4],
    [hasShirts(asPlayers), 2],
    [ownColumn(asPlayers, 'position'), 2],
    [asPlayers.get('nationality')?.key.startsWith('na'), 1],
    [name && teamName, 3],
    [name && teamId && !teamIdIsOwn, 3],
    [teamName && distinct(bareId) >= 2 * distinct(teamName), 4],
    [!name && teamName, -3],
    [teamIdIsOwn && !(name && teamName), -3],
    [namesClubs((name ?? (columns.length === 1 ? columns[0] : undefined))?.values ?? []), -4],
    [titled.includes('player'), 2],
    [titled.includes('team'), -2],
    [!titled.includes('player') && words.some((word) => word === 'club' || word === 'team'), -1],
  ];
  const fromClues = Math.min(2, clues(CLUES.player)) - clues(CLUES.team);
  return signs.reduce((sum, [seen, weight]) => sum + (seen ? weight : 0), fromClues);
}

/** Where several people's names go with each team, the people are listed, whatever their column is called. */
function assignPeopleOfTeams(columns: readonly Column[], asPlayers: Assignment): void {
  const team = asPlayers.get('team_name');
  if (!team || isUnique(team) || asPlayers.has('player_name')) return;
  const named = unclaimed(columns, asPlayers).filter(({ words }) =>
    words.some((word) => NAME.includes(word)),
  );
  const people = named.find((column) => !isBorrowed(column) && looksLike(column, 'player_name'));
  if (people) asPlayers.set('player_name', people);
}

function builtInType(columns: readonly Column[], hints: TypeHints): RecognisedType | undefined {
  const firm = (type: string) => ({ type, isFirm: true });
  const own = columns.filter((column) => !isInherited(column));
  const asPlayers = assignAs('player', columns, hints);
  const asMatches = assignAs('match', own, hints);
  assignPeopleOfTeams(own, asPlayers);
  const name = asPlayers.get('player_name');
  const sides = ['home', 'away'].filter(
    (side) => asMatches.has(`${side}_team_id`) || asMatches.has(`${side}_team_name`),
  );
  const isMatchLog = asMatches.has('opponent') && (asMatches.has('own_team') || !name);
  const hasFixture = sides.length === 2 || asMatches.has('fixture') || isMatchLog;
  const namesPlayers =
    hasOwnId(columns, 'player') ||
    asPlayers.has('last_name') ||
    PLAYER.some((word) => name?.key.includes(word));
  const describesPlayers =
    name && ['birth_date', 'jersey_number', 'position'].some((field) => asPlayers.has(field));

  if (hasFixture && asMatches.has('match_date') && hints.wanted === 'match') return firm('match');
  if (namesPlayers) return firm('player');
  if (hasFixture) return firm(describesPlayers ? 'player' : 'match');
  if (hasShirts(asPlayers) && isLineUp((field) => field === 'id' || asPlayers.has(field)))
    return firm('player');
  // A lone "A" or "H" can mean anything.
  const namesSide = [...asMatches].some(
    ([field, { key }]) => /^(home|away)_team/.test(field) && key.length > 2,
  );
  const speaksOfMatches = hasOwnId(own, 'match') || namesSide || firstOf(own, OPPONENT);
  if (!name && speaksOfMatches && (asMatches.has('match_date') || !asPlayers.has('team_name')))
    return firm('match');
  const lean = leanToPlayers(columns, asPlayers, hints);
  if (Math.abs(lean) <= (hints.wanted === undefined ? 0 : FAINT)) return undefined;
  return { type: lean > 0 ? 'player' : 'team', isFirm: Math.abs(lean) >= FIRM };
}

/** A list of teams can name their coaches too, so a type of the user's own must be more than mentioned. */
function listsOwnType(schema: Schema, columns: readonly Column[], hints: TypeHints): boolean {
  const isCompleteWith = (offered: readonly Column[]) => {
    const assigned = assignAs(schema.type, offered, hints);
    return missingNeeds(schema, (field) => assigned.has(field)).length === 0;
  };
  const namesProvider = (type: string) => providerColumns(columns, type).length > 0;
  const hasBuiltInIds = Object.keys(SUBJECTS).some(namesProvider);
  if (namesProvider(schema.type)) return isCompleteWith(columns) || !hasBuiltInIds;
  if (hasOwnId(columns, 'player')) return false;
  if (hints.titles.flatMap(wordsOf).includes(keyOfHeader(schema.plural))) return isCompleteWith(columns);

  const isNamed = isCompleteWith(columns.filter(({ key }) => !BARE_NAMES.includes(key)));
  if (isNamed && schema.type === hints.wanted) return true;
  if (hasBuiltInIds || builtInType(columns, hints)?.type === 'match') return false;
  return hasOwnId(columns, schema.type) ? isCompleteWith(columns) : isNamed && !hasOwnId(columns, 'team');
}

/**
 * What a table lists, or undefined where nothing in it tells. This goes by all that the table holds and not by
 * which type it would satisfy: players without a name column are a fault to report, not a list of their teams.
 */
export function recogniseType(columns: readonly Column[], hints: TypeHints): RecognisedType | undefined {
  const isOwn = ({ type }: Schema) => !Object.hasOwn(SUBJECTS, type);
  const own = hints.schemas.find((schema) => isOwn(schema) && listsOwnType(schema, columns, hints));
  if (own) return { type: own.type, isFirm: true };
  const found = builtInType(columns, hints);
  return hints.schemas.some(({ type }) => type === found?.type) ? found : undefined;
}
