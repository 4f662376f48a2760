import { matchSchema } from '../../model/schemas.ts';
import { calendar } from '../evidence/matches/calendar.ts';
import { equalField, learntField } from '../evidence/field.ts';
import { kickOff } from '../evidence/matches/kick-off.ts';
import { matchDate, NEAR_DAYS } from '../evidence/matches/match-date.ts';
import { matchday } from '../evidence/matches/matchday.ts';
import { meeting } from '../evidence/matches/meeting.ts';
import { schedule } from '../evidence/matches/schedule.ts';
import { score } from '../evidence/matches/score.ts';
import type { ObjectType } from '../object-type.ts';
import { fixtures } from '../votes/fixtures.ts';

const field = 'match_date';

export const matchType: ObjectType = {
  schema: matchSchema,
  layers: [
    { number: 1, title: 'Same date, home team and away team', equal: ['teams', field] },
    { number: 2, title: 'Same teams, a few days apart', equal: ['teams'], date: { field, days: NEAR_DAYS } },
    { number: 3, title: 'Same teams and matchday (postponed)', equal: ['teams', 'matchday'] },
    {
      number: 4,
      title: 'Home and away swapped (neutral ground)',
      levels: { teams: ['swapped'] },
      date: { field, days: 1 },
    },
    {
      number: 5,
      title: 'The only unclaimed meeting of the season (postponed or misdated)',
      equal: ['teams'],
      levels: { calendar: ['gap', 'beyond', 'sparse', 'wrong-year'] },
    },
  ],
  evidence: [
    meeting(),
    matchDate(),
    kickOff(),
    calendar(),
    schedule(),
    matchday(),
    score(),
    learntField('competition_id', { label: 'Competition', agree: 1, disagree: -5 }),
    learntField('season_id', { label: 'Season', agree: 2, disagree: -4 }),
    equalField('gender', { label: 'Gender', agree: 0, disagree: -20, veto: true }),
  ],
  duplicateFields: [field, 'home_team_id', 'home_team_name', 'away_team_id', 'away_team_name'],
  contextFields: ['competition_id', 'season_id'],
  voter: fixtures,
};
