import { overlap } from '../../model/collections.ts';
import { hashText } from '../../model/hash.ts';
import type { Evidence } from '../object-type.ts';
import { ladder, type Rung } from '../fit/ladder.ts';

/** Two teammates share a shirt only in different seasons, so more rarely than one in a squad's size. */
const RUNGS = {
  equal: { text: 'same shirt', relation: 'equal', amongSame: 0.9, amongOthers: 0.015 },
  different: { text: 'shirts differ', relation: 'different', amongSame: 0.1, amongOthers: 0.985 },
} satisfies Record<string, Rung>;

/** Compares shirt numbers, which mean something only within a team. */
export function shirt(field: string): Evidence {
  return {
    id: field,
    label: 'Shirt',
    identifies: true,
    prepare({ table, schema, teams }) {
      if (!table.has(field)) return undefined;
      const shirts = table.column(field, hashText);
      const teamsOf = teams.named(table, schema.teamRoles?.[0]);
      return {
        ...ladder(table, RUNGS, (a, b) => {
          if (shirts[a]!.length === 0 || shirts[b]!.length === 0) return undefined;
          const { level } = teams.relate(teamsOf[a]!, teamsOf[b]!);
          if (level !== 'same' && level !== 'likely') return undefined;
          return overlap(shirts[a]!, shirts[b]!) ? 'equal' : 'different';
        }),
        groupKeys(record, add) {
          shirts[record]!.forEach(add);
        },
      };
    },
  };
}
