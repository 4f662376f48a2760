/** Digits and consonants, so that no id spells a word. */
const ALPHABET = '0123456789bcdfghjkmnpqrstvwxz';

/** Each half of the hash gives seven letters, which hold all of its 32 bits. */
const LETTERS_PER_HALF = 7;

/** MurmurHash3's finaliser, which lets every bit affect every other. */
function avalanche(hash: number): number {
  const once = Math.imul(hash ^ (hash >>> 16), 0x85ebca6b);
  const twice = Math.imul(once ^ (once >>> 13), 0xc2b2ae35);
  return (twice ^ (twice >>> 16)) >>> 0;
}

function spell(half: number): string {
  let letters = '';
  for (let rest = half; letters.length < LETTERS_PER_HALF; rest = Math.floor(rest / ALPHABET.length)) {
    letters += ALPHABET.charAt(rest % ALPHABET.length);
  }
  return letters;
}

/**
 * An id such as `p-7k2m9x04q1bzc3`, which no spreadsheet takes for a number. With 64 bits, two of a million entities
 * meet once in 37 million runs. Users' tables hold these ids, so this function must never change.
 */
export function deriveId(type: string, key: string, attempt: number): string {
  const text = `${type}\u001f${key}\u001f${attempt}`;
  let [high, low] = [0x811c9dc5, 0x9e3779b9];
  for (let at = 0; at < text.length; at++) {
    low = avalanche(low + text.charCodeAt(at));
    high = avalanche(high ^ low);
    low += high >>> 1;
  }
  return `${type.charAt(0)}-${spell(high)}${spell(low >>> 0)}`;
}
