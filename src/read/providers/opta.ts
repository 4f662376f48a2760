/** Opta's SoccerFeed: results and line-ups (F7, F9), fixtures (F1) and squads (F40), as XML or JSON. */
import { type Adapter, combined, type Entries, joined, type Match, type Player } from '../native/adapter.ts';
import type { Tree } from '../native/tree.ts';

function stat(element: Tree, type: string): string | undefined {
  return element.find('Stat', 'Type', type).text();
}

function readMatch(match: Tree, document: Tree): Match {
  const home = match.find('TeamData', 'Side', 'Home');
  const away = match.find('TeamData', 'Side', 'Away');
  return {
    id: match.text('uID') ?? document.text('uID'),
    match_date: match.text('MatchInfo.Date'),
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
      // Its ids lack the prefixes that the F7 gives them, and would stand as second records.
      read: () => ({}),
    },
  ],
};
