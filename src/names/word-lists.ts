import { IntList } from '../model/int-list.ts';

/** Many names' words, end to end, with no object for each name. A list is given by its number. */
export class WordLists {
  readonly words = new IntList();
  readonly #ends = new IntList();

  constructor() {
    this.#ends.push(0);
  }

  /** Where a list's words start in `words`. */
  start(list: number): number {
    return this.#ends.at(list);
  }

  end(list: number): number {
    return this.#ends.at(list + 1);
  }

  length(list: number): number {
    return this.end(list) - this.start(list);
  }

  areEqual(a: number, b: number): boolean {
    let isEqual = this.length(a) === this.length(b);
    for (let at = 0; isEqual && at < this.length(a); at++)
      isEqual = this.words.at(this.start(a) + at) === this.words.at(this.start(b) + at);
    return isEqual;
  }

  /** Whether all the words of one list are in another. */
  isWithin(list: number, other: number): boolean {
    for (let at = this.start(list); at < this.end(list); at++) {
      let found = this.start(other);
      while (found < this.end(other) && this.words.at(found) !== this.words.at(at)) found++;
      if (found === this.end(other)) return false;
    }
    return true;
  }

  /** Makes a list of the words that were pushed since the last one. */
  close(): number {
    return this.#ends.push(this.words.length) - 1;
  }

  add(words: readonly number[]): number {
    for (const word of words) this.words.push(word);
    return this.close();
  }

  copy(from: WordLists, list: number): number {
    for (let at = from.start(list); at < from.end(list); at++) this.words.push(from.words.at(at));
    return this.close();
  }

  get(list: number): number[] {
    const words = new Array<number>(this.length(list));
    for (let at = 0; at < words.length; at++) words[at] = this.words.at(this.start(list) + at);
    return words;
  }
}
