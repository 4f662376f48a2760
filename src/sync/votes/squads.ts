import { groupBy, lazy, memoise, range } from '../../model/collections.ts';
import { NO_PAIRS, type RecordPair } from '../columns/record-pairs.ts';
import { LEAST_SQUAD } from '../columns/shared-names.ts';
import type { Teams } from '../columns/teams.ts';
import type { Finding, SyncContext, Voter } from '../comparison.ts';
import { VOTE_LEVELS } from '../evidence/teams/votes.ts';
import { START } from '../fit/starting-values.ts';
import { Rosters } from './rosters.ts';
import { findingOf, inCommon, VoteCount } from './vote-count.ts';
import { SPREAD, voteBits } from './vote-odds.ts';

/** The share of the smaller squad that one team has at two providers, until teams of equal names say better; and that is left after each year. */
const KEPT = START.overlap.squads;

const DECISIVE_VOTES = 4;

/** From odds of 16 to 1 against, squads with no player in common are asked about whatever the names. */
const STRANGERS_BITS = -4;

/** Teams are one where their linked players are. */
export function squads(context: SyncContext): Voter {
  const { table, schema, teams } = context;
  const teamsOf = teams.named(table, schema.teamRoles?.[0]);
  const teamOf = new Int32Array(teamsOf.map((own) => (own.length === 1 ? own[0]! : -1)));
  const rosters = new Rosters(context);
  const { sizes } = rosters;
  const smaller = (a: number, b: number): number => Math.min(sizes[a]!, sizes[b]!);
  const fielded = range(teams.table.size).filter((team) => sizes[team]! > 0);
  const namesakes = lazy(() => namesakesAmong(fielded, teams));
  const suppliesPlayers = clubAndCountry(fielded, teams);
  /** As of the first links, which are from before any decision: the teams that were searched together, and those with like names. */
  let searched: Int32Array | undefined;
  let byNames: ReturnType<Rosters['namesakeSquads']> | undefined;

  return {
    id: 'squad',
    vote(links, accepted) {
      const counted = new VoteCount(teams.table);
      const add = (a: number, b: number, votes: number): void => {
        if (votes > 0 && !suppliesPlayers(a, b)) counted.add(a, b, votes);
      };
      // Links come squad by squad, so each run of like votes is counted at once.
      let run = { first: -1, second: -1, votes: 0 };
      const vote = (a: number, b: number): void => {
        if (teamOf[a]! < 0 || teamOf[b]! < 0) {
          // A player with two clubs says nothing of which is which, unless their names do.
          for (const x of teamsOf[a]!)
            for (const y of teamsOf[b]!) if (teams.areNamesakes(x, y)) add(x, y, 1);
          return;
        }
        if (teamOf[a] !== run.first || teamOf[b] !== run.second) {
          add(run.first, run.second, run.votes);
          run = { first: teamOf[a]!, second: teamOf[b]!, votes: 0 };
        }
        run.votes++;
      };
      links.forEach(vote);
      for (const { a, b } of accepted) vote(a, b);
      add(run.first, run.second, run.votes);

      const areCompared = links !== NO_PAIRS;
      if (areCompared) {
        searched ??= teams.clusters.likelyEntityOf;
        byNames ??= rosters.namesakeSquads(unsettled(fielded, counted, teams));
      }
      const unlinked = new Set<number>();
      for (const { a, b, count } of byNames ?? []) {
        if (count > counted.votes(a, b)) unlinked.add(teams.table.pairKey(a, b));
        add(a, b, count - counted.votes(a, b));
      }

      const keptAt = keptShares(areCompared ? namesakes() : [], teams, (a, b) =>
        Math.min(1, counted.votes(a, b) / smaller(a, b)),
      );
      const judge = (a: number, b: number): Finding => {
        const size = smaller(a, b);
        const shared = Math.min(counted.votes(a, b), size);
        const weigh = (draws: number, expected: number): number =>
          voteBits(teams.table, a, b, { hits: shared, draws, expected });
        let bits = weigh(size, keptAt(a, b));
        if (bits < 0) {
          // Players without a link count against two teams only where their squads were searched for one.
          const wereSearched = searched![a] === searched![b] && rosters.areComparable(a, b);
          // Namesakes may be unlinked only for having rivals, as when a file lists everyone twice.
          if (wereSearched && 2 * rosters.countNamesakes(a, b) > size) return findingOf(0, false);
          const draws = wereSearched ? size : Math.min(size, linkedIn(a, b));
          bits = Math.min(0, weigh(draws, keptAt(a, b) * KEPT ** rosters.yearsBetween(a, b)));
          if (wereSearched && shared === 0 && size >= LEAST_SQUAD && bits < STRANGERS_BITS)
            return { level: VOTE_LEVELS.none, bits };
        }
        // One name may cover two squads, as a club's men and women, and then only the smaller can be filled.
        const most = teams.areNamesakes(a, b) ? Math.min(size, linkedIn(a, b)) : linkedIn(a, b);
        return findingOf(bits, shared >= DECISIVE_VOTES && 2 * shared > most);
      };
      const linkedIn = (a: number, b: number): number => Math.max(counted.cast(a, b), counted.cast(b, a));
      const findings = new Map<number, Finding>();
      const compare = (a: number, b: number): Finding | undefined => {
        if (!areCompared || smaller(a, b) === 0 || suppliesPlayers(a, b)) return undefined;
        const key = teams.table.pairKey(a, b);
        const finding = findings.get(key) ?? findings.set(key, judge(a, b)).get(key)!;
        return finding.level === VOTE_LEVELS.different && linkedIn(a, b) === 0 ? undefined : finding;
      };
      return {
        pairs: counted
          .pairs()
          .filter(({ a, b }) => counted.votes(a, b) * 4 >= Math.min(counted.cast(a, b), counted.cast(b, a))),
        compare,
        describe(a, b) {
          if (counted.votes(a, b) === 0) return 'the squads have no player in common';
          const noun = unlinked.has(teams.table.pairKey(a, b)) ? 'name' : 'linked player';
          return inCommon(counted.votes(a, b), linkedIn(a, b), noun, compare(a, b));
        },
        knows: (team) => areCompared && sizes[team]! >= LEAST_SQUAD,
        points: (from, to) =>
          counted.votes(from, to) >= Math.max(2, 0.6 * counted.cast(from, to)) ? 'with-name' : undefined,
      };
    },
    areTwo: (first, second) => rosters.wearSameShirts(first, second),
  };
}

