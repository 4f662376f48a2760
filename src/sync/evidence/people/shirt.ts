import { hashText } from '../../../model/hash.ts';
import { lineUpsOf, woreOneShirt } from '../../columns/line-ups.ts';
import type { Evidence } from '../../comparison.ts';
import { FittedLadder } from '../../fit/level-weights.ts';
import { START } from '../../fit/starting-values.ts';
import { areTeammates } from './squad.ts';

const LADDER = new FittedLadder({
  equal: { text: 'same shirt', relation: 'equal', ...START.shirt.equal },
  different: { text: 'shirts differ', relation: 'different', ...START.shirt.different },
});

export const SHIRT_LEVELS = LADDER.levels;

/** Compares shirt numbers, which mean something only within a team; and within a match, where both are listed in one. */
export function shirt(field: string): Evidence {
  return {
    id: field,
    label: 'Shirt',
    identifies: true,
    prepare(context) {
      const { table, schema, teams } = context;
      if (!table.has(field)) return undefined;
      const shirts = table.column(field, (value) => hashText(value));
      const teamsOf = teams.named(table, schema.teamRoles?.[0]);
      const lineUps = lineUpsOf(context);
      return {
        ...LADDER.comparison(table, (a, b) => {
          const agrees = woreOneShirt(lineUps?.shared(a, b)) ?? shirts.agree(a, b);
          if (agrees === undefined || !areTeammates(teams.relate(teamsOf[a]!, teamsOf[b]!))) return undefined;
          return agrees ? LADDER.levels.equal : LADDER.levels.different;
        }),
        groupKeys(record, add) {
          const own = shirts.of(record);
          for (let at = 0; at < own.length; at++) add(own[at]!);
        },
      };
    },
  };
}
