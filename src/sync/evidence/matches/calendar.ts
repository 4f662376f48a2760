import { clamp, groupBy, increment } from '../../../model/collections.ts';
import type { RecordPair } from '../../columns/record-pairs.ts';
import {
  type Evidence,
  type Finding,
  ladder,
  type LevelDefinition,
  type SyncContext,
} from '../../comparison.ts';
import { Calendars, LONGEST_BREAK, type Room, SPARSE } from './calendars.ts';

/** Wrong years come in runs. One alone is next season's meeting on the same day. */
const WRONG_YEAR = { run: 3, bits: 8, alone: -6 };

const OTHER_SEASON_BITS = -9;
const LEARNT_BITS = { least: -4, most: 9 };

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
