import { groupBy } from '../../../model/collections.ts';
import { DOUBTFUL, type Evidence, type Level } from '../../comparison.ts';
import { FittedLadder } from '../../fit/level-weights.ts';
import { START } from '../../fit/starting-values.ts';
import { scoresAgree } from './score.ts';

const DAY_MINUTES = 24 * 60;

/** Summer time or a delay moves a kick-off by up to this many minutes. Two games cannot start so close. */
const SLACK = 90;

/** An offset between two providers' clocks is a time zone where one link in this many has it. */
const USUAL = 10;

const LADDER = new FittedLadder({
  equal: { text: 'same kick-off', relation: 'equal', ...START.kickOff.equal, minor: true },
  near: { text: 'nearly the same kick-off', relation: 'close', ...START.kickOff.near, minor: true },
  different: { text: 'kick-offs differ', relation: 'different', ...START.kickOff.different },
  // The other game of a double-header, which only one file has.
  otherGame: {
    text: 'kick-offs are hours apart',
    relation: 'different',
    ...START.kickOff.otherGame,
    ceiling: DOUBTFUL,
  },
});

/** Midnight is what a date without a time is given. */
function minutesOf(time: string): number | undefined {
  return Number(time.slice(0, 2)) * 60 + Number(time.slice(3, 5)) || undefined;
}

/** How two providers' clocks stand to each other. */
interface Clocks {
  /** In minutes, the offsets that many links have. */
  readonly offsets: readonly number[];
  /** Nearly all links have one of them. */
  readonly areSteady: boolean;
}

const distanceFrom = (offsets: readonly number[], offset: number): number =>
  Math.min(...offsets.map((usual) => Math.abs(offset - usual)));

function clocksOf(offsets: readonly number[]): Clocks {
  const usual = [...groupBy(offsets, (offset) => offset)]
    .filter(([, { length }]) => length > 1 && length * USUAL >= offsets.length)
    .map(([offset]) => offset);
  const strays = offsets.filter((offset) => distanceFrom(usual, offset) > SLACK);
  return { offsets: usual.length > 0 ? usual : [0], areSteady: strays.length * USUAL < offsets.length };
}

/** Compares the kick-offs of matches that are at most a day apart, in the time zones that the sure links show. */
export function kickOff(): Evidence {
  return {
    id: 'kick_off',
    label: 'Kick-off',
    prepare({ table, teams }) {
      if (!table.has('kick_off')) return undefined;
      const times = table.column('kick_off', minutesOf);
      const ofMatch = teams.appearances(table);
      const offsetOf = (a: number, b: number): number | undefined => {
        const [x, y, first, second] = [times.only(a), times.only(b), ofMatch[a]![0], ofMatch[b]![0]];
        if (!x || !y || !first || !second || Math.abs(first.day - second.day) > 1) return undefined;
        return (second.day - first.day) * DAY_MINUTES + y - x;
      };
      const unknown = clocksOf([]);
      let clocks = new Map<number, Clocks>();
      const levelOf = (a: number, b: number): Level | undefined => {
        const offset = offsetOf(a, b);
        if (offset === undefined) return undefined;
        const { offsets, areSteady } = clocks.get(table.providerPair(a, b)) ?? unknown;
        const distance = distanceFrom(offsets, offset);
        if (distance <= SLACK) return LADDER.levels[distance === 0 ? 'equal' : 'near'];
        const agree = scoresAgree(teams, ofMatch[a]!, ofMatch[b]!);
        // A match that is put off by a day mostly changes its hour too.
        const isOther = agree === undefined ? areSteady && distance < DAY_MINUTES / 2 : !agree;
        return LADDER.levels[isOther ? 'otherGame' : 'different'];
      };
      const fitted = LADDER.comparison(table, levelOf);
      return {
        ...fitted,
        learn(training) {
          const links: { providers: number; offset: number }[] = [];
          training.sure.forEach((a, b) => {
            const offset = offsetOf(a, b);
            if (offset !== undefined) links.push({ providers: table.providerPair(a, b), offset });
          });
          clocks = new Map(
            Array.from(
              groupBy(links, ({ providers }) => providers),
              ([providers, own]) => [providers, clocksOf(own.map(({ offset }) => offset))],
            ),
          );
          fitted.learn(training);
        },
      };
    },
  };
}
