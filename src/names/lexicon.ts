import { GIVEN_NAMES } from '../knowledge/given-names.ts';
import { linesOf } from '../knowledge/lines.ts';
import { PLAIN_GIVEN_NAMES } from '../knowledge/plain-given-names.ts';
import { ROMANISATIONS } from '../knowledge/romanisations.ts';
import { COMMON_SURNAMES, PARTICLES } from '../knowledge/surnames.ts';
import { lazy, overlap } from '../model/collections.ts';
import { Dictionary } from '../model/dictionary.ts';
import { codeAt, hashText } from '../model/hash.ts';
import { IntList } from '../model/int-list.ts';
import { plainWords } from './normalise.ts';
import { mayBeRemark } from './remarks.ts';
import { romaniseKana } from './scripts/kana.ts';
import { customarySpelling, HANGUL, koreanKey } from './scripts/korean.ts';
import { commonSpelling, letterSet, skeletonOf } from './spelling.ts';
import { runTogether } from './tables.ts';
import { isTidy, tidyName } from './tidy.ts';
import { WordLists } from './word-lists.ts';

/** What the tables of knowledge say of a word. */
interface KnownWord {
  isGiven: boolean;
  /** A given name in its full form, or a surname, that many bear. */
  isCommon: boolean;
  /** "de", "al", "jr": written or left out at will. */
  isParticle: boolean;
  /** The lines that it stands on in the table of given names, and after those in that of romanisations. */
  readonly lines: number[];
  /** The letters that can stand for it: Billy may be W. */
  initials: string;
}

const knowledge = lazy(() => {
  const known = new Map<string, KnownWord>();
  const of = (text: string): KnownWord => {
    let word = known.get(text);
    if (!word)
      known.set(
        text,
        (word = { isGiven: false, isCommon: false, isParticle: false, lines: [], initials: '' }),
      );
    return word;
  };
  const families = linesOf(GIVEN_NAMES);
  families.concat(linesOf(ROMANISATIONS)).forEach((names, line) => {
    const texts = names.map(runTogether);
    if (line < families.length) of(texts[0]!).isCommon = true;
    for (const word of texts.map(of)) {
      word.lines.push(line);
      word.isGiven ||= line < families.length;
      if (line < families.length) word.initials += texts[0]!.charAt(0);
    }
  });
  for (const text of plainWords(PLAIN_GIVEN_NAMES)) of(text).isGiven = of(text).isCommon = true;
  for (const text of plainWords(COMMON_SURNAMES)) of(text).isCommon = true;
  for (const text of plainWords(PARTICLES)) of(text).isParticle = true;
  return known;
});

