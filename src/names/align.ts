import type { Lexicon } from './lexicon.ts';
import { isNumber, LIKENESS, likeness } from './likeness.ts';
import { has, NamePairing } from './pairing.ts';
import { commonSpelling, countBits } from './spelling.ts';

export type NameLevel =
  | 'equal'
  | 'single'
  | 'spelling'
  | 'initial'
  | 'part'
  | 'word'
  | 'near'
  | 'generation'
  | 'reordered'
  | 'interleaved'
  | 'faint'
  | 'conflict'
  | 'surname'
  | 'nickname'
  | 'unrelated';

export interface Alignment {
  readonly level: NameLevel;
  readonly bits: number;
}

/** In bits: each left-over word after the second, and the family name written first. */
const COST = { furtherWord: 0.25, turned: 1 };

/** What a particle says, or an initial for one or for the name that a word is short for. */
const SLIGHT_BITS = 0.5;

/** The words of one name go together by language, so all but the rarest count for less. */
const FURTHER_WORD_SHARE = 0.8;

/** However rare a word is, words that merely resemble it are not. */
const RAREST = { slip: 13, faint: 11 };

/** Running words together respells at most this many letters, at their joints. */
const JOINT_LETTERS = 3;

type Words = readonly number[];

/** Pairs off the words of two names greedily, and weighs what they share against what is left over. */
export class Aligner {
  readonly #a: NamePairing;
  readonly #b: NamePairing;
  readonly #lexicon: Lexicon;
  readonly #rarity: (word: number) => number;
  readonly #levelBits: Readonly<Record<NameLevel, number>>;
  /** Of the words paired so far. */
  readonly #found = { bits: 0, rarest: 0, worst: 0, shared: 0, initials: 0 };

  constructor(
    lexicon: Lexicon,
    rarity: (word: number) => number,
    levelBits: Readonly<Record<NameLevel, number>>,
  ) {
    this.#levelBits = levelBits;
    this.#lexicon = lexicon;
    this.#a = new NamePairing(lexicon);
    this.#b = new NamePairing(lexicon);
    this.#rarity = rarity;
  }

