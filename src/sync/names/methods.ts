import { distance } from 'fastest-levenshtein';
import type { NameMethod } from '../../model/layer.ts';
import { ascending, lazy } from '../collections.ts';
import type { Table } from '../table.ts';
import { plainWords } from './normalise.ts';
import { tidyName } from './tidy.ts';

/** A trigram is three characters of six bits each. */
const TRIGRAMS = 1 << 18;

/** How common each trigram is settles long before this many records. */
const TRIGRAM_SAMPLE = 4000;

function trigrams(words: readonly string[]): number[] {
  const text = `@${words.join('')}@`;
  const found: number[] = [];
  let trigram = 0;
  for (let at = 0; at < text.length; at++) {
    trigram = ((trigram << 6) | (text.charCodeAt(at) & 63)) & (TRIGRAMS - 1);
    if (at >= 2) found.push(trigram);
  }
  return found.sort(ascending);
}

/** Edit ratio, in the better of the written and the alphabetical order of words. */
export function fuzzy(a: readonly string[], b: readonly string[]): number {
  const ratio = (x: string, y: string): number => 1 - distance(x, y) / Math.max(x.length, y.length);
  return Math.max(ratio(a.join(''), b.join('')), ratio(a.toSorted().join(''), b.toSorted().join('')));
}

/** 1 where one name's words are all among the other's. */
export function naive(a: readonly string[], b: readonly string[]): number {
  return Number(a.every((word) => b.includes(word)) || b.every((word) => a.includes(word)));
}

/** The three name methods, on the names of one table. */
export class NameMethods {
  readonly #table: Table;
  readonly #personFields: readonly string[];
  readonly #rarity: () => (trigram: number) => number;

  constructor(table: Table, fields: readonly string[], personFields: readonly string[]) {
    this.#table = table;
    this.#personFields = personFields;
    this.#rarity = lazy(() => {
      const counts = new Uint32Array(TRIGRAMS);
      let names = 0;
      for (let record = 0; record < table.size; record += Math.ceil(table.size / TRIGRAM_SAMPLE)) {
        for (const name of this.#names(record, fields)) {
          names++;
          for (const trigram of trigrams(plainWords(name))) counts[trigram]!++;
        }
      }
      return (trigram) => 1 + Math.max(0, Math.log((1 + names) / (1 + counts[trigram]!)));
    });
  }

  /** A method's best score over every pairing of two records' names; undefined where either has none. */
  best(method: NameMethod, fields: readonly string[], a: number, b: number): number | undefined {
    const first = this.#names(a, fields);
    const second = this.#names(b, fields);
    if (first.length === 0 || second.length === 0) return undefined;
    if (first.some((name) => second.includes(name))) return 1;
    const score = method === 'cosine' ? this.#cosine : method === 'fuzzy' ? fuzzy : naive;
    const others = second.map(plainWords);
    let best = 0;
    for (const words of first.map(plainWords)) {
      for (const other of others)
        if (words.length > 0 && other.length > 0) best = Math.max(best, score(words, other));
    }
    return best;
  }

  #names(record: number, fields: readonly string[]): string[] {
    const names: string[] = [];
    for (const field of fields) {
      for (const { values } of this.#table.records[record]!.rows) {
        const value = values[field];
        if (value === undefined) continue;
        const name = this.#personFields.includes(field) ? tidyName(value) : value;
        if (!names.includes(name)) names.push(name);
      }
    }
    return names;
  }

  /** TF-IDF over character trigrams. */
  readonly #cosine = (a: readonly string[], b: readonly string[]): number => {
    const rarity = this.#rarity();
    const first = trigrams(a);
    const second = trigrams(b);
    let product = 0;
    let firstSquared = 0;
    let secondSquared = 0;
    for (let i = 0, j = 0; i < first.length || j < second.length;) {
      const trigram = Math.min(first[i] ?? TRIGRAMS, second[j] ?? TRIGRAMS);
      const weight = rarity(trigram);
      let x = 0;
      let y = 0;
      for (; first[i] === trigram; i++) x += weight;
      for (; second[j] === trigram; j++) y += weight;
      product += x * y;
      firstSquared += x * x;
      secondSquared += y * y;
    }
    return Math.min(1, product / Math.sqrt(firstSquared * secondSquared));
  };
}
