import { overlap } from '../../model/collections.ts';

/** By record, its values of a field, commonest first. One provider's records with the same value share a code. */
export class ValueColumn<T> {
  readonly codes: Uint32Array;
  /** By code. That of 0 is empty. */
  readonly lists: readonly (readonly T[])[];

  constructor(codes: Uint32Array, lists: readonly (readonly T[])[]) {
    this.codes = codes;
    this.lists = lists;
  }

  of(record: number): readonly T[] {
    return this.lists[this.codes[record]!]!;
  }

  /** Whether two records have a value in common. Undefined where either has none. */
  agree(a: number, b: number): boolean | undefined {
    const first = this.of(a);
    const second = this.of(b);
    return first.length === 0 || second.length === 0 ? undefined : overlap(first, second);
  }
}
