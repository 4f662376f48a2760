import { overlap } from '../../model/collections.ts';
import { plainWords } from '../../names/normalise.ts';
import type { Evidence } from '../object-type.ts';
import { ladder, type Rung } from '../fit/ladder.ts';

const RUNGS = {
  equal: { text: 'same matchday', relation: 'equal', amongSame: 0.95, amongOthers: 0.015, minor: true },
  different: {
    text: 'matchdays differ',
    relation: 'different',
    amongSame: 0.05,
    amongOthers: 0.985,
    minor: true,
  },
} satisfies Record<string, Rung>;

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
      return ladder(table, RUNGS, (a, b) => {
        if (days[a]!.length === 0 || days[b]!.length === 0) return undefined;
        return overlap(days[a]!, days[b]!) ? 'equal' : 'different';
      });
    },
  };
}
