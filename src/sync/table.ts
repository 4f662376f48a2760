import { compareText } from '../model/order.ts';
import { compareRefs, type ProviderRecord, type RecordRef } from '../model/record.ts';
import { groupBy } from './collections.ts';

/**
 * The records of one type, numbered in order of provider and id. The engine works on these numbers,
 * which is why the order of rows and files cannot change a result.
 */
export class Table {
  readonly records: readonly ProviderRecord[];
  readonly providers: readonly string[];
  /** By record number, the provider's place in `providers`. */
  readonly providerOf: Uint16Array;
  /** By provider, how many records it has. */
  readonly sizes: readonly number[];

  constructor(records: readonly ProviderRecord[]) {
    const byProvider = groupBy(records, (record) => record.provider);
    this.providers = [...byProvider.keys()].sort(compareText);
    const lists = this.providers.map((name) => byProvider.get(name)!.sort((a, b) => compareText(a.id, b.id)));
    this.records = ([] as ProviderRecord[]).concat(...lists);
    this.sizes = lists.map((list) => list.length);
    this.providerOf = new Uint16Array(records.length);
    let start = 0;
    this.sizes.forEach((size, provider) => this.providerOf.fill(provider, start, (start += size)));
  }

  get size(): number {
    return this.records.length;
  }

  numberOf(ref: RecordRef): number | undefined {
    let low = 0;
    let high = this.records.length - 1;
    while (low <= high) {
      const middle = (low + high) >>> 1;
      const order = compareRefs(this.records[middle]!, ref);
      if (order === 0) return middle;
      if (order < 0) low = middle + 1;
      else high = middle - 1;
    }
    return undefined;
  }

  /** One number for two records, whichever way round. */
  pairKey(a: number, b: number): number {
    return a < b ? a * this.size + b : b * this.size + a;
  }

  /** One number for the providers of two records, whichever way round. */
  providerPair(a: number, b: number): number {
    const [first, second] = a < b ? [a, b] : [b, a];
    return this.providerOf[first]! * this.providers.length + this.providerOf[second]!;
  }

  /** One number for a record as seen from the provider of another. */
  facing(record: number, other: number): number {
    return record * this.providers.length + this.providerOf[other]!;
  }

  /** By record number, a field's distinct values in sorted order. `parse` runs once for each provider and value. */
  column<T>(field: string, parse: (value: string, provider: number) => T | undefined): (readonly T[])[] {
    const none: readonly T[] = [];
    const parsed = this.providers.map(() => new Map<string, readonly T[]>());
    const lookUp = (value: string | undefined, provider: number): readonly T[] => {
      if (value === undefined) return none;
      let found = parsed[provider]!.get(value);
      if (!found) {
        const result = parse(value, provider);
        found = result === undefined ? none : [result];
        parsed[provider]!.set(value, found);
      }
      return found;
    };
    return this.records.map(({ rows }, number) => {
      const provider = this.providerOf[number]!;
      const first = rows[0]?.values[field];
      if (rows.every((row) => row.values[field] === first)) return lookUp(first, provider);
      const values = new Set(rows.flatMap((row) => row.values[field] ?? []));
      return [...values].sort(compareText).flatMap((value) => lookUp(value, provider));
    });
  }
}
