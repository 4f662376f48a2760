import { increment } from '../../model/collections.ts';
import type { ValueColumn } from '../columns/column.ts';
import type { RecordTable } from '../columns/record-table.ts';
import type { ExpectedLinks } from '../comparison.ts';

/** How many links between two values it takes to count as much as what their meanings say. */
const PRIOR_LINKS = 1;

/**
 * Which of two providers' values of a field go together, such as "Right-Back" and "D": how much oftener
 * the links have both than chance would. A value is a number, and belongs to one provider.
 */
export class Association<T> {
  readonly column: ValueColumn<number>;
  readonly meanings: T[] = [];
  readonly #table: RecordTable;
  /** By value, its provider, and how many of that provider's records have it. */
  readonly #providers: number[] = [];
  readonly #counts: Uint32Array;
  /** By provider, how many records have any value. */
  readonly #totals: Uint32Array;
  /** The links by pair of values, and by pair of providers. */
  readonly #together = new Map<number, number>();
  readonly #links = new Map<number, number>();

  constructor(table: RecordTable, field: string, meaningOf: (value: string) => T) {
    this.#table = table;
    this.column = table.column(field, (value, provider) => {
      this.#providers.push(provider);
      return this.meanings.push(meaningOf(value)) - 1;
    });
    this.#counts = new Uint32Array(this.meanings.length);
    this.#totals = new Uint32Array(table.providers.length);
    for (let record = 0; record < table.size; record++) {
      const values = this.column.of(record);
      if (values.length > 0) this.#totals[table.providerOf[record]!]!++;
      for (let at = 0; at < values.length; at++) this.#counts[values[at]!]!++;
    }
  }

  keyOf(x: number, y: number): number {
    return x * this.meanings.length + y;
  }

  /** The share of the records that have the value, at the larger of two values' providers. */
  share(x: number, y: number): number {
    return this.#shareOf(this.#totalOf(x) > this.#totalOf(y) ? x : y);
  }

  learn(links: ExpectedLinks): void {
    this.#together.clear();
    this.#links.clear();
    links.forEach((a, b, share) => {
      const [first, second] = [this.column.of(a), this.column.of(b)];
      if (first.length > 0 && second.length > 0)
        increment(this.#links, this.#table.providerPair(a, b), share);
      for (const x of first) for (const y of second) increment(this.#together, this.keyOf(x, y), share);
    });
  }

  /** The weight of two values, the lower provider's first, starting from what is expected of them `before`. */
  bits(x: number, y: number, before: number): number {
    const providers = this.#providers[x]! * this.#table.providers.length + this.#providers[y]!;
    const byChance = (this.#links.get(providers) ?? 0) * this.#shareOf(x) * this.#shareOf(y);
    // The pair in question may itself be among the links, and must not vouch for itself.
    const seen = Math.max(0, (this.#together.get(this.keyOf(x, y)) ?? 0) - 1);
    return Math.log2((seen + PRIOR_LINKS) / (byChance + PRIOR_LINKS / 2 ** before));
  }

  #totalOf(value: number): number {
    return this.#totals[this.#providers[value]!]!;
  }

  #shareOf(value: number): number {
    return this.#counts[value]! / this.#totalOf(value);
  }
}
