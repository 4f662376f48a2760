import { valueOf } from '../../model/record.ts';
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
  return table.records.map((record, match) => {
    const [home, away, date] = [homes[match]![0], aways[match]![0], dates.of(match)[0]];
    if (home === undefined || away === undefined || !date?.month) return [];
    const goals = [valueOf(record, 'home_score'), valueOf(record, 'away_score')];
    const scores = goals.includes(undefined) ? [] : [goals.join('-'), goals.toReversed().join('-')];
    return [
      { team: home, opponent: away, atHome: true, day: date.serial, score: scores[0] },
      { team: away, opponent: home, atHome: false, day: date.serial, score: scores[1] },
    ];
  });
}
