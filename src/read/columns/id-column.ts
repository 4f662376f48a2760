import type { Schema } from '../../model/schema.ts';
import { haveIdsBehind } from '../values/names.ts';
import type { Assignment } from './assignment.ts';
import { type Column, countDistinct, fillOf, isBorrowed, isRowCount, isUnique, shareOf } from './column.ts';
import { keys, pairs, wordsOf } from './header-key.ts';
import { isAddress } from './looks.ts';
import { HEADERS } from './vocabulary.ts';
import { ADDRESSES, areNeutral, CODE, ID, PROVIDERS_IDS, ROLES, SUBJECTS, WEAK_IDS } from './words.ts';

export interface ProviderColumn {
  readonly column: Column;
  readonly provider: string;
}

const NEARLY_ALL = 0.9;

/** Fewer rows than this show nothing of how ids and names go together. */
const FEWEST_ROWS = 8;

const FEWEST_IN_A_SQUAD = 5;

const OF_AN_EVENT = keys('minute second x y eventtype shottype');

const PICTURE = /\.(png|jpe?g|gif|svg|webp)\b|photo|image|logo|crest|badge|flag|thumb/i;

const TYPED_IDS = new Map(Object.entries(SUBJECTS).map(([type, words = []]) => [type, pairs(words, ID)]));

/**
 * The columns headed `<provider>_<type>_id`. Words such as `assist` or `club` say which player or team is meant,
 * and are taken for a provider only where the table has no other id.
 */
export function providerColumns(columns: readonly Column[], type: string): ProviderColumn[] {
  const ending = new RegExp(`^([^./]+?)[_ -]{1,3}${wordsOf(type).join('[_ -]?')}[_ -]?id$`, 'i');
  const found = columns.flatMap((column) => {
    const spelt = ending.exec(column.header.replace(/(?<=[a-z])(?=[A-Z][a-z]+I[dD]$)/, '_'))?.[1];
    if (spelt === undefined || /^provider$|(^|_)(home|away)($|_)/i.test(spelt)) return [];
    const isExact = column.header === `${spelt}_${type}_id`;
    const isRole = !/^provider_/i.test(spelt) && wordsOf(spelt).every((word) => ROLES.has(word));
    return { column, provider: isExact ? spelt : spelt.toLowerCase().replaceAll(' ', '_'), isRole };
  });
  const named = found.filter(({ isRole }) => !isRole);
  return named.length > 0 || typedIdColumn(columns, type) || firstOf(columns, ID) ? named : found;
}

/** The column headed `player_id`, `id_jugador` or the like. */
export function typedIdColumn(columns: readonly Column[], type: string): Column | undefined {
  const subject = wordsOf(type).join('');
  return firstOf(columns, [`provider${subject}id`, ...(TYPED_IDS.get(type) ?? pairs([subject], ID))]);
}

export function firstOf(columns: readonly Column[], headers: readonly string[]): Column | undefined {
  const found = columns.filter(({ key }) => headers.includes(key));
  return found.sort((a, b) => headers.indexOf(a.key) - headers.indexOf(b.key))[0];
}

/** Whether rows with one id have one name, nearly always. A team's id or a shirt number does not. */
function identifies(column: Column, identity: readonly Column[]): boolean {
  if (column.values.length === 0 || fillOf(column) <= NEARLY_ALL) return false;
  if (identity.length === 0) return isUnique(column);
  return countDistinct([column], [column]) >= countDistinct([column, ...identity], [column]) * NEARLY_ALL;
}

/** Whether it is the id of the team, which all of a squad share. */
function isOfTeam(id: Column, identity: readonly Column[]): boolean {
  if (identity.length === 0 || id.values.length < FEWEST_ROWS) return false;
  return countDistinct([id], [id]) * FEWEST_IN_A_SQUAD < countDistinct(identity, [id]);
}

/** Whether it is the id of each one's many shots or passes. Without a sign of those, they may be namesakes. */
function isOfEvent(id: Column, whole: readonly Column[], columns: readonly Column[]): boolean {
  if (whole.length === 0 || id.values.length < FEWEST_ROWS || !firstOf(columns, OF_AN_EVENT)) return false;
  return countDistinct(whole, [id]) * 2 < countDistinct([id], [id]);
}

/** pandas counts its rows from nought. */
function isRowIndex(column: Column): boolean {
  return isRowCount(column) && column.values[0] === '0';
}

function isAbout({ words }: Column, type: string): boolean {
  const own = [...(SUBJECTS[type] ?? [type]), ...(type === 'match' ? ['event'] : [])];
  return areNeutral(words.filter((word) => !own.includes(word)));
}

/** The id that goes with a column of providers' names. */
function idOfProvider(columns: readonly Column[]): Column | undefined {
  return firstOf(columns, HEADERS.provider ?? []) && firstOf(columns, PROVIDERS_IDS);
}

