import { type Adapter, between, type Entries, joined, SIDES } from '../native/adapter.ts';
import type { Tree } from '../native/tree.ts';

function readMatch(match: Tree): Entries {
  const id = match.text('id');
  const context = {
    competition_id: match.text('competition_edition.competition.id', 'competition_id'),
    season_id: match.text('competition_edition.season.id', 'season_id'),
  };
  const teams = SIDES.map((side) => ({
    id: match.text(`${side}_team.id`),
    team_name: match.text(`${side}_team.name`, `${side}_team.short_name`),
    ...context,
  }));
  const own = {
    id,
    match_date: match.text('date_time'),
    matchday: match.text('competition_round.round_number'),
    home_score: match.text('home_team_score'),
    away_score: match.text('away_team_score'),
  };
  const players = match.list('players').map((player) => ({
    id: player.text('id'),
    player_name: joined(player.text('first_name'), player.text('last_name')),
    player_nickname: player.text('short_name'),
    birth_date: player.text('birthday'),
    jersey_number: player.text('number'),
    team_id: player.text('team_id'),
    match_id: id,
    position: player.text('player_role.name'),
    gender: player.text('gender'),
  }));
  return { teams, matches: [{ ...own, ...between(teams[0], teams[1]), ...context }], players };
}

export const skillcorner: Adapter = {
  provider: 'skillcorner',
  formats: [
    {
      name: 'SkillCorner match',
      recognises: (file) =>
        file.has('home_team') && file.at('players.trackable_object', 'players.team_player_id').exists,
      read: readMatch,
    },
    {
      name: 'SkillCorner matches',
      recognises: (file) => file.has('id', 'date_time', 'status', 'home_team.short_name'),
      read: readMatch,
    },
  ],
};
