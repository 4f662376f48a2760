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
  /** By record, the list of its words, and its provider. */
  readonly #words: Int32Array;
  readonly #providerOf: Uint16Array;
  /** By word, in all the files. */
  readonly #bits: Float64Array;
  /** By spelling, room for counting: its other bearers, and the last provider and group that had it. */
  readonly #others: Uint32Array;
  readonly #lastSeen: Int32Array;
  #turn = 0;

  constructor(lexicon: Lexicon, words: Int32Array, providerOf: Uint16Array) {
    this.#lexicon = lexicon;
    this.#words = words;
    this.#providerOf = providerOf;
    this.#others = new Uint32Array(lexicon.texts.length);
    this.#lastSeen = new Int32Array(lexicon.texts.length);

    const { lists } = lexicon;
    const initials = new Uint32Array(128);
    for (const list of words)
      if (lists.length(list) > 1) initials[lexicon.start(lists.words.at(lists.start(list)))]!++;
    this.#count(words.keys());
    const { files } = FURTHER_PEOPLE;
    this.#bits = new Float64Array(lexicon.texts.length).map((_, word) => {
      const known = lexicon.known[word];
      const bearers =
        lexicon.length(word) === 1
          ? initials[lexicon.start(word)]! + files * LETTER_SHARE
          : this.#others[lexicon.spellingCode(word)]! +
            (known?.isCommon
              ? files * WELL_KNOWN_SHARE
              : known?.isGiven
                ? 2 * UNSEEN_BEARERS
                : UNSEEN_BEARERS);
      return Math.log2((words.length + files) / bearers);
    });
    this.#others.fill(0);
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
      bits.set(spelling, Math.log2(people / (this.#others[spelling]! + unseen)));
      this.#others[spelling] = 0;
    }
    return { bits, most: Math.log2(people / unseen) };
  }

  /** Counts each word's bearers but the first at each provider, who may all be one. Gives the spellings that have any. */
  #count(records: Iterable<number>): number[] {
    const lexicon = this.#lexicon;
    const { lists } = lexicon;
    const shared: number[] = [];
    let provider = -1;
    for (const record of records) {
      if (provider !== this.#providerOf[record]) this.#turn++;
      provider = this.#providerOf[record]!;
      for (let at = lists.start(this.#words[record]!); at < lists.end(this.#words[record]!); at++) {
        if (lexicon.length(lists.words.at(at)) === 1) continue;
        const spelling = lexicon.spellingCode(lists.words.at(at));
        if (this.#lastSeen[spelling] === this.#turn && this.#others[spelling]!++ === 0) shared.push(spelling);
        this.#lastSeen[spelling] = this.#turn;
      }
    }
    return shared;
  }
}
