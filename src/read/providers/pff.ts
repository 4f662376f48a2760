import { type Adapter, between, type Entries, joined, SIDES } from '../native/adapter.ts';
import type { Tree } from '../native/tree.ts';

const METADATA = { format: 'PFF metadata', file: 'metadata.json', holds: 'the match' };
const ROSTER = { format: 'PFF roster', file: 'roster.json', holds: 'the players' };

function readPlace(place: Tree): Entries {
  const team = { id: place.text('team.id'), team_name: place.text('team.name') };
  const player = {
    id: place.text('player.id'),
    player_name: joined(place.text('player.firstName'), place.text('player.lastName')),
    player_nickname: place.text('player.nickname'),
    birth_date: place.text('player.dob'),
    jersey_number: place.text('shirtNumber'),
    team_id: team.id,
    match_id: place.text('game_id'),
    position: place.text('positionGroupType'),
  };
  return { teams: [team], players: [player] };
}

function readMatch(match: Tree): Entries {
  const context = { competition_id: match.text('competition.id'), season_id: match.text('season') };
  const teams = SIDES.map((side) => ({
    id: match.text(`${side}Team.id`),
    team_name: match.text(`${side}Team.name`),
    ...context,
  }));
  const own = { id: match.text('id'), match_date: match.text('date'), matchday: match.text('week') };
  return { teams, matches: [{ ...own, ...between(teams[0], teams[1]), ...context }] };
}

export const pff: Adapter = {
  provider: 'pff',
  formats: [
    {
      name: ROSTER.format,
      recognises: (place) => place.has('player.nickname', 'positionGroupType'),
      read: readPlace,
      companions: [METADATA],
    },
    {
      name: METADATA.format,
      recognises: (file) =>
        file.has('homeTeam.id') && file.at('homeTeamStartLeft', 'homeTeamKit.primaryTextColor').exists,
      read: readMatch,
      companions: [ROSTER],
    },
  ],
};
