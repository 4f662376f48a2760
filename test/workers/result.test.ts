import { describe, expect, test } from 'vitest';
import { views } from '../../src/workers/views/index.ts';
import {
  different,
  file,
  none,
  PEOPLE,
  players,
  ref,
  same,
  statusOf,
  STRANGER,
  twoProviders,
  workspaceOf,
} from '../project/helpers.ts';
import { openSample } from './sample.ts';

const threeProviders = () => workspaceOf(players('alpha'), players('beta'), players('gamma'));

const rowsWith = (workspace, filter) =>
  views.rows(
    workspace,
    { type: 'player', sort: { column: 'name', descending: false }, ...filter },
    0,
    Infinity,
  ).rows;

const settledOf = (workspace, id) => views.entity(workspace, 'player', ref(id)).settled;

describe('coverage', () => {
  test('every figure is the number of rows that it leads to', async () => {
    const workspace = await openSample();
    const { providers } = views.overview(workspace, 'player');
    expect(providers).toHaveLength(3);
    for (const { name: provider, shares } of providers) {
      for (const [share, figure] of Object.entries(shares)) {
        expect(figure).toBeGreaterThan(0);
        expect(rowsWith(workspace, { coverage: { provider, share } })).toHaveLength(figure);
      }
    }
  });

  test('two ids of one provider that are declared one are still unlinked', async () => {
    const workspace = await workspaceOf(players('alpha', [...PEOPLE, STRANGER, STRANGER]), players('beta'));
    await workspace.decide([same('a6', 'a7')]);
    expect(views.overview(workspace, 'player').providers[0].shares).toEqual({
      linked: 6,
      asked: 0,
      unlinked: 1,
    });
  });
});

describe('settled rows', () => {
  test('each accepted question of the sample settles a row, though few become confirmed', async () => {
    const workspace = await openSample();
    const answered = [];
    for (let open; (open = workspace.mapping('player').questions[0]);) {
      const { a, b } = open.candidates[0];
      await workspace.decide([{ type: 'player', verdict: 'same', a, b }], { overrule: true });
      answered.push(a);
    }
    const rows = new Set(answered.map((record) => workspace.mapping('player').entityOf(record)));
    expect(views.overview(workspace, 'player').settled).toEqual([
      { settler: 'you', entities: rows.size, ways: [] },
    ]);
    expect(rowsWith(workspace, { status: 'you' })).toHaveLength(rows.size);
    expect(rowsWith(workspace, { status: 'confirmed' }).length).toBeLessThan(rows.size);
  });

  test('a row tells what was decided and by whom, and keeps its status', async () => {
    const workspace = await threeProviders();
    await workspace.decide([same('a0', 'b0')]);
    await workspace.decide([different('a1', 'b1'), different('g1', 'b1')], { by: 'Ana' });
    await workspace.decide([none('a2', 'beta'), none('g2', 'beta')]);
    await workspace.importMapping(file('map.csv', 'alpha,beta,gamma\na3,b3,g3\na4,b4,\n'));
    expect(
      ['a0', 'a1', 'b1', 'a2', 'a3', 'a4', 'a5'].map((id) => [
        statusOf(workspace, id),
        settledOf(workspace, id),
      ]),
    ).toEqual([
      ['linked', 'accepted by you'],
      ['linked', 'kept apart by Ana'],
      ['unlinked', 'kept apart by Ana'],
      ['linked', 'no counterpart'],
      ['confirmed', 'by import'],
      ['linked', 'partly imported'],
      ['linked', undefined],
    ]);
    expect(views.overview(workspace, 'player').settled).toEqual([
      { settler: 'you', entities: 2, ways: ['1 one by one', '1 in bulk'] },
      { settler: 'colleagues', entities: 2, ways: ['2 in bulk by Ana'] },
      { settler: 'import', entities: 2, ways: [] },
    ]);
  });

  test('an answer settles nothing once it is undone, or its other record has left', async () => {
    const workspace = await threeProviders();
    await workspace.decide([same('a0', 'b0')]);
    await workspace.undo();
    expect(settledOf(workspace, 'a0')).toBeUndefined();
    await workspace.redo();
    expect(settledOf(workspace, 'a0')).toBe('accepted by you');
    await workspace.removeFiles(['beta.csv']);
    expect(settledOf(workspace, 'a0')).toBeUndefined();
  });

  test('a person’s answer on a row counts before an import', async () => {
    const workspace = await threeProviders();
    await workspace.importMapping(file('map.csv', 'alpha,beta\na0,b0\n'));
    await workspace.decide([same('a0', 'g0')]);
    expect(settledOf(workspace, 'b0')).toBe('accepted by you');
  });
});

