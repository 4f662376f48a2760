import { describe, expect, it, vi } from 'vitest';
import { Workspace } from '../../src/project/index.ts';
import { builtInTypes } from '../../src/sync/index.ts';
import {
  different,
  entityIds,
  exported,
  file,
  none,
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
import { READERS, readWith } from './readers.ts';

vi.mock('../../src/read/index.ts', async (real) => (await import('./readers.ts')).alterable(await real()));

const isNotBeta = (provider) => provider !== 'beta';

/** Each keeps a project as a release does. Version 1 has no snapshot, and in the browser no mark of the last export. */
const KEEPERS = [
  ['today’s format', (project) => project],
  ['a file of version 1', (project) => ({ ...project, snapshot: { entries: project.log.length } })],
  ['the storage of version 1', (project) => ({ ...project, snapshot: undefined })],
];

const rows = async (workspace, request) => rowsOf(await exported(workspace, request));
const questions = (workspace) => workspace.mapping('player').questions;
const states = async (workspace) => (await rows(workspace, { table: 'decisions' })).map(({ state }) => state);

/** What the analyst relies on: by entity id, its name, beta's record and its status. */
async function settled(workspace) {
  const all = await rows(workspace);
  return all.map((row) => [row.player_id, row.player_name, row.beta_player_id, row.status].join()).sort();
}

const recordsNamed = (workspace, name) =>
  workspace.reading.records.player.filter(
    ({ provider, rows: [row] }) => provider !== 'beta' && row.values.player_name === name,
  );

const tallies = ({ upgrade }, type = 'player') =>
  Object.fromEntries(
    Object.entries(upgrade.changes.find((changes) => changes.type === type) ?? {})
      .filter(([, tally]) => tally.count > 0)
      .map(([key, { count }]) => [key, count]),
  );

/** A file without ids, with a second team column that today's reader does not use. */
const sheet = (people) =>
  file(
    'club.csv',
    ['player_name,birth_date,team_name,on loan at', ...people.map((one) => `${one},Torvik`)].join('\n'),
  );

describe.each(KEEPERS)('a project in %s', (_, keep) => {
  async function upgraded(workspace, reader) {
    const project = keep(workspace.pinned());
    readWith(reader, isNotBeta);
    return Workspace.open(project);
  }

  async function decided() {
    const workspace = await twoProviders();
    await workspace.decide([different('a0', 'b0'), same('a1', 'b2'), none('b3', 'alpha')]);
    return workspace;
  }

  it('reports no change under the same reader, whatever has come and gone', async () => {
    const workspace = await decided();
    await exported(workspace);
    await workspace.addFiles([players('alpha', PEOPLE.with(0, '').with(1, STRANGER))]);
    await workspace.renameProvider('alpha', 'omega');
    await workspace.decide([different('b4', 'b5')]);
    const before = [await exported(workspace), await states(workspace)];
    const later = await upgraded(workspace, undefined);
    expect(later.upgrade?.changes ?? []).toEqual([]);
    expect([await exported(later), await states(later)]).toEqual(before);
  });

  it.each([
    'finds the ids in links',
    'takes another id column, with the same ids in another order',
    'takes other ids for the teams',
    'finds another provider',
  ])('keeps its decisions and ids under a reader that %s', async (reader) => {
    const workspace = await decided();
    const before = [await settled(workspace), (await rows(workspace)).map((row) => row.team_id).sort()];
    const later = await upgraded(workspace, READERS[reader]);
    expect([await settled(later), (await rows(later)).map((row) => row.team_id).sort()]).toEqual(before);
    expect(await states(later)).toEqual(['standing', 'standing', 'standing']);
  });

  it('reports once what the upgrade did, and can still undo and redo what came before', async () => {
    const workspace = await twoProviders();
    const untouched = await settled(workspace);
    await workspace.decide([different('a0', 'b0')]);
    await workspace.decide([different('a1', 'b1')]);
    const parted = await settled(workspace);
    await workspace.undo();
    const later = await upgraded(workspace, READERS['finds the ids in links']);
    expect(tallies(later)).toEqual({ newIds: 6 });

    const again = await reopened(later);
    expect(again.upgrade).toBeUndefined();
    await again.redo();
    expect(await settled(again)).toEqual(parted);
    await again.undo();
    await again.undo();
    expect(await settled(again)).toEqual(untouched);
  });

  it('reports the links that a better reading gains and loses', async () => {
    const workspace = await workspaceOf(players('alpha', PEOPLE.with(0, STRANGER)), players('beta'));
    const reread = { a0: 'Owen Thackery,1999-05-02', a1: 'Mikkel Osterbye,1961-02-14' };
    const later = await upgraded(workspace, (records) =>
      records.map((record) => {
        const [player_name, birth_date] = reread[record.id]?.split(',') ?? [];
        const [row] = record.rows;
        return player_name
          ? { ...record, rows: [{ ...row, values: { ...row.values, player_name, birth_date } }] }
          : record;
      }),
    );
    expect(later.upgrade.changes.at(-1)).toMatchObject({
      linksGained: { count: 1, examples: ['Owen Thackery (alpha a0) and Owen Thackery (beta b0)'] },
      linksLost: { count: 1, examples: [expect.stringMatching(/Mikkel.*alpha a1.*Mikkel.*beta b1/)] },
    });
  });

  it('tells namesakes without ids apart when another team column is taken', async () => {
    const namesakes = ['Owen Thackery,,Aldermouth', 'Owen Thackery,,Kestrel Bay'];
    const workspace = await workspaceOf(sheet([...namesakes, ...PEOPLE.slice(1)]), players('beta'));
    await workspace.decide([{ ...same('a0', 'b0'), a: recordsNamed(workspace, 'Owen Thackery')[1] }]);
    const later = await upgraded(workspace, (records) =>
      records.map(({ provider, rows: [row] }) => ({
        provider,
        id: `line ${row.line}`,
        rows: [{ ...row, values: { ...row.values, team_name: row.cells[3] } }],
      })),
    );
    expect((await rows(later)).find((row) => row.beta_player_id === 'b0')).toMatchObject({
      club_player_id: 'line 3',
      status: 'confirmed',
    });
  });

  describe('whose reader joins a mover’s two rows', () => {
    async function joined(secondAnswer) {
      const workspace = await workspaceOf(
        // A year of birth is too little for today's reader to join them.
        sheet([...PEOPLE.slice(1), 'Owen Thackery,1999,Aldermouth', 'Owen Thackery,1999,Kestrel Bay']),
        players('beta'),
      );
      const [first, second] = recordsNamed(workspace, 'Owen Thackery');
      await workspace.decide([{ ...same('a0', 'b0'), a: first }]);
      if (secondAnswer)
        await workspace.decide([{ ...secondAnswer, a: second, ...(secondAnswer.isTwin && { b: first }) }]);
      const ids = await entityIds(workspace);
      const later = await upgraded(workspace, READERS['joins the rows of a player who moved']);
      return { later, ids: [ids.b0, ids[second.id]] };
    }

    it('keeps one id, and redirects the other', async () => {
      const { later, ids } = await joined();
      const [{ old_id, new_id }] = await rows(later, { table: 'redirects' });
      expect([old_id, new_id].sort()).toEqual(ids.sort());
      expect((await entityIds(later)).b0).toBe(new_id);
    });

    it.each([
      ['another link', same('a0', 'b1')],
      ['a rejection', different('a0', 'b0')],
      ['a decision that the rows are two', { ...different('a0', 'b0'), isTwin: true }],
    ])('keeps the first link, and asks about %s', async (_, answer) => {
      const { later } = await joined(answer);
      expect(await states(later)).toEqual(['standing', 'conflict']);
      expect(later.mapping('player').entityOf({ provider: 'beta', id: 'b0' }).records).toHaveLength(2);
      const [
        {
          candidates: [{ a, b }],
        },
      ] = questions(later);
      await later.decide([{ type: 'player', verdict: b.id === 'b0' ? 'same' : 'different', a, b }]);
      expect(questions(later)).toEqual([]);
    });
  });

  it('asks which of two records a decision was about, and links neither meanwhile', async () => {
    const twice = file('alpha.csv', `${new TextDecoder().decode(players('alpha').bytes)}a0,${PEOPLE[0]}\n`);
    const workspace = await workspaceOf(twice, players('beta'));
    await workspace.decide([same('a0', 'b0')]);
    const { b0 } = await entityIds(workspace);
    const later = await upgraded(workspace, READERS['parts the rows of a record']);
    expect(questions(later)).toMatchObject([
      { kind: 'changed', subject: { id: 'b0' }, candidates: [{ b: { id: 'a0/0' } }, { b: { id: 'a0/1' } }] },
    ]);
    expect((await rows(later)).find((row) => row.player_id === b0)).toMatchObject({
      alpha_player_id: '',
      beta_player_id: 'b0',
    });

    await later.decide([{ ...same('a0', 'b0'), a: { provider: 'alpha', id: 'a0/1' } }]);
    expect([await states(later), (await entityIds(later))['a0/1']]).toEqual([['superseded', 'standing'], b0]);
  });

  describe('whose reader loses a record', () => {
    const lost = async () => upgraded(await decided(), READERS['drops every third record']);

    it('asks about its decision, in the table too, until someone answers', async () => {
      const later = await reopened(await lost());
      const [asked] = await rows(later, { table: 'questions' });
      expect(asked).toMatchObject({
        kind: 'changed',
        id: 'b0',
        candidate_id: 'a0',
        candidate_name: 'Owen Thackery',
      });
      expect(asked.note).toMatch(/Owen Thackery.* is no longer among the records/);
      expect((await states(later))[0]).toBe('doubted');

      const table = (await exported(later, { table: 'questions' })).replace(/,\n$/, ',no\n');
      expect(valueOf(await later.merge(file('q.csv', table))).outcomes).toMatchObject({ taken: 1 });
      expect([questions(later), (await states(later))[0]]).toEqual([[], 'taken back']);
    });

    it('has the decision and the id back under a reader that finds it again', async () => {
      const before = await settled(await decided());
      const later = await lost();
      readWith(READERS['finds the ids in links'], isNotBeta);
      const mended = await reopened(later);
      expect([await settled(mended), questions(mended)]).toEqual([before, []]);
    });
  });

  it('follows the records of a file that comes back after the upgrade', async () => {
    const workspace = await decided();
    const before = await settled(workspace);
    await workspace.removeFiles(['alpha.csv']);
    for (const bringBack of [(later) => later.undo(), (later) => later.addFiles([players('alpha')])]) {
      const later = await upgraded(workspace, READERS['finds the ids in links']);
      expect(questions(later)).toEqual([]);
      await bringBack(later);
      expect(await settled(later)).toEqual(before);
    }
  });

  it('follows records through earlier updates, the upgrade and later updates', async () => {
    const moved = (club) => sheet(PEOPLE.with(0, `Owen Thackery,1999-05-02,${club}`));
    const workspace = await workspaceOf(moved('Aldermouth'), players('beta'));
    await workspace.decide([{ ...different('a0', 'b0'), a: recordsNamed(workspace, 'Owen Thackery')[0] }]);
    const before = await settled(workspace);
    await workspace.addFiles([moved('Kestrel Bay')]);
    const later = await upgraded(workspace, (records) =>
      records.map((one) => ({ ...one, id: `${one.id}!` })),
    );
    await later.addFiles([moved('Wrenfield')]);
    for (let week = 3; week > 0; week--) {
      expect(await settled(later)).toEqual(before);
      await later.undo();
    }
  });
});

it('has a decision stand again once the analyst corrects what a new reader gets wrong', async () => {
  const workspace = await workspaceOf(sheet(PEOPLE), players('beta'));
  await workspace.decide([{ ...different('a0', 'b0'), a: recordsNamed(workspace, 'Owen Thackery')[0] }]);
  const isCorrected = ({ rows: [{ values }] }) => values.team_name === 'Torvik';
  readWith((records) => records.filter((record, at) => at > 0 || isCorrected(record)), isNotBeta);
  const later = await Workspace.open(workspace.project);
  expect(await states(later)).toEqual(['doubted']);
  await later.correctFile('club.csv', { columns: { 'on loan at': 'team_name' } });
  expect(await states(later)).toEqual(['standing']);
  expect(later.decisionsOf(2)[0].decision.a.id).toBe(recordsNamed(later, 'Owen Thackery')[0].id);
});

it('reports what a new engine links differently, and keeps each id with one of its records', async () => {
  const workspace = await twoProviders();
  await workspace.decide([same('a0', 'b0')]);
  const before = await entityIds(workspace);
  const types = builtInTypes.map((type) => (type.schema.type === 'player' ? { ...type, layers: [] } : type));
  const stricter = await Workspace.open(workspace.project, { types });
  expect([tallies(stricter), (await entityIds(stricter)).a1]).toEqual([{ linksLost: 5 }, before.a1]);
  const again = await reopened(stricter);
  expect([tallies(again), await entityIds(again)]).toEqual([{ linksGained: 5 }, before]);
});

it('takes no decision made since the snapshot for the work of an upgrade', async () => {
  const workspace = await twoProviders();
  expect(workspace.project.snapshot.entries).toBe(1);
  await workspace.decide([different('a0', 'b0')]);
  expect((await Workspace.open(workspace.project)).upgrade).toBeUndefined();
  readWith(READERS['finds the ids in links'], isNotBeta);
  expect(tallies(await Workspace.open(workspace.project))).toEqual({ newIds: 6 });
});

it('follows the decisions of version 1 where no id was exported, and says that the links are unknown', async () => {
  const workspace = await twoProviders();
  await workspace.decide([different('a0', 'b0')]);
  readWith(READERS['finds the ids in links'], isNotBeta);
  const later = await Workspace.open({ ...workspace.project, snapshot: undefined });
  expect(later.upgrade.linksUnknown).toBe(true);
  expect((await rows(later)).filter(({ status }) => status === 'unlinked')).toHaveLength(2);
});
