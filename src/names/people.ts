import type { Aligner, Alignment } from './align.ts';
import type { Lexicon } from './lexicon.ts';
import { MOST_WORDS } from './pairing.ts';
import { tidyName } from './tidy.ts';
import type { WordLists } from './word-lists.ts';

type Words = readonly number[];

const MOST_NAMES = 6;

/** A nickname or legal name inside the name: `Stephen "Sunny" Sunday`, `Pelé (Edson Arantes)`. */
const ASIDE = /\(([^()]+)\)|["“]([^"“”]+)["”]/;

/** What it costs for nicknames to agree where the full names conflict, as between two men called Rafinha. */
const CONFLICT_BEHIND_NICKNAME = 3;

/** The words of each name that these values hold, nicknames in brackets among them. */
export function namesIn(values: readonly string[], lexicon: Lexicon): Words[] {
  const texts: string[] = [];
  for (const value of values) {
    const aside = ASIDE.exec(value);
    if (aside) texts.push(value.replace(aside[0], ' '), aside[1] ?? aside[2]!);
    else if (!texts.includes(value)) texts.push(value);
  }
  return texts.map((text) => lexicon.wordsOf(tidyName(text)));
}

/** All the ways in which each record names a person, as lists of words that follow one another. */
export class People {
  readonly #lexicon: Lexicon;
  readonly #lists: WordLists;
  /** By record, its first list. */
  readonly #first: Int32Array;
  /** How many are full names: the name, any nickname with words of its own, and both together. */
  readonly #full: Uint8Array;
  /** How many follow that only shorten it. They would hide a conflict in what they leave out, so they count only where equal. */
  readonly #shortened: Uint8Array;
  /** The list that has each word of the full names, once and in their order. */
  readonly distinct: Int32Array;

  constructor(size: number, lexicon: Lexicon) {
    this.#lexicon = lexicon;
    const lists = (this.#lists = lexicon.lists);
    this.#first = new Int32Array(size);
    this.#full = new Uint8Array(size);
    this.#shortened = new Uint8Array(size);
    this.distinct = new Int32Array(size).fill(lists.add([]));
  }

  /** For a record whose one name is a list already. */
  setList(record: number, list: number): void {
    const { words } = this.#lists;
    const start = this.#lists.start(list);
    const end = this.#lists.end(list);
    let isPlain = end > start && end - start <= MOST_WORDS;
    for (let at = start + 1; isPlain && at < end; at++)
      for (let before = start; before < at; before++) if (words.at(before) === words.at(at)) isPlain = false;
    if (isPlain) {
      this.#first[record] = this.distinct[record] = list;
      this.#full[record] = 1;
    } else this.set(record, [this.#lists.get(list)]);
  }

  set(record: number, names: readonly Words[]): void {
    const all = names.filter((words) => words.length > 0).map((words) => words.slice(0, MOST_WORDS));
    const main = all[0];
    if (!main) return;
    const full: Words[] = [main];
    const shortened: Words[] = [];
    for (const other of all.slice(1, MOST_NAMES)) {
      const own = other.filter((word) => this.#lexicon.length(word) > 1 && !main.includes(word));
      if (own.length === 0) shortened.push(other);
      else if (main.every((word) => other.includes(word))) full.push(other);
      else full.push(other, own.concat(main));
    }
    const distinct: number[] = [];
    for (const words of full) for (const word of words) if (!distinct.includes(word)) distinct.push(word);
    this.distinct[record] = this.#lists.add(distinct);
    this.#first[record] = this.distinct[record] + 1;
    for (const words of full.concat(shortened)) this.#lists.add(words);
    this.#full[record] = full.length;
    this.#shortened[record] = shortened.length;
  }

  /** The best alignment over every pairing of two people's names. */
  align(a: number, b: number, aligner: Aligner): Alignment | undefined {
    const fullA = this.#full[a]!;
    const fullB = this.#full[b]!;
    if (fullA === 0 || fullB === 0) return undefined;
    let main: Alignment | undefined;
    let best: Alignment | undefined;
    for (let i = 0; i < fullA + this.#shortened[a]!; i++) {
      const x = this.#first[a]! + i;
      for (let j = 0; j < fullB + (i < fullA ? this.#shortened[b]! : 0); j++) {
        const y = this.#first[b]! + j;
        const found = aligner.align(x, y);
        if (!main || !best) main = best = found;
        else if ((i < fullA && j < fullB) || found.level === 'equal') {
          const hidesConflict =
            main.level === 'conflict' && Math.min(this.#lists.length(x), this.#lists.length(y)) === 1;
          const bits = found.bits - (hidesConflict ? CONFLICT_BEHIND_NICKNAME : 0);
          if (bits > best.bits) best = { level: found.level, bits };
        }
      }
    }
    return best;
  }
}