describe('automatic links', () => {
  test('the wrong links to expect are the sum of their doubts, and the weakest come first', async () => {
    const workspace = await openSample();
    const confidences = workspace
      .mapping('player')
      .entities.flatMap(({ links }) => links.map(({ confidence }) => confidence))
      .sort((a, b) => a - b);
    const { links, expectedWrong } = views.automaticLinks(workspace, 'player');
    expect(links).toBe(confidences.length);
    expect(expectedWrong).toBeCloseTo(
      confidences.reduce((sum, confidence) => sum + 1 - confidence, 0),
      9,
    );
    expect(views.weakestLinks(workspace, 'player').map(({ confidence }) => confidence)).toEqual(
      confidences.slice(0, 20),
    );
  });

  test('a link that is answered is no longer automatic, and a spot check says how it stands', async () => {
    const workspace = await twoProviders();
    const links = views.weakestLinks(workspace, 'player');
    const [first, second] = links;
    await workspace.decide([same(first.a.id, first.b.id), different(second.a.id, second.b.id)]);
    const { states, comparison } = views.spotCheck(workspace, 'player', links, 2);
    expect(states).toEqual(['confirmed', 'split', 'open', 'open', 'open', 'open']);
    expect(comparison.a.id).toBe(links[2].a.id);
    expect(views.automaticLinks(workspace, 'player').links).toBe(4);
    expect(views.spotCheck(workspace, 'player', links, links.length).comparison).toBeNull();
  });
});

describe('files by provider', () => {
  const QUERY = { search: '', groups: 8, files: {} };
  const namesIn = ({ groups }) => groups.map(({ files }) => files.map((card) => card.file));
  const round = (at, row = `b${at},${STRANGER}`) =>
    file(`round${at}.csv`, `beta_player_id,player_name,birth_date,team_name\nb0,${PEOPLE[0]}\n${row}\n`);

  test('files that were not read are counted apart, and come first', async () => {
    const workspace = await twoProviders();
    await workspace.addFiles([file('prices.csv', 'foo,bar\n1,2\n')], { keepUnreadable: true });
    const view = views.fileGroups(workspace, QUERY, []);
    expect(view).toMatchObject({ read: 2, unread: 1, problemCount: 0 });
    expect(view.groups.map(({ providers }) => providers)).toEqual([[], ['alpha'], ['beta']]);
  });

  test('a long group gives the files that need a look, the first few, and those in hand', async () => {
    const rounds = [1, 2, 3, 4, 5, 6].map((at) => round(at));
    const workspace = await workspaceOf(...rounds, round(7, 'b7,,1990-01-01,Aldermouth'));
    expect(namesIn(views.fileGroups(workspace, QUERY, ['round6.csv']))).toEqual([
      ['round7.csv', 'round1.csv', 'round2.csv', 'round3.csv', 'round6.csv'],
    ]);
    expect(namesIn(views.fileGroups(workspace, { ...QUERY, search: 'ROUND5' }, []))).toEqual([
      ['round5.csv'],
    ]);
    expect(
      namesIn(views.fileGroups(workspace, { ...QUERY, files: { 'round1.csv': 9 } }, []))[0],
    ).toHaveLength(7);
  });

  test('a group keeps its key when its provider is renamed', async () => {
    const workspace = await twoProviders();
    const [{ key }] = views.fileGroups(workspace, QUERY, []).groups;
    await workspace.renameProvider('alpha', 'omega');
    expect(views.fileGroups(workspace, QUERY, []).groups[1]).toMatchObject({ key, providers: ['omega'] });
  });
});
