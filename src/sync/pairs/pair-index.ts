import { grown, IntList } from '../../model/int-list.ts';
import type { PairTable } from './pair-table.ts';

const END = -1;

/** Each record's pairs, in the order in which they were found. A pair stays for as long as any search holds it. */
export class PairIndex {
  readonly #pairs: PairTable;
  /** Linked lists. A pair is an item in two: `2 * pair` in that of its lower record, and the next number in the other's. */
  readonly #first: Int32Array;
  readonly #last: Int32Array;
  /** For each item, the record at the other end and the next item. */
  #items: Int32Array;
  #holders: Uint32Array;
  #all: Int32Array | undefined;

  constructor(pairs: PairTable, records: number) {
    this.#pairs = pairs;
    this.#first = new Int32Array(records).fill(END);
    this.#last = new Int32Array(records).fill(END);
    this.#holders = new Uint32Array(pairs.weights.length);
    this.#items = new Int32Array(4 * pairs.weights.length);
  }

  of(record: number): number[] {
    const pairs: number[] = [];
    for (let item = this.#first[record]!; item !== END; item = this.#items[2 * item + 1]!)
      pairs.push(item >> 1);
    return pairs;
  }

  /** Adds to a list the pairs in which a record is the lower one. */
  addAsLower(record: number, pairs: IntList): void {
    for (let item = this.#first[record]!; item !== END; item = this.#items[2 * item + 1]!)
      if (item % 2 === 0) pairs.push(item >> 1);
  }

  find(a: number, b: number): number | undefined {
    const items = this.#items;
    for (let item = this.#first[a]!; item !== END; item = items[2 * item + 1]!)
      if (items[2 * item] === b) return item >> 1;
    return undefined;
  }

  /** In the order of their lower records. */
  all(): Int32Array {
    if (this.#all) return this.#all;
    const all = new IntList(this.#pairs.size);
    for (let record = 0; record < this.#first.length; record++) this.addAsLower(record, all);
    return (this.#all = all.items);
  }

  has(pair: number): boolean {
    return pair < this.#holders.length && this.#holders[pair]! > 0;
  }

  hold(pair: number): number {
    this.#pairs.keep(pair);
    if (pair >= this.#holders.length) {
      this.#holders = grown(this.#holders, pair + 1);
      this.#items = grown(this.#items, 4 * (pair + 1));
    }
    if (this.#holders[pair]!++ === 0) {
      this.#append(this.#pairs.a(pair), 2 * pair, this.#pairs.b(pair));
      this.#append(this.#pairs.b(pair), 2 * pair + 1, this.#pairs.a(pair));
    }
    return pair;
  }

  release(pair: number): void {
    if (--this.#holders[pair]! > 0) return;
    for (const record of [this.#pairs.a(pair), this.#pairs.b(pair)]) {
      const staying = this.of(record).filter((own) => own !== pair);
      this.#first[record] = this.#last[record] = END;
      for (const own of staying)
        this.#append(record, 2 * own + Number(this.#pairs.a(own) !== record), this.#pairs.other(own, record));
    }
    this.#all = undefined;
  }

  #append(record: number, item: number, other: number): void {
    const last = this.#last[record]!;
    if (last === END) this.#first[record] = item;
    else this.#items[2 * last + 1] = item;
    this.#last[record] = item;
    this.#items[2 * item] = other;
    this.#items[2 * item + 1] = END;
    this.#all = undefined;
  }
}
