import { chmodSync, readFileSync, truncateSync } from 'node:fs';
import { join } from 'node:path';
import { expect, it } from 'vitest';
import { readProjectFile, Workspace } from '../../src/project/index.ts';
import { different, exported, PEOPLE, players, textOf, twoProviders, valueOf } from '../project/helpers.ts';
import { folderWith, ROOT } from './helpers.ts';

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

it('recognises next week’s file under another name, says so, and takes other orders', () => {
  const download = (people) => textOf(players('alpha', people).bytes).replace('alpha_player_id', 'id');
  const { run } = folderWith({
    'site.csv': download(PEOPLE),
    'site-2023-06-04.csv': download(PEOPLE.with(5, '')),
    'beta.csv': players('beta'),
  });
  const idsAt = (provider, { rows }) => rows.filter((row) => row[`${provider}_player_id`]).length;
  run('sync site.csv beta.csv --project p');
  const revised = run('sync site-2023-06-04.csv --project p --join site-2023-06-04.csv');
  expect([revised.rows.length, revised.stderr]).toEqual([
    5,
    expect.stringContaining('is taken as a new revision of site.csv (site)'),
  ]);
  expect(idsAt('site', run('sync site-2023-06-04.csv --project p --roll-back --add'))).toBe(6);
  expect(idsAt('other', run('sync other=site-2023-06-04.csv --project p --roll-back'))).toBe(5);
  expect(idsAt('site', run('sync site-2023-06-04.csv --project p --roll-back --revise site.csv'))).toBe(5);
  expect(idsAt('lab', run('sync --project p --rename site=lab'))).toBe(5);
});

it('merges answers, names who gave them, and lists the conflicts', () => {
  const { run, read, write } = folderWith({
    'alpha.csv': players('alpha'),
    'beta.csv': players('beta', [...PEOPLE, PEOPLE[0]]),
  });
  const questions = run('sync alpha.csv beta.csv --project ours --table questions').stdout;
  write('hers', read('ours'));
  write('first.csv', questions.replace(/(b0,.*,)\n/, '$1yes\n'));
  write('second.csv', questions.replace(/(b6,.*,)\n/, '$1yes\n'));
  expect(run('sync --project ours --merge first.csv --by Benedikt').stderr).toContain(
    'Confirmed: 1 one by one by Benedikt.',
  );
  run('sync --project hers --merge second.csv --by Ana');

  const hers = read('hers');
  const merged = run('sync --project ours --merge hers --table questions');
  expect(merged).toMatchObject({
    status: 0,
    rows: [{ kind: 'conflict', candidate_id: 'b6' }, { candidate_id: 'b0' }],
  });
  expect(merged.stderr).toMatch(/1 conflict is open.*\n.*Ana says .* Benedikt says /);
  const saved = read('ours');
  expect([run('sync --project ours --merge hers').status, read('ours'), read('hers')]).toEqual([
    0,
    saved,
    hers,
  ]);
  expect(run('sync --project ours --merge first.csv --out first.csv').status).toBe(2);
  expect(run('sync first.csv --project ours')).toMatchObject({
    status: 1,
    stderr: expect.stringContaining('--merge'),
  });
});

it('does not write over answers until they are merged', () => {
  const { run, read, write } = folderWith({
    'alpha.csv': players('alpha'),
    'beta.csv': players('beta', [...PEOPLE, PEOPLE[0]]),
  });
  const call = 'sync alpha.csv beta.csv --project p --out-dir out';
  expect([run(call).status, run(call).status]).toEqual([0, 0]);
  const answered = read('out/questions.csv').replace(/,\n/, ',yes\n');
  write('out/questions.csv', answered);
  expect([run(call), read('out/questions.csv')]).toMatchObject([
    { status: 1, stderr: expect.stringContaining('--merge first') },
    answered,
  ]);
  run('sync --project p --merge out/questions.csv');
  expect(run(call).status).toBe(0);
});

it('sheds old revisions, after which it cannot roll back', () => {
  const { run, read, write } = folderWith({ 'alpha.csv': players('alpha') });
  run('sync alpha.csv --project p');
  write('alpha.csv', players('alpha', PEOPLE.with(0, '')));
  const { stdout } = run('sync alpha.csv --project p');
  expect(run('sync --project p --shed')).toMatchObject({
    stdout,
    stderr: expect.stringContaining('Shed 1 old revision'),
  });
  expect(read('p')).not.toContain('a0,Owen');
  expect(run('sync --project p --roll-back')).toMatchObject({
    status: 1,
    stderr: expect.stringContaining('have been shed'),
  });
});

it('refuses a file of 3 GB by its size', () => {
  const { run, path } = folderWith({ 'huge.csv': '' });
  truncateSync(join(path, 'huge.csv'), 3e9);
  expect(run('sync huge.csv --project p')).toMatchObject({
    status: 1,
    stderr: expect.stringContaining('limit of 500 MB'),
  });
});

it('refuses a file that a project has no room for, without opening the project', { timeout: 300_000 }, () => {
  const { run, path } = folderWith({ p: '', 'alpha.csv': players('alpha') });
  truncateSync(join(path, 'p'), 1.9e9);
  expect(run('sync alpha.csv --project p')).toMatchObject({
    status: 1,
    stderr: expect.stringMatching(/^alpha.csv: .* limit of 1,900 MB. Give --shed/),
  });
});

it('reports an upgrade once, and reads a project of version 1 that it may not write', () => {
  const bytes = readFileSync(join(ROOT, 'test/fixtures/version-1.teamsheet'));
  const { run, read, path } = folderWith({ p: { bytes }, locked: { bytes } });
  const first = run('sync --project p');
  expect(first.stderr).toContain('Opened by a newer Teamsheet. No record or link changed.');
  expect(run('sync --project p').stderr).not.toContain('newer Teamsheet');
  chmodSync(join(path, 'locked'), 0o444);
  expect(run('sync --project locked')).toMatchObject({ status: 0, stdout: first.stdout });
  expect(read('locked', null)).toEqual(bytes);
});
