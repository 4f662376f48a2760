import { addTo, ascending, range } from '../../model/collections.ts';
import type { Progress } from '../../model/mapping.ts';
import type { RecordPair } from '../columns/record-pairs.ts';
import type { RecordTable } from '../columns/record-table.ts';
import type { AddKey, SyncContext } from '../comparison.ts';
import type { PairIndex } from '../pairs/pair-index.ts';
import type { PairTable } from '../pairs/pair-table.ts';
import { type Crowd, Search, THOROUGH } from './search.ts';

/** Below odds of 1 in 128 a pair can neither be asked about nor matter as a rival. */
export const LEAST_WEIGHT = -7;

/** What learning may yet add to a pair that was weighed before it. */
const LEARNING_MARGIN = 4;

/** The weight from which a pair convinces, its odds against a lookalike, and within a group the weight of its names alone. */
const CONVINCING_BITS = { weight: 11, lookalike: 7, constant: 7 };

/** From this size on a group's loose keys may all be too common, so the precise ones are used as well. */
const LARGE_GROUP = 200;

const GROUPS_PER_REPORT = 200;

/** The group under which `suggest` files its pairs. Real groups are never negative. */
const SUGGESTED = -1;

const NONE: readonly never[] = [];

/**
 * Finds the pairs worth weighing, through indexes so that work grows with the records and never with their product.
 * They depend on the records' present groups, and not on the groups that they were in before.
 */
export class PairSearch {
  readonly crowds: Crowd[] = [];
  readonly #table: RecordTable;
  readonly #pairs: PairTable;
  readonly #index: PairIndex;
  readonly #search: Search;
  /** By group, its records and the pairs found among them. */
  readonly #members = new Map<number, number[]>();
  readonly #found = new Map<number, readonly number[]>();
  readonly #searched = new WeakSet<object>();
  readonly #groupsOf: (readonly number[])[];

  constructor(
    { table, schema }: SyncContext,
    pairs: PairTable,
    index: PairIndex,
    onProgress?: (progress: Progress) => void,
  ) {
    this.#table = table;
    this.#pairs = pairs;
    this.#index = index;
    this.#search = new Search(table);
    this.#groupsOf = new Array<readonly number[]>(table.size).fill(NONE);
    if (table.providers.length < 2) return;

    const records = range(table.size);
    this.#regroup(records, (share) =>
      onProgress?.({ step: `Comparing ${schema.plural} team by team`, done: 0.3 + 0.5 * share }),
    );
    onProgress?.({ step: `Comparing ${schema.plural} across the files`, done: 0.8 });
    // The search across the files passes these by, so they must stay if their teams are parted.
    for (let pair = 0; pair < pairs.size; pair++) if (this.#convinces(pair)) index.hold(pair);
    this.#searchFiles(this.#addKeys, this.crowds);
  }

