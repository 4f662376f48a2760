import { isNumber, LIKENESS, likeness, type Word } from './lexicon.ts';
import { commonSpelling, countBits } from './spelling.ts';

export type NameLevel = 'equal' | 'spelling' | 'part' | 'interleaved' | 'faint' | 'conflict' | 'unrelated';

export interface Alignment {
  readonly level: NameLevel;
  readonly bits: number;
}

/** In bits, each from how often true pairs show it on the labelled cases. */
const COST = {
  /** The first word that only one name has, and each further one: legal names are common. */
  extraWord: 1.2,
  furtherWord: 0.25,
  /** One has a middle name, and the other a second surname. */
  interleaved: 4,
  /** Each has a word where the other has another: brothers, namesakes. */
  conflict: 6.5,
  turned: 1,
  shuffled: 4,
  unrelated: 9,
  /** A single word that is unlike the other name is often a nickname. */
  unrelatedNickname: 4.5,
};

/** An initial for the word itself; or for a particle, or for the name that the word is short for. */
const INITIAL_BITS = { own: 3, other: 0.5 };
const PARTICLE_BITS = 0.5;

/** The words of one name go together by language, so all but the rarest count for less. */
const FURTHER_WORD_SHARE = 0.8;

/** However rare a word is, words that merely resemble it are not. */
const RAREST = { slip: 13, faint: 11 };

/** Running words together respells at most this many letters, at their joints. */
const JOINT_LETTERS = 3;

const FREE = -1;

const GENERATIONS = ['jr', 'sr', 'ii', 'iii'];

/** Two names while their words are being paired off. */
class Aligner {
  readonly a: readonly Word[];
  readonly b: readonly Word[];
  /** For each word, the place of its partner in the other name. */
  readonly partnerOfA: number[];
  readonly partnerOfB: number[];
  readonly #rarity: (word: Word) => number;
  bits = 0;
  rarest = 0;
  shared = 0;
  worst = 0;

  constructor(a: readonly Word[], b: readonly Word[], rarity: (word: Word) => number) {
    this.a = a;
    this.b = b;
    this.partnerOfA = a.map(() => FREE);
    this.partnerOfB = b.map(() => FREE);
    this.#rarity = rarity;
  }

  pairEqual(): void {
    this.a.forEach((word, i) => {
      if (word.text.length < 2) return;
      const j = this.b.findIndex((other, at) => other === word && this.partnerOfB[at] === FREE);
      if (j >= 0) this.#pair(i, j, LIKENESS.equal);
    });
  }

  /** "Hyeon-woo" and "HYEONWOO"; "De Bruyne" and "Debruyne". */
  pairRunTogether(
    whole: readonly Word[],
    wholePartners: number[],
    split: readonly Word[],
    splitPartners: number[],
  ): void {
    for (let i = 0; i < whole.length; i++) {
      const word = whole[i]!;
      for (let j = 0; j + 1 < split.length && wholePartners[i] === FREE; j++) {
        if (splitPartners[j] !== FREE || splitPartners[j + 1] !== FREE) continue;
        const first = split[j]!;
        const second = split[j + 1]!;
        if (Math.abs(first.text.length + second.text.length - word.text.length) > 2) continue;
        if (
          first.spelling[0] !== word.spelling[0] ||
          commonSpelling(first.text + second.text) !== word.spelling
        )
          continue;
        wholePartners[i] = j;
        splitPartners[j] = splitPartners[j + 1] = i;
        this.#count(
          Math.min(this.#rarity(word), this.#rarity(first) + this.#rarity(second)),
          LIKENESS.spelling,
        );
      }
    }
  }

  /** All that is left is one run of letters, split differently: "Min-a" and "Mi-na"; "Van der Heyden" and "Vanderheyden". */
  pairRest(): void {
    const rest = (words: readonly Word[], partners: number[]): Word[] =>
      words.filter((_, at) => partners[at] === FREE);
    const [first, second] = [rest(this.a, this.partnerOfA), rest(this.b, this.partnerOfB)];
    if (first.length + second.length < 4 || first[0]?.text[0] !== second[0]?.text[0]) return;
    if (countBits(lettersOf(first) ^ lettersOf(second)) > JOINT_LETTERS) return;
    const spell = (words: Word[]): string => commonSpelling(words.map(({ text }) => text).join(''));
    const spelling = spell(first);
    if (spelling.length < 4 || spelling !== spell(second)) return;
    const [i, j] = [this.partnerOfA.indexOf(FREE), this.partnerOfB.indexOf(FREE)];
    for (let at = 0; at < this.a.length; at++) if (this.partnerOfA[at] === FREE) this.partnerOfA[at] = j;
    for (let at = 0; at < this.b.length; at++) if (this.partnerOfB[at] === FREE) this.partnerOfB[at] = i;
    const rarest = (words: Word[]): number => Math.max(...words.map(this.#rarity));
    this.#count(Math.min(rarest(first), rarest(second)), LIKENESS.spelling);
  }

  pairAlike(): void {
    for (;;) {
      let best = { i: FREE, j: FREE, cost: LIKENESS.none };
      for (let i = 0; i < this.a.length; i++) {
        for (let j = 0; j < this.b.length && this.partnerOfA[i] === FREE; j++) {
          const [x, y] = [this.a[i]!, this.b[j]!];
          const cost = this.partnerOfB[j] === FREE && x !== y ? likeness(x, y) : LIKENESS.none;
          if (cost < best.cost) best = { i, j, cost };
        }
      }
      if (best.i === FREE) return;
      this.#pair(best.i, best.j, best.cost);
    }
  }

  pairInitials(): void {
    for (const bits of [INITIAL_BITS.own, INITIAL_BITS.other]) {
      this.a.forEach((word, i) => {
        if (this.partnerOfA[i] !== FREE) return;
        const j = this.b.findIndex(
          (other, at) => this.partnerOfB[at] === FREE && initialBits(word, other) === bits,
        );
        if (j < 0) return;
        this.partnerOfA[i] = j;
        this.partnerOfB[j] = i;
        this.bits += bits;
        if (word !== this.b[j]) this.worst = Math.max(this.worst, LIKENESS.spelling);
      });
    }
  }

  #pair(i: number, j: number, cost: number): void {
    const [x, y] = [this.a[i]!, this.b[j]!];
    this.partnerOfA[i] = j;
    this.partnerOfB[j] = i;
    if (x.particle && y.particle) this.bits += PARTICLE_BITS;
    else this.#count(Math.min(this.#rarity(x), this.#rarity(y)), cost);
  }

  #count(exact: number, cost: number): void {
    const rarity = Math.min(
      exact,
      cost >= LIKENESS.faint ? RAREST.faint : cost >= LIKENESS.slip ? RAREST.slip : Infinity,
    );
    this.shared++;
    this.bits += FURTHER_WORD_SHARE * rarity - cost;
    this.rarest = Math.max(this.rarest, rarity);
    this.worst = Math.max(this.worst, cost);
  }
}

