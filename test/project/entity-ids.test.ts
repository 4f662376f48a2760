import { expect, it } from 'vitest';
import { deriveId } from '../../src/project/ids/derive-id.ts';
import {
  different,
  entityIds,
  exported,
  file,
  PEOPLE,
  players,
  rowsOf,
  same,
  STRANGER,
  twoProviders,
  workspaceOf,
} from './helpers.ts';

const redirects = async (workspace) => rowsOf(await exported(workspace, { table: 'redirects' }));

it('derives distinct ids from records that differ by a digit', () => {
  const ids = Array.from({ length: 200_000 }, (_, at) => deriveId('player', `alpha\u001f${at}`, 0));
  expect(new Set(ids).size).toBe(ids.length);
});

it('gives the same ids in whatever order the files came, until they are exported', async () => {
  const workspace = await workspaceOf(players('beta'));
  await workspace.addFiles([players('alpha')]);
  expect(await exported(workspace)).toBe(await exported(await twoProviders()));
});

it('keeps an id when providers come and go', async () => {
  const workspace = await workspaceOf(players('beta'));
  const { b0 } = await entityIds(workspace);
  await workspace.addFiles([players('alpha')]);
  expect((await entityIds(workspace)).a0).toBe(b0);
  await workspace.removeFiles(['beta.csv']);
  expect((await entityIds(workspace)).a0).toBe(b0);
});

it('keeps the older id of two that merge, and redirects the other', async () => {
  const workspace = await workspaceOf(players('beta'));
  const { b0 } = await entityIds(workspace);
  await workspace.addFiles([players('alpha', [STRANGER])]);
  const { a0 } = await entityIds(workspace);
  await workspace.decide([same('a0', 'b0')]);
  expect((await entityIds(workspace)).a0).toBe(b0);
  expect(await redirects(workspace)).toEqual([{ type: 'player', old_id: a0, new_id: b0 }]);

  await workspace.decide([different('a0', 'b0')], { overrule: true });
  expect(await entityIds(workspace)).toMatchObject({ a0, b0 });
  expect(await redirects(workspace)).toEqual([]);
});

it('gives an entity its id again when it comes back', async () => {
  const workspace = await twoProviders();
  const before = await entityIds(workspace);
  await workspace.addFiles([players('alpha', PEOPLE.with(0, '')), players('beta', PEOPLE.with(0, ''))]);
  await exported(workspace);
  await workspace.addFiles([players('beta')]);
  expect((await entityIds(workspace)).b0).toBe(before.b0);
});

it('does not pass an id to another person whom a provider puts behind its own', async () => {
  const workspace = await twoProviders();
  const before = await entityIds(workspace);
  await workspace.addFiles([players('alpha', PEOPLE.with(0, STRANGER))]);
  const after = await entityIds(workspace);
  expect(after.b0).toBe(before.b0);
  expect(Object.values(before)).not.toContain(after.a0);
});

it('keeps an id that has only been shown', async () => {
  const workspace = await workspaceOf(players('beta'));
  const shown = workspace.entityId('player', workspace.mapping('player').entities[0]);
  await workspace.addFiles([players('alpha')]);
  expect((await entityIds(workspace)).a0).toBe(shown);
});

it('does not let a bare team number carry an id to another club', async () => {
  const season = (club, people) => [
    file(
      'alpha.csv',
      `alpha_player_id,player_name,birth_date,team_id\n${people.map((one) => `${one.slice(0, 4)},${one.replace(/[^,]*$/, '1')}`).join('\n')}`,
    ),
    players(
      'beta',
      PEOPLE.map((one) => (one.endsWith(club) ? one : '')),
    ),
  ];
  const teams = async () => rowsOf(await exported(workspace, { type: 'team' }));
  const workspace = await workspaceOf(...season('Aldermouth', PEOPLE.slice(0, 3)));
  const [before] = await teams();
  await workspace.addFiles(season('Kestrel Bay', PEOPLE.slice(3)));
  const [now] = await teams();
  expect([before, now]).toMatchObject([
    { alpha_team_id: '1', beta_team_id: 'Aldermouth' },
    { alpha_team_id: '1', beta_team_id: 'Kestrel Bay' },
  ]);
  expect(now.team_id).not.toBe(before.team_id);
});
