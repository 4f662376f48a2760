import { lazy, memoise } from '../model/collections.ts';
import { linesOf } from '../knowledge/lines.ts';
import {
  MEN_MARKERS,
  NO_CLUB,
  SECOND_TEAM_MARKERS,
  WOMEN_MARKERS,
  WOMENS_COMPETITIONS,
  YOUTH_MARKERS,
} from '../knowledge/sides.ts';
import { plainWords } from './normalise.ts';
import { runTogether } from './tables.ts';

/** Which of a club's teams is meant. */
export interface Side {
  readonly gender: 'male' | 'female' | undefined;
  /** "second", "third", "youth" or an age such as "u19". Undefined for the first team. */
  readonly rank: string | undefined;
}

const setOf = memoise((table: string) => new Set(linesOf(table).flat().map(runTogether)));

/** Numerals are markers wherever they follow a word: "Dynamo-2 Kyiv". */
const NUMERALS = new Map(Object.entries({ 2: 'second', 3: 'third', iii: 'third', iv: 'fourth' }));

/** These are markers only at the end: "Villarreal B", but not "B 1903"; "Torvik Dam", but not "Dam Square". */
const LAST_WORDS: Readonly<Record<string, Partial<Side>>> = {
  ...{ w: { gender: 'female' }, f: { gender: 'female' }, dam: { gender: 'female' } },
  ...{ b: { rank: 'second' }, c: { rank: 'third' } },
};

/** "U19", "U-19", "Under 19s", "Sub-20", "Onder 21". */
const AGE = /(?:^| )(?:u|under|sub|onder) ?(1\d|2[0-3])s?(?= |$)/;

/** Takes the markers of women's, youth and reserve sides out of a team's words. */
export function splitSide(all: readonly string[]): { words: string[]; side: Side } {
  const text = all.join(' ');
  const age = AGE.exec(text);
  let side: Side = { gender: undefined, rank: age ? `u${age[1]!}` : undefined };
  const rest = age ? text.replace(age[0], '').trim().split(' ') : all;
  const words = rest.filter((word, at) => {
    const marker = markerOf(word, at, rest.length);
    if (marker) side = { gender: side.gender ?? marker.gender, rank: side.rank ?? marker.rank };
    return !marker && word !== '';
  });
  return { words, side };
}

function markerOf(word: string, at: number, length: number): Partial<Side> | undefined {
  if (setOf(WOMEN_MARKERS).has(word)) return { gender: 'female' };
  if (at === 0) return word === 'jong' && length > 1 ? { rank: 'second' } : undefined;
  if (setOf(MEN_MARKERS).has(word)) return { gender: 'male' };
  if (setOf(YOUTH_MARKERS).has(word)) return { rank: 'youth' };
  if (setOf(SECOND_TEAM_MARKERS).has(word)) return { rank: 'second' };
  if (NUMERALS.has(word)) return { rank: NUMERALS.get(word) };
  return at === length - 1 && Object.hasOwn(LAST_WORDS, word) ? LAST_WORDS[word] : undefined;
}

/** The rank that a column of age groups gives: "U-19", "19", "youth". "Senior" is none. */
export function rankOfAgeGroup(words: readonly string[]): string | undefined {
  return /^(?:1\d|2[0-3])$/.test(words.join(''))
    ? `u${words.join('')}`
    : splitSide(['team', ...words]).side.rank;
}

const womensCompetitions = lazy(() =>
  linesOf(WOMENS_COMPETITIONS)
    .flat()
    .map((name) => ` ${plainWords(name).join(' ')} `),
);

/** Whether a competition's name shows it to be for women. Few names say that they are for men. */
export function isWomensCompetition(name: string): boolean {
  const words = plainWords(name);
  const text = ` ${words.join(' ')} `;
  return (
    words.some((word) => setOf(WOMEN_MARKERS).has(word)) ||
    /\(W\)|\sW$/.test(name) ||
    womensCompetitions().some((known) => text.includes(known))
  );
}

/** Whether a team's name only says that there is no team: "Free agent", "Vereinslos". */
export function isNoClub(name: string): boolean {
  return setOf(NO_CLUB).has(runTogether(name));
}
