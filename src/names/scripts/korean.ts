import {
  FAMILY_NAMES,
  FINALS,
  INITIALS,
  OPEN_SYLLABLES,
  PLAIN_FAMILY_NAMES,
  VOWELS,
} from '../../knowledge/hangul.ts';
import { lazy, memoise } from '../../model/collections.ts';
import { readSpellings, type Spellings } from './spellings.ts';

/** A family name and a given name, which is one word however it is written. */
export interface KoreanName {
  readonly family: string;
  readonly given: string;
  readonly isTurned: boolean;
}

export const HANGUL = /[가-힣]/;

const FIRST_SYLLABLE = '가'.charCodeAt(0);

/** Nearly all given names have two. */
export const MOST_GIVEN_SYLLABLES = 3;

const tables = lazy(() => {
  const inOrder = (table: string): Spellings[] => readSpellings(table).map(([, spellings]) => spellings);
  const families = new Map(readSpellings(FAMILY_NAMES).map(([name, { usual }]) => [name, usual]));
  for (const name of PLAIN_FAMILY_NAMES.trim().split(/\s+/)) families.set(name, []);
  const open = new Map(readSpellings(OPEN_SYLLABLES));
  return { initials: inOrder(INITIALS), vowels: inOrder(VOWELS), finals: inOrder(FINALS), open, families };
});

/** Unicode numbers the syllables by their first letter, their vowel and their last letter. */
function lettersOf(syllable: string) {
  const { initials, vowels, finals, open } = tables();
  const number = syllable.charCodeAt(0) - FIRST_SYLLABLE;
  const beginning = Math.floor(number / finals.length);
  return {
    initial: initials[Math.floor(beginning / vowels.length)]!,
    vowel: vowels[beginning % vowels.length]!,
    final: finals[number % finals.length]!,
    whole: open.get(String.fromCharCode(FIRST_SYLLABLE + beginning * finals.length))?.usual ?? [],
  };
}

/** Each syllable of a word in Hangul, in Revised Romanisation. */
export function romaniseHangul(word: string): string[] {
  return Array.from(word, lettersOf).map(({ initial, vowel, final }) =>
    [initial, vowel, final].map(({ usual }) => usual[0]).join(''),
  );
}

/** The likeliest way to write a family name or a syllable: Kim and Lee, where the standard has Gim and I. */
export function customarySpelling(word: string): string {
  return tables().families.get(word)?.[0] ?? romaniseHangul(word).join('');
}

/** A text with each syllable of Hangul as a word in its customary spelling. */
export function inCustomaryLetters(text: string): string {
  return text.replace(/[가-힣]/g, (syllable) => ` ${customarySpelling(syllable)} `);
}

/** A text with each word of Hangul romanised as a whole, as the names of places are. */
export function inRevisedLetters(text: string): string {
  return text.replace(/[가-힣]+/g, (word) => ` ${romaniseHangul(word).join('')} `);
}

/** Every way to write a syllable. The rare ones include the usual. */
const spellingsOf = memoise((syllable: string): Spellings => {
  const { initial, vowel, final, whole } = lettersOf(syllable);
  const joined = (heads: readonly string[], tails: readonly string[]): string[] =>
    heads.flatMap((head) => tails.map((tail) => head + tail));
  const spell = (of: (letter: Spellings) => readonly string[]): string[] =>
    joined([...joined(of(initial), of(vowel)), ...whole], of(final));
  return { usual: spell(({ usual }) => usual), rare: spell(({ usual, rare }) => usual.concat(rare)) };
});

function spells(latin: string, hangul: string, how: keyof Spellings): boolean {
  if (hangul === '') return latin === '';
  return spellingsOf(hangul.charAt(0))[how].some(
    (spelling) => latin.startsWith(spelling) && spells(latin.slice(spelling.length), hangul.slice(1), how),
  );
}

/** Whether a word in Latin letters spells one in Hangul, syllable for syllable, and in how common a way. */
export function romanises(latin: string, hangul: string): keyof Spellings | undefined {
  if (tables().families.get(hangul)?.includes(latin) || spells(latin, hangul, 'usual')) return 'usual';
  return spells(latin, hangul, 'rare') ? 'rare' : undefined;
}

const familySpellings = lazy(() => {
  const spell = (name: string): readonly string[] =>
    name === ''
      ? ['']
      : spell(name.slice(1)).flatMap((rest) =>
          spellingsOf(name.charAt(0)).usual.map((first) => first + rest),
        );
  return new Set([...tables().families].flatMap(([name, customary]) => [...customary, ...spell(name)]));
});

export function spellsFamilyName(latin: string): boolean {
  return familySpellings().has(latin);
}

/** The ways to read words in Hangul as a Korean name. There are none for most foreigners. */
export function readHangulName(words: readonly string[]): KoreanName[] {
  const { families } = tables();
  const name = words.join('');
  const readings = [1, 2].map((at) => ({
    family: name.slice(0, at),
    given: name.slice(at),
    isTurned: false,
  }));
  if (words.length > 1)
    readings.push({ family: words.at(-1)!, given: words.slice(0, -1).join(''), isTurned: true });
  return readings.filter(
    ({ family, given }) => families.has(family) && given !== '' && given.length <= MOST_GIVEN_SYLLABLES,
  );
}

/** What all romanisations of a word share, to find it by: its firm consonants, voiced or not. */
export function koreanKey(latin: string): string {
  return latin
    .replace(/^n|[aeiouywhlr]|c(?=k)/g, '')
    .replace(/[gdbjz]/g, (voiced) => 'ktpcc'.charAt('gdbjz'.indexOf(voiced)))
    .replace(/(.)\1+/g, '$1');
}
