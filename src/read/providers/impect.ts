import { type Adapter, type Entries, joined, type Match, type Player, type Team } from '../native/adapter.ts';
import type { Tree } from '../native/tree.ts';

const LINE_UPS = { format: 'Impect line-ups', file: 'lineups.json', holds: 'teams and shirt numbers' };
const PLAYERS = { format: 'Impect players', file: 'players.json', holds: 'the players’ names' };
const SQUADS = { format: 'Impect squads', file: 'squads.json', holds: 'the teams’ names' };

function readMatch(match: Tree): Match {
  return {
    id: match.text('id'),
    match_date: match.text('dateTime', 'scheduledDate'),
    matchday: match.text('matchDay.name'),
    home_team_id: match.text('squadHome.id', 'homeSquadId'),
    away_team_id: match.text('squadAway.id', 'awaySquadId'),
    season_id: match.text('iterationId'),
  };
}

function readLineUps(match: Tree): Entries {
  const players = [match.at('squadHome'), match.at('squadAway')].flatMap((squad) =>
    squad.list('players').map((player) => ({
      id: player.text('id'),
      jersey_number: player.text('shirtNumber'),
      team_id: squad.text('id'),
      match_id: match.text('id'),
    })),
  );
  return { matches: [readMatch(match)], players };
}

function readPlayer(player: Tree): Player {
  return {
    id: player.text('id'),
    player_name: joined(player.text('firstname'), player.text('lastname')),
    player_nickname: player.text('commonname'),
    birth_date: player.text('birthdate'),
    gender: player.text('gender'),
  };
}

function readSquad(squad: Tree): Team {
  return { id: squad.text('id'), team_name: squad.text('name'), gender: squad.text('gender') };
}

export const impect: Adapter = {
  provider: 'impect',
  formats: [
    {
      name: LINE_UPS.format,
      recognises: (match) => match.has('squadHome.id'),
      read: readLineUps,
      companions: [{ ...PLAYERS, isNeeded: true }, SQUADS],
    },
    {
      name: 'Impect matches',
      recognises: (match) => match.has('homeSquadId', 'iterationId'),
      read: (match) => ({ matches: [readMatch(match)] }),
      companions: [SQUADS],
    },
    {
      name: PLAYERS.format,
      recognises: (player) => player.has('id', 'commonname'),
      read: (player) => ({ players: [readPlayer(player)] }),
      companions: [LINE_UPS],
    },
    {
      name: SQUADS.format,
      recognises: (squad) => squad.has('id', 'name', 'type') && squad.at('access', 'idMappings').exists,
      read: (squad) => ({ teams: [readSquad(squad)] }),
    },
  ],
};
