import { describe, expect, it } from 'vitest';
import { kinship } from '../../src/project/updates/file-names.ts';
import {
  entityIds,
  exported,
  file,
  PEOPLE,
  players,
  reopened,
  rowsOf,
  STRANGER,
  valueOf,
  workspaceOf,
} from './helpers.ts';

const OTHERS = [STRANGER, 'Anselm Wrayburn,1990-07-07,Torvik', 'Barnaby Quince,2003-09-25,Torvik'];

/** A site's download, whose columns name no provider. The nth person has the id `first + n`. */
function download(name, people = PEOPLE, { first = 100, stats = ',games,shots,xG', more } = {}) {
  const lines = people.flatMap((person, at) =>
    person ? `${first + at},${person}${stats && `,${name.length},2,0.4`}` : [],
  );
  return file(name, [`id,player_name,birth_date,team_name${stats}`, ...lines].join('\n'), more);
}

const project = (...files) =>
  workspaceOf(players('beta'), ...(files.length > 0 ? files : [download('statlab.csv')]));
const providers = (workspace) => workspace.mapping('player').providers;

async function added(workspace, ...files) {
  const update = valueOf(await workspace.addFiles(files));
  return [
    ...update.files.map(({ action }) => action),
    ...providers(workspace).filter((name) => name !== 'beta'),
  ].join();
}

it.each([
  [
    'same',
    [
      'statlab (1).csv',
      'statlab_2023-06-04.csv',
      '20230604 Statlab.xlsx',
      'statlab - Copy.csv',
      'new/statlab_gw12.csv',
      'statlab 4 June 2023.csv',
      'statlab_v2.csv.gz',
    ],
  ],
  ['akin', ['statlab_north.csv', 'statlab2.csv', 'export (3).csv', '2023-06-04.csv']],
  ['none', ['pitchlog.csv', 'pitchlog (1).csv', 'marseille_2023.csv']],
])('finds names to be %s to statlab.csv', (relation, names) => {
  expect(names.map((name) => kinship(name, 'statlab.csv', 'statlab'))).toEqual(names.map(() => relation));
});

describe('a later file', () => {
  it.each(['statlab (1).csv', 'statlab_2023-06-04.csv', 'export.csv', 'monday.csv'])(
    '%s is a revision, and says why',
    async (name) => {
      const workspace = await project();
      const before = await entityIds(workspace);
      const { files, changes } = valueOf(await workspace.addFiles([download(name, [...PEOPLE, STRANGER])]));
      expect(files).toMatchObject([
        {
          action: 'revision',
          source: 'statlab.csv',
          recognised: { provider: 'statlab', because: expect.stringContaining('6 of the 6 ids') },
        },
      ]);
      expect(changes).toMatchObject([{ added: { count: 1 }, linksGained: { count: 0 } }]);
      expect(await entityIds(await reopened(workspace))).toMatchObject(before);
    },
  );

  it('is a revision of a file without ids, and of one whose columns were corrected', async () => {
    const sheet = (name, people) => file(name, ['who,birth_date,team_name', ...people].join('\n'));
    const workspace = await project({
      ...sheet('club.csv', PEOPLE),
      options: { columns: { who: 'player_name' } },
    });
    expect(await added(workspace, sheet('club (1).csv', [...PEOPLE.slice(1), STRANGER]))).toBe(
      'revision,club',
    );
  });

  it.each([
    ['other players', download('statlab (1).csv', OTHERS, { first: 900 })],
    ['another league', download('statlab_north.csv', OTHERS, { first: 900 })],
    ['a few of the players', download('statlab (1).csv', PEOPLE.slice(0, 2))],
  ])('with %s adds to the provider', async (_, later) => {
    const workspace = await project();
    expect(await added(workspace, later)).toBe('addition,statlab');
    expect(providers(await reopened(workspace))).toEqual(['beta', 'statlab']);
  });

  it('of another season or match adds to the provider, though it has the same players', async () => {
    expect(
      await added(
        await project(download('statlab_2022-23.csv')),
        download('statlab_2023-24.csv', [...PEOPLE, STRANGER]),
      ),
    ).toBe('addition,statlab_2022-23');
    const lineUp = (name, match) =>
      file(
        name,
        [
          'id,player_name,birth_date,team_name,match_id',
          ...PEOPLE.map((one, at) => `${at},${one},${match}`),
        ].join('\n'),
      );
    expect(
      await added(await project(lineUp('sheet.csv', 1), download('statlab.csv')), lineUp('sheet (1).csv', 2)),
    ).toBe('addition,sheet,statlab');
  });

  it.each([
    ['the same ids for other people', download('statlab_2024.csv', PEOPLE.toReversed())],
    ['other ids for the same people', download('statlab (1).csv', PEOPLE, { first: 900 })],
    ['another name, and the same ids in plain columns', download('pitchlog.csv', PEOPLE, { stats: '' })],
  ])('with %s is another provider', async (_, later) => {
    const first = download('statlab.csv', PEOPLE, later.name === 'pitchlog.csv' ? { stats: '' } : {});
    const more = { ...later, bytes: new Uint8Array([...later.bytes, 10]) };
    expect((await added(await project(first), more)).split(',')).toHaveLength(3);
  });

  it.each([
    [{ options: { provider: 'pitchlog' } }, 'addition,pitchlog,statlab'],
    [{ options: { provider: 'statlab' } }, 'revision,statlab'],
    [{ replaces: null }, 'addition,statlab,statlab (1)'],
    [{ adds: true }, 'addition,statlab'],
  ])('is what the analyst says: %j', async (more, outcome) => {
    expect(await added(await project(), download('statlab (1).csv', PEOPLE, { more }))).toBe(outcome);
  });

  it('replaces nothing that is given with it, or that another file would replace too', async () => {
    const [second, third] = [download('statlab (1).csv'), download('statlab (10).csv')];
    expect(await added(await project(), download('statlab.csv'), second)).toBe('unchanged,addition,statlab');
    expect(await added(await project(), second, third)).toBe('addition,addition,statlab');
  });
});

