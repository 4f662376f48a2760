import { clamp, increment, memoise } from '../collections.ts';
import type { Evidence, Finding } from '../object-type.ts';
import type { TeamRelation } from '../teams/teams.ts';
import { Overlap } from './overlap.ts';

/** The share of the smaller of two squads that is in the other too, until the sure links say better. */
const SQUAD_OVERLAP = { share: 0.7, records: 10, highest: 0.97 };

/** The share of true pairs whose clubs differ, likewise. */
const TRANSFERS = { share: 0.03, links: 30 };

/** Few teammates also move to the same next club. */
const FURTHER_TEAM_BITS = 4;

/** Names come in languages, so a large file has more namesakes than the rarity of each word suggests. */
const NAMESAKE_BITS = 2.5;

/** What it costs that the team is the same only by a suggestion. */
const UNCONFIRMED_BITS = 3;

/**
 * The prior for people: the odds of a pair before anything else is compared. They are those of a squad
 * where the team agrees, and of the whole file where it differs, is unknown, or the type has no team.
 */
export function squad(): Evidence {
  return {
    id: 'team',
    label: 'Team',
    prepare({ table, schema, teams }) {
      const teamsOf = teams.named(table, schema.teamRoles?.[0]);
      const sizes = new Int32Array(teams.table.size);
      for (const named of teamsOf) for (const team of named) sizes[team]!++;
      const sizeOf = (team: number): number =>
        teams.spellingsOf(team).reduce((sum, other) => sum + sizes[other]!, 0);
      const overlap = new Overlap(table);
      const namesakes = Math.min(NAMESAKE_BITS, Math.log2(table.size) / 5);
      let squadOverlap = (_providers: number): number => SQUAD_OVERLAP.share;
      let transfers = (_providers: number): number => TRANSFERS.share;

      const relate = (a: number, b: number): TeamRelation => teams.relate(teamsOf[a]!, teamsOf[b]!);
      const findings = new Map<string, Finding>();
      /** Many pairs share a finding, and rounding lets them share the object too. */
      const finding = (
        level: string,
        text: string,
        relation: Finding['relation'],
        exact: number,
      ): Finding => {
        const bits = Math.round(exact * 16) / 16;
        const key = `${text}${bits}`;
        if (!findings.has(key))
          findings.set(key, { level, text, relation, bits, minor: level === 'unknown' });
        return findings.get(key)!;
      };

      return {
        compare(a, b) {
          const { level, first, second, shared } = relate(a, b);
          const providers = table.providerPair(a, b);
          if (level === 'same' || level === 'likely') {
            const [x, y] = [sizeOf(first), sizeOf(second)];
            const links = squadOverlap(providers) * Math.min(x, y);
            const bits = Math.log2(links / ((x - links + 1) * (y - links + 1)));
            if (shared > 1) return finding('same', 'same teams', 'equal', bits + FURTHER_TEAM_BITS);
            if (level === 'same') return finding(level, 'same team', 'equal', bits);
            return finding(
              level,
              'probably the same team',
              'equal',
              Math.max(bits - UNCONFIRMED_BITS, overlap.bits(a, b)),
            );
          }
          if (level === 'unknown')
            return finding(level, 'team not known', 'different', overlap.bits(a, b) - namesakes);
          return finding(
            level,
            'clubs differ',
            'different',
            overlap.bits(a, b, transfers(providers)) - namesakes,
          );
        },
        groups: (record) => [...new Set(teamsOf[record]!.map((team) => teams.likelyEntityOf(team)))],
        describe(a, b, { level, text }) {
          if (level === 'different')
            return `${text} (${teams.namesOf(teamsOf[a]!)} / ${teams.namesOf(teamsOf[b]!)})`;
          return text;
        },
        learn({ likely }) {
          overlap.learn(likely);
          const same = new Map<number, number>();
          const different = new Map<number, number>();
          const possible = new Map<number, number>();
          const seen = new Set<number>();
          for (const { a, b } of likely) {
            const { level, first, second } = relate(a, b);
            const providers = table.providerPair(a, b);
            if (level === 'different') increment(different, providers);
            if (level !== 'same') continue;
            increment(same, providers);
            const squads = teams.table.pairKey(teams.spellingsOf(first)[0]!, teams.spellingsOf(second)[0]!);
            if (seen.size < seen.add(squads).size)
              increment(possible, providers, Math.min(sizeOf(first), sizeOf(second)));
          }
          squadOverlap = memoise((providers: number) => {
            const { share, records, highest } = SQUAD_OVERLAP;
            const found =
              ((same.get(providers) ?? 0) + share * records) / ((possible.get(providers) ?? 0) + records);
            return clamp(found, 0.05, highest);
          });
          transfers = memoise((providers: number) => {
            const moved = different.get(providers) ?? 0;
            return (
              (moved + TRANSFERS.share * TRANSFERS.links) /
              (moved + (same.get(providers) ?? 0) + TRANSFERS.links)
            );
          });
        },
      };
    },
  };
}
