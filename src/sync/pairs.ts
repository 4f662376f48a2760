import { addTo, ascending, range } from './collections.ts';
import { forEachBlock } from './index-keys.ts';
import type { AddKey, Sample } from './object-type.ts';
import type { Pair, Scales } from './scales.ts';
import type { Table } from './table.ts';

/** Below odds of 1 in 128 a pair can neither be asked about nor matter as a rival. */
export const LEAST_WEIGHT = -7;

/** What learning may yet add to a pair that was weighed before it. */
const LEARNING_MARGIN = 4;

/** A key that makes more pairs for each record that has it says little, and would make the work quadratic. */
const PAIRS_PER_KEYED_RECORD = 10;

/** In a group, all leftovers are compared, up to this many pairs for each of its records. */
const LEFTOVER_PAIRS_PER_RECORD = 25;

/** Constant evidence, such as names, from which a record is no longer a leftover. */
const CONVINCING_BITS = 11;

/** From this size on a group's loose keys may all be too common, so the precise ones are used as well. */
const LARGE_GROUP = 200;

/** The group under which `suggest` files its pairs. Real groups are never negative. */
const SUGGESTED = -1;

const NONE: readonly never[] = [];

type Visit = (a: number, b: number) => void;

/**
 * The pairs worth weighing, found through indexes so that work grows with the records and never with their product.
 * They depend on the records' present groups, and not on the groups that they were in before.
 */
export class Pairs {
  readonly #table: Table;
  readonly #scales: Scales;
  readonly #pairsOf: (readonly Pair[])[];
  readonly #groupsOf: (readonly number[])[];
  readonly #members = new Map<number, number[]>();
  readonly #proposed = new Map<number, readonly Pair[]>();

  constructor(table: Table, scales: Scales) {
    this.#table = table;
    this.#scales = scales;
    this.#pairsOf = new Array<readonly Pair[]>(table.size).fill(NONE);
    this.#groupsOf = new Array<readonly number[]>(table.size).fill(NONE);
    if (table.providers.length < 2) return;

    const records = range(table.size);
    this.#forEachSharing(records, this.#addKeys, (a, b) => {
      if (this.find(a, b)) return;
      const pair = scales.weigh(a, b);
      if (pair.weight >= LEAST_WEIGHT - LEARNING_MARGIN && scales.hasCommonGround(pair)) this.#hold(pair);
    });
    this.regroup(records);
  }

  of(record: number): readonly Pair[] {
    return this.#pairsOf[record]!;
  }

  find(a: number, b: number): Pair | undefined {
    for (const pair of this.#pairsOf[a]!) if (pair.a === b || pair.b === b) return pair;
    return undefined;
  }

  all(): Pair[] {
    const all: Pair[] = [];
    this.#pairsOf.forEach((pairs, record) => {
      for (const pair of pairs) if (pair.a === record) all.push(pair);
    });
    return all;
  }

  /** Looks again at the groups that these records were in or now are in. Gives all members of those groups. */
  regroup(records: readonly number[]): number[] {
    const grouping = this.#scales.comparisons.find((comparison) => comparison.groups);
    if (!grouping?.groups || this.#table.providers.length < 2) return [];
    const moved = new Uint8Array(this.#table.size);
    const joiners = new Map<number, number[]>();
    for (const record of records) {
      moved[record] = 1;
      for (const group of this.#groupsOf[record]!) if (!joiners.has(group)) joiners.set(group, []);
      this.#groupsOf[record] = grouping.groups(record);
      for (const group of this.#groupsOf[record]) addTo(joiners, group, record);
    }
    const touched: number[] = [];
    for (const [group, joining] of joiners) {
      const staying = this.#members.get(group)?.filter((record) => !moved[record]) ?? [];
      const members = staying.concat(joining).sort(ascending);
      this.#members.set(group, members);
      this.#replace(group, this.#search(members));
      for (const member of members) touched.push(member);
    }
    return touched;
  }

  /** Takes pairs that no index would find, such as teams with the same squad, in place of those given before. */
  suggest(samples: readonly Sample[]): void {
    this.#replace(
      SUGGESTED,
      samples.map(({ a, b }) => this.#hold(this.find(a, b) ?? this.#scales.weigh(a, b))),
    );
  }

  /** Finds and holds a group's pairs: those that share a key, then those among the leftovers. */
  #search(members: readonly number[]): Pair[] {
    const table = this.#table;
    const found: Pair[] = [];
    const tried = new Set<number>();
    const convinced = new Set<number>();
    const attempt: Visit = (a, b) => {
      if (tried.size === tried.add(table.pairKey(a, b)).size) return;
      let pair = this.find(a, b);
      if (pair) this.#scales.reweigh(pair);
      else pair = this.#scales.weigh(a, b);
      if (!this.#scales.hasCommonGround(pair)) return;
      found.push(this.#hold(pair));
      if (this.#scales.constantWeight(pair) >= CONVINCING_BITS) {
        convinced.add(table.facing(a, b)).add(table.facing(b, a));
      }
    };
    this.#forEachSharing(members, this.#addGroupKeys, attempt);
    if (members.length > LARGE_GROUP) this.#forEachSharing(members, this.#addKeys, attempt);

    this.#forEachTwoProviders(members, (first, second) => {
      const left = first.filter((record) => !convinced.has(table.facing(record, second[0]!)));
      const right = second.filter((record) => !convinced.has(table.facing(record, first[0]!)));
      if (left.length * right.length > LEFTOVER_PAIRS_PER_RECORD * (first.length + second.length)) return;
      for (const a of left) for (const b of right) attempt(a, b);
    });
    return found;
  }

  readonly #addKeys = (record: number, add: AddKey): void => {
    for (const comparison of this.#scales.comparisons) comparison.keys?.(record, add);
  };

  readonly #addGroupKeys = (record: number, add: AddKey): void => {
    for (const comparison of this.#scales.comparisons) comparison.groupKeys?.(record, add);
  };

  #forEachSharing(
    records: readonly number[],
    keysOf: (record: number, add: AddKey) => void,
    visit: Visit,
  ): void {
    const across = (first: readonly number[], second: readonly number[]): void => {
      if (first.length * second.length > PAIRS_PER_KEYED_RECORD * (first.length + second.length)) return;
      for (const a of first) for (const b of second) visit(a, b);
    };
    forEachBlock(records, keysOf, (block) => this.#forEachTwoProviders(block, across));
  }

  /** Splits sorted records by provider, and visits every two of the parts. */
  #forEachTwoProviders(records: readonly number[], visit: (first: number[], second: number[]) => void): void {
    const { providerOf } = this.#table;
    const parts: number[][] = [];
    for (let start = 0, end = 1; start < records.length; start = end++) {
      while (end < records.length && providerOf[records[end]!] === providerOf[records[start]!]) end++;
      const part = records.slice(start, end);
      for (const earlier of parts) visit(earlier, part);
      parts.push(part);
    }
  }

  #replace(group: number, pairs: readonly Pair[]): void {
    for (const pair of this.#proposed.get(group) ?? NONE) {
      if (--pair.holders > 0) continue;
      for (const end of [pair.a, pair.b]) this.#pairsOf[end] = this.of(end).filter((other) => other !== pair);
    }
    this.#proposed.set(group, pairs);
  }

  #hold(pair: Pair): Pair {
    if (pair.holders++ === 0) {
      // Unlike push, concat leaves no spare room, which counts with a list for every record.
      this.#pairsOf[pair.a] = this.of(pair.a).concat(pair);
      this.#pairsOf[pair.b] = this.of(pair.b).concat(pair);
    }
    return pair;
  }
}
