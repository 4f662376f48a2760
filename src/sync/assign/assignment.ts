import { groupBy, range } from '../../model/collections.ts';
import { oddsOf } from '../comparison.ts';

/** Possible links, as columns. Each is between two nodes, and a node is always on the same side and takes one link at most. */
export interface Edges {
  readonly left: Int32Array;
  readonly right: Int32Array;
  /** In bits, against both nodes staying without a link. */
  readonly weightOf: (edge: number) => number;
}

/** Edges that compete with each other. */
interface Rivals {
  readonly left: readonly number[];
  readonly right: readonly number[];
  readonly odds: readonly number[];
}

/** Up to this many connected edges, every way to choose among them is counted. */
const EXACT_LIMIT = 16;

const PROPAGATION_ROUNDS = 30;

/** Keeps products of odds within floating point. */
const MOST_BITS = 60;

export function probability(bits: number): number {
  return 1 / (1 + oddsOf(-bits));
}

/** Turns weights into confidences, one to one and with no partner always an option. Two equal rivals get about 0.5 each. */
export function assign({ left, right, weightOf }: Edges): Float64Array {
  // Each node's edges, as linked lists. An edge is an item in two, and items are counted from 1.
  const most = (nodes: Int32Array) => nodes.reduce((highest, node) => Math.max(highest, node), 0);
  const first = new Uint32Array(Math.max(most(left), most(right)) + 1);
  const next = new Uint32Array(2 * left.length + 1);
  for (let item = 2 * left.length; item > 0; item--) {
    const node = (item % 2 === 1 ? left : right)[(item - 1) >> 1]!;
    next[item] = first[node]!;
    first[node] = item;
  }
  const confidences = new Float64Array(left.length);
  const seen = new Uint8Array(left.length);
  const reach = (node: number, edges: number[]): void => {
    for (let item = first[node]!; item > 0; item = next[item]!) {
      if (!seen[(item - 1) >> 1]) edges.push((item - 1) >> 1);
      seen[(item - 1) >> 1] = 1;
    }
    first[node] = 0;
  };
  for (let start = 0; start < left.length; start++) {
    if (seen[start]) continue;
    if (next[2 * start + 1] === 0 && next[2 * start + 2] === 0) {
      confidences[start] = probability(weightOf(start));
      continue;
    }
    seen[start] = 1;
    const edges = [start];
    for (const edge of edges) {
      reach(left[edge]!, edges);
      reach(right[edge]!, edges);
    }
    const rivals = {
      left: edges.map((edge) => left[edge]!),
      right: edges.map((edge) => right[edge]!),
      odds: edges.map((edge) => oddsOf(Math.min(weightOf(edge), MOST_BITS))),
    };
    const found = edges.length <= EXACT_LIMIT ? enumerate(rivals) : propagate(rivals);
    edges.forEach((edge, at) => (confidences[edge] = found[at]!));
  }
  return confidences;
}

function enumerate({ left, right, odds }: Rivals): number[] {
  const rivals = odds.map((_, own) =>
    odds.reduce(
      (mask, _, at) => (left[at] === left[own] || right[at] === right[own] ? mask | (1 << at) : mask),
      0,
    ),
  );
  const shares = odds.map(() => 0);
  /** The total odds of all choices that add edges from `from` on to those already made, which have odds `made`. */
  const extend = (from: number, barred: number, made: number): number => {
    let total = made;
    for (let at = from; at < odds.length; at++) {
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

/** Belief propagation, which is linear in the edges. */
function propagate(rivals: Rivals): number[] {
  const { odds } = rivals;
  const lefts = groupBy(range(odds.length), (at) => rivals.left[at]!);
  const rights = groupBy(range(odds.length), (at) => rivals.right[at]!);
  const freeLeft = new Float64Array(odds.length).fill(1);
  const freeRight = new Float64Array(odds.length).fill(1);
  for (let round = 0; round < PROPAGATION_ROUNDS; round++) {
    for (const node of lefts.values()) passMessages(node, odds, freeRight, freeLeft);
    for (const node of rights.values()) passMessages(node, odds, freeLeft, freeRight);
  }
  const confidences = odds.map((own, at) => 1 / (1 + 1 / (own * freeLeft[at]! * freeRight[at]!)));
  return allowForSwaps(rivals, confidences, lefts);
}

/** Tells each edge at a node how free its rivals leave that node. */
function passMessages(
  node: readonly number[],
  odds: readonly number[],
  incoming: Float64Array,
  outgoing: Float64Array,
): void {
  // The largest claim is kept apart: subtracting it from a total would lose the small ones to rounding.
  let largest = node[0]!;
  for (const at of node) if (odds[at]! * incoming[at]! > odds[largest]! * incoming[largest]!) largest = at;
  let others = 1;
  for (const at of node) if (at !== largest) others += odds[at]! * incoming[at]!;
  const total = others + odds[largest]! * incoming[largest]!;
  for (const at of node) outgoing[at] = 1 / (at === largest ? others : total - odds[at]! * incoming[at]!);
}

/**
 * Between two pairs of namesakes, propagation turns the slightest lead into certainty.
 * So each chosen link is also weighed against exchanging partners with another.
 */
function allowForSwaps(
  { left, right, odds }: Rivals,
  confidences: readonly number[],
  lefts: ReadonlyMap<number, readonly number[]>,
): number[] {
  const result = [...confidences];
  const chosenAt = new Map<number, number>();
  for (const [at, node] of right.entries()) if (confidences[at]! > 0.5) chosenAt.set(node, at);
  for (const chosen of chosenAt.values()) {
    const swaps = new Map<number, number>();
    for (const instead of lefts.get(left[chosen]!)!) {
      const displaced = chosenAt.get(right[instead]!);
      if (displaced === undefined || displaced === chosen) continue;
      const back = lefts.get(left[displaced]!)!.find((at) => right[at] === right[chosen]);
      if (back !== undefined)
        swaps.set(instead, (odds[instead]! * odds[back]!) / (odds[chosen]! * odds[displaced]!));
    }
    const total = [...swaps.values()].reduce((sum, swap) => sum + swap, 1);
    result[chosen] = Math.min(result[chosen]!, 1 / total);
    for (const [instead, swap] of swaps) result[instead] = Math.max(result[instead]!, swap / total);
  }
  return result;
}
