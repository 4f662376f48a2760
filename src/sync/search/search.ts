import { IntList } from '../../model/int-list.ts';
import { blocksOf } from './blocks.ts';
import type { AddKey } from '../comparison.ts';
import type { RecordTable } from '../columns/record-table.ts';

/** A key that makes more pairs for each record that has it says little, and would make the work quadratic. */
const PAIRS_PER_KEYED_RECORD = 10;

/** All leftovers of a group are compared, up to this many pairs for each of its records. */
const LEFTOVER_PAIRS_PER_RECORD = 25;

/** Up to this many records there is time to compare even those that have a convincing partner already. */
export const THOROUGH = 5000;

/** A key that gives more pairs than this is a common one. */
const FEW_PAIRS = 4;

/** Compares two records, and says whether they convince as a pair. */
export type Attempt = (a: number, b: number, isCommonKey: boolean) => boolean;

/** Two providers' records that share a key, and are too many to compare. */
export type Crowd = readonly [Int32Array, Int32Array];

/** Brings together records of different providers that may be one, without trying every pair. */
export class Search {
  readonly #table: RecordTable;
  /** By record and other provider, the number of the search in which it found a convincing partner. */
  readonly #convincedIn: Uint32Array;
  /** Room for the records at hand. */
  readonly #left = new IntList();
  readonly #right = new IntList();
  readonly #found = new IntList();
  #crowds: Crowd[] | undefined;
  #number = 0;
  #attempt: Attempt = () => false;

  constructor(table: RecordTable) {
    this.#table = table;
    this.#convincedIn = new Uint32Array(table.sides);
  }

  /** Forgets all partners found so far. Any `crowds` gains those that the search has to pass over. */
  begin(attempt: Attempt, crowds?: Crowd[]): void {
    this.#crowds = crowds;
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
    for (let block = 1; block < starts.length; block++)
      if (starts[block]! - starts[block - 1]! > 2)
        this.#forEachTwoProviders(blocks, starts[block - 1]!, starts[block]!, this.#tryBlock);
  }

  /** Tries all records that have no convincing partner yet, where they are few enough. */
  leftovers(records: readonly number[]): void {
    this.#forEachTwoProviders(records, 0, records.length, this.#tryLeftovers);
  }

  readonly #tryBlock = (left: IntList, right: IntList): void => {
    if (left.length * right.length <= PAIRS_PER_KEYED_RECORD * (left.length + right.length))
      this.#across(left, right);
    else this.#crowds?.push([left.items.slice(), right.items.slice()]);
  };

  readonly #tryLeftovers = (left: IntList, right: IntList): void => {
    const most = LEFTOVER_PAIRS_PER_RECORD * (left.length + right.length);
    const [a, b] = [left.at(0), right.at(0)];
    left.keep((record) => !this.#isConvinced(record, b));
    right.keep((record) => !this.#isConvinced(record, a));
    if (left.length * right.length <= most) this.#across(left, right);
  };

  /** Partners count only afterwards, so that namesakes are all compared with each other. */
  #across(left: IntList, right: IntList): void {
    const found = this.#found;
    const isCommonKey = left.length * right.length > FEW_PAIRS;
    found.length = 0;
    for (let i = 0; i < left.length; i++) {
      for (let j = 0; j < right.length; j++) {
        if (this.#areTaken(left.at(i), right.at(j)) || !this.#attempt(left.at(i), right.at(j), isCommonKey))
          continue;
        found.push(left.at(i));
        found.push(right.at(j));
      }
    }
    for (let at = 0; at < found.length; at += 2) this.#convince(found.at(at), found.at(at + 1));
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
    records: ArrayLike<number>,
    from: number,
    to: number,
    visit: (left: IntList, right: IntList) => void,
  ): void {
    const { providerOf } = this.#table;
    /** Copies one provider's part, and gives where it ends. */
    const take = (start: number, part: IntList): number => {
      const provider = providerOf[records[start]!];
      part.length = 0;
      for (let at = start; at < to && providerOf[records[at]!] === provider; at++) part.push(records[at]!);
      return start + part.length;
    };
    for (let later = take(from, this.#left), end = later; later < to; later = end) {
      for (let earlier = from; earlier < later;) {
        earlier = take(earlier, this.#left);
        end = take(later, this.#right);
        visit(this.#left, this.#right);
      }
    }
  }
}
