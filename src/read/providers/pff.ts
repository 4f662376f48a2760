import { type Adapter, between, combined, type Entries, joined, SIDES } from '../native/adapter.ts';
import type { Tree } from '../native/tree.ts';

const METADATA = { format: 'PFF metadata', file: 'metadata.json', holds: 'the match' };
const ROSTER = { format: 'PFF roster', file: 'roster.json', holds: 'the players' };

function readRoster(file: Tree): Entries {
  const places = file.list();
  const teams = new Map(places.map((place) => [place.text('team.id'), place.text('team.name')]));
  return {
    teams: [...teams].map(([id, name]) => ({ id, team_name: name })),
    players: places.map((place) => ({
      id: place.text('player.id'),
      player_name: joined(place.text('player.firstName'), place.text('player.lastName')),
      player_nickname: place.text('player.nickname'),
      birth_date: place.text('player.dob'),
      jersey_number: place.text('shirtNumber'),
      team_id: place.text('team.id'),
      match_id: place.text('game_id'),
      position: place.text('positionGroupType'),
    })),
  };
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
      recognises: (file) => file.list().some((place) => place.has('player.nickname', 'positionGroupType')),
      read: readRoster,
      companions: [METADATA],
    },
    {
      name: METADATA.format,
      recognises: (file) =>
        file.has('homeTeam.id') && file.at('homeTeamStartLeft', 'homeTeamKit.primaryTextColor').exists,
      read: (file) => combined(file.list().map(readMatch)),
      companions: [ROSTER],
    },
  ],
};
