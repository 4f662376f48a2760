import { type Adapter, type Entries, joined } from '../native/adapter.ts';
import type { Tree } from '../native/tree.ts';

/** Coaches are listed among the players, in this position. */
const COACH = '5';

const POSITIONS = ['Goalkeeper', 'Defender', 'Midfielder', 'Forward'];

function readEvents(file: Tree): Entries {
  const match = file.at('match');
  const [id, home, away] = [match.text('matchId'), match.text('homeTeamId'), match.text('awayTeamId')];
  const players = file.entries('players').filter(([, person]) => person.text('posnId') !== COACH);
  return {
    teams: file.entries('teams').map(([teamId, team]) => ({
      id: teamId,
      team_name: team.text('name'),
      country: team.text('country'),
      gender: match.text('competitionGender'),
    })),
    matches: [
      {
        id,
        match_date: match.text('date'),
        kick_off: match.text('scheduledStart'),
        matchday: match.text('week'),
        home_team_id: home,
        home_team_name: match.text('homeTeamName'),
        away_team_id: away,
        away_team_name: match.text('awayTeamName'),
        home_score: file.text(`scoreStatus.${home ?? ''}.score`),
        away_score: file.text(`scoreStatus.${away ?? ''}.score`),
        competition_id: match.text('competitionId'),
      },
    ],
    players: players.map(([playerId, player]) => ({
      id: playerId,
      player_name:
        joined(player.text('name.first'), player.text('name.middle'), player.text('name.last')) ??
        player.text('name.shortName'),
      player_nickname: player.text('name.nick'),
      jersey_number: player.text('squadNo'),
      team_id: player.text('teamId'),
      match_id: id,
      position: POSITIONS[Number(player.text('posnId')) - 1],
      gender: player.text('gender'),
    })),
  };
}

export const datafactory: Adapter = {
  provider: 'datafactory',
  formats: [
    {
      name: 'DataFactory events',
      recognises: (file) => file.has('match.matchId') && file.at('incidences', 'scoreStatus').exists,
      read: readEvents,
    },
  ],
};