function isNamedIn(title: string, words: readonly string[]): boolean {
  return ` ${wordsOf(title).join(' ')} `.includes(` ${words.join(' ')} `);
}

/**
 * The provider column that stands for the file: the one that it or its provider is named after, or else the fullest
 * if the file has no ids of its own.
 */
export function ownProviderColumn(columns: readonly Column[], schema: Schema, titles: readonly string[]) {
  if (idOfProvider(columns)) return undefined;
  const named = providerColumns(columns, schema.type);
  const [eponymous] = titles.flatMap((title) =>
    named.filter(({ provider }) => isNamedIn(title, wordsOf(provider))),
  );
  if (eponymous) return eponymous;
  const [fullest] = named.toSorted((a, b) => fillOf(b.column) - fillOf(a.column));
  if (!fullest) return undefined;
  const typed = typedIdColumn(columns, schema.type);
  const plain = typed ?? firstOf(columns, ID);
  if (!plain) return fullest;
  if (plain.key.startsWith('provider') || named.length > 1 || fillOf(fullest.column) < fillOf(plain))
    return undefined;
  // Too few rows to tell are taken for a count.
  const countsRows = !typed && (isRowCount(plain) || plain.values.length < 3);
  const isOwn =
    fillOf(plain) > NEARLY_ALL &&
    !countsRows &&
    countDistinct([plain]) * NEARLY_ALL <= countDistinct([fullest.column]);
  return isOwn ? undefined : fullest;
}

/** Columns of addresses, those headed by the type or by a word for an address first. */
function addressColumns(columns: readonly Column[], type: string): Column[] {
  const merit = ({ words }: Column) =>
    Number(words.some((word) => SUBJECTS[type]?.includes(word) ?? word === type)) * 2 +
    Number(words.every((word) => ADDRESSES.includes(word) || word === 'name'));
  return columns
    .filter((column) => shareOf(column, (value) => isAddress(value) && !PICTURE.test(value)) > NEARLY_ALL)
    .filter(({ key }) => !/website|homepage|facebook|twitter|instagram|youtube|social/.test(key))
    .toSorted((a, b) => merit(b) - merit(a));
}

/** Ids under a site's name, and addresses. One that the file is named after or that its addresses hold is its own. */
function siteIds(columns: readonly Column[], type: string, fileProvider: string): Column[] {
  const addresses = addressColumns(columns, type);
  const ids = columns.filter(
    (column) =>
      column.words.includes('id') ||
      (column.values.length > 0 && shareOf(column, (value) => /^Q\d+$/.test(value)) === 1),
  );
  const isOwn = ({ words, cells }: Column) =>
    isNamedIn(
      fileProvider,
      words.filter((word) => word !== 'id'),
    ) ||
    words.includes('event') ||
    addresses.some((address) =>
      address.cells.every((cell, row) => cell === '' || cell.includes(cells[row] ?? '')),
    );
  return [...ids.filter(isOwn), ...addresses, ...ids];
}

/** An id column that names no provider. It is the column of names where the ids stand behind them. */
export function plainIdColumn(
  all: readonly Column[],
  schema: Schema,
  assigned: Assignment,
  fileProvider: string,
): Column | undefined {
  const { type } = schema;
  const free = all.filter((column) => !isBorrowed(column));
  const provider = assigned.get('provider');
  const clear = idOfProvider(provider ? [provider, ...free] : []) ?? typedIdColumn(free, type);
  if (clear && fillOf(clear) > 0) return clear;
  // A player keeps an id from club to club.
  const naming = schema.identity.filter((field) => type === 'team' || !field.startsWith('team_'));
  const identity = [...naming, 'first_name', 'last_name', 'fixture', 'opponent']
    .flatMap((field) => assigned.get(field) ?? [])
    .filter((column) => !isBorrowed(column));
  const whole = [...identity, ...['team_id', 'team_name'].flatMap((field) => assigned.get(field) ?? [])];
  const bare = firstOf(free, ID);
  const isSound = bare && !isOfTeam(bare, identity) && !isOfEvent(bare, whole, free);
  if (isSound && !isRowIndex(bare) && fillOf(bare) > 0) return bare;

  const name = assigned.get(`${type}_name`);
  if (name && haveIdsBehind(name.values)) return name;
  const headed = (headers: readonly string[]) => headers.flatMap((key) => firstOf(free, [key]) ?? []);
  const numbered = headed(pairs(SUBJECTS[type] ?? [type], CODE)).filter((column) => !isRowCount(column));
  const others = free.filter((column) => column !== bare && isAbout(column, type));
  const weak = [...numbered, ...headed(WEAK_IDS), ...siteIds(others, type, fileProvider)];
  return (
    weak.find((column) => identifies(column, identity) && !isOfEvent(column, whole, free)) ??
    clear ??
    (isSound ? bare : undefined)
  );
}
