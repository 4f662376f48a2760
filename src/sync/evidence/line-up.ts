import { NO_NAME } from '../columns/names.ts';
import { DOUBTFUL, type Evidence, ladder } from '../comparison.ts';

const LEVELS = ladder({
  same: { text: 'same match', relation: 'equal' },
  unnamed: { text: 'one has no name, and shirts change hands', relation: 'different', ceiling: DOUBTFUL },
});

/** For records without a name. A team's shirt is one player's within a match, and may be another's a season later. */
export function lineUp(nameField: string, matchField: string): Evidence {
  return {
    id: 'line-up',
    label: 'Line-up',
    prepare({ table }) {
      const { lists } = table.names(nameField, true);
      const isNamed = (record: number): boolean => lists[record] !== NO_NAME;
      if (table.records.every((_, record) => isNamed(record))) return undefined;
      const matches = table.column(matchField, (value) => value);
      return {
        levels: LEVELS,
        constant: true,
        compare: (a, b) =>
          isNamed(a) && isNamed(b)
            ? undefined
            : { level: matches.agree(a, b) ? LEVELS.same : LEVELS.unnamed, bits: 0 },
      };
    },
  };
}
