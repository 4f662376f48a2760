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
