import { type Adapter, combined, type Entries, joined, type Match } from '../native/adapter.ts';
import type { Tree } from '../native/tree.ts';

function readMatch(general: Tree): Match {
  const [homeScore, awayScore] = general.text('Result')?.match(/\d+/g) ?? [];
  return {
    id: general.text('MatchId'),
    match_date: general.text('KickoffTime', 'PlannedKickoffTime'),
    matchday: general.text('MatchDay'),
    home_team_id: general.text('HomeTeamId'),
    home_team_name: general.text('HomeTeamName'),
    away_team_id: general.text('GuestTeamId', 'AwayTeamId'),
    away_team_name: general.text('GuestTeamName', 'AwayTeamName'),
    home_score: homeScore,
    away_score: awayScore,
    competition_id: general.text('CompetitionId'),
    season_id: general.text('SeasonId'),
  };
}

function readInformation(information: Tree): Entries {
  const match = readMatch(information.at('General'));
  const teams = information.list('Teams.Team');
  const players = teams.flatMap((team) =>
    team.list('Players.Player').map((player) => ({
      id: player.text('PersonId'),
      player_name: joined(player.text('FirstName'), player.text('LastName')),
      player_nickname: player.text('Shortname', 'ShortName'),
      jersey_number: player.text('ShirtNumber'),
      team_id: team.text('TeamId'),
      match_id: match.id,
      position: player.text('PlayingPosition'),
    })),
  );
  const { competition_id, season_id } = match;
  return {
    teams: teams.map((team) => ({
      id: team.text('TeamId'),
      team_name: team.text('TeamName'),
      competition_id,
      season_id,
    })),
    matches: information.has('General') ? [match] : [],
    players,
  };
}

export const sportec: Adapter = {
  provider: 'sportec',
  formats: [
    {
      name: 'Sportec match information',
      recognises: (file) => file.within('PutDataRequest').has('MatchInformation'),
      read: (file) => combined(file.within('PutDataRequest').list('MatchInformation').map(readInformation)),
    },
    {
      name: 'Sportec fixtures',
      recognises: (file) => file.has('PutDataRequest.Fixtures.Fixture'),
      read: (file) => ({ matches: file.list('PutDataRequest.Fixtures.Fixture').map(readMatch) }),
    },
    {
      name: 'Sportec events or positions',
      recognises: (file) => file.has('PutDataRequest'),
      read: () => ({}),
    },
  ],
};
