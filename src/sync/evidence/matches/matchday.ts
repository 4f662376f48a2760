import { plainWords } from '../../../names/normalise.ts';
import type { Evidence } from '../../comparison.ts';
import { FittedLadder } from '../../fit/level-weights.ts';
import { START } from '../../fit/starting-values.ts';

const LADDER = new FittedLadder({
  equal: { text: 'same matchday', relation: 'equal', ...START.matchday.equal, minor: true },
  different: { text: 'matchdays differ', relation: 'different', ...START.matchday.different, minor: true },
});

/** "Matchday 17", "Round 17" and "17" are all 17. A 0 stands for none. */
export function matchdayOf(text: string): string | undefined {
  const numbers = text.match(/\d+/g);
  const matchday = numbers?.length === 1 ? String(Number(numbers[0])) : plainWords(text).join(' ');
  return matchday === '' || matchday === '0' ? undefined : matchday;
}

export function matchday(): Evidence {
  return {
    id: 'matchday',
    label: 'Matchday',
    prepare({ table }) {
      if (!table.has('matchday')) return undefined;
      const days = table.column('matchday', matchdayOf);
      return LADDER.comparison(table, (a, b) => {
        const agrees = days.agree(a, b);
        return agrees === undefined ? undefined : LADDER.levels[agrees ? 'equal' : 'different'];
      });
    },
  };
}
