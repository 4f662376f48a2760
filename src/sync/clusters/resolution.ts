import { addTo, ascending } from '../../model/collections.ts';
import type { Candidates } from '../candidates.ts';
import { inOrder, type Sample } from '../object-type.ts';
import { hasVeto, type Pair } from '../scales.ts';
import { merge, sharedProvider, single, type Cluster, type Join } from './cluster.ts';
import type { Constraints, Ruling } from './constraints.ts';
import { CLASH_CONFIDENCE, clashesAmong, doubtOnPair, doubtsAbout, type Doubt } from './doubts.ts';
import { byStrength, makeOffers, type Offer } from './offers.ts';

/** What a resolution is worked out from. */
export interface Grounds {
  readonly candidates: Candidates;
  readonly constraints: Constraints;
  readonly autoLink: number;
  /** By record, the other ways in which its provider spells the same team. */
  spellings: ReadonlyMap<number, readonly number[]>;
}

/** Spellings are folded only on equal names or on a decisive vote. */
const SPELLING_CONFIDENCE = 0.99;

/** One type's records in clusters, and the questions that are left. */
export class Resolution {
  readonly #grounds: Grounds;
  readonly clusterOf: Cluster[];
  /** By subject. */
  readonly doubts: Map<number, Doubt[]>;

  constructor(grounds: Grounds, from?: Resolution) {
    this.#grounds = grounds;
    this.clusterOf = from?.clusterOf.slice() ?? new Array<Cluster>(grounds.candidates.table.size);
    this.doubts = new Map(from?.doubts);
  }

  /** A copy in which each question's best candidate is joined, where it is more likely than not. */
  withSuggestions(): Resolution {
    const copy = new Resolution(this.#grounds, this);
    const { candidates, constraints } = this.#grounds;
    const suggested = [...this.doubts.values()]
      .flat()
      .filter(({ kind, options }) => kind === 'doubt' && options[0].confidence > 0.5)
      .map(({ options }) => options[0])
      .sort((x, y) => y.confidence - x.confidence || inOrder(x.pair, y.pair));
    for (const { pair, confidence } of suggested) {
      const [first, second] = [copy.clusterOf[pair.a]!, copy.clusterOf[pair.b]!];
      if (sharedProvider(candidates.table, first, second) !== undefined || constraints.between(first, second))
        continue;
      if (!hasVeto(candidates.pool(pair, first.records, second.records)))
        copy.#join({ pair, confidence, by: 'suggestion' });
    }
    return copy;
  }

  /** Works out afresh these records and all that are connected to them. Nothing else can be affected. */
  update(touched: Iterable<number>): void {
    const { candidates, constraints } = this.#grounds;
    const { records, pairs } = this.#connectedTo(touched);
    for (const record of records) this.clusterOf[record] = single(record);
    if (this.doubts.size > 0) for (const record of records) this.doubts.delete(record);
    for (const pair of pairs) pair.confidence = 0;

    const rulings = constraints.acceptedAmong(records);
    this.#obey(rulings);
    this.#foldSpellings(records);
    const { offers, overruled } = this.#link(pairs);

    const unmet = this.#unmet(rulings);
    const asked = new Set(unmet.map(({ options: [{ pair }] }) => this.#clusterKey(pair)));
    const fresh = (pair: Pair): boolean => asked.size === 0 || !asked.has(this.#clusterKey(pair));
    const open = new Set(offers.flatMap((offer) => offer.candidates));
    const onceSure = new Set(overruled.flatMap((offer) => offer.candidates));
    const wasLikely = (pair: Pair): boolean => pair.confidence > CLASH_CONFIDENCE || onceSure.has(pair);
    const doubts = [
      unmet,
      doubtsAbout(
        offers.filter(({ pair }) => fresh(pair)),
        candidates,
      ),
      clashesAmong(
        pairs.filter((pair) => this.#isApart(pair) && wasLikely(pair) && !open.has(pair) && fresh(pair)),
        this.clusterOf,
        candidates,
      ),
    ];
    for (const doubt of doubts.flat()) addTo(this.doubts, doubt.subject, doubt);
  }

  /** The records that candidates, decisions and spellings connect to these, and their candidates, both in order. */
  #connectedTo(touched: Iterable<number>): { records: number[]; pairs: Pair[] } {
    const { candidates, constraints, spellings } = this.#grounds;
    const seen = new Uint8Array(candidates.table.size);
    const records: number[] = [];
    const pairs: Pair[] = [];
    const reach = (record: number): void => {
      if (!seen[record]) records.push(record);
      seen[record] ||= 1;
    };
    for (const record of touched) reach(record);
    for (const record of records) {
      seen[record] = 2;
      for (const pair of candidates.pairs.of(record)) {
        const other = pair.a === record ? pair.b : pair.a;
        if (seen[other] === 2 || !candidates.admits(pair)) continue;
        pairs.push(pair);
        reach(other);
      }
      for (const { a, b } of constraints.on(record)) reach(a === record ? b : a);
      if (spellings.size > 0) spellings.get(record)?.forEach(reach);
    }
    return { records: records.sort(ascending), pairs: pairs.sort(inOrder) };
  }

  #obey(rulings: readonly Ruling[]): void {
    const { candidates, constraints } = this.#grounds;
    // Of several ways to join the same records, a person's own answer is the one to show.
    const isImported = ({ decision }: Ruling): number => Number(decision.imported === true);
    for (const ruling of rulings.toSorted((x, y) => isImported(x) - isImported(y))) {
      const { a, b, decision } = ruling;
      if (decision.doubt !== undefined || !this.#isApart(ruling)) continue;
      if (constraints.between(this.clusterOf[a]!, this.clusterOf[b]!)?.binds) continue;
      this.#join({
        pair: candidates.pair(a, b),
        confidence: 1,
        by: 'analyst',
        authorship: decision.authorship,
      });
    }
  }

  /** Asks about each "same" that is in doubt, or that another decision bars. */
  #unmet(rulings: readonly Ruling[]): Doubt[] {
    return rulings
      .filter(
        (ruling, at) =>
          this.#isApart(ruling) && (ruling.a !== rulings[at - 1]?.a || ruling.b !== rulings[at - 1]?.b),
      )
      .map(({ a, b, decision: { doubt } }) => {
        const note = doubt ?? 'These two were accepted, but another decision keeps them apart.';
        return doubtOnPair(
          doubt === undefined ? 'clash' : 'changed',
          this.#grounds.candidates.pair(a, b),
          this.clusterOf,
          note,
        );
      });
  }

  #foldSpellings(records: readonly number[]): void {
    const { candidates, constraints, spellings } = this.#grounds;
    const { table } = candidates;
    if (spellings.size === 0) return;
    for (const a of records) {
      for (const b of spellings.get(a) ?? []) {
        const [first, second] = [this.clusterOf[a]!, this.clusterOf[b]!];
        if (first === second || constraints.between(first, second)) continue;
        if (sharedProvider(table, first, second, table.providerOf[a]) !== undefined) continue;
        this.#join({ pair: candidates.pair(a, b), confidence: SPELLING_CONFIDENCE, by: 'engine' });
      }
    }
  }