/** The teams that neither names nor linked players have found at every other provider. */
function unsettled(fielded: readonly number[], counted: VoteCount, teams: Teams): number[] {
  const { providerOf } = teams.table;
  const others = [...groupBy(fielded, (team) => providerOf[team]).values()].map((own) => own[0]!);
  const isFound = (team: number, other: number): boolean =>
    counted.cast(team, other) >= LEAST_SQUAD ||
    teams.clusters.sure[team]!.some((member) => providerOf[member] === providerOf[other]);
  return fielded.filter((team) => !others.every((other) => isFound(team, other)));
}

/** The pairs of teams that alone bear one name, side and all, at their providers. */
function namesakesAmong(fielded: readonly number[], teams: Teams): RecordPair[] {
  const named = fielded.filter((team) => teams.clubsOf(team).length > 0);
  const groups = groupBy(named, (team) => {
    const { country, key, side } = teams.clubsOf(team)[0]!;
    return [country ?? key, side.gender === 'female', side.rank].join();
  });
  return [...groups.values()].flatMap((group) => {
    const only = [...groupBy(group, (team) => teams.table.providerOf[team]).values()]
      .filter((own) => own.length === 1)
      .flat();
    return only.flatMap((a) => only.filter((b) => a < b).map((b) => ({ a, b })));
  });
}

/** Estimates, for the providers of two teams, the share of a squad that both list. */
function keptShares(
  namesakes: readonly RecordPair[],
  { table }: Teams,
  shareOf: (a: number, b: number) => number,
): (a: number, b: number) => number {
  const byProviders = groupBy(namesakes, ({ a, b }) => table.providerPair(a, b));
  const estimate = memoise((providers: number) => {
    const shares = (byProviders.get(providers) ?? []).map(({ a, b }) => shareOf(a, b));
    const found = shares.filter((share) => share > 0);
    // Where hardly any have a player in common they are other teams, and say nothing of true pairs.
    const count = Math.min(shares.length, 2 * found.length);
    return found.reduce((sum, share) => sum + share, KEPT * SPREAD) / (count + SPREAD);
  });
  return (a, b) => estimate(table.providerPair(a, b));
}

/** Gives a test of whether one team is a national side and the other a club, which may well share most players. */
function clubAndCountry(fielded: readonly number[], teams: Teams): (a: number, b: number) => boolean {
  const { providerOf } = teams.table;
  const isCountry = (team: number): boolean => teams.clubsOf(team).some(({ country }) => country);
  // Among national sides, a name that is no country's is a nickname or in an unknown language.
  const listsClubs = memoise((provider: number) => {
    const own = fielded.filter((team) => providerOf[team] === provider);
    return 2 * own.filter(isCountry).length <= own.length;
  });
  const isClub = (team: number): boolean =>
    teams.hasName(team) && !isCountry(team) && listsClubs(providerOf[team]!);
  return (a, b) => ((isCountry(a) && isClub(b)) || (isCountry(b) && isClub(a))) && !teams.areNamesakes(a, b);
}