  /** Of two lists of words. */
  align(first: number, second: number): Alignment {
    const a = this.#a;
    const b = this.#b;
    const found = this.#found;
    a.begin(first);
    b.begin(second);
    found.bits = found.rarest = found.worst = found.shared = found.initials = 0;
    this.#pairEqual(a, b);
    if (a.free !== 0 && b.free !== 0) {
      this.#pairRest(a, b);
      this.#pairRunTogether(a, b);
      this.#pairRunTogether(b, a);
      this.#pairAlike(a, b);
      this.#pairAfterParticle(a, b);
      this.#pairAfterParticle(b, a);
      this.#pairInitials(a, b, 'own');
      this.#pairInitials(a, b, 'other');
    }

    const left = a.extras + b.extras;
    const unrelated = a.length === 1 || b.length === 1 ? 'nickname' : 'unrelated';
    const least = this.#levelBits[unrelated];
    if (found.shared === 0 && (left > 0 || found.worst > 0 || found.initials > 0))
      return { level: unrelated, bits: least };

    const { order } = a;
    const byForm = this.#levelByForm(left, order);
    const byWords = levelOfLikeness(found.worst || (found.initials > 0 ? LIKENESS.spelling : 0));
    const isByWords =
      byForm === 'equal' ||
      (found.worst >= LIKENESS.slip && this.#levelBits[byWords] <= this.#levelBits[byForm]);
    const isSingle = byWords === 'equal' && a.length + b.length === 2;
    const level = isSingle ? 'single' : isByWords ? byWords : byForm;
    // A level that is named for the least alike words has their cost in its own weight.
    const costs =
      Math.max(0, left - 2) * COST.furtherWord +
      (order === 'turned' ? COST.turned : 0) -
      (isByWords ? found.worst : 0);
    const bits = found.bits + (1 - FURTHER_WORD_SHARE) * found.rarest - costs + this.#levelBits[level];
    return { level, bits: Math.max(least, bits) };
  }

  /** Going by the words that are left over, and by the order of the others. */
  #levelByForm(left: number, order: NamePairing['order']): NameLevel {
    const [a, b] = [this.#a, this.#b];
    const { shared, initials } = this.#found;
    if (a.hasOwnGeneration && b.hasOwnGeneration) return 'conflict';
    if (a.extras > 0 && b.extras > 0) {
      if (shared >= 2 && order === 'same' && (a.gaps & b.gaps) === 0) return 'interleaved';
      return a.differsAfterGivenName && b.differsAfterGivenName ? 'surname' : 'conflict';
    }
    if (order === 'shuffled') return 'reordered';
    if (left === 0 && (a.hasOwnGeneration || b.hasOwnGeneration)) return 'generation';
    if (initials > 0 && shared === 1) return 'initial';
    return left === 0 ? 'equal' : shared === 1 ? 'word' : 'part';
  }

  #pairEqual(a: NamePairing, b: NamePairing): void {
    for (let i = 0; i < a.length; i++) {
      for (let j = 0; j < b.length && has(a.free, i); j++)
        if (a.words[i] === b.words[j] && has(b.free, j) && this.#lexicon.length(a.words[i]!) > 1)
          this.#pair(i, j, LIKENESS.equal);
    }
  }

  /** All that is left is one run of letters, split differently: "Min-a" and "Mi-na"; "Van der Heyden" and "Vanderheyden". */
  #pairRest(a: NamePairing, b: NamePairing): void {
    const lexicon = this.#lexicon;
    const { texts } = lexicon;
    const i = a.firstFree;
    const j = b.firstFree;
    if (
      countBits(a.free) + countBits(b.free) < 4 ||
      lexicon.start(a.words[i]!) !== lexicon.start(b.words[j]!)
    )
      return;
    if (countBits(a.letters ^ b.letters) > JOINT_LETTERS) return;
    const [first, second] = [a.rest, b.rest];
    const spell = (words: Words): string => commonSpelling(words.map((word) => texts[word]).join(''));
    const spelling = spell(first);
    if (spelling.length < 4 || spelling !== spell(second)) return;
    while (a.free !== 0) a.pair(a.firstFree, j);
    while (b.free !== 0) b.pair(b.firstFree, i);
    const rarest = (words: Words): number => Math.max(...words.map(this.#rarity));
    this.#count(Math.min(rarest(first), rarest(second)), LIKENESS.spelling);
  }

  /** "Hyeon-woo" and "HYEONWOO"; "De Bruyne" and "Debruyne". */
  #pairRunTogether(whole: NamePairing, split: NamePairing): void {
    const lexicon = this.#lexicon;
    const { texts, spellings } = lexicon;
    for (let i = 0; i < whole.length; i++) {
      const word = whole.words[i]!;
      for (let j = 0; j + 1 < split.length && has(whole.free, i); j++) {
        if (!has(split.free, j) || !has(split.free, j + 1)) continue;
        const first = split.words[j]!;
        const second = split.words[j + 1]!;
        if (
          lexicon.spellingStart(first) !== lexicon.spellingStart(word) ||
          Math.abs(lexicon.length(first) + lexicon.length(second) - lexicon.length(word)) > 2
        )
          continue;
        if (commonSpelling(texts[first]! + texts[second]!) !== spellings[word]) continue;
        whole.pair(i, j);
        split.pair(j, i);
        split.pair(j + 1, i);
        this.#count(
          Math.min(this.#rarity(word), this.#rarity(first) + this.#rarity(second)),
          LIKENESS.spelling,
        );
      }
    }
  }

  /** "Aljassam" and "Al-Jassim": a particle is joined on, and the rest is only alike. */
  #pairAfterParticle(whole: NamePairing, split: NamePairing): void {
    const lexicon = this.#lexicon;
    for (let j = 0; j + 1 < split.length; j++) {
      if (!split.isParticle(j) || !has(split.free, j)) continue;
      const [particle, second] = [lexicon.texts[split.words[j]!]!, split.words[j + 1]!];
      for (let i = 0; i < whole.length && has(split.free, j + 1); i++) {
        const text = lexicon.texts[whole.words[i]!]!;
        if (!has(whole.free, i) || text.length < particle.length + 3 || !text.startsWith(particle)) continue;
        const cost = likeness(lexicon, lexicon.word(text.slice(particle.length)), second);
        if (cost > LIKENESS.faint) continue;
        whole.pair(i, j + 1);
        split.pair(j + 1, i);
        this.#count(this.#rarity(second), cost);
      }
    }
  }

