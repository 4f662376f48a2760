/** What the records of a list in JSON take from the objects around it: their team, match, competition or round. */
import { memoise } from '../../model/collections.ts';
import { INHERITED } from '../columns/column.ts';
import { keyOfHeader, keys, wordsOf } from '../columns/header-key.ts';
import { isKnownTeam } from '../columns/looks.ts';
import { VERSUS } from '../columns/parts.ts';
import { sideKeyOf } from '../columns/sides.ts';
import { isKnownHeader } from '../columns/vocabulary.ts';
import { BARE_NAMES, ID, listedType, SQUAD, WRAPPERS } from '../columns/words.ts';
import { cellOf, isList, isObject, isScalar, type JsonObject } from './flatten.ts';

export interface Surroundings {
  /** Under the headers that they get in the list. */
  readonly fields: JsonObject;
  /** The teams of the match around, for lists that are keyed by side. */
  readonly sides: Readonly<Record<string, JsonObject | undefined>>;
}

export const NO_SURROUNDINGS: Surroundings = { fields: {}, sides: {} };

/** These say nothing without the name of what they belong to. */
const BARE_KEYS = [...BARE_NAMES, ...ID, ...keys('shortname displayname country position')];

const ENVELOPES = keys('response result results item items content body payload general header');

/** Whether a key only wraps an answer, and says nothing of what it is. */
export function isEnvelope(key: string): boolean {
  return ENVELOPES.includes(keyOfHeader(key)) || (key !== 'teams' && WRAPPERS.has(keyOfHeader(key)));
}

/** Of `home`, `awayTeam` or `home_players`. */
function sideNamedBy(key: string): string | undefined {
  return wordsOf(key).find((word) => word === 'home' || word === 'away');
}

function isMatch(object: JsonObject): boolean {
  return Object.keys(object).some((key) => sideNamedBy(key)) || VERSUS.test(cellOf(object.name));
}

/** A list of players is a squad under that name, or beside a name that is a club's or has an id and is no league's. */
function holdsSquad(parent: JsonObject, listKey: string, isRecord: boolean): boolean {
  if (listedType(listKey) !== 'player') return false;
  const name = cellOf(parent.name);
  const isTeam = isKnownTeam(name) || ('id' in parent && !/league|liga|ligue|cup|serie|division/i.test(name));
  return isRecord || isTeam || SQUAD.includes(keyOfHeader(listKey));
}

/** What an object stands for: the singular of its own key, or a match. Undefined where only each list can tell. */
function ownerOf(parent: JsonObject, parentKey: string | undefined): string | undefined {
  if (parentKey === undefined || isEnvelope(parentKey)) return isMatch(parent) ? 'match' : undefined;
  if (/^events?$/.test(parentKey)) return isMatch(parent) ? 'match' : 'file';
  // A squad's `members` come in parts with titles such as "Defenders".
  if ('title' in parent && !('id' in parent) && listedType(parentKey) === 'player') return 'file';
  return listedType(parentKey) === 'team' ? 'team' : parentKey.replace(/(?<=ch)es$|s$/, '');
}

function asFields(owner: string, object: JsonObject): JsonObject {
  const fields = Object.entries(object).filter(
    ([key, value]) => isScalar(value) || (isKnownHeader(key) && !isList(value)),
  );
  const isBare = (key: string) => BARE_KEYS.includes(keyOfHeader(key));
  return Object.fromEntries(
    fields.map(([key, value]) => [INHERITED + (isBare(key) ? `${owner}.${key}` : key), value]),
  );
}

/** From `homeTeam: {id, name}`, `home_team_name` and the like. */
function sidesOf(parent: JsonObject): Surroundings['sides'] {
  const sides: Record<string, JsonObject> = {};
  const named = isObject(parent.teams) ? { ...parent, ...parent.teams } : parent;
  for (const [key, value] of Object.entries(named)) {
    const [, side, aspect] = /^(home|away)(?:team)?(id|name)?$/.exec(sideKeyOf(keyOfHeader(key)) ?? '') ?? [];
    if (side === undefined || isList(value)) continue;
    const team = isObject(value) ? value : { [aspect ?? (typeof value === 'number' ? 'id' : 'name')]: value };
    if ('id' in team || 'name' in team) sides[side] = { ...sides[side], ...team };
  }
  return sides;
}

/**
 * By key, the surroundings of what stands in `parent`. It may have thousands of keys, and is gone through once.
 * `isRecord` says whether it is one of a list.
 */
export function surroundingsIn(
  parent: JsonObject,
  parentKey: string | undefined,
  isRecord: boolean,
  outer: Surroundings,
) {
  const sides = { ...outer.sides, ...sidesOf(parent) };
  const owner = ownerOf(parent, parentKey);
  const fieldsAs = memoise((name: string) => ({ ...outer.fields, ...asFields(name, parent) }));
  return (key: string): Surroundings => {
    const fields = fieldsAs(owner ?? (holdsSquad(parent, key, isRecord) ? 'team' : 'file'));
    const { id, name } = sides[sideNamedBy(key) ?? ''] ?? {};
    if ((id ?? name) === undefined) return { fields, sides };
    return { fields: { ...fields, ...asFields('team', { id, name }) }, sides };
  };
}
