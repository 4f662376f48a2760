import { describe, expect, it } from 'vitest';
import {
  different,
  entityIds,
  exported,
  file,
  none,
  partners,
  PEOPLE,
  players,
  reopened,
  rowsOf,
  same,
  STRANGER,
  twoProviders,
  valueOf,
  workspaceOf,
} from './helpers.ts';

const rows = async (workspace, type = 'player') => rowsOf(await exported(workspace, { type }));

/** By name, a column of the mapping. */
const byName = async (workspace, column) =>
  Object.fromEntries((await rows(workspace)).map((row) => [row.player_name, row[column]]));

const recordNamed = (workspace, provider, name) =>
  workspace.reading.records.player.find(
    (record) => record.provider === provider && record.rows[0].values.player_name === name,
  );

describe('a provider that is renamed', () => {
  const settled = async (workspace) =>
    (await rows(workspace)).map((row) => [row.player_id, row.team_id, row.status].join()).sort();

  it('keeps its decisions and entity ids, also after reopening, undo and rolling back', async () => {
    const workspace = await twoProviders();
    await workspace.decide([different('a0', 'b0'), same('a1', 'b2'), none('b3', 'alpha')]);
    const before = await settled(workspace);

    const { step, changes } = await workspace.correctFile('alpha.csv', { provider: 'omega' });
    expect(changes.at(-1)).toMatchObject({ gone: { count: 0 }, linksLost: { count: 0 } });
    expect(await settled(workspace)).toEqual(before);
    expect(await settled(await reopened(workspace))).toEqual(before);
    expect(workspace.decisionsOf(2).map(({ sentence }) => sentence)).toEqual(
      Array(3).fill(expect.stringContaining('omega')),
    );

    await workspace.rollBack(step);
    expect(await settled(workspace)).toEqual(before);
    await workspace.undo();
    await workspace.undo();
    expect(await settled(workspace)).toEqual(before);
  });

  it('keeps them when its files are renamed one at a time', async () => {
    const more = { ...players('alpha', [...PEOPLE.map(() => ''), STRANGER]), name: 'more.csv' };
    const workspace = await workspaceOf(players('alpha'), more, players('beta'));
    await workspace.decide([different('a0', 'b0'), same('a6', 'b1')]);
    const before = await entityIds(workspace);
    await workspace.correctFile('more.csv', { provider: 'omega' });
    await workspace.correctFile('alpha.csv', { provider: 'omega' });
    expect(await entityIds(workspace)).toEqual(before);
  });
});

describe('a file without ids', () => {
  const sheet = (people) => file('club.csv', ['player_name,birth_date,team_name', ...people].join('\n'));

  it.each([
    ['a transfer', 'Zoltan Quimby,1988-12-30,Kestrel Bay'],
    ['a corrected birth date', 'Zoltan Quimby,1988-12-03,Aldermouth'],
    ['a corrected spelling', 'Zoltan Quimbey,1988-12-30,Aldermouth'],
  ])('keeps a decision through %s', async (_, changed) => {
    const workspace = await workspaceOf(sheet([STRANGER, ...PEOPLE.slice(1)]), players('beta'));
    await workspace.decide([{ ...same('a0', 'b0'), a: recordNamed(workspace, 'club', 'Zoltan Quimby') }]);
    valueOf(await workspace.addFiles([sheet([changed, ...PEOPLE.slice(1)])]));
    expect((await rows(workspace)).find((row) => row.beta_player_id === 'b0').status).toBe('confirmed');
  });

  it('passes nothing on to a teammate born on the same day', async () => {
    const workspace = await workspaceOf(sheet([STRANGER, ...PEOPLE]));
    const before = await byName(workspace, 'player_id');
    await workspace.addFiles([sheet(['Anselm Quimby,1988-12-30,Aldermouth', ...PEOPLE])]);
    expect(Object.values(before)).not.toContain((await byName(workspace, 'player_id'))['Anselm Quimby']);
  });

  it('keeps the id of a postponed match, and gives next season’s a new one', async () => {
    const fixtures = (date) =>
      file(
        'fixtures.csv',
        `match_date,home_team_name,away_team_name\n${date},Aldermouth,Torvik\n2025-08-16,Torvik,Kestrel Bay\n2025-08-23,Kestrel Bay,Aldermouth`,
      );
    const workspace = await workspaceOf(fixtures('2025-08-09'));
    const idOfFirst = async () =>
      (await rows(workspace, 'match')).find((row) => row.home_team_name === 'Aldermouth').match_id;
    const id = await idOfFirst();
    await workspace.addFiles([fixtures('2025-10-22')]);
    expect(await idOfFirst()).toBe(id);
    await workspace.addFiles([fixtures('2026-10-21')]);
    expect(await idOfFirst()).not.toBe(id);
  });
});

