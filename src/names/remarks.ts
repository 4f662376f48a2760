// What stands in a column of people's names and is no name: notes on the person, and stand-ins for one.
import { linesOf } from '../knowledge/lines.ts';
import {
  NOTE_CODES,
  NOTE_OPENERS,
  NOTE_WORDS,
  STAND_IN_QUALIFIERS,
  STAND_INS,
} from '../knowledge/remarks.ts';
import { addTo, lazy } from '../model/collections.ts';
import { plainWords } from './normalise.ts';
import { runTogether } from './tables.ts';

/** In brackets, or after a full name and a dash or a bar. */
const ASIDE = /\(([^()]*)\)?|\[([^[\]]*)\]?|(?<=\S \S+) [-–—|/] ([^([]*)/g;

const ASIDE_SIGN = /[[©]|^[-|/]$/;

const known = lazy(() => {
  const setOf = (table: string): Set<string> => new Set(table.trim().split(/\s+/).map(runTogether));
  const phrases = linesOf(STAND_INS).flat().map(plainWords);
  const longestFirst = phrases.map((words) => words.join(' ')).sort((a, b) => b.length - a.length);
  const [words, codes] = [setOf(NOTE_WORDS), setOf(NOTE_CODES)];
  const telling = phrases.map((phrase) => phrase.reduce((a, b) => (b.length >= a.length ? b : a)));
  return {
    words,
    codes,
    openers: setOf(NOTE_OPENERS),
    qualifiers: setOf(STAND_IN_QUALIFIERS),
    standIn: new RegExp(`\\b(?:${longestFirst.join('|')})\\b`, 'g'),
    signs: new Set([...words, ...codes, ...telling].filter(({ length }) => length > 1)),
  };
});

/** Whether what is between two spaces of a name calls for a closer look at it. `words` are its plain words. */
export function mayBeRemark(token: string, words: readonly string[]): boolean {
  const { signs } = known();
  if (ASIDE_SIGN.test(token) || /\d/.test(token)) return true;
  return words.some((word) => signs.has(word)) || (words.length > 1 && signs.has(words.join('')));
}

/** "Trialist B", "Player 7", "Own goal". With an initial before it, Player or Guest is a surname. */
export function isStandIn(name: string): boolean {
  const { standIn, qualifiers } = known();
  const text = plainWords(name.replace(/\d+/g, ' 0 ')).join(' ');
  const rest = text.replace(standIn, '*').split(' ');
  const first = rest.findIndex((word) => word === '*' || word === '0');
  const isFiller = (word: string, at: number): boolean =>
    word === '*' || word === '0' || qualifiers.has(word) || word === 'a' || (word.length === 1 && at > first);
  // A number alone may be all the name that an anonymised file gives.
  return rest.includes('*') && rest.every(isFiller);
}

function isNote(aside: string): boolean {
  const { words, codes } = known();
  const own = plainWords(aside);
  const tokens = aside
    .split(/[\s,/-]+/)
    .map(runTogether)
    .filter(Boolean);
  return (
    /\d/.test(aside) ||
    [...own, ...tokens].some((word) => words.has(word)) ||
    tokens.every((token) => codes.has(token))
  );
}

/** With nothing to set it off, a note shows by its case: "loan" and "GK" are notes, and "Loan" is a name. */
function withoutBareNote(name: string): string {
  const { words, codes, openers } = known();
  const tokens = name.split(' ');
  const isLower = (text: string): boolean => text === text.toLowerCase();
  const isUpper = (text: string): boolean => text === text.toUpperCase();
  let end = tokens.findIndex((token, at) => {
    const before = tokens.slice(0, at).join(' ');
    const word = runTogether(token);
    if (isLower(token)) return !isLower(before) && plainWords(token).some((own) => words.has(own));
    if (at > 2 && /^on$/i.test(tokens[at - 1]!)) return words.has(word);
    const isLast = at >= 2 && at === tokens.length - 1;
    return (
      isLast &&
      /^[A-Z]{2,}$/.test(token) &&
      !isUpper(tokens[at - 1]!) &&
      !isUpper(tokens[0]!) &&
      codes.has(word)
    );
  });
  if (end < 0) return name;
  while (end > 1 && openers.has(runTogether(tokens[end - 1]!))) end--;
  return tokens
    .slice(0, end)
    .join(' ')
    .replace(/[\s,;:–—-]+$/, '');
}

/** A name without its notes. Other asides stay, as they may be nicknames, unless they are among `shared`. */
export function withoutNotes(name: string, shared: ReadonlySet<string>): string {
  const rest = name
    .replace(/©/g, ' ')
    .replace(ASIDE, (whole, round?: string, square?: string, tail?: string) => {
      const aside = round ?? square ?? tail!;
      return isNote(aside) || shared.has(runTogether(aside)) ? ' ' : whole;
    });
  return withoutBareNote(rest.trim().replace(/\s+/g, ' '));
}

/**
 * The asides that unrelated names share, such as a country or a word of the sheet's own, each run together.
 * One that is also somebody's whole name in `all` is a common nickname.
 */
export function findSharedAsides(names: readonly string[], all: () => readonly string[]): Set<string> {
  const bearers = new Map<string, string[][]>();
  for (const name of names) {
    for (const [, round, square, tail] of name.matchAll(ASIDE)) {
      addTo(bearers, runTogether(round ?? square ?? tail!), plainWords(name.replace(ASIDE, ' ')));
    }
  }
  const shared = new Set<string>();
  for (const [aside, own] of bearers) {
    // One person's names are all within the fullest of them.
    const words = new Set(own.flat());
    if (own.every((bearer) => new Set(bearer).size < words.size)) shared.add(aside);
  }
  if (shared.size > 0) for (const name of all()) if (!name.includes(' ')) shared.delete(runTogether(name));
  return shared;
}
