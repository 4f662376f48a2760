import type { Workspace } from '../../project/index.ts';

/** Works a value out once for each object, and lets it go with the object. */
export function perObject<Key extends object, Rest extends unknown[], Value>(
  compute: (key: Key, ...rest: Rest) => Value,
): (key: Key, ...rest: Rest) => Value {
  const values = new WeakMap<Key, Value>();
  return (key, ...rest) => {
    if (!values.has(key)) values.set(key, compute(key, ...rest));
    return values.get(key) as Value;
  };
}

/** For what no decision changes: works it out once for each sync and key. */
export function perSync<Key, Value>(compute: (workspace: Workspace, key: Key) => Value) {
  const valuesOf = perObject<object, [], Map<Key, Value>>(() => new Map());
  return (workspace: Workspace, key: Key): Value => {
    const values = valuesOf(workspace.sync);
    if (!values.has(key)) values.set(key, compute(workspace, key));
    return values.get(key) as Value;
  };
}

/** Keeps one value, for as long as what it depends on stays the same. */
export function lastValue<Value>(): (dependencies: readonly unknown[], compute: () => Value) => Value {
  let last: { dependencies: readonly unknown[]; value: Value } | undefined;
  return (dependencies, compute) => {
    if (!last?.dependencies.every((dependency, at) => dependency === dependencies[at])) {
      last = { dependencies, value: compute() };
    }
    return last.value;
  };
}

const ranksOf = perSync<string, Map<string, number>>(() => new Map());

/** Keeps the items of a list in the order in which they were first seen, so that no answer reshuffles it. */
export function inFirstOrder<Item extends { readonly key: string }>(
  workspace: Workspace,
  list: string,
  items: readonly Item[],
): Item[] {
  const ranks = ranksOf(workspace, list);
  for (const { key } of items) if (!ranks.has(key)) ranks.set(key, ranks.size);
  return items.toSorted((a, b) => (ranks.get(a.key) ?? 0) - (ranks.get(b.key) ?? 0));
}
