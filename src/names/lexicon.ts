import { lazy, memoise } from '../model/collections.ts';
import { hashText, mix } from '../model/hash.ts';
import { linesOf } from '../knowledge/lines.ts';
import { COMMON_SURNAMES, PARTICLES } from '../knowledge/surnames.ts';
import { GIVEN_NAMES } from '../knowledge/given-names.ts';
import { PLAIN_GIVEN_NAMES } from '../knowledge/plain-given-names.ts';
import { ROMANISATIONS } from '../knowledge/romanisations.ts';
import { LOST_LETTER, plainWords } from './normalise.ts';
import { commonSpelling, letterSet, skeletonOf } from './spelling.ts';
import { indexLines, runTogether } from './tables.ts';

/** A word of names. A lexicon has one object for each. The numbers spare most comparisons a look at the texts. */
export interface Word {
  /** Its place in the lexicon, and that of the first word with its spelling. */
  readonly id: number;
  readonly spellingId: number;
  readonly text: string;
  readonly spelling: string;
  readonly skeleton: string;
  /** The length and the first character's code: of the text, and of the spelling. */
  readonly length: number;
  readonly start: number;
  readonly spellingLength: number;
  readonly spellingStart: number;
  /** The spelling's set of letters. */
  readonly letters: number;
  /** These add up alike for names with the same letters, however they are parted into words. */
  readonly letterSum: number;
  readonly isDamaged: boolean;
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
}

/** Rarity is judged as if the files held at least this many more people, so that small files behave. */
const POPULATION_FLOOR = 2500;

/** A well-known given name or surname is borne by one in a few hundred, however few of them the files hold. */
const WELL_KNOWN_BITS = 8.5;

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
  readonly #spellings = new Map<string, number>();
  readonly word = memoise((text: string): Word => {
    const known = knowledge();
    const id = this.#all.length;
    const spelling = commonSpelling(text);
    const skeleton = skeletonOf(spelling);
    const families = known.families.get(text) ?? NONE;
    let spellingId = this.#spellings.get(spelling);
    if (spellingId === undefined) this.#spellings.set(spelling, (spellingId = id));
    let letterSum = 0;
    for (let at = 0; at < text.length; at++)
      if (text[at] !== LOST_LETTER) letterSum += mix(1, text.charCodeAt(at)) >>> 12;
    const word = {
      id,
      spellingId,
      length: text.length,
      start: text.charCodeAt(0),
      spellingLength: spelling.length,
      spellingStart: spelling.charCodeAt(0),
      letters: letterSet(spelling),
      particle: known.particles.has(text),
      isDamaged: text.includes(LOST_LETTER),
      families,
      syllables: known.syllables.get(text) ?? NONE,
      given: families.length > 0 || known.plainGiven.has(text),
      key: hashText(skeleton.length >= 3 ? skeleton : spelling),
      letterSum,
      text,
      spelling,
      skeleton,
      initials:
        families.map((line) => runTogether(givenNames()[line]![0]!)[0]).join('') +
        (/^[ijy]/.test(text) ? 'ijy' : ''),
    };
    this.#all.push(word);
    return word;
  });
  readonly #wordsOfToken = memoise((token: string) => plainWords(token).map(this.word));

  get size(): number {
    return this.#all.length;
  }

  wordsOf(name: string): Word[] {
    const words: Word[] = [];
    for (let start = 0, end = 0; end < name.length; start = end + 1) {
      end = name.indexOf(' ', start);
      if (end < 0) end = name.length;
      for (const word of this.#wordsOfToken(name.slice(start, end))) words.push(word);
    }
    return words;
  }

  /** By id, what sharing a word says about two records. A word is as common as all its spellings together. */
  weigh(counts: Uint32Array, records: number): Float64Array {
    const spelt = new Uint32Array(counts.length);
    for (const { id, spellingId } of this.#all) spelt[spellingId]! += counts[id]!;
    const population = records + POPULATION_FLOOR;
    const weights = new Float64Array(counts.length);
    for (const { id, spellingId, given, text } of this.#all) {
      const bits = Math.log2(population / Math.max(2, spelt[spellingId]!));
      // The files outweigh general knowledge as they grow.
      const known = Math.log2(population / (counts[id]! + POPULATION_FLOOR / 2 ** WELL_KNOWN_BITS));
      weights[id] = given || knowledge().surnames.has(text) ? Math.min(bits, known) : bits;
    }
    return weights;
  }
}

/** Many names' words, end to end, with no object for each name. A list is given by its place. */
export class WordLists {
  readonly #words: Word[] = [];
  readonly #starts = [0];

  add(words: readonly Word[]): number {
    for (const word of words) this.#words.push(word);
    return this.#starts.push(this.#words.length) - 2;
  }

  get(list: number): Word[] {
    return this.#words.slice(this.#starts[list], this.#starts[list + 1]);
  }
}
