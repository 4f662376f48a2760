import { addTo, ascending, range } from '../../model/collections.ts';
import type { AddKey, Context, Sample } from '../object-type.ts';
import { ceilingOf, type Pair, type Scales } from '../scales.ts';
import { Search, THOROUGH } from './search.ts';
import type { Table } from '../columns/table.ts';

/** Below odds of 1 in 128 a pair can neither be asked about nor matter as a rival. */
export const LEAST_WEIGHT = -7;

/** What learning may yet add to a pair that was weighed before it. */
const LEARNING_MARGIN = 4;

/** The weight from which a pair convinces. Within a group, only constant evidence such as names counts toward it. */
const CONVINCING_BITS = 11;

/** From this size on a group's loose keys may all be too common, so the precise ones are used as well. */
const LARGE_GROUP = 200;

const GROUPS_PER_REPORT = 200;

/** The group under which `suggest` files its pairs. Real groups are never negative. */
const SUGGESTED = -1;

const NONE: readonly never[] = [];

/**
 * The pairs worth weighing, found through indexes so that work grows with the records and never with their product.
 * They depend on the records' present groups, and not on the groups that they were in before.
 */
export class Pairs {
  readonly #table: Table;
  readonly #scales: Scales;
  readonly #search: Search;
  readonly #pairsOf: (readonly Pair[])[];
  readonly #groupsOf: (readonly number[])[];
  readonly #members = new Map<number, number[]>();
  readonly #proposed = new Map<number, readonly Pair[]>();

  constructor({ table, schema, onProgress }: Context, scales: Scales) {
    this.#table = table;
    this.#scales = scales;
    this.#search = new Search(table);
    this.#pairsOf = new Array<readonly Pair[]>(table.size).fill(NONE);
    this.#groupsOf = new Array<readonly number[]>(table.size).fill(NONE);
    if (table.providers.length < 2) return;

    const records = range(table.size);
    this.regroup(records, (share) =>
      onProgress?.({ step: `Comparing ${schema.plural} team by team`, done: 0.3 + 0.5 * share }),
    );
    onProgress?.({ step: `Comparing ${schema.plural} across the files`, done: 0.8 });
    this.#search.begin((a, b, isInCrowd) => {
      // Only a rare name makes a vetoed pair worth asking about, and that has a key nearly to itself.
      if (isInCrowd && table.size > THOROUGH && scales.rulesOut(a, b)) return false;
      const pair = this.find(a, b) ?? scales.weigh(a, b);
      if (pair.weight < LEAST_WEIGHT - LEARNING_MARGIN || !scales.hasCommonGround(pair)) return false;
      this.#hold(pair);
      return this.#convinces(pair, pair.weight);
    });
    this.#search.byKeys(
      table.size > THOROUGH ? records.filter((record) => !this.#isAtHome(record)) : records,
      this.#addKeys,
    );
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
  regroup(records: readonly number[], report?: (share: number) => void): number[] {
    const grouping = this.#scales.comparisons.find((comparison) => 'groups' in comparison);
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
    let searched = 0;
    for (const [group, joining] of joiners) {
      if (searched++ % GROUPS_PER_REPORT === 0) report?.(searched / joiners.size);
      const staying = this.#members.get(group)?.filter((record) => !moved[record]) ?? [];
      const members = staying.concat(joining).sort(ascending);
      this.#members.set(group, members);
      this.#replace(group, this.#searchGroup(members));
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
  #searchGroup(members: readonly number[]): readonly Pair[] {
    const table = this.#table;
    if (table.providerOf[members[0] ?? 0] === table.providerOf[members.at(-1) ?? 0]) return NONE;
    const found: Pair[] = [];
    const tried = new Set<number>();
    this.#search.begin((a, b) => {
      if (tried.size === tried.add(table.pairKey(a, b)).size) return false;
      let pair = this.find(a, b);
      if (pair) this.#scales.reweigh(pair);
      else pair = this.#scales.weigh(a, b);
      if (!this.#scales.hasCommonGround(pair)) return false;
      found.push(this.#hold(pair));
      return this.#convinces(pair, this.#scales.constantWeight(pair));
    });
    // Two records need no index.
    if (members.length > 2) this.#search.byKeys(members, this.#addGroupKeys);
    if (members.length > LARGE_GROUP) this.#search.byKeys(members, this.#addKeys);
    this.#search.leftovers(members);
    return found;
  }

  #convinces(pair: Pair, weight: number): boolean {
    return weight >= CONVINCING_BITS && ceilingOf(pair) === 1;
  }

  /** Whether it has a convincing partner at every other provider, so that its groups have told all there is. */
  #isAtHome(record: number): boolean {
    const { providerOf, providers } = this.#table;
    const met: number[] = [];
    for (const pair of this.of(record)) {
      const provider = providerOf[pair.a === record ? pair.b : pair.a]!;
      if (this.#convinces(pair, pair.weight) && !met.includes(provider)) met.push(provider);
    }
    return met.length === providers.length - 1;
  }

  readonly #addKeys = (record: number, add: AddKey): void => {
    for (const comparison of this.#scales.comparisons) comparison.keys?.(record, add);
  };

  readonly #addGroupKeys = (record: number, add: AddKey): void => {
    for (const comparison of this.#scales.comparisons) comparison.groupKeys?.(record, add);
  };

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