describe('a provider that numbers its players anew each season', () => {
  const NAMES = ['Owen', 'Mikkel', 'Thiago', 'Lachlan'].flatMap((given) =>
    ['Thackery', 'Osterbye', 'Bertolazzi', 'Penhaligon'].map((family) => `${given} ${family}`),
  );
  const season = (provider, names) =>
    players(
      provider,
      names.map((name) => `${name},,Aldermouth`),
    );
  const next = [...NAMES.slice(1), 'Zoltan Quimby'].reverse();

  it('has entity ids follow the players, and not the numbers', async () => {
    const workspace = await workspaceOf(season('alpha', NAMES));
    const before = await byName(workspace, 'player_id');
    const { step } = valueOf(await workspace.addFiles([season('alpha', next)]));
    const { 'Zoltan Quimby': newcomer, ...stayed } = await byName(workspace, 'player_id');
    expect(before).toMatchObject(stayed);
    expect(Object.values(before)).not.toContain(newcomer);

    await workspace.rollBack(step);
    expect(await byName(workspace, 'player_id')).toEqual(before);
  });

  it('has an imported link questioned whose number was not in use at the time', async () => {
    const workspace = await workspaceOf(season('alpha', NAMES), season('beta', NAMES));
    await workspace.importMapping(file('map.csv', `alpha,beta\na${NAMES.length},b0`));
    await workspace.addFiles([season('alpha', [...next, 'Anselm Wrayburn'])]);
    expect(workspace.decisionsOf(2)).toMatchObject([{ state: 'doubted' }]);
  });

  it('has decisions follow too, and questions those on players who have left', async () => {
    const workspace = await workspaceOf(season('alpha', NAMES), season('beta', NAMES));
    await workspace.decide([same('a0', 'b0'), same('a3', 'b3')]);
    await workspace.addFiles([season('alpha', next)]);
    expect(workspace.decisionsOf(2)).toMatchObject([
      { state: 'doubted' },
      { state: 'standing', decision: { a: { id: `a${next.indexOf(NAMES[3])}` } } },
    ]);
  });
});

describe('one record under a new id', () => {
  const renumbered = (person) => players('alpha', [...PEOPLE.with(0, ''), person]);

  it('is reported once, and keeps its decision and its entity id', async () => {
    const workspace = await twoProviders();
    await workspace.decide([different('a0', 'b0')]);
    const { a0 } = await entityIds(workspace);
    const { step, changes } = valueOf(await workspace.addFiles([renumbered(PEOPLE[0])]));
    expect(Object.values(changes[0]).filter(({ count }) => count > 0)).toEqual([
      { count: 1, examples: ['Owen Thackery (alpha a6): it was alpha a0'] },
    ]);
    expect([(await entityIds(workspace)).a6, partners(workspace, 'a6')]).toEqual([a0, ['a6']]);

    await workspace.rollBack(step);
    expect([(await entityIds(workspace)).a0, partners(workspace, 'a0')]).toEqual([a0, ['a0']]);
  });

  it.each([
    ['born on another day', players('alpha'), renumbered('Owen Thackery,2003-11-19,Aldermouth')],
    [
      'at another club, with no date to tell',
      players('alpha', PEOPLE.with(0, 'Owen Thackery,,Aldermouth')),
      renumbered('Owen Thackery,,Kestrel Bay'),
    ],
  ])('is not a namesake who was %s', async (_, first, second) => {
    const workspace = await workspaceOf(first);
    const { a0 } = await entityIds(workspace);
    await workspace.addFiles([second]);
    expect((await entityIds(workspace)).a6).not.toBe(a0);
  });
});
