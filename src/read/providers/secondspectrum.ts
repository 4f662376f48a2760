import { type Adapter, between, type Entries, SIDES } from '../native/adapter.ts';
import type { Tree } from '../native/tree.ts';

function readMetadata(match: Tree): Entries {
  // Everything has Opta's ids too. They serve only in files that have none of Second Spectrum's own.
  const [idKey, teamKey] = match.at('ssiId', 'homeSsiId', 'homePlayers.ssiId').exists
    ? ['ssiId', 'SsiId']
    : ['optaId', 'OptaId'];
  const id = match.text(idKey);
  // "ARS - CHE : 2021-8-22"
  const names = match
    .text('description')
    ?.replace(/\s*:[^:]*$/, '')
    .split(/\s+(?:-|vs?\.?)\s+/);
  const teams = SIDES.map((side, at) => ({
    id: match.text(side + teamKey),
    team_name: names?.length === 2 ? names[at] : undefined,
  }));
  const players = SIDES.flatMap((side, at) =>
    match.list(`${side}Players`).map((player) => ({
      id: player.text(idKey),
      player_name: player.text('name'),
      jersey_number: player.text('number'),
      team_id: teams[at]?.id,
      team_name: teams[at]?.team_name,
      match_id: id,
      position: player.text('position'),
    })),
  );
  const date = ['year', 'month', 'day'].map((part) => match.text(part));
  const own = {
    id,
    match_date: date.every(Boolean) ? date.join('-') : undefined,
    home_score: match.text('homeScore'),
    away_score: match.text('awayScore'),
  };
  return {
    teams: teams.filter(({ team_name }) => team_name),
    matches: [{ ...own, ...between(teams[0], teams[1]) }],
    players,
  };
}

export const secondspectrum: Adapter = {
  provider: 'secondspectrum',
  formats: [
    {
      name: 'Second Spectrum metadata',
      recognises: (file) =>
        file.has('homePlayers.name') && file.at('homePlayers.ssiId', 'homePlayers.optaId', 'ssiId').exists,
      read: readMetadata,
    },
  ],
};
