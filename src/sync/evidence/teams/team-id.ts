import { increment } from '../../../model/collections.ts';
import { hashText } from '../../../model/hash.ts';
import { type Evidence, ladder } from '../../comparison.ts';
import { Overlap } from '../../fit/overlap.ts';

const LEVELS = ladder({
  equal: { text: 'same id', relation: 'close' },
  any: { text: 'any two teams of these files', relation: 'different', minor: true },
});

/** In bits, before any link is known: `USA` at two providers is one team, while `9` is a guess. */
const EQUAL = { code: 5.5, number: 0.6 };

/** The bits that equal ids gain each time that the links with equal ids double against the others. */
const SHARED_IDS = 2.5;

/**
 * The prior for teams: the odds of a pair before names are compared. Equal ids raise them
 * as far as the sure links show that the two providers share their ids.
 */
export function teamId(): Evidence {
  return {
    id: 'id',
    label: 'Id',
    identifies: true,
    prepare({ table, teams }) {
      const ids = table.records.map(({ id }, team) => (teams.isNameOnly(team) ? undefined : id));
      const overlap = new Overlap(table);
      let equal = new Map<number, number>();
      let unequal = new Map<number, number>();
      return {
        levels: LEVELS,
        compare(a, b) {
          const any = overlap.bits(a, b);
          const providers = table.providerPair(a, b);
          const [agreeing, differing] = [equal.get(providers) ?? 0, unequal.get(providers) ?? 0];
          if (ids[a] !== undefined && ids[a] === ids[b]) {
            const bits =
              (/^\d+$/.test(ids[a]) ? EQUAL.number : EQUAL.code) +
              SHARED_IDS * Math.log2((agreeing + 1) / (differing + 1));
            if (bits > any) return { level: LEVELS.equal, bits };
          }
          const bits =
            any + (ids[a] === ids[b] ? 0 : Math.log2((differing + 1) / (agreeing + differing + 1)));
          return { level: LEVELS.any, bits };
        },
        keys(team, add) {
          if (ids[team] !== undefined) add(hashText(`#${ids[team]}`));
        },
        learn({ sure, likely }) {
          overlap.learn(likely);
          [equal, unequal] = [new Map<number, number>(), new Map<number, number>()];
          sure.forEach((a, b) => {
            if (ids[a] !== undefined && ids[b] !== undefined)
              increment(ids[a] === ids[b] ? equal : unequal, table.providerPair(a, b));
          });
        },
      };
    },
  };
}
