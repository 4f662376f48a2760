import anyAscii from 'any-ascii';
import { memoise } from '../model/collections.ts';

/** Stands in a word for a letter that a wrong encoding destroyed. */
export const LOST_LETTER = '?';

const PLAIN_WORD = /^[A-Za-z]+$/;
const NOT_ASCII = /[^ -~]/;
const NOT_ASCII_LETTERS = /[^ -~]/gu;
const LATIN = /^[ -\u024f]*$/;
const SYLLABLE = /[\p{Script=Hangul}\p{Script=Han}]/gu;

const inAscii = memoise((letter: string) => (letter === '\ufffd' ? LOST_LETTER : anyAscii(letter)));

/** A text's words in plain lower-case letters and digits. "N'Djeya" is one word, and "Jin-gyu" two. */
export function plainWords(text: string): string[] {
  if (PLAIN_WORD.test(text)) return [text.toLowerCase()];
  let plain = text;
  if (NOT_ASCII.test(text)) {
    // In these scripts each syllable is a word.
    if (!LATIN.test(text)) plain = text.normalize('NFC').replace(SYLLABLE, ' $& ');
    plain = plain.replace(NOT_ASCII_LETTERS, inAscii);
  }
  return (
    plain
      .toLowerCase()
      .replace(/['`]/g, '')
      .match(/\?*[a-z0-9][a-z0-9?]*/g) ?? []
  );
}
