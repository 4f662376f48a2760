import { describe, expect, test } from 'vitest';
import { DEFAULT_SYNC_SETTINGS } from '../../src/model/settings.ts';
import { Sync } from '../../src/sync/index.ts';
import { different, read, ref, same, SQUAD, viewOf } from './support.ts';

const FIXTURES = ['2024-03-02,Eastcliff,Lowdale', '2024-03-09,Saltmarsh,Eastcliff'];

/** Each provider's players as `id,name,team,shirt,match`, and the ids that it gives the two fixtures. */
async function syncOf(players, matches = { a: ['a71', 'a72'], b: ['b81', 'b82'] }, options = {}) {
  const tables = [
    ...Object.entries(players).map(([provider, rows]) => [
      `${provider} player`,
      ['id,player_name,team_name,jersey_number,match_id', ...rows].join('\n'),
    ]),
    ...Object.entries(matches).map(([provider, ids]) => [
      `${provider} match`,
      ['id,match_date,home_team_name,away_team_name', ...ids.map((id, at) => `${id},${FIXTURES[at]}`)].join(
        '\n',
      ),
    ]),
  ];
  const sync = new Sync(await read(Object.fromEntries(tables)), options);
  return { sync, ...viewOf(sync, 'player') };
}

const lineUp = (provider, names, match) =>
  names.map((name, at) => `${provider}${at + 1},${name},Eastcliff,${at + 1},${match}`);
const NAMELESS = SQUAD.map(() => '');
const ALL = SQUAD.map((_, at) => `a${at + 1}=b${at + 1}`);

describe('one match, team and shirt is one player', () => {
  test('where the matches are linked and one side has no names', async () => {
    const { links } = await syncOf({ a: lineUp('a', SQUAD, 'a71'), b: lineUp('b', NAMELESS, 'b81') });
    expect(links().sort()).toEqual(ALL);
  });

  test.each(['Tuquinha', 'Osric Fenwold', 'Trialist'])('where one is named %s', async (name) => {
    const { links } = await syncOf({
      a: lineUp('a', SQUAD, 'a71'),
      b: lineUp('b', SQUAD.with(0, name), 'b81'),
    });
    expect(links().sort()).toEqual(ALL);
  });

  test('where all names are in a script that cannot be compared', async () => {
    const names = ['佐藤 一', '高橋 二', '田中 三', '渡辺 四', '山本 五', '中村 六', '小林 七', '加藤 八'];
    const { links } = await syncOf({ a: lineUp('a', SQUAD, 'a71'), b: lineUp('b', names, 'b81') });
    expect(links().sort()).toEqual(ALL);
  });

  test('where the match ids are equal and no file lists matches', async () => {
    const { links } = await syncOf({ a: lineUp('a', SQUAD, 'm1'), b: lineUp('b', NAMELESS, 'm1') }, {});
    expect(links().sort()).toEqual(ALL);
  });
});

test('a shirt in another match is only asked about', async () => {
  const { links, asked } = await syncOf({ a: lineUp('a', SQUAD, 'a71'), b: lineUp('b', NAMELESS, 'b82') });
  expect([links().length, asked().length]).toEqual([0, SQUAD.length]);
});

test('with shirts switched off, a match alone says nothing', async () => {
  const settings = { ...DEFAULT_SYNC_SETTINGS, ignoredColumns: { player: ['jersey_number'] } };
  const { sync } = await syncOf(
    { a: lineUp('a', SQUAD, 'a71'), b: lineUp('b', NAMELESS, 'b81') },
    undefined,
    { settings },
  );
  expect(sync.compare('player', ref('a1'), ref('b1')).weight).toBeLessThan(0);
});

test('equal ids are two matches where the lists of matches say so', async () => {
  const players = { a: lineUp('a', SQUAD, 'm1'), b: lineUp('b', NAMELESS, 'm1') };
  expect((await syncOf(players, { a: ['m1', 'm2'], b: ['m2', 'm1'] })).links()).toEqual([]);
});

test('two who swap shirts are told apart within each match', async () => {
  const { links } = await syncOf({
    a: [
      `a1,${SQUAD[0]},Eastcliff,7,a71`,
      `a1,${SQUAD[0]},Eastcliff,9,a72`,
      `a2,${SQUAD[1]},Eastcliff,9,a71`,
      `a2,${SQUAD[1]},Eastcliff,7,a72`,
    ],
    b: ['b1,,Eastcliff,9,b81', 'b1,,Eastcliff,7,b82', 'b2,,Eastcliff,7,b81', 'b2,,Eastcliff,9,b82'],
  });
  expect(links().sort()).toEqual(['a1=b2', 'a2=b1']);
});

test('a player who changed clubs is not his opponent in the same shirt', async () => {
  const { links } = await syncOf({
    a: [`a1,${SQUAD[0]},Lowdale,7,a71`, `a1,${SQUAD[0]},Eastcliff,19,a72`],
    b: ['b1,,Eastcliff,7,b81'],
  });
  expect(links()).toEqual([]);
});

test('equal names outweigh shirts that one provider has mixed up', async () => {
  const mixed = SQUAD.with(0, SQUAD[1]).with(1, SQUAD[0]);
  const { links } = await syncOf({ a: lineUp('a', SQUAD, 'a71'), b: lineUp('b', mixed, 'b81') });
  expect(links()).not.toContain('a1=b1');
});

test('decisions on matches teach it nothing, and taking them back restores the table', async () => {
  const { sync, links } = await syncOf({ a: lineUp('a', SQUAD, 'a71'), b: lineUp('b', NAMELESS, 'b81') });
  const state = () => [links(), sync.compare('player', ref('a1'), ref('b1')).weight];
  const before = state();
  sync.decide([different('match', 'a71', 'b81'), same('match', 'a71', 'b82')]);
  sync.decide([]);
  expect(state()).toEqual(before);
});