  #pairAlike(a: NamePairing, b: NamePairing): void {
    for (;;) {
      let bestI = -1;
      let bestJ = -1;
      let least = LIKENESS.none;
      for (let i = 0; i < a.length; i++) {
        for (let j = 0; j < b.length && has(a.free, i); j++) {
          if (!has(b.free, j) || a.words[i] === b.words[j]) continue;
          const cost = likeness(this.#lexicon, a.words[i]!, b.words[j]!);
          if (cost >= least) continue;
          bestI = i;
          bestJ = j;
          least = cost;
        }
      }
      if (bestI < 0) return;
      this.#pair(bestI, bestJ, least);
    }
  }

  #pairInitials(a: NamePairing, b: NamePairing, kind: Initial): void {
    const found = this.#found;
    for (let i = 0; i < a.length; i++) {
      for (let j = 0; j < b.length && has(a.free, i); j++) {
        const [x, y] = [a.words[i]!, b.words[j]!];
        if (!has(b.free, j) || initialOf(this.#lexicon, x, y) !== kind) continue;
        a.pair(i, j);
        b.pair(j, i);
        const letter = this.#lexicon.length(x) === 1 ? x : this.#lexicon.length(y) === 1 ? y : undefined;
        found.bits +=
          kind === 'other' || letter === undefined ? SLIGHT_BITS : FURTHER_WORD_SHARE * this.#rarity(letter);
        if (x !== y) found.initials++;
      }
    }
  }

  #pair(i: number, j: number, cost: number): void {
    const x = this.#a.words[i]!;
    const y = this.#b.words[j]!;
    this.#a.pair(i, j);
    this.#b.pair(j, i);
    if (this.#a.isParticle(i) && this.#b.isParticle(j)) this.#found.bits += SLIGHT_BITS;
    else this.#count(x === y ? this.#rarity(x) : Math.min(this.#rarity(x), this.#rarity(y)), cost);
  }

  #count(exact: number, cost: number): void {
    const found = this.#found;
    const rarity = Math.min(
      exact,
      cost >= LIKENESS.faint ? RAREST.faint : cost >= LIKENESS.slip ? RAREST.slip : Infinity,
    );
    found.shared++;
    found.bits += FURTHER_WORD_SHARE * rarity - cost;
    found.rarest = Math.max(found.rarest, rarity);
    found.worst = Math.max(found.worst, cost);
  }
}

function levelOfLikeness(worst: number): NameLevel {
  if (worst >= LIKENESS.faint) return worst >= LIKENESS.otherName ? 'conflict' : 'faint';
  return worst >= LIKENESS.slip ? 'near' : worst > LIKENESS.equal ? 'spelling' : 'equal';
}

/** For the word itself; or for a particle, or for the name that the word is short for. */
type Initial = 'own' | 'other';

function initialOf(lexicon: Lexicon, a: number, b: number): Initial | undefined {
  const { texts } = lexicon;
  const short = lexicon.length(a) <= lexicon.length(b) ? a : b;
  const long = short === a ? b : a;
  if (lexicon.length(short) > 2 || (isNumber(lexicon, short) && short !== long)) return undefined;
  const text = texts[short]!;
  // "Ch." and "Th." are initials too.
  if (text.length === 2 && /[aeiouy]/.test(text)) return undefined;
  if (lexicon.start(short) === lexicon.start(long) && (text.length === 1 || texts[long]!.startsWith(text)))
    return lexicon.isParticle(long) ? 'other' : 'own';
  if (text.length > 1) return undefined;
  const areAlike = 'ijy'.includes(text) && 'ijy'.includes(texts[long]!.charAt(0));
  return areAlike || lexicon.known[long]?.initials.includes(text) ? 'other' : undefined;
}
