import { grown, IntList } from '../../model/int-list.ts';
import type { AddKey } from '../comparison.ts';

/** The records that share each key, one block after another and each in ascending order. */
export interface Blocks {
  readonly records: Int32Array;
  /** Where each block starts in `records`, and where the last ends. */
  readonly starts: Int32Array;
}

/** Which 32-bit half of a 64-bit number is the more significant on this machine. */
const KEY = new Uint32Array(new BigUint64Array([1n]).buffer)[0] === 1 ? 1 : 0;
const RECORD = 1 - KEY;

/** From this many keys on, sorting them by 11 bits at a time beats the built-in sort. */
const RADIX = { from: 100_000, bits: 11 };

/** Thousands of squads are indexed one after another, so they share their room. */
const SHARED = { keys: new Uint32Array(1 << 14), records: new IntList(), starts: new IntList() };

function sortedByKey(entries: Uint32Array): Uint32Array {
  if (entries.length < 2 * RADIX.from) {
    new BigUint64Array(entries.buffer, 0, entries.length / 2).sort();
    return entries;
  }
  const mask = (1 << RADIX.bits) - 1;
  let from = entries;
  let to: Uint32Array = new Uint32Array(entries.length);
  for (let shift = 0; shift < 32; shift += RADIX.bits) {
    const places = new Uint32Array(mask + 2);
    for (let at = KEY; at < from.length; at += 2) places[((from[at]! >>> shift) & mask) + 1]! += 2;
    for (let digit = 1; digit <= mask; digit++) places[digit]! += places[digit - 1]!;
    for (let at = 0; at < from.length; at += 2) {
      const place = (places[(from[at + KEY]! >>> shift) & mask]! += 2);
      to[place - 2] = from[at]!;
      to[place - 1] = from[at + 1]!;
    }
    [from, to] = [to, from];
  }
  return from;
}

/**
 * The blocks of two or more of these records, which must be in ascending order. They hold until the next call.
 * Sorting packed numbers takes a fraction of the time and memory of a map from keys to lists.
 */
export function blocksOf(all: readonly number[], keysOf: (record: number, add: AddKey) => void): Blocks {
  let keys = 16 * all.length > SHARED.keys.length ? new Uint32Array(32 * all.length) : SHARED.keys;
  let length = 0;
  let current = 0;
  const add: AddKey = (key) => {
    if (length === keys.length) keys = grown(keys, length);
    keys[length + KEY] = key;
    keys[length + RECORD] = current;
    length += 2;
  };
  for (let at = 0; at < all.length; at++) keysOf((current = all[at]!), add);
  return blocksIn(sortedByKey(keys.subarray(0, length)));
}

function blocksIn(entries: Uint32Array): Blocks {
  const isSmall = entries.length <= SHARED.keys.length;
  const records = isSmall ? SHARED.records : new IntList(entries.length / 2);
  const starts = isSmall ? SHARED.starts : new IntList(entries.length / 4 + 1);
  records.length = starts.length = 0;
  starts.push(0);
  for (let start = 0, end = 2; start < entries.length; start = end, end += 2) {
    while (end < entries.length && entries[end + KEY] === entries[start + KEY]) end += 2;
    if (entries[end - 2 + RECORD] === entries[start + RECORD]) continue;
    for (let at = start + RECORD; at < end; at += 2)
      if (at < start + 2 || entries[at] !== entries[at - 2]) records.push(entries[at]!);
    starts.push(records.length);
  }
  return { records: records.items, starts: starts.items };
}
