import { clamp } from '../../model/collections.ts';
import type { Finding, SyncContext, Voter } from '../comparison.ts';
import { findingOf, inCommon, VoteCount } from './vote-count.ts';

/** In bits: a linked player whom both teams list, and one who is listed elsewhere. */
const VOTE = { shared: 4.7, elsewhere: -2.3, lowest: -12, highest: 40 };

/** A few players of a large squad may have been transferred together, which is worth this much at most. */
const FEW = { share: 0.25, bits: 5 };

const DECISIVE_VOTES = 4;

/** Teams are one where their linked players are. */
export function squads({ table, schema, teams }: SyncContext): Voter {
  const teamsOf = teams.named(table, schema.teamRoles?.[0]);
  const sizes = teams.sizesOf(teamsOf);
  // A player with two clubs says nothing of which is which.
  const teamOf = new Int32Array(teamsOf.map((own) => (own.length === 1 ? own[0]! : -1)));

  return {
    id: 'squad',
    vote(links, accepted) {
      const counted = new VoteCount(teams.table);
      // Links come squad by squad, so each run of like votes is counted at once.
      let run = { first: -1, second: -1, votes: 0 };
      const vote = (a: number, b: number): void => {
        if (teamOf[a]! < 0 || teamOf[b]! < 0) return;
        if (teamOf[a] !== run.first || teamOf[b] !== run.second) {
          counted.add(run.first, run.second, run.votes);
          run = { first: teamOf[a]!, second: teamOf[b]!, votes: 0 };
        }
        run.votes++;
      };
      links.forEach(vote);
      for (const { a, b } of accepted) vote(a, b);
      counted.add(run.first, run.second, run.votes);
      const linkedIn = (a: number, b: number): number => Math.max(counted.cast(a, b), counted.cast(b, a));
      const compare = (a: number, b: number): Finding | undefined => {
        const shared = counted.votes(a, b);
        const linked = linkedIn(a, b);
        if (linked === 0) return undefined;
        const few = shared < FEW.share * Math.min(sizes[a]!, sizes[b]!);
        const bits = clamp(
          shared * VOTE.shared + (linked - shared) * VOTE.elsewhere,
          VOTE.lowest,
          few ? FEW.bits : VOTE.highest,
        );
        return findingOf(bits, !few && shared >= DECISIVE_VOTES && shared > linked / 2);
      };
      return {
        pairs: counted
          .pairs()
          .filter(({ a, b }) => counted.votes(a, b) * 4 >= Math.min(counted.cast(a, b), counted.cast(b, a))),
        compare,
        describe: (a, b) => inCommon(counted.votes(a, b), linkedIn(a, b), 'linked player', compare(a, b)),
        points: (from, to) =>
          counted.votes(from, to) >= Math.max(2, 0.6 * counted.cast(from, to)) ? 'with-name' : undefined,
      };
    },
  };
}
