/** The keys that a header may stand for, once the words that add nothing are left off. */
import type { Schema } from '../../model/schema.ts';
import { type Column, isBorrowed, isInherited, withWords } from './column.ts';
import { keys, pairs, wordsOf } from './header-key.ts';
import { sideKeyOf } from './sides.ts';
import { HEADERS } from './vocabulary.ts';
import { areNeutral, BARE_NAMES, COUNTRY, ID, PLAYER, SUBJECTS, SUFFIXES, WRAPPERS } from './words.ts';

export interface Spelt extends Column {
  /** The most literal first. */
  readonly spellings: readonly string[];
  /** Without a part that we do not know, and that may or may not matter. */
  readonly guesses: readonly string[];
}

/** Under a part that we do not know, these could be anything's. */
const VAGUE = new Set([
  ...BARE_NAMES,
  ...ID,
  ...COUNTRY,
  ...keys('number no n # first last event label score'),
]);

/** Without a word or two that a nested field repeats: `home_team.home_team_id`. */
function withoutEcho(words: readonly string[]): readonly string[] {
  const echo = [2, 1].find(
    (length) => words.slice(0, length).join() === words.slice(length, 2 * length).join(),
  );
  return words.slice(echo ?? 0);
}

/** The key, and what is left of it without each idle word at its ends: `player.birth.date.value`. */
function keysWithin(all: readonly string[], idle: readonly string[]): string[] {
  const words = withoutEcho(all);
  const isIdle = (word = '', also: ReadonlySet<string>) => idle.includes(word) || also.has(word);
  const found: string[] = [];
  for (let end = words.length; end > 0; end--) {
    for (let start = 0; start < end; start++) {
      found.push(words.slice(start, end).join(''));
      if (!isIdle(words[start], WRAPPERS)) break;
    }
    if (!isIdle(words[end - 1], SUFFIXES)) break;
  }
  return found.flatMap((key) => [key, sideKeyOf(key) ?? []].flat());
}

/** What follows each neutral step of a path such as `general.homeTeam.name`, and a repeated header without its count. */
function looseWordsOf({ header }: Column, idle: readonly string[]): string[][] {
  const steps = header.split(/[./](?=\w)|__/).map(wordsOf);
  const telling = steps.findIndex((words) => !areNeutral(words.filter((word) => !idle.includes(word))));
  const rests = steps
    .slice(1, telling < 0 ? undefined : telling + 1)
    .map((_, at) => steps.slice(at + 1).flat());
  return / \(\d+\)$/.test(header) ? [steps.flat().slice(0, -1), ...rests] : rests;
}

/** `provider` is named by the id column, and often put before other headers too: `opta_team_id`. */
export function spell(column: Column, { type }: Schema, provider = ''): Spelt {
  const idle = [...(SUBJECTS[type] ?? [type]), ...wordsOf(provider)];
  if (isInherited(column))
    return { ...column, spellings: keysWithin(column.words.slice(1), idle), guesses: [] };
  const passed = type === 'match' ? [...idle, 'event', 'status'] : idle;
  const guesses = looseWordsOf(column, passed).flatMap((words) => keysWithin(words, idle));
  return {
    ...column,
    spellings: [column.key, sideKeyOf(column.key) ?? '', ...keysWithin(column.words, idle)],
    guesses: guesses.filter((key) => !VAGUE.has(key)),
  };
}

/** The columns with one of these headers, in that order. Guessed, borrowed and empty ones come last. */
export function headed(columns: readonly Spelt[], headers: readonly string[]): Spelt[] {
  const ranked = columns.flatMap((column) => {
    const spelt = column.spellings.find((spelling) => headers.includes(spelling));
    const key = spelt ?? column.guesses.find((guess) => headers.includes(guess));
    if (key === undefined) return [];
    const tier =
      column.values.length === 0 ? 3 : isInherited(column) ? 2 : Number(!spelt || isBorrowed(column));
    return { column, rank: headers.indexOf(key) + tier * headers.length };
  });
  return ranked.sort((a, b) => a.rank - b.rank).map(({ column }) => column);
}

const IDS = [...ID, ...pairs(Object.keys(SUBJECTS), ['id'])];

/**
 * Takes off the word that stands before both the id and the name, as in `Sofascore_ID` or `rankingItem/name`,
 * where no other column names the rows. Of several, the one in the file's name counts.
 */
export function withoutCommonPrefix(
  columns: readonly Column[],
  schemas: readonly Schema[],
  title: string,
): readonly Column[] {
  const keys = new Set(columns.map(({ key }) => key));
  const naming = [...BARE_NAMES, ...(HEADERS.player_name ?? []), ...(HEADERS.last_name ?? [])];
  if (naming.some((key) => keys.has(key)) || columns.some(({ key }) => sideKeyOf(key))) return columns;
  const subjects = [...PLAYER, ...schemas.flatMap(({ type }) => wordsOf(type))];
  const prefixes = columns
    .filter((column) => !isBorrowed(column))
    .flatMap(({ words }) => (words.length > 1 && words.at(-1) === 'name' ? [words.slice(0, -1)] : []))
    .filter((words) => areNeutral(words) && !words.some((word) => subjects.includes(word)))
    .filter((words) => IDS.some((id) => keys.has(words.join('') + id)));
  const prefix = prefixes.find((words) => wordsOf(title).join('').includes(words.join(''))) ?? prefixes[0];
  if (!prefix) return columns;
  return columns.map((column) => {
    const rest = column.words.slice(prefix.length);
    const isPrefixed = rest.length > 0 && prefix.every((word, at) => column.words[at] === word);
    return isPrefixed && !keys.has(rest.join('')) ? withWords(column, rest) : column;
  });
}
