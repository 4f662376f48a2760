import { type Adapter, between, type Entries, SIDES } from '../native/adapter.ts';
import type { Tree } from '../native/tree.ts';

/** Neither teams nor players have ids. */
function readMatch(match: Tree): Entries {
  const id = match.text('id');
  const teams = SIDES.map((side) => ({ team_name: match.text(`team_${side}_name`) }));
  const players = SIDES.flatMap((side, at) =>
    match.list(`team_${side}_players`).map((player) => ({
      player_name: player.text('name'),
      jersey_number: player.text('jersey_number'),
      team_name: teams[at]?.team_name,
      match_id: id,
    })),
  );
  return {
    teams,
    matches: [{ id, match_date: match.text('time_start'), ...between(teams[0], teams[1]) }],
    players,
  };
}

export const signality: Adapter = {
  provider: 'signality',
  hasLocalIds: true,
  formats: [
    {
      name: 'Signality metadata',
      recognises: (file) => file.has('team_home_name', 'team_home_players'),
      read: readMatch,
    },
  ],
};
