import { increment } from '../../../model/collections.ts';
import { runTogether } from '../../../names/tables.ts';
import { Calendars } from './calendars.ts';
import { DOUBTFUL, type Evidence, ladder } from '../../comparison.ts';
import { matchdayOf } from './matchday.ts';
import { scoresAgree } from './score.ts';

const LEVELS = ladder({
  otherCalendar: {
    text: 'the two calendars have hardly a date in common',
    relation: 'different',
    ceiling: DOUBTFUL,
  },
  otherCompetition: {
    text: 'no other match joins these two competitions',
    relation: 'different',
    ceiling: DOUBTFUL,
  },
});

/** Fewer matches than this show no pattern. */
const LEAST_MATCHES = 5;

/**
 * Whether two matches belong to one schedule, going by the other matches of their competitions. A cup tie is not
 * the league meeting of that week, and the women's season is not the men's with every match postponed.
 */
export function schedule(): Evidence {
  return {
    id: 'schedule',
    label: 'Schedule',
    prepare(context) {
      const { table, teams } = context;
      const calendars = new Calendars(context);
      const matchdays = table.column('matchday', matchdayOf);
      const spelt = table.providers.map(() => '');
      const competitions = table.column('competition_id', (name) => spelt.push(runTogether(name)) - 1);
      /** A number for a match's competition, or for its provider where it has none. */
      const scheduleOf = (match: number): number => competitions.of(match)[0] ?? table.providerOf[match]!;
      const both = (a: number, b: number): number => scheduleOf(a) * spelt.length + scheduleOf(b);
      const facing = (a: number, b: number): number => scheduleOf(a) * spelt.length + table.providerOf[b]!;
      /** Meetings by two schedules: those that agree on the date, score or matchday, and those that would have been moved. */
      const [agreeing, moved] = [new Map<number, number>(), new Map<number, number>()];
      /** Meetings on one day, by two competitions, and by one and the other's provider. */
      const [joining, ofOne] = [new Map<number, number>(), new Map<number, number>()];
      return {
        levels: LEVELS,
        compare(a, b) {
          const key = both(a, b);
          const [agree, differ] = [agreeing.get(key) ?? 0, moved.get(key) ?? 0];
          if (differ >= LEAST_MATCHES && differ > agree)
            return { level: LEVELS.otherCalendar, bits: -2 * Math.log2(differ) };
          if (joining.has(key) || competitions.agree(a, b) === undefined) return undefined;
          const elsewhere = Math.max(ofOne.get(facing(a, b)) ?? 0, ofOne.get(facing(b, a)) ?? 0);
          if (elsewhere < LEAST_MATCHES || spelt[scheduleOf(a)] === spelt[scheduleOf(b)]) return undefined;
          return { level: LEVELS.otherCompetition, bits: -Math.log2(elsewhere) };
        },
        learn({ all }) {
          for (const counts of [agreeing, moved, joining, ofOne]) counts.clear();
          const claimed = new Uint8Array(table.sides);
          const distant: [number, number][] = [];
          all.forEach((a, b) => {
            const dates = calendars.compareDates(a, b);
            if (dates === 'equal' && calendars.areSameTeams(a, b)) {
              increment(joining, both(a, b));
              increment(ofOne, facing(a, b));
              increment(ofOne, facing(b, a));
            }
            if (dates === 'apart' || !calendars.isSameWayRound(a, b)) return;
            if (dates === 'postponed') distant.push([a, b]);
            else if (dates !== 'year') {
              increment(agreeing, both(a, b));
              claimed[table.facing(a, b)] = claimed[table.facing(b, a)] = 1;
            }
          });
          for (const [a, b] of distant) {
            if (claimed[table.facing(a, b)] || claimed[table.facing(b, a)]) continue;
            if (calendars.levelOf(a, b) === 'other-season') continue;
            const isAlike =
              scoresAgree(teams, calendars.ofMatch[a]!, calendars.ofMatch[b]!) ?? matchdays.agree(a, b);
            increment(isAlike ? agreeing : moved, both(a, b));
          }
        },
      };
    },
  };
}
