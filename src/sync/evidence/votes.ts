import { type Evidence, ladder } from '../comparison.ts';

/** The votes say in their own words how many they are. */
export const VOTE_LEVELS = ladder({
  same: { text: 'most votes agree', relation: 'close' },
  some: { text: 'some votes agree', relation: 'close' },
  different: { text: 'few votes agree', relation: 'different' },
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