describe('a provider’s new name', () => {
  it('goes to all its files, and ids, decisions and priority follow', async () => {
    const teams = file('teams.csv', 'statlab_team_id,team_name\n1,Aldermouth\n2,Kestrel Bay\n');
    const workspace = await project(
      download('statlab.csv', PEOPLE.with(1, 'M. Osterbye,2000-09-27,Aldermouth')),
      teams,
    );
    await workspace.addFiles([download('statlab (1).csv', OTHERS, { first: 900 })]);
    await workspace.changeSettings({ priority: { '*': ['statlab'] } });
    const [a, b] = workspace.mapping('player').entities[0].records;
    await workspace.decide([{ type: 'player', verdict: 'different', a, b }]);
    const before = await exported(workspace);
    await workspace.renameProvider('statlab', 'zeta');
    expect(workspace.reports.flatMap((report) => report.providers).sort()).toEqual([
      'beta',
      'zeta',
      'zeta',
      'zeta',
    ]);
    expect(await exported(await reopened(workspace))).toBe(before.replace('statlab', 'zeta'));
  });

  it('given to one file takes along the files that were recognised by it, and no others', async () => {
    const workspace = await project();
    await workspace.addFiles([download('statlab (1).csv', OTHERS, { first: 900 })]);
    await workspace.addFiles([
      download('own.csv', [STRANGER], { first: 5, more: { options: { provider: 'statlab' } } }),
    ]);
    await workspace.correctFile('statlab.csv', { provider: 'zeta' });
    const byFile = () =>
      Object.fromEntries(workspace.reports.map(({ file, providers }) => [file, providers[0]]));
    expect(byFile()).toMatchObject({
      'statlab.csv': 'zeta',
      'statlab (1).csv': 'zeta',
      'own.csv': 'statlab',
    });
    await workspace.correctFile('statlab (1).csv', { provider: 'apart' });
    expect(byFile()).toMatchObject({ 'statlab.csv': 'zeta', 'statlab (1).csv': 'apart' });
  });

  it('reaches into a file of several providers', async () => {
    const all = file(
      'all.csv',
      'data_provider,provider_player_id,player_name\nnorth,1,Owen Thackery\nsouth,2,Joel Ackroyde\n',
    );
    const workspace = await workspaceOf(all);
    const before = await entityIds(workspace);
    await workspace.renameProvider('north', 'east');
    await workspace.renameProvider('east', 'west');
    expect([await entityIds(workspace), providers(await reopened(workspace))]).toEqual([
      before,
      ['south', 'west'],
    ]);
    await expect(workspace.renameProvider('west', 'south')).rejects.toThrow(/cannot be one/);
  });

  it('joins a file that was taken for a third provider to the one that it belongs to', async () => {
    const workspace = await project(download('statlab.csv'), download('statlab (1).csv'));
    const { b0 } = await entityIds(workspace);
    await workspace.renameProvider('statlab (1)', 'statlab');
    const rows = rowsOf(await exported(workspace));
    expect([rows.length, rows[0]]).toMatchObject([6, { player_id: b0, statlab_player_id: '100' }]);
  });
});
