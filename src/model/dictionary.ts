import { codeAt } from './hash.ts';

/** A slot holds the two halves of a hash, and a code. */
const SLOT = 3;

/**
 * Numbers texts from 1 in the order in which they are first seen. It keeps only 64 bits of each, so that a look-up
 * touches one place in memory where a `Map` touches three. Two of a million texts meet once in 37 million runs.
 */
export class Dictionary {
  size = 0;
  #slots: Int32Array;
  #mask: number;

  /** It grows beyond the number of texts `expected`, but that means moving them all. */
  constructor(expected = 2) {
    this.#mask = 2 ** Math.ceil(Math.log2(1.5 * expected + 2)) - 1;
    this.#slots = new Int32Array(SLOT * (this.#mask + 1));
  }

  /** Of a text, or of a stretch of it. A new one gets the code that is then `size`. */
  codeOf(text: string, start = 0, end = text.length): number {
    let low = end - start;
    let high = 0;
    for (let at = start; at < end; at++) {
      const code = codeAt(text, at);
      low = Math.imul(low ^ (low >>> 15) ^ code, 0x2c1b3c6d);
      high = Math.imul(high ^ (high >>> 13) ^ code, 0x297a2d39) ^ low;
    }
    const slot = this.#slotOf(low, high);
    return this.#slots[slot + 2] || this.#add(slot, low, high);
  }

  #slotOf(low: number, high: number): number {
    const slots = this.#slots;
    for (let place = low ^ (low >>> 16); ; place++) {
      const slot = SLOT * (place & this.#mask);
      if (slots[slot + 2] === 0 || (slots[slot] === low && slots[slot + 1] === high)) return slot;
    }
  }

  #add(slot: number, low: number, high: number): number {
    const old = this.#slots;
    old[slot] = low;
    old[slot + 1] = high;
    old[slot + 2] = ++this.size;
    if (3 * this.size < 2 * this.#mask) return this.size;
    this.#slots = new Int32Array(2 * old.length);
    this.#mask += this.#mask + 1;
    for (let from = 0; from < old.length; from += SLOT) {
      if (old[from + 2] === 0) continue;
      const to = this.#slotOf(old[from]!, old[from + 1]!);
      for (let part = 0; part < SLOT; part++) this.#slots[to + part] = old[from + part]!;
    }
    return this.size;
  }
}
