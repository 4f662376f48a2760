import { range } from '../model/collections.ts';
import type { Aligner, Alignment } from './align.ts';
import type { Lexicon } from './lexicon.ts';
import { MOST_WORDS } from './pairing.ts';
import { Readings } from './scripts/readings.ts';
import { tidyName } from './tidy.ts';
import type { WordLists } from './word-lists.ts';

type Words = readonly number[];

export const MOST_NAMES = 6;

/** A nickname or legal name inside the name: `Stephen "Sunny" Sunday`, `Pelé (Edson Arantes)`. */
const ASIDE = /\(([^()]+)\)|["“]([^"“”]+)["”]/;

/** What it costs for nicknames to agree where the full names conflict, as between two men called Rafinha. */
const CONFLICT_BEHIND_NICKNAME = 3;

/** Each name that these values hold, nicknames in brackets among them. */
function namesIn(values: readonly string[]): string[] {
  const texts: string[] = [];
  for (const value of values) {
    const aside = ASIDE.exec(value);
    if (aside) texts.push(value.replace(aside[0], ' '), aside[1] ?? aside[2]!);
    else if (!texts.includes(value)) texts.push(value);
  }
  return texts;
}

function bestOf(found: readonly Alignment[]): Alignment | undefined {
  return found.reduce((best, one) => (one.bits > best!.bits ? one : best), found[0]);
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
  readonly #readings: Readings;

  constructor(size: number, lexicon: Lexicon) {
    this.#lexicon = lexicon;
    const lists = (this.#lists = lexicon.lists);
    this.#readings = new Readings(lexicon);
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

  /** For a record whose names must be read from their texts. */
  setTexts(record: number, values: readonly string[]): void {
    const names = namesIn(values);
    this.set(
      record,
      names.map((name) => this.#lexicon.wordsOf(tidyName(name))),
    );
    this.#readings.addScripts(record, names);
  }

  /** Once all are set: adds the readings that names in other scripts call for. Their words count as the records' own. */
  finish(): void {
    const readings = this.#readings;
    const lists = this.#lists;
    for (let record = 0; readings.hasHangul && record < this.distinct.length; record++) {
      if (readings.scripts.has(record)) continue;
      for (const list of this.#fullNames(record)) readings.addLatin(record, lists.get(list));
    }
    for (const record of new Set([...readings.korean.keys(), ...readings.scripts.keys()])) {
      const [own, further] = [lists.get(this.distinct[record]!), readings.wordsOf(record)];
      // The first words give the keys, and single syllables make poor ones.
      const words =
        readings.scripts.get(record)?.hasLatin === false ? further.concat(own) : own.concat(further);
      this.distinct[record] = lists.add([...new Set(words)]);
    }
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
    const { scripts } = this.#readings;
    if (scripts.size === 0 || !(scripts.has(a) || scripts.has(b))) return this.#alignAsWritten(a, b, aligner);
    return this.#alignReadings(a, b, aligner);
  }

  #fullNames(record: number): number[] {
    return range(this.#full[record]!).map((at) => this.#first[record]! + at);
  }

  /** Where either has a name in Hangul or kana. */
  #alignReadings(a: number, b: number, aligner: Aligner): Alignment | undefined {
    const { scripts, korean } = this.#readings;
    const [first, second] = [scripts.get(a), scripts.get(b)];
    const all = (lists: readonly number[] = [], others: readonly number[] = []): Alignment[] =>
      lists.flatMap((x) => others.map((y) => aligner.align(x, y)));
    if (first?.hasLatin !== false && second?.hasLatin !== false) return this.#alignAsWritten(a, b, aligner);

    const asKorean = bestOf(all(korean.get(a), korean.get(b)));
    if (first && second) return asKorean ?? this.#alignAsWritten(a, b, aligner);
    if (asKorean && asKorean.level !== 'unrelated') return asKorean;
    const bySound = all(first?.bySound ?? this.#fullNames(a), second?.bySound ?? this.#fullNames(b));
    // Kana have one romanisation, in which Japanese names are simply equal.
    const asWritten = (first ?? second)!.isHangul ? undefined : this.#alignAsWritten(a, b, aligner);
    const best = bestOf(asWritten ? [asWritten, ...bySound] : bySound);
    return best?.level === 'unrelated' ? (asKorean ?? best) : best;
  }

  #alignAsWritten(a: number, b: number, aligner: Aligner): Alignment | undefined {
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
        else if ((i < fullA && j < fullB) || found.level === 'equal' || found.level === 'single') {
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
