import { distance } from 'fastest-levenshtein';
import { lazy } from '../../model/collections.ts';
import type { NameMethod } from '../../model/layer.ts';
import type { RecordTable } from '../columns/record-table.ts';
import type { Word } from '../../names/lexicon.ts';

type Words = readonly Word[];

/** A trigram is three characters of five bits each. Digits share their bits with letters, which does no harm. */
const TRIGRAMS = 1 << 15;

/** How common each trigram is settles long before this many records. */
const TRIGRAM_SAMPLE = 2000;

/** A name's trigrams, with a mark at either end and none between its words. */
function trigrams(words: Words): number[] {
  const found: number[] = [];
  let trigram = 0;
  for (const { text } of words) {
    for (let at = 0; at < text.length; at++)
      found.push((trigram = ((trigram << 5) | (text.charCodeAt(at) & 31)) & (TRIGRAMS - 1)));
  }
  // The first holds a single letter, so the closing one takes its place.
  found[0] = (trigram << 5) & (TRIGRAMS - 1);
  return found;
}

/** Edit ratio, in the better of the written and the alphabetical order of words. */
function fuzzy(first: Words, second: Words): number {
  const a = first.map(({ text }) => text);
  const b = second.map(({ text }) => text);
  const ratio = (x: string, y: string): number => 1 - distance(x, y) / Math.max(x.length, y.length);
  return Math.max(ratio(a.join(''), b.join('')), ratio(a.toSorted().join(''), b.toSorted().join('')));
}

/** 1 where one name's words are all among the other's. */
function naive(a: Words, b: Words): number {
  return Number(a.every((word) => b.includes(word)) || b.every((word) => a.includes(word)));
}

/** The three name methods, on the names of one table. */
export class NameMethods {
  readonly #table: RecordTable;
  readonly #personFields: readonly string[];
  /** By trigram, the square of its inverse document frequency. */
  readonly #weights: () => Float32Array;
  /** By trigram, how often each of the two names at hand has it. */
  readonly #counts = lazy(() => [new Uint16Array(TRIGRAMS), new Uint16Array(TRIGRAMS)] as const);

  constructor(table: RecordTable, fields: readonly string[], personFields: readonly string[] = []) {
    this.#table = table;
    this.#personFields = personFields;
    this.#weights = lazy(() => {
      const counts = new Float32Array(TRIGRAMS);
      let names = 0;
      for (let record = 0; record < table.size; record += Math.ceil(table.size / TRIGRAM_SAMPLE)) {
        for (const words of this.#names(record, fields)) {
          names++;
          for (const trigram of trigrams(words)) counts[trigram]!++;
        }
      }
      return counts.map((count) => (1 + Math.max(0, Math.log((1 + names) / (1 + count)))) ** 2);
    });
  }

  /** A method's best score over every pairing of two records' names; undefined where either has none. */
  best(method: NameMethod, fields: readonly string[], a: number, b: number): number | undefined {
    for (const field of fields) {
      const name = this.#table.values(field, a)[0];
      if (name !== undefined && name === this.#table.values(field, b)[0]) return 1;
    }
    const others = this.#names(b, fields);
    let best: number | undefined;
    for (const words of this.#names(a, fields)) {
      for (const other of others) {
        const score =
          method === 'cosine'
            ? this.#cosine(words, other)
            : method === 'fuzzy'
              ? fuzzy(words, other)
              : naive(words, other);
        best = Math.max(best ?? 0, score);
      }
    }
    return best;
  }

  #names(record: number, fields: readonly string[]): Words[] {
    const names: Words[] = [];
    for (const field of fields)
      for (const words of this.#table.names.column(field, this.#personFields).of(record))
        if (words.length > 0) names.push(words);
    return names;
  }

  /** TF-IDF over character trigrams. */
  #cosine(a: Words, b: Words): number {
    const weights = this.#weights();
    const [inA, inB] = this.#counts();
    const first = trigrams(a);
    const second = trigrams(b);
    for (const trigram of first) inA[trigram]!++;
    for (const trigram of second) inB[trigram]!++;
    let product = 0;
    let firstSquared = 0;
    let secondSquared = 0;
    for (const trigram of first) {
      product += weights[trigram]! * inB[trigram]!;
      firstSquared += weights[trigram]! * inA[trigram]!;
    }
    for (const trigram of second) secondSquared += weights[trigram]! * inB[trigram]!;
    for (const trigram of first) inA[trigram] = 0;
    for (const trigram of second) inB[trigram] = 0;
    return Math.min(1, product / Math.sqrt(firstSquared * secondSquared));
  }
}
