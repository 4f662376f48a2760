/** A copy of a typed array with room for at least `length` items, and to spare. */
export function grown<T extends Uint8Array | Int32Array | Uint32Array | Float64Array>(
  array: T,
  length: number,
): T {
  const larger = new (array.constructor as new (length: number) => T)(Math.max(length * 2, 16));
  larger.set(array);
  return larger;
}

/** A growing list of whole numbers. It takes half the room of an array, and none of the garbage collector's time. */
export class IntList {
  length = 0;
  #items: Int32Array;

  /** Room that is never written to takes no memory, whereas growing means copying. */
  constructor(room = 16) {
    this.#items = new Int32Array(room);
  }

  /** The items so far, not copied. */
  get items(): Int32Array {
    return this.#items.subarray(0, this.length);
  }

  at(place: number): number {
    return this.#items[place]!;
  }

  set(place: number, item: number): void {
    this.#items[place] = item;
  }

  /** Drops the items that do not pass. */
  keep(passes: (item: number) => boolean): this {
    const { length } = this;
    this.length = 0;
    for (let at = 0; at < length; at++) if (passes(this.at(at))) this.push(this.at(at));
    return this;
  }

  /** Gives the item's place. */
  push(item: number): number {
    if (this.length === this.#items.length) this.#items = grown(this.#items, this.length);
    this.#items[this.length] = item;
    return this.length++;
  }
}

/** A typed array's own `filter` is several times slower. */
export function where(items: Int32Array, passes: (item: number) => boolean): Int32Array {
  const kept = new Int32Array(items.length);
  let length = 0;
  for (let at = 0; at < items.length; at++) if (passes(items[at]!)) kept[length++] = items[at]!;
  return kept.subarray(0, length);
}
