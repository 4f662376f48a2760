import anyAscii from 'any-ascii';
import { memoise } from '../model/collections.ts';
import { hashText, mix } from '../model/hash.ts';

/** Stands in a word for a letter that a wrong encoding destroyed. */
export const LOST_LETTER = '?';

const PLAIN_WORD = /^[A-Za-z]+$/;
const NOT_ASCII = /[^ -~]/;
const NOT_ASCII_LETTERS = /[^ -~]/gu;
const LATIN = /^[ -\u024f]*$/;
const SYLLABIC_SCRIPT = /[\p{Script=Hangul}\p{Script=Han}]/u;

const inAscii = memoise((letter: string) => (letter === '\ufffd' ? LOST_LETTER : anyAscii(letter)));

/** A text's words in plain lower-case letters and digits. "N'Djeya" is one word, and "Jin-gyu" two. */
export function plainWords(text: string): string[] {
  if (PLAIN_WORD.test(text)) return [text.toLowerCase()];
  let plain = text;
  if (NOT_ASCII.test(text)) {
    plain = (LATIN.test(text) ? text : text.normalize('NFC')).replace(NOT_ASCII_LETTERS, inAscii);
    // These scripts come out as one run of capitalised syllables.
    if (!LATIN.test(text) && SYLLABIC_SCRIPT.test(text)) plain = plain.replace(/(?=[A-Z])/g, ' ');
  }
  return (
    plain
      .toLowerCase()
      .replace(/['`]/g, '')
      .match(/\?*[a-z0-9][a-z0-9?]*/g) ?? []
  );
}

/** By code, what a Latin character adds to a key; 0 until it has been met. */
const LETTER_KEYS = new Int32Array(0x250);

/** A key that texts with the same plain letters share, in whatever order. It is many times faster than taking their words apart. */
export function lettersKey(text: string): number {
  if (!LATIN.test(text)) return lettersKey(plainWords(text).join(''));
  let key = 0;
  for (let at = 0; at < text.length; at++) {
    // The stored value is one too high, since a space adds nothing.
    key =
      (key + (LETTER_KEYS[text.charCodeAt(at)] ||= keyOfLetters(plainWords(text[at]!).join('')) + 1) - 1) | 0;
  }
  return key;
}

function keyOfLetters(letters: string): number {
  return Array.from(letters).reduce((sum, letter) => (sum + mix(1, hashText(letter))) | 0, 0);
}
