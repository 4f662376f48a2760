import type { Table } from '../sync/columns/table.ts';
import { align, type Alignment } from './align.ts';
import type { Lexicon, Word } from './lexicon.ts';
import { tidyName } from './tidy.ts';

type Words = readonly Word[];

/** All the ways in which one record names a person. */
export interface Person {
  /** The name, any nickname with words of its own, and both together. */
  readonly names: readonly Words[];
  /** Nicknames that only shorten the name. They would hide a conflict in what they leave out, so they count only where equal. */
  readonly shortened: readonly Words[];
  /** Each word of them, once. */
  readonly words: Words;
}

const MOST_NAMES = 6;

/** A nickname or legal name inside the name: `Stephen "Sunny" Sunday`, `Pelé (Edson Arantes)`. */
const ASIDE = /\(([^()]+)\)|["“]([^"“”]+)["”]/;

/** What it costs for nicknames to agree where the full names conflict, as between two men called Rafinha. */
const CONFLICT_BEHIND_NICKNAME = 3;

const NONE: readonly never[] = [];

export function readPerson(
  table: Table,
  record: number,
  fields: readonly string[],
  lexicon: Lexicon,
): Person {
  const texts: string[] = [];
  for (const field of fields) {
    for (const value of table.values(field, record)) {
      const aside = ASIDE.exec(value);
      if (aside) texts.push(value.replace(aside[0], ' '), aside[1] ?? aside[2]!);
      else if (!texts.includes(value)) texts.push(value);
    }
  }
  let all = texts.map((text) => lexicon.wordsOf(tidyName(text)));
  if (all.some((words) => words.length === 0)) all = all.filter((words) => words.length > 0);
  if (all.length <= 1) return { names: all, shortened: NONE, words: all[0] ? distinct(all[0]) : NONE };

  const main: Words = all[0]!;
  const names = [main];
  const shortened: Words[] = [];
  for (const other of all.slice(1, MOST_NAMES)) {
    const own = other.filter((word) => word.text.length > 1 && !main.includes(word));
    if (own.length === 0) shortened.push(other);
    else if (main.every((word) => other.includes(word))) names.push(other);
    else names.push(other, own.concat(main));
  }
  return { names, shortened, words: distinct(names.flat()) };
}

function distinct(words: Words): Words {
  return words.every((word, at) => words.indexOf(word) === at) ? words : [...new Set(words)];
}

/** The best alignment over every pairing of two people's names. */
export function alignPeople(a: Person, b: Person, rarity: (word: Word) => number): Alignment | undefined {
  if (a.names.length === 0 || b.names.length === 0) return undefined;
  const main = align(a.names[0]!, b.names[0]!, rarity);
  if (a.names.length + a.shortened.length + b.names.length + b.shortened.length === 2) return main;
  let best = main;
  const consider = (x: Words, y: Words, onlyEqual: boolean): void => {
    const found = align(x, y, rarity);
    if (onlyEqual && found.level !== 'equal') return;
    const hidesConflict = main.level === 'conflict' && Math.min(x.length, y.length) === 1;
    const bits = found.bits - (hidesConflict ? CONFLICT_BEHIND_NICKNAME : 0);
    if (bits > best.bits) best = { level: found.level, bits };
  };
  for (const x of a.names) {
    for (const y of b.names) if (x !== a.names[0] || y !== b.names[0]) consider(x, y, false);
    for (const y of b.shortened) consider(x, y, true);
  }
  for (const x of a.shortened) for (const y of b.names) consider(x, y, true);
  return best;
}
