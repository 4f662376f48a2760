import { SOUNDS } from '../../knowledge/sounds.ts';
import { lazy, memoise } from '../../model/collections.ts';
import { romaniseKana } from './kana.ts';
import { HANGUL, romaniseHangul } from './korean.ts';
import { readSpellings } from './spellings.ts';

/** What a difference costs: one that transcriptions often make, a vowel changed or added, and any other. */
const [SLIGHT, OTHER_VOWEL, GRAVE] = [1, 2, 3];

/** A word with fewer sounds than this would fit too many others. */
const FEWEST_SOUNDS = 3;

const VOWELS = 'aeiou';

/** Letters that are often not heard, or only colour a vowel. */
const WEAK_LETTERS = 'aeiouyhrw';

const table = lazy(() => {
  const spellings = new Map(readSpellings(SOUNDS));
  const longestFirst = [...spellings.keys()].sort((a, b) => b.length - a.length);
  return { spellings, pattern: new RegExp(longestFirst.join('|'), 'g') };
});

/** Kana have no vowel of their own to part consonants with, and use u, or o after t and d. */
const withFiller = (syllable: string): string => syllable.replace(/(?<=[^y])u$|(?<=[td])o$/, 'eu');

const soundsOf = memoise((word: string) => {
  const syllables = HANGUL.test(word) ? romaniseHangul(word) : romaniseKana(word).map(withFiller);
  const sounds = syllables.flatMap((syllable) => syllable.match(table().pattern) ?? []);
  // An l between vowels is written twice, as the end of one syllable and the start of the next.
  return sounds.filter((sound, at) => sound !== sounds[at - 1] && !(sound === 'r' && sounds[at - 1] === 'l'));
});

/** Lets the costs so far run on over letters that no sound accounts for. */
function passOver(costs: number[], letters: string, weak: string): void {
  for (let at = 0; at < letters.length; at++) {
    const letter = letters.charAt(at);
    const isSilent = letter === letters.charAt(at - 1) || (letter === 'e' && at === letters.length - 1);
    costs[at + 1] = Math.min(
      costs[at + 1]!,
      costs[at]! + (isSilent ? 0 : weak.includes(letter) ? SLIGHT : GRAVE),
    );
  }
}

/** By number of letters, the least that it costs to hear all the sounds in so many first letters. Empty above `limit`. */
function costsOf(sounds: readonly string[], letters: string, limit: number): number[] {
  let before = new Array<number>(letters.length + 1).fill(Infinity).fill(0, 0, 1);
  passOver(before, letters, 'h');
  for (let place = 0; place < sounds.length; place++) {
    const { usual, rare } = table().spellings.get(sounds[place]!)!;
    const isVowel = VOWELS.includes(sounds[place]!.charAt(0));
    // A consonant may be unwritten only at the end of a syllable.
    const opensSyllable = !isVowel && VOWELS.includes(sounds[place + 1]?.charAt(0) ?? '-');
    const after = before.map((cost) => cost + (isVowel && place > 0 ? OTHER_VOWEL : GRAVE));
    const hear = (spelling: string, at: number, price: number): void => {
      const end = at + spelling.length;
      if (letters.startsWith(spelling, at)) after[end] = Math.min(after[end]!, before[at]! + price);
    };
    for (let at = 0; at <= letters.length; at++) {
      if (before[at]! > limit) continue;
      for (const spelling of usual) hear(spelling, at, 0);
      for (const spelling of rare) if (spelling !== '' || !opensSyllable) hear(spelling, at, SLIGHT);
      const letter = letters.charAt(at);
      if (letter) hear(letter, at, isVowel && VOWELS.includes(letter) ? OTHER_VOWEL : GRAVE);
    }
    if (after.every((cost) => cost > limit)) return [];
    passOver(after, letters, WEAK_LETTERS);
    before = after;
  }
  return before;
}

/**
 * How well a word in Hangul or kana renders the sound of one in Latin letters: 페르난두 and Fernando, メッシ and Messi.
 * Each difference takes away from the number of its sounds, and what is left must be too much for chance.
 */
export function soundsLike(word: string, latin: string): 'well' | 'nearly' | 'faintly' | undefined {
  const sounds = soundsOf(word);
  if (sounds.length < FEWEST_SOUNDS) return undefined;
  const heard = sounds.filter((sound) => sound !== 'eu').length;
  const limit = Math.max(0, Math.min(heard - FEWEST_SOUNDS, heard / 2));
  const costs = costsOf(sounds, latin, limit);
  // An x may be two sounds.
  const parted = latin.includes('x') ? costsOf(sounds, latin.replaceAll('x', 'ks'), limit) : costs;
  const cost = Math.min(costs.at(-1) ?? Infinity, parted.at(-1) ?? Infinity);
  if (cost === 0) return 'well';
  if (cost < GRAVE && heard - cost > FEWEST_SOUNDS) return 'nearly';
  // Players are often registered by the start of a long name.
  return cost <= limit || (heard > FEWEST_SOUNDS && costs.includes(0)) ? 'faintly' : undefined;
}
