import anyAscii from 'any-ascii';

/** Stands in a word for a letter that a wrong encoding destroyed. */
export const LOST_LETTER = '?';

const PLAIN_WORD = /^[A-Za-z]+$/;
const NOT_ASCII = /[^ -~]/;
const SYLLABIC_SCRIPT = /[\p{Script=Hangul}\p{Script=Han}]/u;

/** A text's words in plain lower-case letters and digits. "N'Djeya" is one word, and "Jin-gyu" two. */
export function plainWords(text: string): string[] {
  if (PLAIN_WORD.test(text)) return [text.toLowerCase()];
  let plain = text;
  if (NOT_ASCII.test(text)) {
    plain = anyAscii(text.normalize('NFC').replaceAll('\ufffd', LOST_LETTER));
    // These scripts come out as one run of capitalised syllables.
    if (SYLLABIC_SCRIPT.test(text)) plain = plain.replace(/(?=[A-Z])/g, ' ');
  }
  return (
    plain
      .toLowerCase()
      .replace(/['`]/g, '')
      .match(/\?*[a-z0-9][a-z0-9?]*/g) ?? []
  );
}
