import { groupBy, memoise } from '../../model/collections.ts';
import type { Appearance } from '../columns/appearances.ts';
import type { Teams } from '../columns/teams.ts';
import type { Finding, SyncContext, Voter } from '../comparison.ts';
import { NEAR_DAYS } from '../evidence/matches/match-date.ts';
import { VOTE_LEVELS } from '../evidence/teams/votes.ts';
import { findTwinCalendars } from './twin-calendars.ts';
import { findingOf, inCommon, VoteCount } from './vote-count.ts';
import { voteBits } from './vote-odds.ts';

/** The share of one team's fixtures on which two providers agree. */
const AGREEING = 0.97;

const DECISIVE_OPPONENTS = 3;

/** In bits, beyond singling the team out, for two teams that play on the same days throughout. */
const TWIN_CALENDAR = 10;

/** More matches of one team within days mean placeholder dates, which are no evidence. */
const MOST_IN_WINDOW = 12;

/** Teams are one where they meet the same opponent on the same day, or a day apart. */
export function fixtures(context: SyncContext): Voter {
  const { teams } = context;
  const { table } = teams;
  const ofMatch = teams.appearances(context.table);
  const all = ofMatch.flat().sort((x, y) => x.day - y.day);
  const ofTeam = groupBy(all, ({ team }) => team);
  const twins = findTwinCalendars(all, teams);
  const idOf = (team: number): string => table.records[team]!.id;
  const byEqualIds = [
    ...groupBy(
      all.filter(({ team }) => !teams.isNameOnly(team)),
      ({ team, opponent }) => `${idOf(team)} ${idOf(opponent)}`,
    ).values(),
  ];

  const byEqualNames = ofOtherGenders(all, teams);

  /** Visits the appearances of two providers that are within some days of each other. */
  const forEachMeeting = (
    appearances: readonly Appearance[],
    days: number,
    visit: (x: Appearance, y: Appearance) => void,
  ): void => {
    appearances.forEach((x, at) => {
      if ((appearances[at + MOST_IN_WINDOW]?.day ?? Infinity) <= x.day + days) return;
      for (let next = at + 1; next < appearances.length && appearances[next]!.day <= x.day + days; next++) {
        const y = appearances[next]!;
        const contradicts = x.score !== undefined && y.score !== undefined && x.score !== y.score;
        if (table.providerOf[x.team] !== table.providerOf[y.team] && !contradicts) visit(x, y);
      }
    });
  };

  return {
    id: 'fixtures',
    dependsOnTeams: true,
    vote(_links, accepted) {
      const counted = new VoteCount(table);
      const details = memoise<number, { opponents: Set<number>; scored: boolean }>(() => ({
        opponents: new Set(),
        scored: false,
      }));
      const vote = (x: Appearance, y: Appearance): void => {
        counted.add(x.opponent, y.opponent);
        const found = details(table.pairKey(x.opponent, y.opponent));
        found.opponents.add(teams.entityOf(Math.min(x.team, y.team)));
        found.scored ||= x.score !== undefined && x.score === y.score;
      };
      const isOne = (x: Appearance, y: Appearance): boolean =>
        teams.entityOf(x.team) === teams.entityOf(y.team);
      for (const own of groupBy(all, ({ team }) => teams.entityOf(team)).values())
        forEachMeeting(own, 1, vote);
      // Where both ids agree and the days nearly do, the ids vouch for each other.
      for (const own of byEqualIds) {
        forEachMeeting(own, NEAR_DAYS, (x, y) => {
          if (!isOne(x, y) || y.day > x.day + 1) vote(x, y);
        });
      }
      for (const own of byEqualNames) {
        forEachMeeting(own, 0, (x, y) => {
          if (!isOne(x, y)) vote(x, y);
        });
      }
      for (const { a, b } of accepted) {
        const [first, second] = [ofMatch[a]!, ofMatch[b]!];
        if (first.length === 0 || second.length === 0) continue;
        const swapped = isOne(first[0]!, second[1]!) || isOne(first[1]!, second[0]!);
        first.forEach((x, side) => {
          const y = second[swapped ? 1 - side : side]!;
          vote(x, y);
          // The analyst's word counts as a further opponent.
          details(table.pairKey(x.opponent, y.opponent)).opponents.add(-1 - a);
        });
      }

      const played = (a: number, b: number): number => Math.min(counted.cast(a, b), counted.cast(b, a));
      /** How many days two teams both play on, where that is all there is to go by. */
      const sameDays = (a: number, b: number): number | undefined => {
        const votes = counted.votes(a, b);
        return 2 * votes >= played(a, b) && votes < DECISIVE_OPPONENTS * 2
          ? twins.get(table.pairKey(a, b))?.count
          : undefined;
      };
      const compare = (a: number, b: number): Finding | undefined => {
        const votes = counted.votes(a, b);
        const misses = played(a, b) - votes;
        if (sameDays(a, b)) return findingOf(table.singling(a, b) + TWIN_CALENDAR, false);
        if (votes + misses === 0) return undefined;
        const { opponents, scored } = details(table.pairKey(a, b));
        // Votes count by opponents, since one wrong link must not vouch for a whole league.
        // An equal score is a vote more, and the analyst's word is decisive by itself.
        const isAccepted = Math.min(...opponents) < 0;
        const hits = opponents.size + Number(scored) + (isAccepted ? DECISIVE_OPPONENTS : 0);
        const draws = hits + (votes === 0 ? misses : Math.ceil((misses * opponents.size) / votes));
        const bits = voteBits(table, a, b, { hits, draws, expected: AGREEING });
        if (votes === 1 && bits > 0 && !isAccepted && teams.areUnlike(a, b))
          return { level: VOTE_LEVELS.single, bits };
        return findingOf(bits, opponents.size >= DECISIVE_OPPONENTS && votes > 2 * misses);
      };
      return {
        pairs: [...counted.pairs().filter(({ a, b }) => compare(a, b)!.bits > 0), ...twins.values()],
        compare,
        describe(a, b) {
          const days = sameDays(a, b);
          return days
            ? `both play on the same ${days} days`
            : inCommon(counted.votes(a, b), played(a, b), 'fixture', compare(a, b));
        },
        knows: (team) => (ofTeam.get(team)?.length ?? 0) >= DECISIVE_OPPONENTS,
        points(from, to) {
          if (counted.votes(from, to) < Math.max(1, 0.8 * counted.cast(from, to))) return undefined;
          return details(table.pairKey(from, to)).opponents.size >= DECISIVE_OPPONENTS
            ? 'alone'
            : 'with-name';
        },
      };
    },
    areTwo(first, second) {
      const days = new Set(ofTeam.get(first)?.map(({ day }) => day));
      const others = ofTeam.get(second) ?? [];
      if (others.some(({ opponent }) => opponent === first)) return true;
      // One shared day in many may be a slip of the provider's.
      return others.filter(({ day }) => days.has(day)).length > Math.min(days.size, others.length) / 20;
    },
  };
}

/**
 * The meetings of two clubs, where some are marked as the women's and some are not marked.
 * A provider may leave the marker out, and then only the days can show which are which.
 */
function ofOtherGenders(all: readonly Appearance[], teams: Teams): Appearance[][] {
  const clubOf = (team: number) => teams.clubsOf(team)[0];
  const isWomens = ({ team }: Appearance): boolean => clubOf(team)?.side.gender === 'female';
  if (!all.some(isWomens)) return [];
  const nameOf = memoise((team: number) => {
    const club = clubOf(team);
    return club && club.side.gender !== 'male' ? `${club.country ?? club.key} ${club.side.rank ?? ''}` : team;
  });
  return [...groupBy(all, ({ team, opponent }) => `${nameOf(team)},${nameOf(opponent)}`).values()].filter(
    (own) => own.some(isWomens) && !own.every(isWomens),
  );
}
