import { ascending, clamp, groupBy, increment } from '../../model/collections.ts';
import type { RecordPair } from '../columns/record-pairs.ts';
import {
  type Evidence,
  type Finding,
  ladder,
  type LevelDefinition,
  type SyncContext,
} from '../comparison.ts';
import { compareMatchDates } from './match-date.ts';

/** A file covers a day for a team where it has matches of that team on both sides, this close together at most. */
const LONGEST_BREAK = 130;

/** At either end of a calendar, it covers about one round more. */
const EDGE_DAYS = 10;

/** With fewer matches of the two teams than this, a file has no calendar to speak of. */
const SPARSE = { matches: 12, bits: 0.5, days: 200 };

/** Wrong years come in runs. One alone is next season's meeting on the same day. */
const WRONG_YEAR = { run: 3, bits: 8, alone: -6 };

const OTHER_SEASON_BITS = -9;
const LEARNT_BITS = { least: -4, most: 9 };

type Room = 'gap' | 'beyond' | 'sparse' | 'other-season';

const TEXTS: Record<Room | 'wrong-year', string> = {
  gap: 'each file lacks the other’s date in a season that both cover',
  beyond: 'one file lacks the earlier date and the other ends before the later',
  sparse: 'the files have too few matches to tell the season',
  'other-season': 'the files cover different seasons',
  'wrong-year': 'the team’s other matches of that time are a year out too',
};

/** Each is a level where it speaks for a pair, and another where it does not. */
const LEVELS = ladder(
  Object.fromEntries(
    Object.entries(TEXTS).flatMap(([name, text]): [string, LevelDefinition][] => [
      [`for ${name}`, { name, text, relation: 'close', minor: true }],
      [`against ${name}`, { name, text, relation: 'different' }],
    ]),
  ),
);

function finding(name: keyof typeof TEXTS, bits: number): Finding {
  return { level: LEVELS[`${bits > 0 ? 'for' : 'against'} ${name}`]!, bits };
}

/** For two meetings on distant dates: whether the files' calendars leave room for both to have taken place. */
export function calendar(): Evidence {
  return {
    id: 'calendar',
    label: 'Calendar',
    prepare(context) {
      const { table } = context;
      const calendars = new Calendars(context);
      let learnt = new Map<string, number>();
      let wrongYears = new Set<number>();
      return {
        levels: LEVELS,
        compare(a, b) {
          const dates = calendars.compareDates(a, b);
          if (dates === 'year') {
            return wrongYears.has(table.pairKey(a, b))
              ? finding('wrong-year', WRONG_YEAR.bits)
              : finding('other-season', WRONG_YEAR.alone);
          }
          if (dates !== 'postponed' && dates !== 'swapped') return undefined;
          const level = calendars.levelOf(a, b);
          if (level === 'other-season') return finding(level, OTHER_SEASON_BITS);
          return finding(
            level,
            level === 'sparse' ? SPARSE.bits : (learnt.get(`${level}${table.providerPair(a, b)}`) ?? 0),
          );
        },
        learn(training) {
          const all: RecordPair[] = [];
          training.all.forEach((a, b) => all.push({ a, b }));
          const near = all.filter(({ a, b }) => ['equal', 'near'].includes(calendars.compareDates(a, b)));
          const claimed = new Set(near.flatMap(({ a, b }) => [table.facing(a, b), table.facing(b, a)]));
          const open = all.filter(
            ({ a, b }) =>
              !claimed.has(table.facing(a, b)) &&
              !claimed.has(table.facing(b, a)) &&
              calendars.isSameWayRound(a, b),
          );
          const moved = open.filter(({ a, b }) =>
            ['postponed', 'swapped'].includes(calendars.compareDates(a, b)),
          );
          learnt = learnOdds(context, calendars, near, moved, claimed);
          wrongYears = findWrongYears(
            context,
            calendars,
            open.filter(({ a, b }) => calendars.compareDates(a, b) === 'year'),
          );
        },
      };
    },
  };
}

