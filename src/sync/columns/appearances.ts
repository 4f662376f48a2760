import type { RecordTable } from './record-table.ts';
import type { TeamLists } from './team-clusters.ts';

/** A match as one of its teams saw it. */
export interface Appearance {
  readonly team: number;
  readonly opponent: number;
  readonly atHome: boolean;
  /** Days since 1970. */
  readonly day: number;
  /** Its own goals first: "2-1". */
  readonly score: string | undefined;
}

/** By match, the appearances of the home and the away team; none where the day is not known. */
export function readAppearances(table: RecordTable, homes: TeamLists, aways: TeamLists): Appearance[][] {
  const dates = table.dates('match_date');
  return table.records.map((_, match) => {
    const [home, away, date] = [homes[match]![0], aways[match]![0], dates.of(match)[0]];
    if (home === undefined || away === undefined || !date?.month) return [];
    // Where an id's rows give several scores, the goals of one are not to be paired with those of another.
    const goals = ['home_score', 'away_score'].map((field) => {
      const cell = table.cell(field, match);
      return typeof cell === 'string' ? cell : undefined;
    });
    const scores = goals.includes(undefined) ? [] : [goals.join('-'), goals.toReversed().join('-')];
    return [
      { team: home, opponent: away, atHome: true, day: date.serial, score: scores[0] },
      { team: away, opponent: home, atHome: false, day: date.serial, score: scores[1] },
    ];
  });
}
