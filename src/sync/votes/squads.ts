import { clamp } from '../../model/collections.ts';
import { countOf } from '../explain/sentences.ts';
import type { Context, Finding } from '../object-type.ts';
import { Tally, type Witness } from './testimony.ts';

/** In bits: a linked player whom both teams list, and one who is listed elsewhere. */
const VOTE = { shared: 4.7, elsewhere: -2.3, lowest: -12, highest: 40 };

/** A few players of a large squad may have been transferred together, which is worth this much at most. */
const FEW = { share: 0.25, bits: 5 };

const DECISIVE_VOTES = 4;

/** Teams are one where their linked players are. */
export function squads({ table, schema, teams }: Context): Witness {
  const teamsOf = teams.named(table, schema.teamRoles?.[0]);
  const sizes = new Int32Array(teams.table.size);
  for (const named of teamsOf) for (const team of named) sizes[team]!++;

  return {
    id: 'squad',
    hear(links, accepted) {
      const tally = new Tally(teams.table);
      for (const { a, b } of links.concat(accepted)) {
        // A player with two clubs says nothing of which is which.
        if (teamsOf[a]!.length === 1 && teamsOf[b]!.length === 1) tally.add(teamsOf[a]![0]!, teamsOf[b]![0]!);
      }
      const finding = (a: number, b: number): Finding | undefined => {
        const shared = tally.votes(a, b);
        const linked = Math.max(tally.cast(a, b), tally.cast(b, a));
        if (linked === 0) return undefined;
        const few = shared < FEW.share * Math.min(sizes[a]!, sizes[b]!);
        const bits = clamp(
          shared * VOTE.shared + (linked - shared) * VOTE.elsewhere,
          VOTE.lowest,
          few ? FEW.bits : VOTE.highest,
        );
        const text = `${shared} of ${countOf(linked, 'linked player')} in common`;
        if (bits <= 0) return { level: 'different', text: `only ${text}`, relation: 'different', bits };
        return {
          level: !few && shared >= DECISIVE_VOTES && shared > linked / 2 ? 'same' : 'some',
          text,
          relation: 'close',
          bits,
        };
      };
      return {
        pairs: tally
          .pairs()
          .filter(({ a, b }) => tally.votes(a, b) * 4 >= Math.min(tally.cast(a, b), tally.cast(b, a))),
        finding,
        points: (from, to) =>
          tally.votes(from, to) >= Math.max(2, 0.6 * tally.cast(from, to)) ? 'with-name' : undefined,
      };
    },
  };
}
