import type { ValueColumn } from './column.ts';
import type { RecordTable } from './record-table.ts';

/** Two digits up to this are of this century. */
const LAST_SHORT_YEAR = 50;

/**
 * The middle of a season, in years: 2023.5 for "2023", and 2024 for "2023-24", "23/24" or "2324".
 * Undefined for a provider's own number, such as 281.
 */
export function middleOf(season: string): number | undefined {
  const long = /(?<!\d)((?:19|20)\d\d)(?:[-/–_ ]?((?:19|20)?\d\d))?(?!\d)/.exec(season);
  if (long) return Number(long[1]) + (Number(long[2]) % 100 === (Number(long[1]) + 1) % 100 ? 1 : 0.5);
  const [, first, second] = /(?<!\d)(\d\d)[-/–]?(\d\d)(?!\d)/.exec(season)?.map(Number) ?? [];
  if (first === undefined || (first + 1) % 100 !== second) return undefined;
  return (first <= LAST_SHORT_YEAR ? 2000 : 1900) + first + 1;
}

/** When each record's rows hold, going by their season, or else by a year in the name of their competition. */
export class Seasons {
  readonly #seasons: ValueColumn<number>;
  readonly #competitions: ValueColumn<number>;
  readonly isEmpty: boolean;

  constructor(table: RecordTable) {
    this.#seasons = table.column('season_id', middleOf);
    this.#competitions = table.column('competition_id', (name) =>
      /\p{L} /u.test(name) ? middleOf(name) : undefined,
    );
    this.isEmpty = this.#seasons.lists.length + this.#competitions.lists.length === 2;
  }

  of(record: number): readonly number[] {
    const own = this.#seasons.of(record);
    return own.length > 0 ? own : this.#competitions.of(record);
  }

  /** The whole years between two records' nearest seasons. Undefined where either has none. */
  between(a: number, b: number): number | undefined {
    if (this.isEmpty) return undefined;
    let least = Infinity;
    for (const x of this.of(a)) for (const y of this.of(b)) least = Math.min(least, Math.abs(x - y));
    return least === Infinity ? undefined : Math.floor(least);
  }
}
