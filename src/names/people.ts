import type { Aligner, Alignment } from './align.ts';
import type { Lexicon, Word, WordLists } from './lexicon.ts';
import { MOST_WORDS } from './pairing.ts';
import { tidyName } from './tidy.ts';

type Words = readonly Word[];

const MOST_NAMES = 6;

/** A nickname or legal name inside the name: `Stephen "Sunny" Sunday`, `Pelé (Edson Arantes)`. */
const ASIDE = /\(([^()]+)\)|["“]([^"“”]+)["”]/;

/** What it costs for nicknames to agree where the full names conflict, as between two men called Rafinha. */
const CONFLICT_BEHIND_NICKNAME = 3;

/** The words that are compared of a name. */
export function wordsOfName(name: string, lexicon: Lexicon): Words {
  return lexicon.wordsOf(name).slice(0, MOST_WORDS);
}

/** The words of each name that these values hold, nicknames in brackets among them. */
export function namesIn(values: readonly string[], lexicon: Lexicon): Words[] {
  const texts: string[] = [];
  for (const value of values) {
    const aside = ASIDE.exec(value);
    if (aside) texts.push(value.replace(aside[0], ' '), aside[1] ?? aside[2]!);
    else if (!texts.includes(value)) texts.push(value);
  }
  return texts.map((text) => wordsOfName(tidyName(text), lexicon)).filter((words) => words.length > 0);
}

/** All the ways in which each record names a person, as lists of words that follow one another. */
export class People {
  readonly #lists: WordLists;
  /** By record, its first list. */
  readonly #first: Int32Array;
  /** How many are full names: the name, any nickname with words of its own, and both together. */
  readonly #full: Uint8Array;
  /** How many follow that only shorten it. They would hide a conflict in what they leave out, so they count only where equal. */
  readonly #shortened: Uint8Array;
  /** The list that has each word of the full names, once. */
  readonly #distinct: Int32Array;

  constructor(size: number, lists: WordLists) {
    this.#lists = lists;
    this.#first = new Int32Array(size);
    this.#full = new Uint8Array(size);
    this.#shortened = new Uint8Array(size);
    this.#distinct = new Int32Array(size).fill(lists.add([]));
  }

  /** For a record whose one name is a list already. */
  setList(record: number, list: number): void {
    const words = this.#lists.get(list);
    if (words.length > MOST_WORDS || words.some((word, at) => words.indexOf(word) < at)) {
      this.set(record, [words.slice(0, MOST_WORDS)]);
    } else if (words.length > 0) {
      this.#first[record] = this.#distinct[record] = list;
      this.#full[record] = 1;
    }
  }

  set(record: number, all: readonly Words[]): void {
    const main = all[0];
    if (!main) return;
    const full = [main];
    const shortened: Words[] = [];
    for (const other of all.slice(1, MOST_NAMES)) {
      const own = other.filter((word) => word.length > 1 && !main.includes(word));
      if (own.length === 0) shortened.push(other);
      else if (main.every((word) => other.includes(word))) full.push(other);
      else full.push(other, own.concat(main));
    }
    const distinct: Word[] = [];
    for (const words of full) for (const word of words) if (!distinct.includes(word)) distinct.push(word);
    this.#distinct[record] = this.#lists.add(distinct);
    this.#first[record] = this.#distinct[record] + 1;
    for (const words of full.concat(shortened)) this.#lists.add(words);
    this.#full[record] = full.length;
    this.#shortened[record] = shortened.length;
  }

  /** Each word of a record's full names, once and in their order. */
  wordsOf(record: number): Word[] {
    return this.#lists.get(this.#distinct[record]!);
  }

  /** The best alignment over every pairing of two people's names. */
  align(a: number, b: number, aligner: Aligner): Alignment | undefined {
    const fullA = this.#full[a]!;
    const fullB = this.#full[b]!;
    if (fullA === 0 || fullB === 0) return undefined;
    let main: Alignment | undefined;
    let best: Alignment | undefined;
    for (let i = 0; i < fullA + this.#shortened[a]!; i++) {
      const x = this.#lists.get(this.#first[a]! + i);
      for (let j = 0; j < fullB + (i < fullA ? this.#shortened[b]! : 0); j++) {
        const y = this.#lists.get(this.#first[b]! + j);
        const found = aligner.align(x, y);
        if (!main || !best) main = best = found;
        else if ((i < fullA && j < fullB) || found.level === 'equal') {
          const hidesConflict = main.level === 'conflict' && Math.min(x.length, y.length) === 1;
          const bits = found.bits - (hidesConflict ? CONFLICT_BEHIND_NICKNAME : 0);
          if (bits > best.bits) best = { level: found.level, bits };
        }
      }
    }
    return best;
  }
}
