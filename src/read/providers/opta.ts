/** Opta's SoccerFeed: results and line-ups (F7, F9), fixtures (F1), squads (F40) and events (F24), as XML or JSON. */
import {
  type Adapter,
  between,
  combined,
  type Entries,
  joined,
  type Match,
  type Player,
  SIDES,
} from '../native/adapter.ts';
import type { Tree } from '../native/tree.ts';

function stat(element: Tree, type: string): string | undefined {
  return element.find('Stat', 'Type', type).text();
}

/** An F1 gives British time, and its zone beside it. */
const OFFSETS: Readonly<Record<string, string | undefined>> = {
  GMT: 'Z',
  UTC: 'Z',
  BST: '+01:00',
  CET: '+01:00',
  CEST: '+02:00',
};

function dateOf(info: Tree): string | undefined {
  const date = info.text('Date');
  return date && /\s\d\d:\d\d(:\d\d)?$/.test(date) ? date + (OFFSETS[info.text('TZ') ?? ''] ?? '') : date;
}

function readMatch(match: Tree, document: Tree): Match {
  const home = match.find('TeamData', 'Side', 'Home');
  const away = match.find('TeamData', 'Side', 'Away');
  return {
    id: match.text('uID') ?? document.text('uID'),
    match_date: dateOf(match.at('MatchInfo')),
    matchday: match.text('MatchInfo.MatchDay') ?? stat(document.at('Competition'), 'matchday'),
    home_team_id: home.text('TeamRef'),
    home_score: home.text('Score'),
    away_team_id: away.text('TeamRef'),
    away_score: away.text('Score'),
  };
}

function readPlayer(player: Tree, team: Tree, document: Tree): Player {
  const id = player.text('uID');
  const side = document.find('MatchData.TeamData', 'TeamRef', team.text('uID'));
  const place = side.find('PlayerLineUp.MatchPlayer', 'PlayerRef', id);
  const name = player.at('PersonName');
  return {
    id,
    player_name:
      joined(name.text('First'), name.text('Middle'), name.text('Last')) ??
      joined(stat(player, 'first_name'), stat(player, 'last_name')) ??
      player.text('Name'),
    player_nickname: name.text('Known') ?? stat(player, 'known_name'),
    birth_date: name.text('BirthDate') ?? stat(player, 'birth_date'),
    jersey_number: place.text('ShirtNumber') ?? stat(player, 'jersey_num'),
    team_id: team.text('uID'),
    match_id: document.text('uID'),
    nationality: stat(player, 'first_nationality') ?? stat(player, 'country'),
    height: stat(player, 'height'),
    foot: stat(player, 'preferred_foot'),
    position: place.text('SubPosition') ?? player.text('Position'),
  };
}

function readDocument(document: Tree): Entries {
  const context = {
    competition_id: document.text('Competition.uID', 'competition_id'),
    season_id: stat(document.at('Competition'), 'season_id') ?? document.text('season_id'),
  };
  const teams = document.list('Team');
  return {
    teams: teams.map((team) => ({
      id: team.text('uID'),
      team_name: team.text('Name'),
      country: team.text('Country', 'country'),
      ...context,
    })),
    matches: document.list('MatchData').map((match) => ({ ...readMatch(match, document), ...context })),
    players: teams.flatMap((team) => team.list('Player').map((player) => readPlayer(player, team, document))),
  };
}

function readGame(game: Tree): Entries {
  const context = { competition_id: game.text('competition_id'), season_id: game.text('season_id') };
  const teams = SIDES.map((side) => ({
    id: game.text(`${side}_team_id`),
    team_name: game.text(`${side}_team_name`),
  }));
  const own = {
    id: game.text('id'),
    match_date: game.text('game_date'),
    matchday: game.text('matchday'),
    home_score: game.text('home_score'),
    away_score: game.text('away_score'),
  };
  return {
    teams: teams.filter(({ team_name: name }) => name),
    matches: [{ ...own, ...between(teams[0], teams[1]), ...context }],
  };
}

const documentsIn = (file: Tree) => file.list('SoccerFeed.SoccerDocument', 'OptaFeed.OptaDocument');

export const opta: Adapter = {
  provider: 'opta',
  formats: [
    {
      name: 'Opta F7',
      recognises: (file) => documentsIn(file).length > 0,
      // The file of a second leg holds the first leg too.
      read: (file) => combined(documentsIn(file).map(readDocument)),
    },
    {
      name: 'Opta F24 events',
      recognises: (file) => file.has('Games.Game.home_team_id'),
      read: (file) => combined(file.list('Games.Game').map(readGame)),
    },
  ],
  // One match is g5001 in an F1, f5001 in an F7 and 5001 in an F24.
  idPrefixes: { matches: ['g', 'f'], teams: ['t'] },
};
