import { range } from '../../../model/collections.ts';
import { lineUpsOf, woreOneShirt } from '../../columns/line-ups.ts';
import { NO_NAME } from '../../columns/names.ts';
import { DOUBTFUL, type Evidence, ladder } from '../../comparison.ts';
import { PRIOR_LINKS, START } from '../../fit/starting-values.ts';
import { SHIRT_LEVELS } from './shirt.ts';

const LEVELS = ladder({
  same: { text: 'same match', relation: 'equal' },
  listed: { text: 'listed in the same match', relation: 'close', minor: true },
  unnamed: { text: 'one has no name, and shirts change hands', relation: 'different', ceiling: DOUBTFUL },
});

/**
 * A team's shirt is one player's within a match, whatever the names, and may be another's a season later.
 * This adds to what the shirt says, by how seldom the sure links have two shirts in one match.
 */
export function lineUp(nameField: string): Evidence {
  return {
    id: 'line-up',
    label: 'Line-up',
    prepare(context, earlier) {
      const { table } = context;
      const { lists } = table.names(nameField, true);
      const lineUps = lineUpsOf(context);
      if (!lineUps && !lists.includes(NO_NAME)) return undefined;
      // The analyst may have switched shirts off.
      const hasShirts = earlier.some(({ levels }) => levels === SHIRT_LEVELS);
      const noLinks = () => range(table.providers.length ** 2).map(() => ({ same: 0, other: 0 }));
      const fit = ({ same, other }: { same: number; other: number }) => ({
        level: LEVELS.same,
        bits: Math.max(0, Math.log2((same + PRIOR_LINKS) / (other + START.wrongShirt * PRIOR_LINKS))),
      });
      let fitted = noLinks().map(fit);
      const [listed, unnamed] = [LEVELS.listed, LEVELS.unnamed].map((level) => ({ level, bits: 0 }));
      return {
        levels: LEVELS,
        compare(a, b) {
          const shared = lineUps?.shared(a, b);
          if (shared) return hasShirts && woreOneShirt(shared) ? fitted[table.providerPair(a, b)] : listed;
          return lists[a] === NO_NAME || lists[b] === NO_NAME ? unnamed : undefined;
        },
        learn({ sure }) {
          if (!lineUps) return;
          const counts = noLinks();
          sure.forEach((a, b) => {
            const isOne = woreOneShirt(lineUps.shared(a, b));
            if (isOne !== undefined) counts[table.providerPair(a, b)]![isOne ? 'same' : 'other']++;
          });
          fitted = counts.map(fit);
        },
      };
    },
  };
}
