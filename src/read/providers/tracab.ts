/** Tracab's metadata: as JSON, as that JSON turned into XML, and as XML of its own. */
import { type Adapter, between, type Entries, joined } from '../native/adapter.ts';
import type { Tree } from '../native/tree.ts';

const metadataOf = (file: Tree) => file.within('TracabMetaData', 'root');

function readMetadata(metadata: Tree): Entries {
  const id = metadata.text('GameID', 'match.iId');
  const context = { competition_id: metadata.text('CompetitionID'), season_id: metadata.text('SeasonID') };
  const sides = ['HomeTeam', 'AwayTeam'].map((side) => metadata.at(side, `match.${side}`));
  if (!sides.some((side) => side.exists)) return {};
  const teams = sides.map((side) => ({
    id: side.text('TeamID', 'TeamId'),
    team_name: side.text('LongName', 'ShortName'),
    ...context,
  }));
  const players = sides.flatMap((side, at) =>
    side.list('Players.Player', 'Players.item', 'Players').map((player) => ({
      id: player.text('PlayerID', 'PlayerId'),
      player_name: joined(player.text('FirstName'), player.text('LastName')),
      jersey_number: player.text('JerseyNo'),
      team_id: teams[at]?.id,
      team_name: teams[at]?.team_name,
      match_id: id,
    })),
  );
  const date = metadata.text('Kickoff', 'match.dtDate');
  return {
    teams,
    matches: [{ id, match_date: date, ...between(teams[0], teams[1]), ...context }],
    players: players.filter((player) => player.id ?? player.player_name),
  };
}

export const tracab: Adapter = {
  provider: 'tracab',
  formats: [
    {
      name: 'Tracab metadata',
      recognises: (file) =>
        file.has('TracabMetaData') ||
        (metadataOf(file).has('GameID') &&
          metadataOf(file).at('HomeTeam.Players', 'Phase1StartFrame').exists),
      read: (file) => readMetadata(metadataOf(file)),
    },
  ],
};
