import { DOUBTFUL, type Evidence, ladder } from '../../comparison.ts';

/** The votes say in their own words how many they are. */
export const VOTE_LEVELS = ladder({
  same: { text: 'most votes agree', relation: 'close' },
  some: { text: 'some votes agree', relation: 'close' },
  different: { text: 'few votes agree', relation: 'different' },
  // A club may field two sides on one day.
  single: { name: 'some', text: 'one vote agrees', relation: 'close', ceiling: DOUBTFUL },
  none: { name: 'different', text: 'no vote agrees', relation: 'different', ceiling: DOUBTFUL },
});

/** Team evidence that passes on how squads or fixtures have voted. */
export function votesOf(id: string, label: string): Evidence {
  return {
    id,
    label,
    identifies: true,
    prepare: ({ votes }) => ({
      levels: VOTE_LEVELS,
      compare: (a, b) => votes.get(id)?.compare(a, b),
      describe: (a, b) => votes.get(id)?.describe(a, b),
    }),
  };
}
