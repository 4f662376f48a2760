import type { Lexicon } from './lexicon.ts';
import { countBits } from './spelling.ts';

/** No real name has more, and aligning two takes the product of their lengths. Twice as many still fit a set of bits. */
export const MOST_WORDS = 12;

const GENERATIONS = ['jr', 'sr', 'ii', 'iii'];

/** Whether a set of places has one. */
export const has = (places: number, at: number): boolean => (places & (1 << at)) !== 0;

/** One of two names, while their words are being paired off. */
export class NamePairing {
  readonly words = new Int32Array(2 * MOST_WORDS);
  length = 0;
  /** The set of the places of its particles. */
  #particles = 0;
  /** The set of the places of its words that have no partner yet. */
  free = 0;
  /** For each of the others, the place of its partner in the other name. */
  readonly partners = new Uint8Array(2 * MOST_WORDS);

  readonly #lexicon: Lexicon;

  constructor(lexicon: Lexicon) {
    this.#lexicon = lexicon;
  }

  begin(list: number): void {
    const { lists } = this.#lexicon;
    const start = lists.start(list);
    this.length = lists.end(list) - start;
    this.free = (1 << this.length) - 1;
    this.#particles = 0;
    for (let at = 0; at < this.length; at++) {
      const word = (this.words[at] = lists.words.at(start + at));
      if (this.#lexicon.isParticle(word)) this.#particles |= 1 << at;
    }
  }

  isParticle(at: number): boolean {
    return has(this.#particles, at);
  }

  pair(at: number, partner: number): void {
    this.free &= ~(1 << at);
    this.partners[at] = partner;
  }

  get firstFree(): number {
    return 31 - Math.clz32(this.free & -this.free);
  }

  get rest(): number[] {
    return Array.from(this.words).filter((_, at) => has(this.free, at));
  }

  /** The letters of the rest. */
  get letters(): number {
    let letters = 0;
    for (let at = 0; at < this.length; at++)
      if (has(this.free, at)) letters |= this.#lexicon.letters(this.words[at]!);
    return letters;
  }

  /** How many unpaired words matter. */
  get extras(): number {
    return countBits(this.free & ~this.#particles);
  }

  /** For those, the set of how many paired words come before each. */
  get gaps(): number {
    let gaps = 0;
    for (let at = 0, paired = 0; at < this.length; at++) {
      if (this.isParticle(at)) continue;
      if (has(this.free, at)) gaps |= 1 << paired;
      else paired++;
    }
    return gaps;
  }

  /** Whether it starts with a known given name that is paired, and ends with a word that is not. */
  get differsAfterGivenName(): boolean {
    return this.#lexicon.isGiven(this.words[0]!) && !has(this.free, 0) && has(this.free, this.length - 1);
  }

  get hasOwnGeneration(): boolean {
    const { texts } = this.#lexicon;
    return (
      (this.free & this.#particles) !== 0 &&
      this.rest.some((word) => this.#lexicon.isParticle(word) && GENERATIONS.includes(texts[word]!))
    );
  }

  /** The order of the paired words, against the other name's. Family name first only turns a name round. */
  get order(): 'same' | 'turned' | 'shuffled' {
    let first = -1;
    let last = -1;
    let descents = 0;
    for (let at = 0; at < this.length; at++) {
      if (has(this.free, at)) continue;
      if (this.partners[at]! < last) descents++;
      last = this.partners[at]!;
      if (first < 0) first = last;
    }
    if (descents === 0) return 'same';
    return descents === 1 && last <= first ? 'turned' : 'shuffled';
  }
}
