import { range } from '../model/collections.ts';
import { IntList } from '../model/int-list.ts';
import type { Lexicon } from './lexicon.ts';

/** Rarity is judged as if the files, a nation and a squad held at least this many more people, so that small ones behave. */
const FURTHER_PEOPLE = { files: 2500, nation: 300, squad: 20 };

/** How many others are taken to bear a word that nobody else in the files does. */
const UNSEEN_BEARERS = 0.7;

/** A well-known given name or surname is borne by one in a few hundred, however few of them the files hold. */
const WELL_KNOWN_SHARE = 1 / 400;

/** Likewise a first letter. */
const LETTER_SHARE = 1 / 16;

/** The rarity of words among a nation's people, or a squad's. */
export interface Group {
  /** By spelling, for the words that several of them bear. */
  readonly bits: ReadonlyMap<number, number>;
  /** For all other words. */
  readonly most: number;
}

/** What sharing a word says about two people, in bits: how few others bear it, in any of its spellings. */
export class Rarity {
  readonly #lexicon: Lexicon;
  /** The spellings of all records' words, without initials; and by record, where its own start, and its provider. */
  readonly #spellings: IntList;
  readonly #starts: Int32Array;
  readonly #providerOf: Uint16Array;
  /** By word, in all the files. */
  readonly #bits: Float64Array;
  /** Room for counting, with two items for each spelling: its other bearers, and the last turn that had it. */
  readonly #counts: Uint32Array;
  #turn = 0;

  constructor(lexicon: Lexicon, words: Int32Array, providerOf: Uint16Array) {
    this.#lexicon = lexicon;
    this.#providerOf = providerOf;
    this.#counts = new Uint32Array(2 * lexicon.texts.length);
    this.#spellings = new IntList(3 * words.length);
    this.#starts = new Int32Array(words.length + 1);

    const { lists } = lexicon;
    const initials = new Uint32Array(128);
    words.forEach((list, record) => {
      if (lists.length(list) > 1) initials[lexicon.start(lists.words.at(lists.start(list)))]!++;
      for (let at = lists.start(list); at < lists.end(list); at++)
        if (lexicon.length(lists.words.at(at)) > 1)
          this.#spellings.push(lexicon.spellingCode(lists.words.at(at)));
      this.#starts[record + 1] = this.#spellings.length;
    });
    this.#count(range(words.length));
    const { files } = FURTHER_PEOPLE;
    this.#bits = new Float64Array(lexicon.texts.length).map((_, word) => {
      const known = lexicon.known[word];
      const bearers =
        lexicon.length(word) === 1
          ? initials[lexicon.start(word)]! + files * LETTER_SHARE
          : this.#counts[2 * lexicon.spellingCode(word)]! +
            (known?.isCommon
              ? files * WELL_KNOWN_SHARE
              : known?.isGiven
                ? 2 * UNSEEN_BEARERS
                : UNSEEN_BEARERS);
      return Math.log2((words.length + files) / bearers);
    });
    this.#counts.fill(0);
  }

  /** Among the people of any of these groups, where that is less than in the files. */
  of(word: number, groups: readonly (Group | undefined)[]): number {
    let bits = this.#bits[word]!;
    const spelling = this.#lexicon.spellingCode(word);
    for (let at = 0; at < groups.length; at++)
      if (groups[at]) bits = Math.min(bits, groups[at]!.bits.get(spelling) ?? groups[at]!.most);
    return bits;
  }

  /** Of records in ascending order. A squad is too small to say that a word is rare. */
  within(records: readonly number[], kind: 'nation' | 'squad'): Group {
    const people = records.length + FURTHER_PEOPLE[kind];
    const unseen = kind === 'nation' ? UNSEEN_BEARERS : 0;
    const bits = new Map<number, number>();
    for (const spelling of this.#count(records)) {
      bits.set(spelling, Math.log2(people / (this.#counts[2 * spelling]! + unseen)));
      this.#counts[2 * spelling] = 0;
    }
    return { bits, most: Math.log2(people / unseen) };
  }

  /** Counts each word's bearers but the first at each provider, who may all be one. Gives the spellings that have any. */
  #count(records: readonly number[]): number[] {
    const counts = this.#counts;
    const shared: number[] = [];
    let provider = -1;
    for (let place = 0; place < records.length; place++) {
      const record = records[place]!;
      if (provider !== this.#providerOf[record]) this.#turn++;
      provider = this.#providerOf[record]!;
      for (let at = this.#starts[record]!; at < this.#starts[record + 1]!; at++) {
        const spelling = this.#spellings.at(at);
        if (counts[2 * spelling + 1] === this.#turn && counts[2 * spelling]!++ === 0) shared.push(spelling);
        counts[2 * spelling + 1] = this.#turn;
      }
    }
    return shared;
  }
}
