import { valueOf } from '../../model/record.ts';
import type { RecordTable } from './record-table.ts';
import type { Teams } from './teams.ts';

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
export function readAppearances(table: RecordTable, teams: Teams): (readonly Appearance[])[] {
  const homes = teams.named(table, 'home_team');
  const aways = teams.named(table, 'away_team');
  const dates = table.dates('match_date');
  return table.records.map((record, match) => {
    const [home, away, date] = [homes[match]![0], aways[match]![0], dates.of(match)[0]];
    if (home === undefined || away === undefined || !date?.month) return [];
    const [scored, conceded] = [valueOf(record, 'home_score'), valueOf(record, 'away_score')];
    const played = scored !== undefined && conceded !== undefined;
    return [
      {
        team: home,
        opponent: away,
        atHome: true,
        day: date.serial,
        score: played ? `${scored}-${conceded}` : undefined,
      },
      {
        team: away,
        opponent: home,
        atHome: false,
        day: date.serial,
        score: played ? `${conceded}-${scored}` : undefined,
      },
    ];
  });
}
