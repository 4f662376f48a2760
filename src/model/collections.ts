export function addTo<K, V>(map: Map<K, V[]>, key: K, value: V): void {
  const list = map.get(key);
  if (list) list.push(value);
  else map.set(key, [value]);
}

export function groupBy<K, V>(values: Iterable<V>, keyOf: (value: V) => K): Map<K, V[]> {
  const groups = new Map<K, V[]>();
  for (const value of values) addTo(groups, keyOf(value), value);
  return groups;
}

/** By key, the places of the values that have it. */
export function groupPlaces<K, V>(values: ArrayLike<V>, keyOf: (value: V) => K): Map<K, number[]> {
  const groups = new Map<K, number[]>();
  // Equal keys mostly come in runs.
  let last: K | undefined;
  let group: number[] | undefined;
  for (let place = 0; place < values.length; place++) {
    const key = keyOf(values[place]!);
    if (key !== last || !group) group = groups.get(key) ?? groups.set(key, []).get(key)!;
    last = key;
    group.push(place);
  }
  return groups;
}

export function commonest<T>(values: readonly T[]): T | undefined {
  return [...groupBy(values, (value) => value).values()].sort((a, b) => b.length - a.length)[0]?.[0];
}

export function increment<K>(counts: Map<K, number>, key: K, by = 1): void {
  counts.set(key, (counts.get(key) ?? 0) + by);
}

export function memoise<K, V extends object | string | number | boolean>(
  compute: (key: K) => V,
): (key: K) => V {
  const known = new Map<K, V>();
  return (key) => {
    let value = known.get(key);
    if (value === undefined) known.set(key, (value = compute(key)));
    return value;
  };
}

/** Puts off work, such as parsing a table of names, until a run needs it. */
export function lazy<V extends object>(compute: () => V): () => V {
  let value: V | undefined;
  return () => (value ??= compute());
}

export function overlap<T>(a: readonly T[], b: readonly T[]): boolean {
  for (let i = 0; i < a.length; i++) for (let j = 0; j < b.length; j++) if (a[i] === b[j]) return true;
  return false;
}

export function range(length: number): number[] {
  const numbers = new Array<number>(length);
  for (let index = 0; index < length; index++) numbers[index] = index;
  return numbers;
}

export function clamp(value: number, low: number, high: number): number {
  return Math.min(high, Math.max(low, value));
}

export const ascending = (a: number, b: number): number => a - b;

/** What left and what joined a list of distinct values. It is quick where only one stretch of the list changed. */
export function difference<T>(before: readonly T[], after: readonly T[]): { gone: T[]; added: T[] } {
  const shorter = Math.min(before.length, after.length);
  let start = 0;
  while (start < shorter && before[start] === after[start]) start++;
  let fromEnd = 0;
  while (start + fromEnd < shorter && before.at(-1 - fromEnd) === after.at(-1 - fromEnd)) fromEnd++;
  const old = new Set(before.slice(start, before.length - fromEnd));
  const added = after.slice(start, after.length - fromEnd).filter((value) => !old.delete(value));
  return { gone: [...old], added };
}

/** Sorts in place, as `sort` does. On a handful of items that takes longer to start than this takes to finish. */
export function sortFew<T>(items: T[], compare: (a: T, b: T) => number): T[] {
  if (items.length > 8) return items.sort(compare);
  for (let next = 1; next < items.length; next++) {
    const item = items[next]!;
    let at = next;
    for (; at > 0 && compare(items[at - 1]!, item) > 0; at--) items[at] = items[at - 1]!;
    items[at] = item;
  }
  return items;
}
