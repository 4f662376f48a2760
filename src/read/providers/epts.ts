/** FIFA's transfer format for tracking systems (EPTS), which Metrica Sports and others write. */
import type { Adapter, Entries, Match } from '../native/adapter.ts';
import type { Tree } from '../native/tree.ts';

/** Each vendor names the root element as it likes. */
function metadataOf(file: Tree): Tree {
  return file.at('Metadata', ...file.entries().map(([root]) => `${root}.Metadata`));
}

function parameter(element: Tree, list: string, name: string): string | undefined {
  return element.find(`${list}.ProviderParameter`, 'Name', name).text('Value');
}

function readSession(session: Tree): Match {
  const score = session.at('MatchParameters.Score');
  return {
    id: session.text('id'),
    match_date: session.text('Start'),
    matchday: parameter(session, 'ProviderSessionParameters', 'matchday'),
    home_team_id: score.text('idLocalTeam'),
    away_team_id: score.text('idVisitingTeam'),
    home_score: score.text('LocalTeamScore'),
    away_score: score.text('VisitingTeamScore'),
  };
}

function readMetadata(metadata: Tree): Entries {
  // Halves and training are sessions too.
  const isMatch = (session: Tree) => /match|game/i.test(session.text('SessionType') ?? 'match');
  const matches = metadata.list('Sessions.Session').filter(isMatch).map(readSession);
  return {
    teams: metadata.list('Teams.Team').map((team) => ({ id: team.text('id'), team_name: team.text('Name') })),
    matches,
    players: metadata.list('Players.Player').map((player) => ({
      id: player.text('id'),
      player_name: player.text('Name'),
      jersey_number: player.text('ShirtNumber'),
      team_id: player.text('teamId'),
      match_id: matches.length === 1 ? matches[0]?.id : undefined,
      position:
        parameter(player, 'ProviderPlayerParameters', 'position') ??
        parameter(player, 'ProviderPlayerParameters', 'position_type'),
    })),
  };
}

export const epts: Adapter = {
  provider: 'epts',
  hasLocalIds: true,
  formats: [
    {
      name: 'EPTS metadata',
      recognises: (file) => metadataOf(file).has('GlobalConfig'),
      read: (file) => readMetadata(metadataOf(file)),
    },
  ],
};
