import type { Evidence } from '../../comparison.ts';
import { FittedLadder } from '../../fit/level-weights.ts';
import { START } from '../../fit/starting-values.ts';

/** From the best agreement to the worst. */
const HEIGHT = new FittedLadder({
  equal: { text: 'same height', relation: 'equal', ...START.height.equal },
  near: { text: 'heights are close', relation: 'close', minor: true, ...START.height.near },
  different: { text: 'heights differ', relation: 'different', ...START.height.different },
});

/** In centimetres: an inch, and its rounding. */
const NEAR = 3;

export function height(field: string): Evidence {
  return {
    id: field,
    label: 'Height',
    prepare({ table }) {
      if (!table.has(field)) return undefined;
      const heights = table.column(field, Number);
      const closest = (a: number, b: number) => heights.best(a, b, (x, y) => -Math.abs(x - y));
      const { equal, near, different } = HEIGHT.levels;
      return {
        ...HEIGHT.comparison(table, (a, b) => {
          const best = closest(a, b);
          return (
            best && (best[0] === best[1] ? equal : Math.abs(best[0] - best[1]) <= NEAR ? near : different)
          );
        }),
        describe: (a, b, level) =>
          level === different ? `${level.text} (${closest(a, b)!.join(' / ')} cm)` : undefined,
      };
    },
  };
}

const FOOT = new FittedLadder({
  equal: { text: 'same foot', relation: 'equal', minor: true, ...START.foot.equal },
  different: { text: 'foot differs', relation: 'different', ...START.foot.different },
});

export function foot(field: string): Evidence {
  return {
    id: field,
    label: 'Foot',
    prepare({ table }) {
      if (!table.has(field)) return undefined;
      const feet = table.column(field, (value) => (value === 'both' ? undefined : value));
      return FOOT.comparison(table, (a, b) => {
        const agrees = feet.agree(a, b);
        return agrees === undefined ? undefined : FOOT.levels[agrees ? 'equal' : 'different'];
      });
    },
  };
}