function lettersOf(words: readonly Word[]): number {
  return words.reduce((set, { letters }) => set | letters, 0);
}

function initialBits(a: Word, b: Word): number | undefined {
  const [short, long] = a.text.length <= b.text.length ? [a, b] : [b, a];
  if (isNumber(short) && short !== long) return undefined;
  // "Ch." and "Th." are initials too.
  if (short.text.length > 2 || (short.text.length === 2 && /[aeiouy]/.test(short.text))) return undefined;
  if (long.text.startsWith(short.text)) return long.particle ? INITIAL_BITS.other : INITIAL_BITS.own;
  return short.text.length === 1 && long.initials.includes(short.text) ? INITIAL_BITS.other : undefined;
}

/** For each unpaired word that matters, how many paired words come before it. */
function gaps(words: readonly Word[], partners: readonly number[]): number[] {
  const found: number[] = [];
  let paired = 0;
  words.forEach((word, at) => {
    if (word.particle) return;
    if (partners[at] === FREE) found.push(paired);
    else paired++;
  });
  return found;
}

function hasOwnGeneration(words: readonly Word[], partners: readonly number[]): boolean {
  return words.some((word, at) => word.particle && partners[at] === FREE && GENERATIONS.includes(word.text));
}

/** What the order of the paired words costs. Family name first only turns a name round. */
function orderCost(partners: readonly number[]): number {
  const paired = partners.filter((partner) => partner !== FREE);
  let descents = 0;
  for (let at = 1; at < paired.length; at++) if (paired[at]! < paired[at - 1]!) descents++;
  if (descents === 0) return 0;
  return descents === 1 && paired.at(-1)! <= paired[0]! ? COST.turned : COST.shuffled;
}

/** Pairs off the words of two names greedily, and weighs what they share against what is left over. */
export function align(a: readonly Word[], b: readonly Word[], rarity: (word: Word) => number): Alignment {
  const aligner = new Aligner(a, b, rarity);
  const { partnerOfA, partnerOfB } = aligner;
  aligner.pairEqual();
  if (partnerOfA.includes(FREE) && partnerOfB.includes(FREE)) {
    aligner.pairRest();
    aligner.pairRunTogether(a, partnerOfA, b, partnerOfB);
    aligner.pairRunTogether(b, partnerOfB, a, partnerOfA);
    aligner.pairAlike();
    aligner.pairInitials();
  }
  const unrelated = -(a.length === 1 || b.length === 1 ? COST.unrelatedNickname : COST.unrelated);
  const leftA = gaps(a, partnerOfA);
  const leftB = gaps(b, partnerOfB);
  const left = leftA.length + leftB.length;
  const identical = left === 0 && aligner.worst === LIKENESS.equal;
  if (aligner.shared === 0 && !identical) return { level: 'unrelated', bits: unrelated };

  const disorder = orderCost(partnerOfA);
  const bits = aligner.bits + (1 - FURTHER_WORD_SHARE) * aligner.rarest - disorder;
  const finding = (level: NameLevel, cost: number): Alignment => ({
    level:
      aligner.worst >= LIKENESS.otherName
        ? 'conflict'
        : aligner.worst >= LIKENESS.faint && level !== 'conflict'
          ? 'faint'
          : level,
    bits: Math.max(unrelated, bits - cost - Math.max(0, left - 2) * COST.furtherWord),
  });
  if (hasOwnGeneration(a, partnerOfA) && hasOwnGeneration(b, partnerOfB))
    return finding('conflict', COST.conflict);
  if (left === 0) return finding(identical ? 'equal' : 'spelling', 0);
  if (leftA.length === 0 || leftB.length === 0) return finding('part', COST.extraWord);
  const interleaved = aligner.shared >= 2 && disorder === 0 && !leftA.some((gap) => leftB.includes(gap));
  return interleaved ? finding('interleaved', COST.interleaved) : finding('conflict', COST.conflict);
}
