import { where } from '../../model/int-list.ts';
import type { RecordTable } from '../columns/record-table.ts';
import type { Training } from '../comparison.ts';
import type { PairTable } from '../pairs/pair-table.ts';

/** A pair is learnt from where it has odds of 64 to 1, and leads each rival by 16 to 1. */
const CLEAR = { bits: 6, lead: 4 };

/** From odds of 2 to 1 it counts toward the overlap of the files. */
const LIKELY_BITS = 1;

/** Chooses among all pairs those that the weights are fitted to. */
export function trainingAmong(all: Int32Array, pairs: PairTable, table: RecordTable): Training {
  const sure = clearWinners(all, pairs, table);
  const taken = new Uint8Array(table.sides);
  const takes = (pair: number): boolean => {
    if (pairs.weights[pair]! < LIKELY_BITS) return false;
    const first = table.facing(pairs.a(pair), pairs.b(pair));
    const second = table.facing(pairs.b(pair), pairs.a(pair));
    if (taken[first] || taken[second]) return false;
    taken[first] = taken[second] = 1;
    return true;
  };
  const likely = pairs.recordsOf(where(sure, takes), where(all, takes));
  return { sure: pairs.recordsOf(sure), likely, all: pairs.recordsOf(all) };
}

function clearWinners(all: Int32Array, pairs: PairTable, table: RecordTable): Int32Array {
  // A weaker pair can neither win nor spoil a lead.
  const strong = where(all, (pair) => pairs.weights[pair]! >= CLEAR.bits - CLEAR.lead);
  const best = new Float64Array(table.sides);
  const second = new Float64Array(best.length);
  const enter = (side: number, pair: number): void => {
    second[side] = Math.max(second[side]!, Math.min(best[side]!, pairs.weights[pair]!));
    best[side] = Math.max(best[side]!, pairs.weights[pair]!);
  };
  strong.forEach((pair) => {
    enter(table.facing(pairs.a(pair), pairs.b(pair)), pair);
    enter(table.facing(pairs.b(pair), pairs.a(pair)), pair);
  });
  return where(strong, (pair) => {
    const a = pairs.a(pair);
    const b = pairs.b(pair);
    const rival = Math.max(second[table.facing(a, b)]!, second[table.facing(b, a)]!);
    return pairs.weights[pair]! >= Math.max(CLEAR.bits, rival + CLEAR.lead) && pairs.ceiling(pair) === 1;
  });
}
