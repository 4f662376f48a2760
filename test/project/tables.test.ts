import { expect, it } from 'vitest';
import { exported, file, PEOPLE, players, ref, rowsOf, twoProviders, workspaceOf } from './helpers.ts';

const rows = async (workspace, request) => rowsOf(await exported(workspace, request));

it('merges each field from the first provider that has it, in an order set for all fields or for one', async () => {
  const workspace = await workspaceOf(
    players('alpha', PEOPLE.with(0, 'Owen Thackery,,Aldermouth')),
    players('beta', PEOPLE.with(0, 'Owen J. Thackery,1999-05-02,Aldermouth FC')),
  );
  expect((await rows(workspace))[0]).toMatchObject({
    player_name: 'Owen Thackery',
    birth_date: '1999-05-02',
    team_name: 'Aldermouth',
  });
  await workspace.changeSettings({ priority: { '*': ['beta'], team_name: ['alpha'] } });
  expect((await rows(workspace))[0]).toMatchObject({
    player_name: 'Owen J. Thackery',
    team_name: 'Aldermouth',
  });
});

it('gives players and matches the ids and names of the team table', async () => {
  const workspace = await workspaceOf(
    players('alpha'),
    file('teams.csv', 'alpha_team_id,team_name\n1,Aldermouth\n2,Kestrel Bay\n'),
    file('matches.csv', 'alpha_match_id,match_date,home_team_id,away_team_id\n7,2025-08-09,2,1\n'),
  );
  const [aldermouth, kestrel] = (await rows(workspace, { type: 'team' })).map(({ team_id }) => team_id);
  expect((await rows(workspace))[0].team_id).toBe(aldermouth);
  expect(await rows(workspace, { type: 'match' })).toMatchObject([
    { home_team_id: kestrel, home_team_name: 'Kestrel Bay', away_team_id: aldermouth },
  ]);
});

it('gives a row per record in the long form', async () => {
  const [first, second, ...rest] = await rows(await twoProviders(), { long: true });
  expect(first).toMatchObject({ provider: 'alpha', provider_id: 'a0', status: 'linked' });
  expect(second).toMatchObject({ provider: 'beta', provider_id: 'b0', player_id: first.player_id });
  expect(rest).toHaveLength(10);
});

it('lists each open question with its candidates', async () => {
  const workspace = await workspaceOf(players('alpha'), players('beta', [...PEOPLE, PEOPLE[0]]));
  expect(await rows(workspace, { table: 'questions' })).toMatchObject([
    { type: 'player', id: 'a0', name: 'Owen Thackery', rank: '1', candidate_id: 'b0' },
    { id: 'a0', rank: '2', candidate_id: 'b6' },
  ]);
});

it('joins ids onto a source file, and keeps its cells, its order and its unusable rows', async () => {
  const source =
    'player_id,player_name,born,goals\n9,ACKROYDE Joel,21/10/2004,3\n8,,,0\n7,Owen Thackery,02/05/1999,1\n';
  const workspace = await workspaceOf(players('alpha'), file('club.csv', source));
  const id = (record) => workspace.entityId('player', workspace.mapping('player').entityOf(ref(record)));
  expect((await exported(workspace, { table: 'joined', file: 'club.csv' })).split('\n')).toEqual([
    'player_id,player_name,born,goals,teamsheet_player_id,alpha_player_id',
    `9,ACKROYDE Joel,21/10/2004,3,${id('a4')},a4`,
    '8,,,0,,',
    `7,Owen Thackery,02/05/1999,1,${id('a0')},a0`,
    '',
  ]);
  expect(await rows(workspace, { table: 'problems', source: 'club.csv' })).toMatchObject([
    { line: '3', lost: 'row' },
  ]);
});
