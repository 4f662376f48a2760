import { increment, range } from '../../../model/collections.ts';
import { hashText, mix } from '../../../model/hash.ts';
import type { AddKey } from '../../comparison.ts';
import type { SharedColumn } from './shared-column.ts';
import type { Side } from './side.ts';

/** Values find a pair by themselves where about this many records have them all, or fewer. */
const RARE_RECORDS = 2;

/** Room to take a double apart. */
const DOUBLE = new DataView(new ArrayBuffer(8));

export function keyOfValue(before: number, value: number): number {
  // Adding 0 makes -0 the same as 0.
  DOUBLE.setFloat64(0, value + 0);
  return mix(mix(before, DOUBLE.getInt32(0)), DOUBLE.getInt32(4));
}

/** Two providers' shared columns other than outside ids, weighed together. */
export class Statistics {
  readonly columns: readonly SharedColumn[];
  readonly #size: number;
  /** By how many columns differ, the share of sure links on which at least as many do, in bits. */
  readonly #floors: readonly number[];
  /** By hash of all their values, how many records of one provider have them. */
  readonly #profiles = new Map<number, number>();
  readonly #firstSize: number;

  constructor(columns: readonly SharedColumn[], [left, right]: readonly [Side, Side]) {
    this.columns = columns;
    this.#size = left.records.length + right.records.length;
    this.#firstSize = left.records.length;
    const links = range(columns[0]?.onSample.length ?? 0)
      .map((place) => columns.map(({ onSample }) => onSample[place]))
      .filter((found) => found.some((agrees) => agrees !== undefined))
      .map((found) => found.filter((agrees) => agrees === false).length);
    this.#floors = range(columns.length + 1).map((least) =>
      Math.log2((links.filter((differing) => differing >= least).length + 1) / (links.length + 1)),
    );
    if (columns.length > 1)
      left.records.forEach((_, place) => increment(this.#profiles, this.#profileOf(left.start + place)));
  }

  /** Undefined where none agrees. All who never played agree on every column, which says no more than that. */
  agreeingBits(a: number, b: number): number | undefined {
    let bits: number | undefined;
    for (const column of this.columns) {
      const relation = column.relation(a, b);
      if (relation && relation !== 'different') bits = (bits ?? 0) + column.agreeingBits(a, b, relation);
    }
    if (bits === undefined || this.#profiles.size === 0) return bits;
    const others = (this.#profiles.get(this.#profileOf(a)) ?? 1) - 1;
    return Math.min(bits, Math.log2(this.#firstSize / others));
  }

  /** Undefined where none differs. One cause, such as half a season at another club, can put all columns out at once. */
  differingBits(a: number, b: number): number | undefined {
    let bits = 0;
    let differing = 0;
    for (const column of this.columns) {
      if (column.relation(a, b) !== 'different') continue;
      bits += column.differingBits;
      differing++;
    }
    return differing === 0 ? undefined : Math.max(bits, this.#floors[differing]!);
  }

  /** One key for the columns that agree exactly, with the best of the others in two overlapping bands. */
  keys(record: number, add: AddKey): void {
    const near = this.columns.find(({ pairing }) => pairing.tolerance > 0);
    let key = hashText('statistics');
    let holders = this.#size;
    for (const column of this.columns) {
      if (column !== near && column.pairing.tolerance > 0) continue;
      const values = column.valuesOf(record);
      if (values.length !== 1) return;
      holders *= column.chanceOf(record);
      if (column !== near) key = keyOfValue(key, values[0]!);
    }
    if (holders > RARE_RECORDS) return;
    const band = near ? Math.floor(near.valuesOf(record)[0]! / near.pairing.tolerance) : 0;
    add(keyOfValue(key, band));
    if (near) add(keyOfValue(key, band + 1));
  }

  #profileOf(record: number): number {
    let hash = 0;
    for (const column of this.columns) hash = keyOfValue(hash, column.valuesOf(record)[0] ?? Infinity);
    return hash;
  }
}
