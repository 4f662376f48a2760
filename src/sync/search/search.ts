import { blocksOf } from './blocks.ts';
import type { AddKey } from '../comparison.ts';
import type { RecordTable } from '../columns/record-table.ts';

/** A key that makes more pairs for each record that has it says little, and would make the work quadratic. */
const PAIRS_PER_KEYED_RECORD = 10;

/** All leftovers of a group are compared, up to this many pairs for each of its records. */
const LEFTOVER_PAIRS_PER_RECORD = 25;

/** Up to this many records there is time to compare even those that have a convincing partner already. */
export const THOROUGH = 5000;

/** More pairs than this under one key are a crowd. */
const FEW_PAIRS = 4;

/** Compares two records, and says whether they convince as a pair. */
export type Attempt = (a: number, b: number, isInCrowd: boolean) => boolean;

/** Brings together records of different providers that may be one, without trying every pair. */
export class Search {
  readonly #table: RecordTable;
  /** By record and other provider, the number of the search in which it found a convincing partner. */
  readonly #convincedIn: Uint32Array;
  #number = 0;
  #attempt: Attempt = () => false;

  constructor(table: RecordTable) {
    this.#table = table;
    this.#convincedIn = new Uint32Array(table.size * table.providers.length);
  }

  /** Forgets all partners found so far. */
  begin(attempt: Attempt): void {
    this.#number++;
    this.#attempt = attempt;
  }

  /** Tries records that share a key. Those that have a key to themselves go first, which spares most other tries. */
  byKeys(records: readonly number[], keysOf: (record: number, add: AddKey) => void): void {
    const { providerOf } = this.#table;
    const { records: blocks, starts } = blocksOf(records, keysOf);
    for (let block = 1; block < starts.length; block++) {
      if (starts[block]! - starts[block - 1]! > 2) continue;
      const a = blocks[starts[block]! - 2]!;
      const b = blocks[starts[block]! - 1]!;
      if (providerOf[a] !== providerOf[b] && !this.#areTaken(a, b) && this.#attempt(a, b, false))
        this.#convince(a, b);
    }
    const tryAll = (left: number[], right: number[]): void => {
      if (left.length * right.length <= PAIRS_PER_KEYED_RECORD * (left.length + right.length))
        this.#across(left, right);
    };
    for (let block = 1; block < starts.length; block++)
      if (starts[block]! - starts[block - 1]! > 2)
        this.#forEachTwoProviders(blocks, starts[block - 1]!, starts[block]!, tryAll);
  }

  /** Tries all records that have no convincing partner yet, where they are few enough. */
  leftovers(records: readonly number[]): void {
    this.#forEachTwoProviders(records, 0, records.length, (first, second) => {
      const left = first.filter((record) => !this.#isConvinced(record, second[0]!));
      const right = second.filter((record) => !this.#isConvinced(record, first[0]!));
      if (left.length * right.length <= LEFTOVER_PAIRS_PER_RECORD * (first.length + second.length))
        this.#across(left, right);
    });
  }

  /** Partners count only afterwards, so that namesakes are all compared with each other. */
  #across(left: readonly number[], right: readonly number[]): void {
    const found: number[] = [];
    const isCrowd = left.length * right.length > FEW_PAIRS;
    for (const a of left)
      for (const b of right) if (!this.#areTaken(a, b) && this.#attempt(a, b, isCrowd)) found.push(a, b);
    for (let at = 0; at < found.length; at += 2) this.#convince(found[at]!, found[at + 1]!);
  }

  #convince(a: number, b: number): void {
    this.#convincedIn[this.#table.facing(a, b)] = this.#convincedIn[this.#table.facing(b, a)] = this.#number;
  }

  #isConvinced(record: number, other: number): boolean {
    return this.#convincedIn[this.#table.facing(record, other)] === this.#number;
  }

  #areTaken(a: number, b: number): boolean {
    return this.#table.size > THOROUGH && this.#isConvinced(a, b) && this.#isConvinced(b, a);
  }

  /** Splits a stretch of sorted records by provider, and visits every two of the parts. */
  #forEachTwoProviders(
    records: readonly number[],
    from: number,
    to: number,
    visit: (first: number[], second: number[]) => void,
  ): void {
    const { providerOf } = this.#table;
    if (providerOf[records[from]!] === providerOf[records[to - 1]!]) return;
    const parts: number[][] = [];
    for (let start = from, end = from + 1; start < to; start = end++) {
      while (end < to && providerOf[records[end]!] === providerOf[records[start]!]) end++;
      const part = records.slice(start, end);
      for (const earlier of parts) visit(earlier, part);
      parts.push(part);
    }
  }
}
