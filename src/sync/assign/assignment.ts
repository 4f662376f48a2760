import { addTo, range } from '../../model/collections.ts';

/** A possible link between two seats. A seat is always on the same side, and takes at most one link. */
export interface Bid {
  readonly left: number;
  readonly right: number;
  /** In bits, against both seats staying empty. */
  readonly weight: number;
}

/** Up to this many connected bids, every way to choose among them is counted. */
const EXACT_LIMIT = 16;

const PROPAGATION_ROUNDS = 30;

/** Keeps products of odds within floating point. */
const MOST_BITS = 60;

export function probability(bits: number): number {
  return 1 / (1 + 2 ** -bits);
}

/** Turns weights into confidences, one to one and with no partner always an option. Two equal rivals get about 0.5 each. */
export function assign(bids: readonly Bid[]): number[] {
  const confidences = bids.map(({ weight }) => probability(weight));
  const contested = contestedAmong(bids);
  const bidsAt = new Map<number, number[]>();
  for (const at of contested) {
    addTo(bidsAt, bids[at]!.left, at);
    addTo(bidsAt, bids[at]!.right, at);
  }
  const seen = new Uint8Array(bids.length);
  for (const start of contested) {
    if (seen[start]) continue;
    seen[start] = 1;
    const places = [start];
    for (const at of places) {
      for (const seat of [bids[at]!.left, bids[at]!.right]) {
        for (const rival of bidsAt.get(seat) ?? []) {
          if (!seen[rival]) places.push(rival);
          seen[rival] = 1;
        }
        bidsAt.delete(seat);
      }
    }
    const part = places.map((at) => bids[at]!);
    const odds = part.map((bid) => 2 ** Math.min(bid.weight, MOST_BITS));
    const found = part.length <= EXACT_LIMIT ? enumerate(part, odds) : propagate(part, odds);
    places.forEach((at, place) => (confidences[at] = found[place]!));
  }
  return confidences;
}

/** The places of the bids that share a seat with another. Most do not. */
function contestedAmong(bids: readonly Bid[]): number[] {
  const claims = new Uint32Array(bids.reduce((most, { left, right }) => Math.max(most, left, right), 0) + 1);
  for (const { left, right } of bids) {
    claims[left]!++;
    claims[right]!++;
  }
  return range(bids.length).filter((at) => claims[bids[at]!.left]! + claims[bids[at]!.right]! > 2);
}

function enumerate(bids: readonly Bid[], odds: readonly number[]): number[] {
  const rivals = bids.map((bid) =>
    bids.reduce(
      (mask, other, at) => (other.left === bid.left || other.right === bid.right ? mask | (1 << at) : mask),
      0,
    ),
  );
  const shares = odds.map(() => 0);
  /** The total odds of all choices that add bids from `from` on to those already made, which have odds `made`. */
  const extend = (from: number, barred: number, made: number): number => {
    let total = made;
    for (let at = from; at < bids.length; at++) {
      if (barred & (1 << at)) continue;
      const share = extend(at + 1, barred | rivals[at]!, made * odds[at]!);
      shares[at]! += share;
      total += share;
    }
    return total;
  };
  const total = extend(0, 0, 1);
  return shares.map((share) => share / total);
}

/** Belief propagation, which is linear in the bids. */
function propagate(bids: readonly Bid[], odds: readonly number[]): number[] {
  const lefts = seats(bids, 'left');
  const rights = seats(bids, 'right');
  const freeLeft = new Float64Array(bids.length).fill(1);
  const freeRight = new Float64Array(bids.length).fill(1);
  for (let round = 0; round < PROPAGATION_ROUNDS; round++) {
    for (const seat of lefts.values()) tellFreedom(seat, odds, freeRight, freeLeft);
    for (const seat of rights.values()) tellFreedom(seat, odds, freeLeft, freeRight);
  }
  const confidences = odds.map((own, at) => 1 / (1 + 1 / (own * freeLeft[at]! * freeRight[at]!)));
  return allowForSwaps(bids, odds, confidences, lefts);
}

function seats(bids: readonly Bid[], side: 'left' | 'right'): Map<number, number[]> {
  const bySeat = new Map<number, number[]>();
  bids.forEach((bid, at) => addTo(bySeat, bid[side], at));
  return bySeat;
}

/** Tells each bid at a seat how free its rivals leave that seat. */
function tellFreedom(
  seat: readonly number[],
  odds: readonly number[],
  heard: Float64Array,
  told: Float64Array,
): void {
  // The largest claim is kept apart: subtracting it from a total would lose the small ones to rounding.
  let largest = seat[0]!;
  for (const at of seat) if (odds[at]! * heard[at]! > odds[largest]! * heard[largest]!) largest = at;
  let others = 1;
  for (const at of seat) if (at !== largest) others += odds[at]! * heard[at]!;
  const total = others + odds[largest]! * heard[largest]!;
  for (const at of seat) told[at] = 1 / (at === largest ? others : total - odds[at]! * heard[at]!);
}

/**
 * Between two pairs of namesakes, propagation turns the slightest lead into certainty.
 * So each chosen link is also weighed against exchanging partners with another.
 */
function allowForSwaps(
  bids: readonly Bid[],
  odds: readonly number[],
  confidences: readonly number[],
  lefts: ReadonlyMap<number, readonly number[]>,
): number[] {
  const result = [...confidences];
  const chosenAt = new Map<number, number>();
  for (const [at, bid] of bids.entries()) if (confidences[at]! > 0.5) chosenAt.set(bid.right, at);
  for (const chosen of chosenAt.values()) {
    const swaps = new Map<number, number>();
    for (const instead of lefts.get(bids[chosen]!.left)!) {
      const displaced = chosenAt.get(bids[instead]!.right);
      if (displaced === undefined || displaced === chosen) continue;
      const back = lefts.get(bids[displaced]!.left)!.find((at) => bids[at]!.right === bids[chosen]!.right);
      if (back !== undefined)
        swaps.set(instead, (odds[instead]! * odds[back]!) / (odds[chosen]! * odds[displaced]!));
    }
    const total = [...swaps.values()].reduce((sum, swap) => sum + swap, 1);
    result[chosen] = Math.min(result[chosen]!, 1 / total);
    for (const [instead, swap] of swaps) result[instead] = Math.max(result[instead]!, swap / total);
  }
  return result;
}