/** Brackets and quotation marks may hold a second name, and other scripts are not read a word at a time. */
const UNUSUAL = /[^ -\u024f]|[("]/;

const SPACE = 32;

/** What is between two spaces of a name. An untidy one is in capitals, say, or has a comma; a suspect one may be a note. */
const [PLAIN_TOKEN, UNTIDY_TOKEN, SUSPECT_TOKEN, UNUSUAL_TOKEN] = [0, 1, 2, 3];

/** The places in a word's row of numbers, and how many it has. */
const [LENGTH, START, SPELLING_LENGTH, SPELLING_START, SPELLING_CODE, LETTERS, KEY, KIND, ROW] = [
  0, 1, 2, 3, 4, 5, 6, 7, 8,
] as const;

/** The bits of its kind. */
const [IS_PARTICLE, IS_GIVEN, HAS_LINES, IS_SCRIPT, IS_KOREAN] = [1, 2, 4, 8, 16];

/**
 * The words of one table's names. A word is a number. Beside its texts it has a row of numbers,
 * which lie together in memory and spare most comparisons a look at the texts.
 */
export class Lexicon {
  readonly lists = new WordLists();
  readonly texts: string[] = [];
  readonly spellings: string[] = [];
  readonly known: (KnownWord | undefined)[] = [];
  readonly #rows = new IntList();

  readonly #words = new Dictionary();
  readonly #spellings = new Dictionary();
  readonly #tokens = new Dictionary();
  readonly #tokenWords = new WordLists();
  readonly #tokenKinds = new IntList();

  length(word: number): number {
    return this.#rows.at(ROW * word + LENGTH);
  }

  /** Its first character's code. */
  start(word: number): number {
    return this.#rows.at(ROW * word + START);
  }

  spellingLength(word: number): number {
    return this.#rows.at(ROW * word + SPELLING_LENGTH);
  }

  spellingStart(word: number): number {
    return this.#rows.at(ROW * word + SPELLING_START);
  }

  /** The same for words of the same spelling. */
  spellingCode(word: number): number {
    return this.#rows.at(ROW * word + SPELLING_CODE);
  }

  /** The spelling's set of letters. */
  letters(word: number): number {
    return this.#rows.at(ROW * word + LETTERS);
  }

  /** For indexes: near spellings mostly share it. */
  key(word: number): number {
    return this.#rows.at(ROW * word + KEY);
  }

  isParticle(word: number): boolean {
    return (this.#rows.at(ROW * word + KIND) & IS_PARTICLE) !== 0;
  }

  isGiven(word: number): boolean {
    return (this.#rows.at(ROW * word + KIND) & IS_GIVEN) !== 0;
  }

  /** Whether its text is in Hangul or kana. */
  isScript(word: number): boolean {
    return (this.#rows.at(ROW * word + KIND) & IS_SCRIPT) !== 0;
  }

  /** Whether it is the family name or the whole given name of a name that is read as Korean. */
  isKorean(word: number): boolean {
    return (this.#rows.at(ROW * word + KIND) & IS_KOREAN) !== 0;
  }

  /** Whether two words are forms of one given name, or romanisations of one syllable. */
  areKin(a: number, b: number): boolean {
    const haveLines = this.#rows.at(ROW * a + KIND) & this.#rows.at(ROW * b + KIND) & HAS_LINES;
    return haveLines !== 0 && overlap(this.known[a]!.lines, this.known[b]!.lines);
  }

  readonly word = (text: string): number => {
    const word = this.#words.codeOf(text) - 1;
    return word < this.texts.length ? word : this.#add(text, text, 0);
  };

  /** A word in Hangul or kana. It keeps its text, and its row is that of its romanisation. */
  readonly scriptWord = (text: string): number => this.#special(text, IS_SCRIPT);

  /** A part of a Korean name, in Hangul or Latin letters. It is another word than the same text in another name. */
  readonly koreanWord = (text: string): number =>
    this.#special(text, IS_KOREAN | (HANGUL.test(text) ? IS_SCRIPT : 0));

  #special(text: string, kind: number): number {
    const word = this.#words.codeOf(`${kind} ${text}`) - 1;
    if (word < this.texts.length) return word;
    if ((kind & IS_SCRIPT) === 0) return this.#add(text, text, kind);
    return this.#add(text, HANGUL.test(text) ? customarySpelling(text) : romaniseKana(text).join(''), kind);
  }

  #add(text: string, latin: string, kind: number): number {
    const spelling = commonSpelling(latin);
    const skeleton = skeletonOf(spelling);
    this.texts.push(text);
    this.spellings.push(spelling);
    const known = knowledge().get(latin);
    this.known.push(known);
    const rows = this.#rows;
    rows.push(latin.length);
    rows.push(codeAt(latin, 0));
    rows.push(spelling.length);
    rows.push(codeAt(spelling, 0));
    // A record has its further readings beside its words, and must not count as two bearers of one spelling.
    rows.push(this.#spellings.codeOf(kind === 0 ? spelling : `${kind} ${spelling}`) - 1);
    rows.push(letterSet(spelling));
    rows.push(hashText(kind & IS_KOREAN ? koreanKey(latin) : skeleton.length >= 3 ? skeleton : spelling));
    rows.push(
      kind |
        (known?.isParticle && kind === 0 ? IS_PARTICLE : 0) |
        (known?.isGiven ? IS_GIVEN : 0) |
        (known?.lines.length ? HAS_LINES : 0),
    );
    return this.texts.length - 1;
  }

  /** Makes a list of a name's words, with a person's given name first. Gives -1 where the name is unusual, or may hold a note. */
  list(name: string, isPerson: boolean, lists: WordLists): number {
    const start = lists.words.length;
    const kind = this.#push(name, lists.words);
    if (kind === PLAIN_TOKEN || (kind !== UNUSUAL_TOKEN && !isPerson)) return lists.close();
    lists.words.length = start;
    if (kind !== UNTIDY_TOKEN) return -1;
    this.#push(tidyName(name), lists.words);
    return lists.close();
  }

  textsOf(list: number): string[] {
    return this.lists.get(list).map((word) => this.texts[word]!);
  }

  /** Of any name, as it is written. */
  wordsOf(name: string): number[] {
    const words: number[] = [];
    this.#push(name, words);
    return words;
  }

  /** Gives the highest kind among the name's tokens. */
  #push(name: string, words: { push(word: number): void }): number {
    const own = this.#tokenWords;
    let kind = PLAIN_TOKEN;
    for (let start = 0, end = 0, { length } = name; start <= length; start = ++end) {
      while (end < length && codeAt(name, end) !== SPACE) end++;
      const token = this.#tokens.codeOf(name, start, end) - 1;
      if (token === this.#tokenKinds.length) this.#learn(name.slice(start, end));
      kind = Math.max(kind, this.#tokenKinds.at(token));
      for (let at = own.start(token); at < own.end(token); at++) words.push(own.words.at(at));
    }
    return kind;
  }

  #learn(token: string): void {
    const words = plainWords(token);
    this.#tokenWords.add(words.map(this.word));
    if (UNUSUAL.test(token)) this.#tokenKinds.push(UNUSUAL_TOKEN);
    else if (mayBeRemark(token, words)) this.#tokenKinds.push(SUSPECT_TOKEN);
    else this.#tokenKinds.push(isTidy(token) ? PLAIN_TOKEN : UNTIDY_TOKEN);
  }
}
