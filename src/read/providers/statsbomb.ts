import { type Adapter, between, type Entries, type Player, SIDES } from '../native/adapter.ts';
import type { Tree } from '../native/tree.ts';

function readLineUp(team: Tree): Entries {
  const id = team.text('team_id');
  const players = team.list('lineup').map((player) => ({
    id: player.text('player_id'),
    player_name: player.text('player_name'),
    player_nickname: player.text('player_nickname'),
    birth_date: player.text('birth_date'),
    jersey_number: player.text('jersey_number'),
    team_id: id,
    nationality: player.text('country.name'),
    position: player.text('positions.position'),
    gender: player.text('player_gender'),
  }));
  return { teams: [{ id, team_name: team.text('team_name') }], players };
}

function readMatch(match: Tree): Entries {
  const context = {
    competition_id: match.text('competition.competition_id'),
    season_id: match.text('season.season_id'),
  };
  const teams = SIDES.map((side) => {
    const team = match.at(`${side}_team`);
    return {
      id: team.text(`${side}_team_id`),
      team_name: team.text(`${side}_team_name`),
      gender: team.text(`${side}_team_gender`),
      country: team.text('country.name'),
      ...context,
    };
  });
  const own = {
    id: match.text('match_id'),
    match_date: match.text('match_date'),
    kick_off: match.text('kick_off'),
    matchday: match.text('match_week'),
    home_score: match.text('home_score'),
    away_score: match.text('away_score'),
    gender: teams[0]?.gender,
  };
  return { teams, matches: [{ ...own, ...between(teams[0], teams[1]), ...context }] };
}

/** Events name the starting elevens and whoever comes on. */
function readEvent(event: Tree): Entries {
  const team = { id: event.text('team.id'), team_name: event.text('team.name') };
  const playerOf = (player: Tree): Player => ({
    id: player.text('id'),
    player_name: player.text('name'),
    team_id: team.id,
  });
  if (event.text('type.name') !== 'Starting XI')
    return { players: event.list('substitution.replacement').map(playerOf) };
  const players = event.list('tactics.lineup').map((place) => ({
    ...playerOf(place.at('player')),
    jersey_number: place.text('jersey_number'),
    position: place.text('position.name'),
  }));
  return { teams: [team], players };
}

export const statsbomb: Adapter = {
  provider: 'statsbomb',
  formats: [
    {
      name: 'StatsBomb line-ups',
      recognises: (file) => file.has('team_id', 'lineup.player_id'),
      read: readLineUp,
    },
    {
      name: 'StatsBomb matches',
      recognises: (file) => file.has('match_id', 'home_team.home_team_id'),
      read: readMatch,
    },
    {
      name: 'StatsBomb events',
      recognises: (file) => file.has('possession_team.id', 'play_pattern'),
      read: readEvent,
    },
    {
      name: 'StatsBomb competitions or 360 frames',
      recognises: (file) =>
        file.has('competition_gender', 'match_updated') || file.has('event_uuid', 'freeze_frame'),
      read: () => ({}),
    },
  ],
};
