/** The Common Data Format. Its match sheet has the names, and its metadata the date. */
import { type Adapter, between, type Entries, joined, SIDES } from '../native/adapter.ts';
import type { Tree } from '../native/tree.ts';

const SHEET = { format: 'CDF match sheet', file: 'match.json', holds: 'the players’ names' };
const METADATA = { format: 'CDF metadata', file: 'meta.json', holds: 'the date' };

function readMatch(file: Tree): Entries {
  const id = file.text('match.id');
  const context = { competition_id: file.text('competition.id'), season_id: file.text('season.id') };
  const sides = SIDES.map((side) => file.at(`teams.${side}`));
  const teams = sides.map((side) => ({
    id: side.text('id'),
    team_name: side.text('name', 'short_name'),
    ...context,
  }));
  const players = sides.flatMap((side) =>
    side.list('players').map((player) => ({
      id: player.text('id'),
      player_name: joined(player.text('first_name'), player.text('last_name')),
      player_nickname: player.text('short_name'),
      birth_date: player.text('date_of_birth'),
      jersey_number: player.text('jersey_number'),
      // A player's own `team_id` can disagree with the team that lists them.
      team_id: side.text('id'),
      match_id: id,
      position: player.text('position_group', 'position'),
    })),
  );
  const own = {
    id,
    match_date: file.text('match.kickoff_time'),
    matchday: file.text('match.round'),
    home_score: file.text('match.result.final.home'),
    away_score: file.text('match.result.final.away'),
  };
  return {
    teams: teams.filter(({ team_name }) => team_name),
    matches: [{ ...own, ...between(teams[0], teams[1]), ...context }],
    players,
  };
}

export const cdf: Adapter = {
  provider: 'cdf',
  formats: [
    {
      name: SHEET.format,
      recognises: (file) => file.has('match.status', 'teams.home.players'),
      read: readMatch,
      companions: [METADATA],
    },
    {
      name: METADATA.format,
      recognises: (file) => file.has('match.kickoff_time', 'teams.home.players'),
      read: readMatch,
      companions: [SHEET],
    },
  ],
};
