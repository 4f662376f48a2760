import { overlap } from '../../model/collections.ts';
import { DOUBTFUL, type Evidence, type Finding } from '../object-type.ts';

const SAME_MATCH: Finding = { level: 'same', text: 'same match', relation: 'equal', bits: 0 };

const UNNAMED: Finding = {
  level: 'unnamed',
  text: 'one has no name, and shirts change hands',
  relation: 'different',
  bits: 0,
  ceiling: DOUBTFUL,
};

/** For records without a name. A team's shirt is one player's within a match, and may be another's a season later. */
export function lineUp(nameField: string, matchField: string): Evidence {
  return {
    id: 'line-up',
    label: 'Line-up',
    prepare({ table }) {
      const names = table.has(nameField) ? table.cells(nameField) : [];
      if (table.records.every((_, record) => names[record] !== undefined)) return undefined;
      const matches = table.column(matchField, (value) => value);
      return {
        constant: true,
        compare(a, b) {
          if (names[a] !== undefined && names[b] !== undefined) return undefined;
          return overlap(matches[a]!, matches[b]!) ? SAME_MATCH : UNNAMED;
        },
      };
    },
  };
}