/** Weighs the meetings that a postponement explains against those that one file simply lacks, such as cup ties. */
function learnOdds(
  { table }: SyncContext,
  calendars: Calendars,
  near: readonly RecordPair[],
  moved: readonly RecordPair[],
  claimed: ReadonlySet<number>,
): Map<string, number> {
  const counts = new Map<string, number>();
  const explained = new Set<number>();
  for (const { a, b } of near) increment(counts, `near${table.providerPair(a, b)}`);
  for (const { a, b } of moved) {
    const level = calendars.levelOf(a, b);
    increment(counts, `${level}${table.providerPair(a, b)}`);
    if (level === 'gap' || level === 'beyond') explained.add(table.facing(a, b)).add(table.facing(b, a));
  }
  const firsts = table.starts;
  for (let match = 0; match < table.size; match++) {
    for (const other of firsts) {
      const side = table.facing(match, other);
      if (table.providerOf[match] === table.providerOf[other] || claimed.has(side) || explained.has(side))
        continue;
      if (calendars.covers(other, match))
        increment(counts, `extra${table.providerOf[match]!},${table.providerOf[other]!}`);
    }
  }

  const odds = new Map<string, number>();
  firsts.forEach((a, first) => {
    firsts.forEach((b, second) => {
      if (first >= second) return;
      const providers = table.providerPair(a, b);
      const count = (what: string): number => counts.get(what) ?? 0;
      const extras = [count(`extra${first},${second}`) + 1, count(`extra${second},${first}`) + 1] as const;
      // Two extra meetings are of the same teams, the same way round, about once in as many times as there are matches.
      const gap =
        ((count(`gap${providers}`) + 2) * 2 * (count(`near${providers}`) + 3)) / (extras[0] * extras[1]);
      const beyond = (count(`beyond${providers}`) + 0.3) / Math.max(...extras);
      odds.set(`gap${providers}`, clamp(Math.log2(gap), LEARNT_BITS.least, LEARNT_BITS.most));
      odds.set(`beyond${providers}`, clamp(Math.log2(beyond), LEARNT_BITS.least, LEARNT_BITS.most));
    });
  });
  return odds;
}

function findWrongYears(
  { table, teams }: SyncContext,
  calendars: Calendars,
  pairs: readonly RecordPair[],
): Set<number> {
  const runs = groupBy(
    pairs.flatMap((pair) =>
      calendars.ofMatch[pair.a]!.map(({ team, day }) => ({ pair, day, team: teams.likelyEntityOf(team) })),
    ),
    ({ pair, team }) => `${team},${table.providerPair(pair.a, pair.b)}`,
  );
  const found = new Set<number>();
  for (const run of runs.values()) {
    for (const { pair, day } of run) {
      if (run.filter((other) => Math.abs(other.day - day) <= LONGEST_BREAK / 2).length >= WRONG_YEAR.run)
        found.add(table.pairKey(pair.a, pair.b));
    }
  }
  return found;
}

/** The days on which each provider has each team playing. */
class Calendars {
  readonly ofMatch;
  readonly #context: SyncContext;
  readonly #dates;
  readonly #days: Map<number, number[]>;

  constructor(context: SyncContext) {
    this.#context = context;
    this.ofMatch = context.teams.appearances(context.table);
    this.#dates = context.table.dates('match_date');
    const byTeam = groupBy(this.ofMatch.flat(), ({ team }) => team);
    this.#days = new Map([...byTeam].map(([team, own]) => [team, own.map(({ day }) => day).sort(ascending)]));
  }

  /** The level of the date evidence at its best. */
  compareDates(a: number, b: number): string {
    return compareMatchDates(this.#dates, a, b)?.level.name ?? 'apart';
  }

  isSameWayRound(a: number, b: number): boolean {
    const [first, second] = [this.ofMatch[a]![0], this.ofMatch[b]![0]];
    return (
      first !== undefined &&
      second !== undefined &&
      this.#context.teams.relate([first.team], [second.team]).level !== 'different'
    );
  }

  levelOf(a: number, b: number): Room {
    const [first, second] = [this.ofMatch[a]![0], this.ofMatch[b]![0]];
    if (!first || !second) return 'sparse';
    const [earlier, later] = first.day < second.day ? [a, b] : [b, a];
    const [lacksEarlier, lacksLater] = [this.covers(later, earlier), this.covers(earlier, later)];
    if (lacksEarlier && lacksLater) return 'gap';
    const isSparse = (match: number): boolean =>
      this.#calendarsAt(match, match).flat().length < SPARSE.matches;
    if (isSparse(a) && isSparse(b))
      return Math.abs(first.day - second.day) <= SPARSE.days ? 'sparse' : 'other-season';
    return lacksEarlier ? 'beyond' : 'other-season';
  }

  /** Whether the provider of one match would list another, going by the matches that it has of those two teams. */
  covers(own: number, match: number): boolean {
    const day = this.ofMatch[match]![0]?.day;
    if (day === undefined) return false;
    return this.#calendarsAt(own, match).every((days) => {
      const before = days.findLast((other) => other <= day) ?? -Infinity;
      const after = days.find((other) => other >= day) ?? Infinity;
      return after - before <= LONGEST_BREAK || Math.min(day - before, after - day) <= EDGE_DAYS;
    });
  }

  /** The days of a match's two teams, as the provider of another has them. */
  #calendarsAt(own: number, match: number): number[][] {
    const { table, teams } = this.#context;
    const { provider } = table.records[own]!;
    return this.ofMatch[match]!.map(({ team }) => {
      const spellings = teams.clusters.likely[team]!.filter(
        (other) => teams.table.records[other]!.provider === provider,
      );
      const lists = spellings.map((other) => this.#days.get(other) ?? []);
      return lists.length === 1 ? lists[0]! : lists.flat().sort(ascending);
    });
  }
}