  /**
   * Links what is sure, strongest first, and tries the rest again against the grown clusters.
   * Gives the offers that stay open, and those that were once sure but lost to a stronger link.
   */
  #link(pairs: readonly Pair[]): { offers: Offer[]; overruled: Offer[] } {
    const { candidates, constraints, autoLink } = this.#grounds;
    const deferred: Offer[] = [];
    for (let open = pairs; ;) {
      const offers = makeOffers(open, this.clusterOf, candidates, constraints);
      const sure = offers.filter(({ confidence, note }) => confidence >= autoLink && note === undefined);
      if (sure.length === 0) return { offers, overruled: deferred.filter(({ pair }) => this.#isApart(pair)) };
      // With two providers, no two sure offers can want the same cluster.
      if (candidates.table.providers.length > 2) sure.sort(byStrength);
      for (const offer of sure) {
        const { first, second, pair, confidence } = offer;
        if (this.clusterOf[pair.a] === first && this.clusterOf[pair.b] === second)
          this.#join({ pair, confidence, by: 'engine' });
        else deferred.push(offer);
      }
      open = offers.filter((offer) => this.#isApart(offer.pair)).flatMap((offer) => offer.candidates);
    }
  }

  #join(join: Join): void {
    const cluster = merge(this.clusterOf[join.pair.a]!, this.clusterOf[join.pair.b]!, join);
    for (const record of cluster.records) this.clusterOf[record] = cluster;
  }

  #isApart({ a, b }: Sample): boolean {
    return this.clusterOf[a] !== this.clusterOf[b];
  }

  #clusterKey({ a, b }: Sample): number {
    return this.#grounds.candidates.table.pairKey(
      this.clusterOf[a]!.records[0]!,
      this.clusterOf[b]!.records[0]!,
    );
  }
}
