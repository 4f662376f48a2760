import { type Adapter, combined, type Entries, joined, type Match, type Player } from '../native/adapter.ts';
import type { Tree } from '../native/tree.ts';

const LINE_UPS = { format: 'Impect line-ups', file: 'lineups.json', holds: 'teams and shirt numbers' };
const PLAYERS = { format: 'Impect players', file: 'players.json', holds: 'the players’ names' };
const SQUADS = { format: 'Impect squads', file: 'squads.json', holds: 'the teams’ names' };

/** The API wraps what the open data gives bare. */
const bodyOf = (file: Tree) => file.within('data');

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

export const impect: Adapter = {
  provider: 'impect',
  formats: [
    {
      name: LINE_UPS.format,
      recognises: (file) => bodyOf(file).has('squadHome.id'),
      read: (file) => combined(bodyOf(file).list().map(readLineUps)),
      companions: [{ ...PLAYERS, isNeeded: true }, SQUADS],
    },
    {
      name: 'Impect matches',
      recognises: (file) => bodyOf(file).has('homeSquadId', 'iterationId'),
      read: (file) => ({ matches: bodyOf(file).list().map(readMatch) }),
      companions: [SQUADS],
    },
    {
      name: PLAYERS.format,
      recognises: (file) =>
        bodyOf(file)
          .list()
          .some((player) => player.has('id', 'commonname')),
      read: (file) => ({ players: bodyOf(file).list().map(readPlayer) }),
      companions: [LINE_UPS],
    },
    {
      name: SQUADS.format,
      recognises: (file) => bodyOf(file).has('id', 'name', 'type', 'access'),
      read: (file) => ({
        teams: bodyOf(file)
          .list()
          .map((squad) => ({
            id: squad.text('id'),
            team_name: squad.text('name'),
            gender: squad.text('gender'),
          })),
      }),
    },
  ],
};
