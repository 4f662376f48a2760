import { cellOf, isList, isObject } from '../formats/flatten.ts';

function ownValue(object: unknown, key: string): unknown {
  return isObject(object) && Object.hasOwn(object, key) ? object[key] : undefined;
}

/** Converters of XML to JSON write an attribute as `@key`, or among `@attributes`. */
function childOf(object: unknown, key: string): unknown {
  return (
    ownValue(object, key) ?? ownValue(object, `@${key}`) ?? ownValue(ownValue(object, '@attributes'), key)
  );
}

/**
 * A place in a JSON or XML document. Paths have dots, and whatever is not there is simply empty, so that an adapter
 * need not test for each optional part. XML does not tell a list of one from a single element, and neither does this.
 */
export class Tree {
  readonly value: unknown;

  constructor(value: unknown) {
    this.value = value;
  }

  get exists(): boolean {
    return this.value !== undefined && this.value !== null;
  }

  /** What is at the first of these paths that exists. A step into a list goes into its first item. */
  at(...paths: string[]): Tree {
    for (const path of paths) {
      let { value } = this;
      for (const key of path.split('.')) {
        const object: unknown = isList(value) ? value[0] : value;
        value = childOf(object, key);
      }
      if (value !== undefined && value !== null) return new Tree(value);
    }
    return new Tree(undefined);
  }

  /** Like `at`, but stays here where none of the wrappers is present. */
  within(...wrappers: string[]): Tree {
    const inner = this.at(...wrappers);
    return typeof inner.value === 'object' ? inner : this;
  }

  /** Whether all of these paths exist. */
  has(...paths: string[]): boolean {
    return paths.every((path) => this.at(path).exists);
  }

  /** The first of these paths that holds some text or a number. Without a path, this place's own. */
  text(...paths: string[]): string | undefined {
    if (paths.length > 0) return paths.map((path) => this.at(path).text()).find(Boolean);
    const value: unknown = isList(this.value) ? this.value[0] : this.value;
    return cellOf(isObject(value) ? (value['#text'] ?? value['@value']) : value).trim() || undefined;
  }

  /** The items at the first of these paths that exists. Without a path, this place's own. */
  list(...paths: string[]): Tree[] {
    const { value } = paths.length > 0 ? this.at(...paths) : this;
    return (isList(value) ? value.flat() : [value])
      .map((item) => new Tree(item))
      .filter((item) => item.exists);
  }

  /** The keys and values of an object that is keyed by id. */
  entries(path?: string): [string, Tree][] {
    const { value } = path === undefined ? this : this.at(path);
    return isObject(value) ? Object.entries(value).map(([key, item]) => [key, new Tree(item)]) : [];
  }

  /** The first item at `path` whose `key` has this value, in any case. */
  find(path: string, key: string, value: string | undefined): Tree {
    const wanted = value?.toLowerCase() ?? '';
    return this.list(path).find((item) => item.text(key)?.toLowerCase() === wanted) ?? new Tree(undefined);
  }
}
