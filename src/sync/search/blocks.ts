import type { AddKey } from '../object-type.ts';

/** Which 32-bit half of a 64-bit number is the more significant on this machine. */
const HIGH = new Uint32Array(new BigUint64Array([1n]).buffer)[0] === 1 ? 1 : 0;
const LOW = 1 - HIGH;

/**
 * Visits each block of two or more records that share a key, in ascending order of record.
 * Sorting packed numbers takes a fraction of the time and memory of a map from keys to lists.
 */
export function forEachBlock(
  records: readonly number[],
  keysOf: (record: number, add: AddKey) => void,
  visit: (block: number[]) => void,
): void {
  let entries = new Uint32Array(records.length * 16 + 2);
  let length = 0;
  let current = 0;
  const add: AddKey = (key) => {
    if (length === entries.length) {
      const grown = new Uint32Array(length * 2);
      grown.set(entries);
      entries = grown;
    }
    entries[length + HIGH] = key;
    entries[length + LOW] = current;
    length += 2;
  };
  for (current of records) keysOf(current, add);
  new BigUint64Array(entries.buffer, 0, length / 2).sort();

  for (let start = 0, end = 2; start < length; start = end, end += 2) {
    while (end < length && entries[end + HIGH] === entries[start + HIGH]) end += 2;
    if (entries[end - 2 + LOW] === entries[start + LOW]) continue;
    const block = [entries[start + LOW]!];
    for (let at = start + 2; at < end; at += 2) {
      if (entries[at + LOW] !== entries[at - 2 + LOW]) block.push(entries[at + LOW]!);
    }
    visit(block);
  }
}
