import { expect, it } from 'vitest';
import { Workspace } from '../../src/project/index.ts';
import {
  different,
  exported,
  file,
  partners,
  PEOPLE,
  players,
  reopened,
  STRANGER,
  twoProviders,
  valueOf,
  workspaceOf,
} from './helpers.ts';

it('changes nothing for the same file again, under any name', async () => {
  const workspace = await twoProviders();
  const { project } = workspace;
  const update = valueOf(
    await workspace.addFiles([players('alpha'), { ...players('beta'), name: 'beta (1).csv' }]),
  );
  expect(update.files.map(({ action }) => action)).toEqual(['unchanged', 'unchanged']);
  expect(workspace.project).toBe(project);
});

it('takes a changed file of the same name as a revision, and says what changed', async () => {
  const workspace = await twoProviders();
  const people = [...PEOPLE.with(0, '').with(1, 'Mikkel Østerbye,2000-09-27,Aldermouth'), STRANGER];
  const { files, changes } = valueOf(await workspace.addFiles([players('beta', people)]));
  expect(files).toEqual([{ name: 'beta.csv', action: 'revision', source: 'beta.csv' }]);
  expect(changes).toMatchObject([
    {
      type: 'player',
      added: { count: 1, examples: ['Zoltan Quimby (beta b6)'] },
      gone: { count: 1, examples: ['Owen Thackery (beta b0)'] },
      altered: {
        count: 1,
        examples: ['Mikkel Østerbye (beta b1): Name was Mikkel Osterbye, is Mikkel Østerbye'],
      },
      linksGained: { count: 0 },
      linksLost: { count: 1 },
    },
  ]);
});

it('adds any other file to its provider, unless the analyst chooses otherwise', async () => {
  const extra = players('beta', [...PEOPLE.map(() => ''), STRANGER]);
  const betaRecords = async (incoming) => {
    const workspace = await twoProviders();
    await workspace.addFiles([incoming]);
    return workspace.reading.records.player.filter(({ provider }) => provider === 'beta').length;
  };
  expect(await betaRecords({ ...extra, name: 'loans.csv' })).toBe(7);
  expect(await betaRecords({ ...extra, replaces: null })).toBe(7);
  expect(await betaRecords({ ...extra, name: 'week-2.csv', replaces: 'beta.csv' })).toBe(1);
});

it('refuses a whole update if one revision cannot be read', async () => {
  const workspace = await twoProviders();
  const before = await exported(workspace);
  const outcome = await workspace.addFiles([players('gamma'), file('beta.csv', '')], {
    keepUnreadable: true,
  });
  expect(outcome).toMatchObject({ ok: false, problems: [{ file: 'beta.csv', lost: 'file' }] });
  expect(await exported(workspace)).toBe(before);
});

it('can keep a new file that cannot be read, beside the others', async () => {
  const workspace = await Workspace.open();
  const files = [players('alpha'), file('empty.csv', '')];
  expect(await workspace.addFiles(files)).toMatchObject({ ok: false });
  valueOf(await workspace.addFiles(files, { keepUnreadable: true }));
  expect(workspace.sources.map(({ name }) => name)).toEqual(['alpha.csv', 'empty.csv']);
});

it('never calls a file added that could not be read', async () => {
  const workspace = await workspaceOf(players('alpha'));
  const add = async (...files) => valueOf(await workspace.addFiles(files, { keepUnreadable: true })).files;
  const title = () => workspace.history()[0].title;

  const plans = await add(players('beta'), file('gamma.csv', ''));
  expect(plans.map(({ isUnreadable }) => isUnreadable)).toEqual([undefined, true]);
  expect(title()).toBe('Added beta.csv. Could not read gamma.csv');
  expect(await add(file('gamma.csv', ''))).toMatchObject([{ action: 'unchanged', isUnreadable: true }]);
  await add(file('prices.csv', 'foo,bar\n1,2\n'));
  expect(title()).toBe('Could not read prices.csv');
  await add(players('gamma'));
  expect(title()).toBe('Added gamma.csv');
});

it('rolls back one update, and keeps what came after it', async () => {
  const workspace = await twoProviders();
  const { step } = valueOf(await workspace.addFiles([players('beta', PEOPLE.with(0, ''))]));
  await workspace.decide([different('a1', 'b1')]);
  await workspace.addFiles([players('gamma', PEOPLE.slice(0, 1))]);
  await workspace.rollBack(step);
  expect(partners(workspace, 'a0')).toEqual(['a0', 'b0', 'g0']);
  expect(partners(workspace, 'a1')).toEqual(['a1']);
});

it('remembers corrected columns for later files with the same headers', async () => {
  const sheet = (name, row) => file(name, `id,player_name,alias\n${row}\n`);
  const workspace = await workspaceOf(sheet('first.csv', '1,Unknown Trialist,Owen Thackery'));
  await workspace.correctFile('first.csv', { columns: { alias: 'player_name', player_name: null } });
  const later = await reopened(workspace);
  await later.addFiles([sheet('second.csv', '2,Another Trialist,Joel Ackroyde')]);
  expect(later.reading.records.player.map(({ rows }) => rows[0].values.player_name)).toEqual([
    'Owen Thackery',
    'Joel Ackroyde',
  ]);
});

it('keeps the type that a file was read as', async () => {
  const workspace = await Workspace.open();
  await workspace.addFiles([file('north.csv', 'id,name\n1,Aldermouth\n2,Kestrel Bay\n')], { type: 'team' });
  expect((await reopened(workspace)).defaultType).toBe('team');
});

it('syncs again for a change of layers, but not of priority, and refuses settings that make no sense', async () => {
  const workspace = await twoProviders();
  const { sync } = workspace;
  await workspace.changeSettings({ priority: { '*': ['beta'] } });
  expect(workspace.sync).toBe(sync);
  const off = Object.fromEntries(sync.layers('player').map(({ number }) => [number, { off: true }]));
  await workspace.changeSettings({ layers: { player: off } });
  expect(partners(workspace, 'a0')).toEqual(['a0']);
  await expect(workspace.changeSettings({ autoLink: 2 })).rejects.toThrow(/autoLink/);
  expect(workspace.undoable).toBe('Changed the layers');
});

it('does not read the kept files again when a file is added with its type', async () => {
  const workspace = await twoProviders();
  const firstRow = () => workspace.reading.records.player.find(({ id }) => id === 'a0').rows[0];
  const before = firstRow();
  await workspace.addFiles([players('gamma')], { type: 'player' });
  expect(firstRow()).toBe(before);
});
