/**
 * For loops over many texts. V8 keeps texts in several forms, and where it has met more than four it looks
 * `text.charCodeAt` up afresh for each character, which is five times slower than this.
 */
export function codeAt(text: string, at: number): number {
  return String.prototype.charCodeAt.call(text, at);
}

/** FNV-1a. It goes on from the hash of any text `before`. */
export function hashText(text: string, before = 0x811c9dc5 | 0): number {
  let hash = before;
  for (let at = 0, { length } = text; at < length; at++)
    hash = Math.imul(hash ^ codeAt(text, at), 0x01000193);
  return hash;
}

/** One key from two, in this order. */
export function mix(a: number, b: number): number {
  const hash = Math.imul(a ^ (a >>> 15), 0x85ebca6b) + b;
  return Math.imul(hash ^ (hash >>> 13), 0xc2b2ae35);
}
