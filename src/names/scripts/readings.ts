import type { Lexicon } from '../lexicon.ts';
import { plainWords } from '../normalise.ts';
import { MOST_WORDS } from '../pairing.ts';
import { HANGUL, type KoreanName, MOST_GIVEN_SYLLABLES, readHangulName, spellsFamilyName } from './korean.ts';

const SCRIPT_WORD = /[가-힣]+|[あ-ゔア-ヺ][ぁ-ゖァ-ヺー]*/g;
const LATIN = /[A-Za-z]{2}/;
const HAN = /\p{Script=Han}/u;

/** How a record with a name in Hangul or kana is read. Its names are lists of the lexicon. */
export interface ScriptReading {
  /** With each word whole, to be heard in a name in Latin letters. */
  readonly bySound: readonly number[];
  readonly isHangul: boolean;
  /** Whether it has a name in Latin letters too. */
  readonly hasLatin: boolean;
}

/**
 * Further readings of names, by which those in Hangul and kana meet those in Latin letters.
 * A Korean name is read as two words in either script, so that its syllables cannot be paired off one by one.
 */
export class Readings {
  readonly scripts = new Map<number, ScriptReading>();
  /** By record, the ways to read its names as Korean ones. */
  readonly korean = new Map<number, readonly number[]>();
  hasHangul = false;
  readonly #lexicon: Lexicon;

  constructor(lexicon: Lexicon) {
    this.#lexicon = lexicon;
  }

  /** Takes those of a record's names that are in Hangul or kana. */
  addScripts(record: number, names: readonly string[]): void {
    const lexicon = this.#lexicon;
    const bySound: number[] = [];
    const korean: number[] = [];
    let isHangul = false;
    for (const written of names) {
      const name = written.normalize('NFKC');
      const words = name.match(SCRIPT_WORD)?.slice(0, MOST_WORDS);
      if (!words || HAN.test(name)) continue;
      bySound.push(lexicon.lists.add(words.map(lexicon.scriptWord)));
      if (!words.every((word) => HANGUL.test(word))) continue;
      isHangul = true;
      // Leagues number their namesakes.
      const numbers = plainWords(/\d+/.exec(name)?.[0] ?? '').map(lexicon.word);
      for (const reading of readHangulName(words)) korean.push(this.#listOf(reading, numbers));
    }
    if (bySound.length === 0) return;
    this.scripts.set(record, { bySound, isHangul, hasLatin: names.some((name) => LATIN.test(name)) });
    if (korean.length > 0) this.korean.set(record, korean);
    this.hasHangul ||= isHangul;
  }

  /** Reads a name in Latin letters as a Korean one, where a family name stands at either end. */
  addLatin(record: number, words: readonly number[]): void {
    if (words.length === 0 || words.length > 1 + MOST_GIVEN_SYLLABLES) return;
    const lexicon = this.#lexicon;
    const lists = [...(this.korean.get(record) ?? [])];
    for (const isTurned of words.length > 1 ? [false, true] : [false]) {
      const family = lexicon.texts[words.at(isTurned ? -1 : 0)!]!;
      if (!spellsFamilyName(family)) continue;
      const rest = (isTurned ? words.slice(0, -1) : words.slice(1)).map((word) => lexicon.texts[word]!);
      // Of two initials, the second has no word to stand for.
      const given = rest.every(({ length }) => length === 1) ? (rest[0] ?? '') : rest.join('');
      lists.push(this.#listOf({ family, given, isTurned }));
    }
    if (lists.length > 0) this.korean.set(record, lists);
  }

  /** The words of all of a record's readings. */
  wordsOf(record: number): number[] {
    const lists = [...(this.korean.get(record) ?? []), ...(this.scripts.get(record)?.bySound ?? [])];
    return lists.flatMap((list) => this.#lexicon.lists.get(list));
  }

  #listOf({ family, given, isTurned }: KoreanName, further: readonly number[] = []): number {
    const words = (isTurned ? [given, family] : [family, given]).filter(Boolean);
    return this.#lexicon.lists.add([...words.map(this.#lexicon.koreanWord), ...further]);
  }
}
