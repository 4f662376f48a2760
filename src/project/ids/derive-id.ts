import { codeAt } from '../../model/hash.ts';

/** Digits and consonants, so that no id spells a word. */
const ALPHABET = '0123456789bcdfghjkmnpqrstvwxz';

/** Each half of the hash gives seven letters, which hold all of its 32 bits. */
const LETTERS_PER_HALF = 7;

/** MurmurHash3's finaliser, which lets every bit affect every other. */
function avalanche(hash: number): number {
  const once = Math.imul(hash ^ (hash >>> 16), 0x85ebca6b);
  const twice = Math.imul(once ^ (once >>> 13), 0xc2b2ae35);
  return twice ^ (twice >>> 16);
}

/** Adds the codes of a half's letters. */
function spell(half: number, codes: number[]): void {
  for (let rest = half, left = LETTERS_PER_HALF; left > 0; left--, rest = Math.floor(rest / ALPHABET.length))
    codes.push(ALPHABET.charCodeAt(rest % ALPHABET.length));
}

/**
 * An id such as `p-7k2m9x04q1bzc3`, which no spreadsheet takes for a number. With 64 bits, two of a million entities
 * meet once in 37 million runs. Users' tables hold these ids, so this function must never change.
 */
export function deriveId(type: string, key: string, attempt: number): string {
  const text = `${type}\u001f${key}\u001f${attempt}`;
  let high = 0x811c9dc5 | 0;
  let low = 0x9e3779b9 | 0;
  for (let at = 0, { length } = text; at < length; at++) {
    low = avalanche(low + codeAt(text, at));
    high = avalanche(high ^ low);
    low = (low + (high >>> 1)) | 0;
  }
  const codes: number[] = [];
  spell(high >>> 0, codes);
  spell(low >>> 0, codes);
  return `${type.charAt(0)}-${String.fromCharCode(...codes)}`;
}
