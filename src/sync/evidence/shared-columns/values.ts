import { ascending } from '../../../model/collections.ts';
import { isText } from './cells.ts';

const NONE: readonly never[] = [];

/** A column's values for a list of records, by their places in that list. */
export class Values {
  /** Each record's lowest value, or NaN where it has none. */
  readonly first: Float64Array;
  /** How many records have any. */
  readonly filled: number;
  /** The distinct values in ascending order, of the records whose rows differ. */
  readonly #several = new Map<number, readonly number[]>();
  #sorted: Float64Array | undefined;

  constructor(length: number, valuesAt: (place: number) => readonly number[]) {
    this.first = new Float64Array(length);
    let filled = 0;
    for (let place = 0; place < length; place++) {
      let own = valuesAt(place);
      if (own.length > 1) own = [...new Set(own)].filter((value) => !Number.isNaN(value)).sort(ascending);
      if (own.length > 1) this.#several.set(place, own);
      this.first[place] = own[0] ?? NaN;
      if (this.has(place)) filled++;
    }
    this.filled = filled;
  }

  get length(): number {
    return this.first.length;
  }

  has(place: number): boolean {
    return !Number.isNaN(this.first[place]);
  }

  hasSeveral(place: number): boolean {
    return this.#several.size > 0 && this.#several.has(place);
  }

  of(place: number): readonly number[] {
    return this.hasSeveral(place) ? this.#several.get(place)! : this.has(place) ? [this.first[place]!] : NONE;
  }

  /** Between the closest of two records' values: infinite for two texts that differ, and NaN where either has none. */
  distance(place: number, other: Values, otherPlace: number): number {
    let least = Math.abs(this.first[place]! - other.first[otherPlace]!);
    if (least > 0 && (this.hasSeveral(place) || other.hasSeveral(otherPlace))) {
      const [x, y] = [this.of(place), other.of(otherPlace)];
      for (let i = 0, j = 0; i < x.length && j < y.length; x[i]! < y[j]! ? i++ : j++)
        least = Math.min(least, Math.abs(x[i]! - y[j]!));
    }
    return isText(least) ? Infinity : least;
  }

  /** All records' values. */
  get sorted(): Float64Array {
    if (this.#sorted) return this.#sorted;
    const further = [...this.#several.values()].flatMap((own) => own.slice(1));
    const all = new Float64Array(this.filled + further.length);
    all.set(this.first.filter((value) => !Number.isNaN(value)));
    all.set(further, this.filled);
    return (this.#sorted = all.sort());
  }

  /** How many records have this value, or one within the tolerance. */
  holders(value: number, tolerance = 0): number {
    return this.#countBelow(value + tolerance, true) - this.#countBelow(value - tolerance, false);
  }

  /** Visits each distinct value in ascending order, with how many records have it. */
  forEachDistinct(visit: (value: number, holders: number) => void): void {
    const { sorted } = this;
    for (let start = 0, end = 0; start < sorted.length; start = end) {
      while (sorted[end] === sorted[start]) end++;
      visit(sorted[start]!, end - start);
    }
  }

  #countBelow(limit: number, orEqual: boolean): number {
    const { sorted } = this;
    let low = 0;
    for (let high = sorted.length; low < high;) {
      const middle = (low + high) >>> 1;
      if (sorted[middle]! < limit || (orEqual && sorted[middle] === limit)) low = middle + 1;
      else high = middle;
    }
    return low;
  }
}
