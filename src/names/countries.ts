import { lazy } from '../model/collections.ts';
import { linesOf } from '../knowledge/lines.ts';
import { COUNTRIES, SUCCESSORS } from '../knowledge/countries.ts';
import { LOST_LETTER, plainWords } from './normalise.ts';
import { fitsDamaged } from './spelling.ts';

const FILLERS = new Set(['and', 'the', 'of']);

function keyOf(words: readonly string[]): string {
  return words
    .filter((word) => !FILLERS.has(word))
    .map((word) => (word === 'saint' ? 'st' : word))
    .join('');
}

const countries = lazy(
  () =>
    new Map(linesOf(COUNTRIES).flatMap((names) => names.map((name) => [keyOf(plainWords(name)), names[0]!]))),
);
const successors = lazy(
  () => new Map(linesOf(SUCCESSORS).flatMap((names) => names.map((name) => [name, names[0]!]))),
);

/** The English name of the country that these words name, or give the code of. */
export function countryOf(words: readonly string[]): string | undefined {
  const key = keyOf(words);
  if (!key.includes(LOST_LETTER)) return countries().get(key);
  return [...countries()].find(([name]) => fitsDamaged(key, name))?.[1];
}

/** The side of today that carries on a country's record: Germany for West Germany. */
export function successorOf(country: string): string {
  return successors().get(country) ?? country;
}

/** What a nationality means, however it is written. */
export function nationOf(text: string): string | undefined {
  const country = countryOf(plainWords(text));
  return country === undefined ? undefined : successorOf(country);
}
