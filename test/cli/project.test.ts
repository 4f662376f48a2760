import { expect, it } from 'vitest';
import { readProjectFile, Workspace } from '../../src/project/index.ts';
import { different, exported, PEOPLE, players, twoProviders, valueOf } from '../project/helpers.ts';
import { folderWith } from './helpers.ts';

it('gives the mapping of a project saved elsewhere, and saves one that opens elsewhere', async () => {
  const workspace = await twoProviders();
  await workspace.decide([different('a0', 'b0')]);
  const { run, read } = folderWith({ p: { bytes: await workspace.toFile() }, 'gamma.csv': players('gamma') });
  expect(run('sync --project p').stdout).toBe(await exported(workspace));

  const { stdout } = run('sync gamma.csv --project p --priority gamma');
  const saved = valueOf(await readProjectFile({ name: 'p', bytes: read('p', null) }));
  expect(await exported(await Workspace.open(saved))).toBe(stdout);
});

it('carries ids and decisions over to next week’s files, and can roll them back', () => {
  const { run, read } = folderWith({
    'week-1/beta.csv': players('beta'),
    'week-1/gamma.csv': players('gamma'),
    'week-2/beta.csv': players('beta', PEOPLE.with(5, '')),
    'map.csv': 'beta,gamma\nb0,g0\n',
  });
  const firstCall = 'sync week-1/beta.csv week-1/gamma.csv --mapping map.csv --project p';
  const first = run(firstCall);
  const saved = read('p');
  expect(run(firstCall).stdout).toBe(first.stdout);
  expect(read('p')).toBe(saved);

  const second = run('sync week-2/beta.csv --project p');
  expect(second.stderr).toContain('0 players added, 1 gone, 0 altered; 0 links gained, 1 lost');
  expect(second.rows.map((row) => row.player_id)).toEqual(first.rows.map((row) => row.player_id));
  expect(second.rows[0].status).toBe('confirmed');
  expect(run('sync --project p --roll-back').stdout).toBe(first.stdout);
  expect(run('sync --project p --remove beta.csv').stdout).not.toContain('beta_player_id');
});

it('never takes another provider’s file for a revision of its namesake', () => {
  const { run } = folderWith({
    'a/export.csv': players('alpha'),
    'b/export.csv': players('beta'),
    'c/export.csv': players('beta', PEOPLE.with(0, '')),
  });
  run('sync a/export.csv --project p');
  expect(run('sync b/export.csv --project p').rows[0]).toMatchObject({
    alpha_player_id: 'a0',
    beta_player_id: 'b0',
  });
  expect(run('sync c/export.csv --project p').rows[0]).toMatchObject({
    alpha_player_id: 'a0',
    beta_player_id: '',
  });
});

it('leaves the project as it was when an update fails or the file is damaged', () => {
  const { run, read, write } = folderWith({ 'alpha.csv': players('alpha'), 'beta.csv': players('beta') });
  run('sync alpha.csv --project p');
  const saved = read('p');
  write('alpha.csv', '');
  expect([run('sync beta.csv alpha.csv --project p').status, read('p')]).toEqual([1, saved]);

  write('p', saved.slice(0, 300));
  expect(run('sync beta.csv --project p')).toMatchObject({
    status: 1,
    stderr: expect.stringContaining('damaged'),
  });
  expect(read('p')).toBe(saved.slice(0, 300));
});

it('rolls back one more update with each call', () => {
  const { run, write } = folderWith();
  const weeks = [6, 5, 4].map((size) => {
    write('alpha.csv', players('alpha', PEOPLE.slice(0, size)));
    return run('sync alpha.csv --project p').stdout;
  });
  const back = () => run('sync --project p --roll-back');
  expect([back().stdout, back().stdout, back().status]).toEqual([weeks[1], weeks[0], 1]);
});

it('takes the same file under another provider’s name for a correction', () => {
  const { run } = folderWith({ 'alpha.csv': players('alpha') });
  const [before] = run('sync alpha.csv --project p').rows;
  const [now] = run('sync omega=alpha.csv --project p').rows;
  expect(now).toMatchObject({ player_id: before.player_id, omega_player_id: 'a0' });
  expect(now).not.toHaveProperty('alpha_player_id');
});

it('passes over its own results in a folder of inputs', () => {
  const { run, read } = folderWith({ 'alpha.csv': players('alpha'), 'beta.csv': players('beta') });
  const call = 'sync . --project p --out-dir tables';
  run(call);
  const saved = [read('p'), read('tables/players.csv')];
  expect([run(call).status, read('p'), read('tables/players.csv')]).toEqual([0, ...saved]);
});

it('writes over neither the project nor a table kept by hand, but renews its own export', () => {
  const map = 'alpha,beta,remark\na0,b0,seen in person\n';
  const { run, read } = folderWith({
    'alpha.csv': players('alpha'),
    'beta.csv': players('beta'),
    'map.csv': map,
  });
  expect(run('sync alpha.csv --project new.json --out ./new.json').status).toBe(2);
  expect(run('sync alpha.csv beta.csv --mapping map.csv --out map.csv').status).toBe(2);
  expect(read('map.csv')).toBe(map);
  run('sync beta.csv --out ours.csv');
  expect(run('sync alpha.csv beta.csv --mapping ours.csv --out ours.csv').status).toBe(0);
});

it('says how to give a project or a mapping table that is among the files', () => {
  const { run } = folderWith({ 'alpha.csv': players('alpha'), 'beta.csv': players('beta') });
  run('sync alpha.csv beta.csv --project p --out players.csv');
  expect(run('sync p')).toMatchObject({ status: 2, stderr: expect.stringContaining('--project') });
  expect(run('sync alpha.csv players.csv')).toMatchObject({
    status: 1,
    stderr: expect.stringContaining('--mapping'),
  });
});
