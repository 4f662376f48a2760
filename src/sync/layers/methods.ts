import { distance } from 'fastest-levenshtein';
import { lazy, sortFew } from '../../model/collections.ts';
import { codeAt } from '../../model/hash.ts';
import { IntList } from '../../model/int-list.ts';
import type { NameMethod } from '../../model/layer.ts';
import { compareText } from '../../model/order.ts';
import type { Lexicon } from '../../names/lexicon.ts';
import { type NameColumn, onlyName } from '../columns/names.ts';
import type { RecordTable } from '../columns/record-table.ts';

/** A trigram is three characters of five bits each. Digits share their bits with letters, which does no harm. */
const TRIGRAMS = 1 << 15;

/** How common each trigram is settles long before this many records. */
const TRIGRAM_SAMPLE = 2000;

/** A name's trigrams, with a mark at either end and none between its words. */
function findTrigrams({ lists, texts }: Lexicon, name: number, found: IntList): IntList {
  let trigram = 0;
  found.length = 0;
  for (let word = lists.start(name); word < lists.end(name); word++) {
    const text = texts[lists.words.at(word)]!;
    for (let at = 0, { length } = text; at < length; at++)
      found.push((trigram = ((trigram << 5) | (codeAt(text, at) & 31)) & (TRIGRAMS - 1)));
  }
  // The first holds a single letter, so the closing one takes its place.
  found.set(0, (trigram << 5) & (TRIGRAMS - 1));
  return found;
}

/** Edit ratio, in the better of the written and the alphabetical order of words. */
function fuzzy(lexicon: Lexicon, first: number, second: number): number {
  const ratio = (a: string, b: string): number => 1 - distance(a, b) / Math.max(a.length, b.length);
  const sorted = (words: string[]): string => sortFew(words, compareText).join('');
  const [a, b] = [lexicon.textsOf(first), lexicon.textsOf(second)];
  return Math.max(ratio(a.join(''), b.join('')), ratio(sorted(a), sorted(b)));
}

/** 1 where one name's words are all among the other's. */
function naive({ lists }: Lexicon, first: number, second: number): number {
  return Number(lists.isWithin(first, second) || lists.isWithin(second, first));
}

type Scorer = (a: number, b: number) => number | undefined;

/** Several layers in a row put one pair to the same test. */
function keepingLast(scorer: Scorer): Scorer {
  let [lastA, lastB, score]: [number, number, number | undefined] = [-1, -1, undefined];
  return (a, b) => (a === lastA && b === lastB ? score : (score = scorer((lastA = a), (lastB = b))));
}

/** The three name methods, on the names of one table. A name is a list of its lexicon. */
export class NameMethods {
  readonly #table: RecordTable;
  readonly #personFields: readonly string[];
  /** By trigram, the square of its inverse document frequency. */
  readonly #weights: () => Float32Array;
  readonly #scorers = new Map<string, Scorer>();
  /** For each of the two names at hand: its trigrams, and by trigram how often it has it. */
  readonly #trigrams = [new IntList(), new IntList()] as const;
  readonly #counts = [new Uint16Array(TRIGRAMS), new Uint16Array(TRIGRAMS)] as const;

  constructor(table: RecordTable, fields: readonly string[], personFields: readonly string[] = []) {
    this.#table = table;
    this.#personFields = personFields;
    this.#weights = lazy(() => {
      const counts = new Float32Array(TRIGRAMS);
      const columns = this.#columns(fields);
      let names = 0;
      for (let record = 0; record < table.size; record += Math.ceil(table.size / TRIGRAM_SAMPLE)) {
        for (const name of this.#names(record, columns)) {
          if (table.lexicon.lists.length(name) === 0) continue;
          const found = findTrigrams(table.lexicon, name, this.#trigrams[0]);
          for (let at = 0; at < found.length; at++) counts[found.at(at)]!++;
          names++;
        }
      }
      return counts.map((count) => (1 + Math.max(0, Math.log((1 + names) / (1 + count)))) ** 2);
    });
  }

  /** Gives a method's best score over every pairing of two records' names; undefined where either has none. */
  scorer(method: NameMethod, fields: readonly string[]): Scorer {
    const key = JSON.stringify([method, fields]);
    const scorer = this.#scorers.get(key) ?? keepingLast(this.#scorer(method, fields));
    this.#scorers.set(key, scorer);
    return scorer;
  }

  #scorer(method: NameMethod, fields: readonly string[]): Scorer {
    const table = this.#table;
    const { lexicon } = table;
    const columns = lazy(() => this.#columns(fields));
    const score = method === 'cosine' ? this.#cosine : method === 'fuzzy' ? fuzzy : naive;
    const scoreOne = (a: number, b: number): number =>
      lexicon.lists.areEqual(a, b) ? 1 : score(lexicon, a, b);
    // A name of signs alone has no words, and is still equal to itself.
    const isEmpty = (name: number): boolean => lexicon.lists.length(name) === 0;
    const areEqual = (field: string, a: number, b: number): boolean =>
      table.cell(field, a) !== undefined && table.values(field, a)[0] === table.values(field, b)[0];
    const scoreAll = (a: number, b: number): number | undefined => {
      const others = this.#names(b, columns());
      let best: number | undefined;
      for (const name of this.#names(a, columns())) {
        if (isEmpty(name) && fields.some((field) => areEqual(field, a, b))) return 1;
        for (const other of others)
          if (!isEmpty(name) && !isEmpty(other)) best = Math.max(best ?? 0, scoreOne(name, other));
      }
      return best;
    };
    return (a, b) => {
      const first = onlyName(a, columns());
      const second = onlyName(b, columns());
      return first >= 0 && second >= 0 && !isEmpty(first) && !isEmpty(second)
        ? scoreOne(first, second)
        : scoreAll(a, b);
    };
  }

  #columns(fields: readonly string[]): NameColumn[] {
    return fields.map((field) => this.#table.names(field, this.#personFields.includes(field)));
  }

  #names(record: number, columns: readonly NameColumn[]): readonly number[] {
    return columns.flatMap((column) => column.of(record));
  }

  /** TF-IDF over character trigrams. */
  readonly #cosine = (lexicon: Lexicon, a: number, b: number): number => {
    const weights = this.#weights();
    const inA = this.#counts[0];
    const inB = this.#counts[1];
    const first = findTrigrams(lexicon, a, this.#trigrams[0]);
    const second = findTrigrams(lexicon, b, this.#trigrams[1]);
    for (let at = 0; at < first.length; at++) inA[first.at(at)]!++;
    for (let at = 0; at < second.length; at++) inB[second.at(at)]!++;
    let product = 0;
    let firstSquared = 0;
    let secondSquared = 0;
    for (let at = 0; at < first.length; at++) {
      product += weights[first.at(at)]! * inB[first.at(at)]!;
      firstSquared += weights[first.at(at)]! * inA[first.at(at)]!;
    }
    for (let at = 0; at < second.length; at++) secondSquared += weights[second.at(at)]! * inB[second.at(at)]!;
    for (let at = 0; at < first.length; at++) inA[first.at(at)] = 0;
    for (let at = 0; at < second.length; at++) inB[second.at(at)] = 0;
    return Math.min(1, product / Math.sqrt(firstSquared * secondSquared));
  };
}
