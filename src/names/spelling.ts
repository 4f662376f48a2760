import { distance } from 'fastest-levenshtein';
import { codeAt } from '../model/hash.ts';
import { LOST_LETTER } from './normalise.ts';

/** Letters that different languages and romanisations use for one sound: ø and oe, đ and dj, я as ya or ia. */
const SOUNDS = new Map(
  Object.entries({
    ...{ shch: 's', sch: 's', sh: 's', sz: 's', zh: 's', z: 's' },
    ...{ tch: 'k', ch: 'k', ck: 'k', cz: 'k', c: 'k', q: 'k', x: 'ks' },
    ...{
      kh: 'h',
      gh: 'g',
      ph: 'f',
      th: 't',
      dzh: 'd',
      dh: 'd',
      dj: 'd',
      w: 'v',
      kw: 'ku',
      gw: 'gu',
      hw: 'hu',
    },
    ...{ ae: 'a', oe: 'o', ue: 'u', ou: 'u', oo: 'u', eo: 'u', ee: 'i' },
    ...{ ye: 'e', je: 'e', ie: 'e', y: 'i', j: 'i' },
  }),
);
const SOUND_PATTERN = new RegExp([...SOUNDS.keys()].sort((a, b) => b.length - a.length).join('|'), 'g');

/** Vowels go, and so does the voice of consonants that Korean and Arabic romanisations exchange. */
const IN_SKELETON = new Map(
  Object.entries({ a: '', e: '', i: '', o: '', u: '', b: 'p', d: 't', g: 'k', v: 'f' }),
);

/** One spelling for the ways to write a word: Müller, Mueller and Muller; Yuriy, Yuri and Jurij. */
export function commonSpelling(word: string): string {
  return word
    .replace(SOUND_PATTERN, (letters) => SOUNDS.get(letters)!)
    .replace(/(.)\1+|(?<=[aeiou])h$/g, '$1');
}

/** A common spelling's consonants, which are what Mohamed and Muhammad share. */
export function skeletonOf(spelling: string): string {
  let skeleton = '';
  for (let at = 0; at < spelling.length; at++) skeleton += IN_SKELETON.get(spelling[at]!) ?? spelling[at]!;
  return skeleton || spelling;
}

/** The set of a word's letters as bits, to rule out most pairs of words without measuring them. */
export function letterSet(word: string): number {
  let letters = 0;
  for (let at = 0, { length } = word; at < length; at++) letters |= 1 << (codeAt(word, at) & 31);
  return letters;
}

export function countBits(set: number): number {
  let count = 0;
  for (let rest = set; rest !== 0; rest &= rest - 1) count++;
  return count;
}

/** How many slips of the pen apart two words are, with two letters exchanged as one. */
export function slips(a: string, b: string): number {
  const edits = distance(a, b);
  if (edits !== 2 || a.length !== b.length) return edits;
  let at = 0;
  while (a[at] === b[at]) at++;
  return a[at] === b[at + 1] && a[at + 1] === b[at] && a.slice(at + 2) === b.slice(at + 2) ? 1 : 2;
}

/** Whether a word with lost letters could be another. A lost ß or æ stands for two. */
export function fitsDamaged(damaged: string, word: string): boolean {
  if (!damaged.includes(LOST_LETTER)) return false;
  const parts = damaged.split(LOST_LETTER);
  // Many lost letters would fit anything, and slowly.
  if (parts.length > 4) return false;
  return word.startsWith(parts[0]!) && new RegExp(`^${parts.join('[a-z]{1,2}')}$`).test(word);
}
