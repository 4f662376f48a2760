import { linesOf } from '../knowledge/lines.ts';
import { POSITIONS } from '../knowledge/positions.ts';
import { lazy } from '../model/collections.ts';
import { plainWords } from './normalise.ts';
import { indexLines, runTogether } from './tables.ts';

export const GOAL = 0;

const linesByWord = lazy(() => indexLines(linesOf(POSITIONS), runTogether));

/** The lines that a position may be on, counted from goal. Wyscout adds the number in the line: "LCB3". */
export function readLines(position: string): number[] {
  return plainWords(position).flatMap((word) => linesByWord().get(word.replace(/\d$/, '')) ?? []);
}