  /** Searches by the keys that the evidence has learnt. The weights must be up to date. */
  widen(): void {
    const keys = this.#pairs.comparisons.flatMap((comparison) => comparison.learntKeys?.() ?? []);
    // Keys that have not changed would find little more after a second fit.
    const isNew = keys.some((own) => !this.#searched.has(own));
    for (const own of keys) this.#searched.add(own);
    if (isNew) this.#searchFiles((record, add) => keys.forEach((own) => own(record, add)));
  }

  #searchFiles(keysOf: (record: number, add: AddKey) => void, crowds?: Crowd[]): void {
    const [table, pairs, index] = [this.#table, this.#pairs, this.#index];
    const records = range(table.size);
    this.#search.begin((a, b, isCommonKey) => {
      // Only a rare name makes a vetoed pair worth asking about, and that has a key nearly to itself.
      if (isCommonKey && table.size > THOROUGH && pairs.rulesOut(a, b)) return false;
      const pair = index.find(a, b) ?? pairs.weigh(a, b);
      if (pairs.weights[pair]! < LEAST_WEIGHT - LEARNING_MARGIN || !pairs.resemblesOnIdentifier(pair))
        return false;
      return this.#convinces(index.hold(pair));
    }, crowds);
    this.#search.byKeys(
      table.size > THOROUGH ? records.filter((record) => !this.#hasAllPartners(record)) : records,
      keysOf,
    );
  }

  /** Looks again at the groups that these records, in ascending order, were in or now are in. Gives all members of those groups. */
  regroup(records: readonly number[]): number[] {
    return this.#regroup(records).flatMap((group) => this.#members.get(group)!);
  }

  /** Gives the groups. */
  #regroup(records: readonly number[], report?: (share: number) => void): number[] {
    const grouping = this.#pairs.comparisons.find((comparison) => 'groups' in comparison);
    const groups = grouping?.groups?.bind(grouping);
    if (!groups || this.#table.providers.length < 2) return [];
    const moved = new Uint8Array(this.#table.size);
    const joiners = new Map<number, number[]>();
    records.forEach((record) => {
      moved[record] = 1;
      for (const group of this.#groupsOf[record]!) if (!joiners.has(group)) joiners.set(group, []);
      this.#groupsOf[record] = groups(record);
      for (const group of this.#groupsOf[record]) addTo(joiners, group, record);
    });
    let searched = 0;
    for (const [group, joining] of joiners) {
      if (searched++ % GROUPS_PER_REPORT === 0) report?.(searched / joiners.size);
      const staying = this.#members.get(group)?.filter((record) => !moved[record]) ?? [];
      const members = staying.length === 0 ? joining : staying.concat(joining).sort(ascending);
      this.#members.set(group, members);
      this.#replace(group, this.#searchGroup(members));
    }
    return [...joiners.keys()];
  }

  /** Takes pairs that no index would find, such as teams with the same squad, in place of those given before. */
  suggest(suggested: readonly RecordPair[]): void {
    this.#replace(
      SUGGESTED,
      suggested.map(({ a, b }) => this.#index.hold(this.#index.find(a, b) ?? this.#pairs.weigh(a, b))),
    );
  }

  /** Finds and holds a group's pairs: those that share a key, then those among the leftovers. */
  #searchGroup(members: readonly number[]): readonly number[] {
    const table = this.#table;
    if (table.providerOf[members[0] ?? 0] === table.providerOf[members.at(-1) ?? 0]) return NONE;
    const pairs = this.#pairs;
    const found = new Set<number>();
    const eliminates = pairs.comparisons.some((comparison) => comparison.eliminates);
    this.#search.begin((a, b, isCommonKey) => {
      let pair = this.#index.find(a, b);
      if (pair === undefined) pair = pairs.weigh(a, b);
      else if (found.has(pair)) return false;
      else pairs.reweigh(pair);
      if (
        !pairs.resemblesOnIdentifier(pair) &&
        !(eliminates && (!isCommonKey || pairs.constantWeight(pair) > LEAST_WEIGHT))
      )
        return false;
      found.add(this.#index.hold(pair));
      return this.#convinces(
        pair,
        pairs.constantWeight(pair) >= (eliminates ? CONVINCING_BITS.constant : CONVINCING_BITS.weight),
      );
    });
    // Two records need no index.
    if (members.length > 2) this.#search.byKeys(members, this.#addGroupKeys);
    if (members.length > LARGE_GROUP) this.#search.byKeys(members, this.#addKeys);
    this.#search.leftovers(members);
    return [...found];
  }

  #convinces(pair: number, isWeighty = this.#pairs.weights[pair]! >= CONVINCING_BITS.weight): boolean {
    const lookalike = this.#pairs.lookalikes.of(pair)?.inGroup ?? Infinity;
    return isWeighty && lookalike >= CONVINCING_BITS.lookalike && this.#pairs.ceiling(pair) === 1;
  }

  /** Whether it has a convincing partner at every other provider, so that its groups have told all there is. */
  #hasAllPartners(record: number): boolean {
    const { providerOf, providers } = this.#table;
    const pairs = this.#pairs;
    const convincing = this.#index.of(record).filter((pair) => this.#convinces(pair));
    const partners = convincing.map((pair) => providerOf[pairs.other(pair, record)]);
    return (partners.length < 2 ? partners.length : new Set(partners).size) === providers.length - 1;
  }

  readonly #addKeys = (record: number, add: AddKey): void => {
    this.#pairs.comparisons.forEach((comparison) => comparison.keys?.(record, add));
  };

  readonly #addGroupKeys = (record: number, add: AddKey): void => {
    this.#pairs.comparisons.forEach((comparison) => comparison.groupKeys?.(record, add));
  };

  #replace(group: number, pairs: readonly number[]): void {
    for (const pair of this.#found.get(group) ?? NONE) this.#index.release(pair);
    this.#found.set(group, pairs);
  }
}
