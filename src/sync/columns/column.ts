import { overlap } from '../../model/collections.ts';

/** By record, its values of a field, commonest first. One provider's records with the same value share a code. */
export class ValueColumn<T> {
  readonly codes: Uint32Array;
  /** By code. That of 0 is empty. */
  readonly lists: readonly (readonly T[])[];

  readonly #only: readonly (T | undefined)[];

  constructor(codes: Uint32Array, lists: readonly (readonly T[])[]) {
    this.codes = codes;
    this.lists = lists;
    this.#only = lists.map((list) => (list.length === 1 ? list[0] : undefined));
  }

  of(record: number): readonly T[] {
    return this.lists[this.codes[record]!]!;
  }

  /** Its value, where it has exactly one, as most have. This reaches it in one step, where `of` takes three. */
  only(record: number): T | undefined {
    return this.#only[this.codes[record]!];
  }

  /** The first pairing of two records' values with the highest score. Undefined where either has none. */
  best(a: number, b: number, score: (x: T, y: T) => number): [T, T] | undefined {
    let best: [T, T] | undefined;
    for (const x of this.of(a))
      for (const y of this.of(b)) if (!best || score(x, y) > score(...best)) best = [x, y];
    return best;
  }

  /** Whether two records have a value in common. Undefined where either has none. */
  agree(a: number, b: number): boolean | undefined {
    const first = this.of(a);
    const second = this.of(b);
    return first.length === 0 || second.length === 0 ? undefined : overlap(first, second);
  }
}
