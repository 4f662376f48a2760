// The expectation step of the fit: which pairs are links, going by the weights as they stand.
import { mix } from '../../model/hash.ts';
import { where } from '../../model/int-list.ts';
import type { RecordPairs } from '../columns/record-pairs.ts';
import type { RecordTable } from '../columns/record-table.ts';
import { type ExpectedLinks, oddsOf, type Training } from '../comparison.ts';
import type { PairTable } from '../pairs/pair-table.ts';

/** The shares from which a pair counts at all, is more likely than not by two to one, and is beyond doubt. */
const SHARE = { possible: 0.01, likely: 0.67, sure: 0.97 };

/** For each two providers, so many links show the shares of levels well enough, and so many pairs of strangers. */
const SAMPLE = { links: 4000, strangers: 1500 };

/** Rivals mostly settle at once, and the shares need not be exact. */
const SWEEPS = 3;

/** Keeps a small rival from being lost to rounding beside a large one. */
const MOST_BITS = 40;

export function trainingAmong(all: Int32Array, pairs: PairTable, table: RecordTable): Training {
  const least = Math.log2(SHARE.possible);
  const open = where(all, (pair) => pairs.weights[pair]! >= least);
  const shares = sharesOf(open, pairs, table);
  const from = (share: number): Int32Array => where(open, (pair) => shares[pair]! >= share);
  const expected = (links: Int32Array): ExpectedLinks => ({
    forEach(visit) {
      for (let at = 0; at < links.length; at++)
        visit(pairs.a(links[at]!), pairs.b(links[at]!), shares[links[at]!]!);
    },
  });
  const [possible, likely] = [from(SHARE.possible), from(SHARE.likely)];
  return {
    count: possible.reduce((sum, pair) => sum + shares[pair]!, 0),
    expected: expected(possible),
    sample: expected(thinned(possible, SAMPLE.links, pairs, table)),
    strangers: strangersTo(thinned(likely, SAMPLE.strangers, pairs, table), pairs, table),
    sure: pairs.recordsOf(from(SHARE.sure)),
    likely: pairs.recordsOf(likely),
    all: pairs.recordsOf(all),
  };
}

/** By pair, its probability with rivals counted, from a few sweeps of belief propagation over all pairs at once. */
function sharesOf(open: Int32Array, pairs: PairTable, table: RecordTable): Float32Array {
  const odds = new Float64Array(open.length);
  const sides = [new Int32Array(open.length), new Int32Array(open.length)] as const;
  for (let at = 0; at < open.length; at++) {
    const pair = open[at]!;
    odds[at] = oddsOf(Math.min(pairs.weights[pair]!, MOST_BITS));
    sides[0][at] = table.facing(pairs.a(pair), pairs.b(pair));
    sides[1][at] = table.facing(pairs.b(pair), pairs.a(pair));
  }
  // For each pair and side, how free its rivals leave the record there.
  const free = sides.map(() => new Float64Array(open.length).fill(1));
  const claims = new Float64Array(table.sides);
  for (let turn = 0; turn < 2 * SWEEPS; turn++) {
    const [nodes, own, other] = [sides[turn % 2]!, free[turn % 2]!, free[1 - (turn % 2)]!];
    claims.fill(1);
    for (let at = 0; at < odds.length; at++) claims[nodes[at]!]! += odds[at]! * other[at]!;
    for (let at = 0; at < odds.length; at++) own[at] = 1 / (claims[nodes[at]!]! - odds[at]! * other[at]!);
  }
  const shares = new Float32Array(pairs.size);
  for (let at = 0; at < open.length; at++) {
    const pair = open[at]!;
    const probability = 1 / (1 + 1 / (odds[at]! * free[0]![at]! * free[1]![at]!));
    if (probability >= SHARE.possible) shares[pair] = pairs.confidence(pair, probability);
  }
  return shares;
}

/** At most about so many for each two providers, evenly spread. */
function thinned(links: Int32Array, most: number, pairs: PairTable, table: RecordTable): Int32Array {
  if (links.length <= most) return links;
  if (table.providers.length === 2) {
    const step = Math.ceil(links.length / most);
    return new Int32Array(Math.ceil(links.length / step)).map((_, at) => links[at * step]!);
  }
  const providersOf = (pair: number): number => table.providerPair(pairs.a(pair), pairs.b(pair));
  const counts = new Uint32Array(table.providers.length ** 2);
  links.forEach((pair) => counts[providersOf(pair)]!++);
  const steps = counts.map((count) => Math.ceil(count / most));
  return where(links, (pair) => --counts[providersOf(pair)]! % steps[providersOf(pair)]! === 0);
}

/** For each link, its record at the smaller provider with some other record of the larger. */
function strangersTo(links: Int32Array, pairs: PairTable, table: RecordTable): RecordPairs {
  const { providerOf, sizes, starts } = table;
  return {
    forEach: (visit) =>
      links.forEach((pair) => {
        const [a, b] = [pairs.a(pair), pairs.b(pair)];
        const [kept, left] = sizes[providerOf[a]!]! <= sizes[providerOf[b]!]! ? [a, b] : [b, a];
        const other = starts[providerOf[left]!]! + ((mix(a, b) >>> 8) % sizes[providerOf[left]!]!);
        if (other !== left) visit(Math.min(kept, other), Math.max(kept, other));
      }),
  };
}
