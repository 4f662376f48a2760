/** A seeded source of chance: the same seed gives the same draws in Node and in any browser. */
export class Random {
  #state;

  constructor(seed) {
    this.#state = seed >>> 0;
  }

  /** From 0 up to 1: a counter stepped by the golden ratio, through MurmurHash3's finaliser. */
  fraction() {
    this.#state = (this.#state + 0x9e3779b9) >>> 0;
    let bits = Math.imul(this.#state ^ (this.#state >>> 16), 0x85ebca6b);
    bits = Math.imul(bits ^ (bits >>> 13), 0xc2b2ae35);
    return ((bits ^ (bits >>> 16)) >>> 0) / 2 ** 32;
  }

  below(limit) {
    return Math.floor(this.fraction() * limit);
  }

  chance(probability) {
    return this.fraction() < probability;
  }

  pick(items) {
    return items[this.below(items.length)];
  }

  /** A rank below `count`, with odds of 1 / (rank + `flatness`): Zipf's law, as Mandelbrot amended it. */
  rank(count, flatness) {
    const rank = flatness * ((count + flatness) / flatness) ** this.fraction() - flatness;
    return Math.min(count - 1, Math.floor(rank));
  }

  shuffled(items) {
    const result = [...items];
    for (let at = result.length - 1; at > 0; at--) {
      const other = this.below(at + 1);
      [result[at], result[other]] = [result[other], result[at]];
    }
    return result;
  }
}
