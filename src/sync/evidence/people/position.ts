import { GOAL, readLines } from '../../../names/positions.ts';
import type { Evidence, Level } from '../../comparison.ts';
import { FittedLadder } from '../../fit/level-weights.ts';
import { START } from '../../fit/starting-values.ts';
import { learntValues } from '../learnt-values.ts';

const LADDER = new FittedLadder({
  equal: { text: 'same position', relation: 'equal', minor: true, ...START.position.equal },
  different: { text: 'position differs', relation: 'different', minor: true, ...START.position.next },
  far: { text: 'one is a defender and the other a forward', relation: 'different', ...START.position.far },
  keeper: { text: 'only one is a goalkeeper', relation: 'different', ...START.position.keeper },
});

function levelOf(first: readonly number[], second: readonly number[]): Level | undefined {
  const { equal, different, far, keeper } = LADDER.levels;
  const apart = Math.min(...first.flatMap((x) => second.map((y) => Math.abs(x - y))));
  if (apart === Infinity) return undefined;
  if (apart === 0) return equal;
  return [first, second].some((lines) => lines.includes(GOAL)) ? keeper : apart === 1 ? different : far;
}

export function position(field: string): Evidence {
  return {
    id: field,
    label: 'Position',
    prepare: ({ table }) =>
      table.has(field)
        ? learntValues(table, field, { ladder: LADDER, meaningOf: readLines, levelOf })
        : undefined,
  };
}
