import { count } from '../../../model/wording.ts';
import { Seasons } from '../../columns/seasons.ts';
import type { Evidence, Level } from '../../comparison.ts';
import { FittedLadder } from '../../fit/level-weights.ts';
import { START } from '../../fit/starting-values.ts';

const APART = 'seasons are years apart';

const LADDER = new FittedLadder({
  same: { text: 'same season', relation: 'equal', minor: true, ...START.season.same },
  next: { text: 'seasons are a year apart', relation: 'close', minor: true, ...START.season.next },
  few: { text: APART, relation: 'close', minor: true, ...START.season.few },
  many: { text: APART, relation: 'close', minor: true, ...START.season.many },
  career: { text: APART, relation: 'different', ...START.season.career },
  generation: { text: APART, relation: 'different', ...START.season.generation },
});

const LEVELS = Object.values(LADDER.levels);

/** The most years that each level but the last has. Few careers last twenty. */
const MOST_YEARS = [0, 1, 3, 14, 21];

export function seasonLevel(years: number | undefined): Level | undefined {
  return years === undefined ? undefined : LEVELS.at(MOST_YEARS.findIndex((most) => years <= most));
}

/** Compares when two people played. What that means for their clubs is weighed by `squad`. */
export function season(): Evidence {
  return {
    id: 'season_id',
    label: 'Season',
    prepare({ table }) {
      const seasons = new Seasons(table);
      if (seasons.isEmpty) return undefined;
      return {
        ...LADDER.comparison(table, (a, b) => seasonLevel(seasons.between(a, b))),
        describe: (a, b, { text }) =>
          text === APART ? `seasons are ${count(seasons.between(a, b)!, 'year')} apart` : undefined,
      };
    },
  };
}
