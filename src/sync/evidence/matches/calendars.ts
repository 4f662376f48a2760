import { ascending, groupBy, lazy } from '../../../model/collections.ts';
import type { SyncContext } from '../../comparison.ts';
import { compareMatchDates } from './match-date.ts';

/** A file covers a day for a team where it has matches of that team on both sides, this close together at most. */
export const LONGEST_BREAK = 130;

/** At either end of a calendar, it covers about one round more. */
const EDGE_DAYS = 10;

/** With fewer matches of the two teams than this, a file has no calendar to speak of. */
export const SPARSE = { matches: 12, bits: 0.5, days: 200 };

/** What room two files' calendars leave for two meetings to be one. */
export type Room = 'gap' | 'beyond' | 'sparse' | 'other-season';

/** The days on which each provider has each team playing. */
export class Calendars {
  readonly ofMatch;
  readonly #context: SyncContext;
  readonly #dates;
  readonly #days = lazy(() => {
    const byTeam = groupBy(this.ofMatch.flat(), ({ team }) => team);
    return new Map([...byTeam].map(([team, own]) => [team, own.map(({ day }) => day).sort(ascending)]));
  });

  constructor(context: SyncContext) {
    this.#context = context;
    this.ofMatch = context.teams.appearances(context.table);
    this.#dates = context.table.dates('match_date');
  }

  /** The level of the date evidence at its best. */
  compareDates(a: number, b: number): string {
    return compareMatchDates(this.#dates, a, b)?.level.name ?? 'apart';
  }

  /** Whichever way round. */
  areSameTeams(a: number, b: number): boolean {
    const { teams } = this.#context;
    return this.ofMatch[a]!.every((x) =>
      this.ofMatch[b]!.some((y) => teams.likelyEntityOf(x.team) === teams.likelyEntityOf(y.team)),
    );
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
      const lists = spellings.map((other) => this.#days().get(other) ?? []);
      return lists.length === 1 ? lists[0]! : lists.flat().sort(ascending);
    });
  }
}
