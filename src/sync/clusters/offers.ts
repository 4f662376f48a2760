import { assign, type Bid } from '../assign/assignment.ts';
import { inOrder } from '../object-type.ts';
import { ceilingOf, hasVeto, type Pair } from '../scales.ts';
import type { Candidates } from '../candidates.ts';
import type { Table } from '../columns/table.ts';
import { sharedProvider, type Cluster } from './cluster.ts';
import type { Constraints } from './constraints.ts';

/** Two clusters that are free to be merged, and the candidates between them. */
export interface Offer {
  /** `first` holds `pair.a`, and `second` holds `pair.b`. */
  first: Cluster;
  second: Cluster;
  readonly candidates: Pair[];
  /** All that the two clusters' records say of each other. */
  pair: Pair;
  confidence: number;
  /** Why it must be asked about, however sure. */
  readonly note: string | undefined;
}

/** Gathers candidates into offers, and gives each its confidence. Leaves out those that can no longer be linked. */
export function makeOffers(
  open: readonly Pair[],
  clusterOf: readonly Cluster[],
  candidates: Candidates,
  constraints: Constraints,
): Offer[] {
  const { table } = candidates;
  const gathered: Offer[] = [];
  const byClusters = new Map<number, Offer>();
  for (const pair of open) {
    const first = clusterOf[pair.a]!;
    const second = clusterOf[pair.b]!;
    if (first === second || sharedProvider(table, first, second) !== undefined) continue;
    const key = isPlain(first, second) ? undefined : table.pairKey(first.records[0]!, second.records[0]!);
    const known = key === undefined ? undefined : byClusters.get(key);
    if (known) {
      known.candidates.push(pair);
      if (pair.weight > known.pair.weight) Object.assign(known, { first, second, pair });
      continue;
    }
    const obstacle = constraints.between(first, second);
    if (obstacle?.binds) continue;
    const offer = { first, second, candidates: [pair], pair, confidence: 1, note: obstacle?.note };
    gathered.push(offer);
    if (key !== undefined) byClusters.set(key, offer);
  }

  const offers = gathered.filter((offer) => {
    if (isPlain(offer.first, offer.second)) return true;
    const lead = offer.pair;
    offer.pair = candidates.pool(lead, offer.first.records, offer.second.records);
    // A veto that only a third record brings is a clash, and no mere doubt.
    return hasVeto(lead) || !hasVeto(offer.pair);
  });
  countRivals(offers, candidates);
  return offers;
}

function isPlain(first: Cluster, second: Cluster): boolean {
  return first.records.length + second.records.length === 2;
}

/** An offer competes within each pair of providers that it would link, and is as sure as it is in the hardest. */
function countRivals(offers: readonly Offer[], { table }: Candidates): void {
  const bids: Bid[] = [];
  const bidders: Offer[] = [];
  for (const offer of offers) {
    const { first, second, pair } = offer;
    for (const a of onePerProvider(table, first)) {
      for (const b of onePerProvider(table, second)) {
        const left = Math.min(a, b);
        const right = Math.max(a, b);
        bids.push({ left: table.facing(left, right), right: table.facing(right, left), weight: pair.weight });
        bidders.push(offer);
      }
    }
    offer.confidence = ceilingOf(pair);
  }
  assign(bids).forEach((confidence, at) => {
    bidders[at]!.confidence = Math.min(bidders[at]!.confidence, confidence);
  });
  for (const offer of offers) for (const pair of offer.candidates) pair.confidence = offer.confidence;
}

function onePerProvider({ providerOf }: Table, { records }: Cluster): readonly number[] {
  return records.length === 1
    ? records
    : records.filter((record, at) => at === 0 || providerOf[record] !== providerOf[records[at - 1]!]);
}

/** Strongest first, and in one order whatever the order before. */
export function byStrength(x: Offer, y: Offer): number {
  return y.confidence - x.confidence || y.pair.weight - x.pair.weight || inOrder(x.pair, y.pair);
}
