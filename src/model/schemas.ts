import type { Values } from './record.ts';
import type { Field, Schema } from './schema.ts';

const competition: Field = { name: 'competition_id', label: 'Competition', kind: 'id' };
const season: Field = { name: 'season_id', label: 'Season', kind: 'id' };
const gender: Field = { name: 'gender', label: 'Gender', kind: 'gender' };

export const teamSchema: Schema = {
  type: 'team',
  plural: 'teams',
  fields: [
    { name: 'team_name', label: 'Name', kind: 'name' },
    competition,
    season,
    { name: 'country', label: 'Country', kind: 'text' },
    gender,
    { name: 'age_group', label: 'Age group', kind: 'text' },
  ],
  needed: [['team_name']],
  identity: ['team_name', 'country', 'gender', 'age_group'],
};

function sidesDiffer(values: Values): boolean {
  const byId = values.home_team_id !== undefined && values.away_team_id !== undefined;
  if (byId) return values.home_team_id !== values.away_team_id;
  return values.home_team_name === undefined || values.home_team_name !== values.away_team_name;
}

export const matchSchema: Schema = {
  type: 'match',
  plural: 'matches',
  fields: [
    { name: 'match_date', label: 'Date', kind: 'date' },
    { name: 'home_team_id', label: 'Home team id', kind: 'id' },
    { name: 'home_team_name', label: 'Home team', kind: 'name' },
    { name: 'away_team_id', label: 'Away team id', kind: 'id' },
    { name: 'away_team_name', label: 'Away team', kind: 'name' },
    { name: 'matchday', label: 'Matchday', kind: 'text' },
    { name: 'kick_off', label: 'Kick-off', kind: 'time' },
    { name: 'home_score', label: 'Home score', kind: 'integer' },
    { name: 'away_score', label: 'Away score', kind: 'integer' },
    competition,
    season,
    { ...gender, unmerged: true },
  ],
  needed: [['match_date'], ['home_team_id', 'home_team_name'], ['away_team_id', 'away_team_name']],
  identity: ['match_date', 'home_team_id', 'home_team_name', 'away_team_id', 'away_team_name'],
  teamRoles: ['home_team', 'away_team'],
  checks: [
    {
      title: 'home team differs from away team',
      fields: ['away_team_id', 'away_team_name'],
      passes: sidesDiffer,
    },
  ],
};

export const playerSchema: Schema = {
  type: 'player',
  plural: 'players',
  fields: [
    { name: 'player_name', label: 'Name', kind: 'name' },
    { name: 'player_nickname', label: 'Nickname', kind: 'name' },
    { name: 'birth_date', label: 'Born', kind: 'date' },
    { name: 'jersey_number', label: 'Shirt', kind: 'integer' },
    { name: 'team_id', label: 'Team id', kind: 'id' },
    { name: 'team_name', label: 'Team', kind: 'name' },
    { name: 'match_id', label: 'Match', kind: 'id' },
    { name: 'nationality', label: 'Nationality', kind: 'text' },
    { name: 'position', label: 'Position', kind: 'text' },
    gender,
    { name: 'age', label: 'Age', kind: 'age', unmerged: true },
    { name: 'height', label: 'Height', kind: 'height', unmerged: true },
    { name: 'foot', label: 'Foot', kind: 'foot', unmerged: true },
    { ...season, unmerged: true },
    { ...competition, unmerged: true },
  ],
  needed: [['player_name']],
  identity: ['player_name', 'birth_date', 'team_id', 'team_name'],
  teamRoles: ['team'],
};

/** In the order in which they are synced. */
export const builtInSchemas: readonly Schema[] = [teamSchema, matchSchema, playerSchema];
