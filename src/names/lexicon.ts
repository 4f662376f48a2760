import { increment, lazy, memoise, overlap } from '../model/collections.ts';
import { hashText } from '../model/hash.ts';
import { linesOf } from '../knowledge/lines.ts';
import { COMMON_SURNAMES, PARTICLES } from '../knowledge/surnames.ts';
import { GIVEN_NAMES } from '../knowledge/given-names.ts';
import { PLAIN_GIVEN_NAMES } from '../knowledge/plain-given-names.ts';
import { ROMANISATIONS } from '../knowledge/romanisations.ts';
import { LOST_LETTER, plainWords } from './normalise.ts';
import { commonSpelling, countBits, fitsDamaged, letterSet, skeletonOf, slips } from './spelling.ts';
import { indexLines, runTogether } from './tables.ts';

/** A word of people's names. A lexicon has one object for each. */
export interface Word {
  readonly text: string;
  readonly spelling: string;
  readonly skeleton: string;
  readonly letters: number;
  /** For indexes: near spellings mostly share it. */
  readonly key: number;
  /** "de", "al", "jr": written or left out at will. */
  readonly particle: boolean;
  /** It is a known given name. */
  readonly given: boolean;
  /** The lines that it stands on in the table of given names, and in that of romanisations. */
  readonly families: readonly number[];
  readonly syllables: readonly number[];
  /** The letters that can stand for it: Billy may be W. */
  readonly initials: string;
  /** How many records have it. */
  count: number;
  /** What sharing it says about two records. */
  bits: number;
}

/** Rarity is judged as if the files held at least this many more people, so that small files behave. */
const POPULATION_FLOOR = 2500;

/** A well-known given name or surname is borne by one in a few hundred, however few of them the files hold. */
const WELL_KNOWN_BITS = 8.5;

/** No real name has more, and aligning two takes the product of their lengths. */
const MOST_WORDS = 12;

const givenNames = lazy(() => linesOf(GIVEN_NAMES));

const knowledge = lazy(() => ({
  families: indexLines(givenNames(), runTogether),
  syllables: indexLines(linesOf(ROMANISATIONS), runTogether),
  plainGiven: new Set(plainWords(PLAIN_GIVEN_NAMES)),
  surnames: new Set(plainWords(COMMON_SURNAMES)),
  particles: new Set(plainWords(PARTICLES)),
}));

const NONE: readonly number[] = [];

export class Lexicon {
  readonly #all: Word[] = [];

  readonly #word = memoise((text: string): Word => {
    const spelling = commonSpelling(text);
    const skeleton = skeletonOf(spelling);
    const families = knowledge().families.get(text) ?? NONE;
    const word = {
      text,
      spelling,
      skeleton,
      letters: letterSet(spelling),
      key: hashText(skeleton.length >= 3 ? skeleton : spelling),
      particle: knowledge().particles.has(text),
      given: families.length > 0 || knowledge().plainGiven.has(text),
      families,
      initials:
        families.map((line) => runTogether(givenNames()[line]![0]!)[0]).join('') +
        (/^[ijy]/.test(text) ? 'ijy' : ''),
      syllables: knowledge().syllables.get(text) ?? NONE,
      count: 0,
      bits: 0,
    };
    this.#all.push(word);
    return word;
  });

  readonly #wordsOfToken = memoise((token: string) => plainWords(token).map(this.#word));

  wordsOf(name: string): Word[] {
    const words: Word[] = [];
    for (let start = 0, end = 0; end < name.length; start = end + 1) {
      end = name.indexOf(' ', start);
      if (end < 0) end = name.length;
      for (const word of this.#wordsOfToken(name.slice(start, end))) words.push(word);
    }
    // The copy also sheds spare room, which counts with a list for every record.
    return words.slice(0, MOST_WORDS);
  }

  /** Call once all words are counted. A word is as common as all its spellings together. */
  weighWords(records: number): void {
    const counts = new Map<string, number>();
    for (const { spelling, count } of this.#all) increment(counts, spelling, count);
    for (const word of this.#all) {
      const bits = Math.log2((records + POPULATION_FLOOR) / Math.max(2, counts.get(word.spelling)!));
      const wellKnown = word.given || knowledge().surnames.has(word.text);
      // The files outweigh general knowledge as they grow.
      const known = Math.log2(
        (records + POPULATION_FLOOR) / (word.count + POPULATION_FLOOR / 2 ** WELL_KNOWN_BITS),
      );
      word.bits = wellKnown ? Math.min(bits, known) : bits;
    }
  }
}

/** What each way of being alike costs, in bits, against being equal. */
export const LIKENESS = {
  equal: 0,
  spelling: 1.5,
  familiar: 2,
  slip: 3,
  faint: 5.5,
  otherName: 6,
  none: Infinity,
};

/** As in "Trialist 2". A number is equal to another, or nothing like it. */
export function isNumber({ text }: Word): boolean {
  return text[0]! <= '9';
}

export function likeness(a: Word, b: Word): number {
  if (a === b) return LIKENESS.equal;
  if (a.text.length < 2 || b.text.length < 2 || isNumber(a) || isNumber(b)) return LIKENESS.none;
  if (a.spelling === b.spelling) return LIKENESS.spelling;
  if (overlap(a.families, b.families) || overlap(a.syllables, b.syllables)) return LIKENESS.familiar;
  if (a.text.includes(LOST_LETTER) && fitsDamaged(a.text, b.text)) return LIKENESS.spelling;
  if (b.text.includes(LOST_LETTER) && fitsDamaged(b.text, a.text)) return LIKENESS.spelling;
  if (a.particle || b.particle) return LIKENESS.none;

  const cost = a.spelling.length <= b.spelling.length ? resemblance(a, b) : resemblance(b, a);
  // Mario and Marco are a slip apart, but known to be two names.
  return a.given && b.given ? Math.max(cost, LIKENESS.otherName) : cost;
}

function resemblance(short: Word, long: Word): number {
  const { length } = short.spelling;
  if (short.text.length < 3) return LIKENESS.none;
  if (long.text.startsWith(short.text) || (length > 3 && long.spelling.startsWith(short.spelling)))
    return LIKENESS.slip;
  if (long.spelling.length - length <= 3 && countBits(short.letters ^ long.letters) <= 4) {
    const edits = Math.min(slips(short.spelling, long.spelling), slips(short.text, long.text));
    if (edits <= (length >= 8 ? 2 : 1) && long.spelling.length >= 4) return LIKENESS.slip;
    if (short.skeleton === long.skeleton && short.skeleton.length >= 3)
      return edits <= 2 ? LIKENESS.slip : LIKENESS.faint;
    if (edits <= Math.floor(length / 3)) return LIKENESS.faint;
  }
  // Pet names keep the start or the end: Carlitos, Nando.
  if (
    length >= 4 &&
    (long.spelling.startsWith(short.spelling.slice(0, 4)) || long.spelling.endsWith(short.spelling))
  ) {
    return LIKENESS.faint;
  }
  // Or they add an ending to a first syllable: Sigi, Jacky.
  return length === 4 && short.spelling.endsWith('i') && long.spelling.startsWith(short.spelling.slice(0, 3))
    ? LIKENESS.faint
    : LIKENESS.none;
}
