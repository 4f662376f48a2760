import { describe, expect, test } from 'vitest';
import { describeMapping } from '../../src/cli/report.ts';
import { flagsTable } from '../../src/project/tables/lists.ts';
import { DEFAULT_SYNC_SETTINGS, LOWEST_AUTO_LINK } from '../../src/model/settings.ts';
import { birthDate, personName, squad, Sync } from '../../src/sync/index.ts';
import { CLUBS, read, same, season, SQUAD, viewOf } from './support.ts';

async function syncOf(type, header, rows, options) {
  const tables = Object.entries(rows).map(([provider, own]) => [
    `${provider} ${type}`,
    [`id,${header}`, ...own].join('\n'),
  ]);
  const sync = new Sync(await read(Object.fromEntries(tables)), options);
  return { sync, ...viewOf(sync, type) };
}

/** Two rows under the id a1, of which b has the second. */
const twoRows = (first, second, options) =>
  syncOf(
    'player',
    'player_name,birth_date,team_name',
    { a: [`a1,${first},Eastcliff`, `a1,${second},Eastcliff`], b: [`b1,${second},Eastcliff`] },
    options,
  );

describe('one id on two rows', () => {
  test.each([
    ['strangers', 'Osric Fenwold,', 'Jorvan Maltby,'],
    ['brothers', 'Daniel Fenwold,1998-02-11', 'Martin Fenwold,1999-09-30'],
    ['namesakes', 'Osric Fenwold,1988-03-14', 'Osric Fenwold,2001-10-27'],
    ['a part of a name and another birth', 'Osric Fenwold,1999-03-14', 'Osric Maltby,2000-08-27'],
  ])('is asked about where they are %s, however low the threshold', async (_, first, second) => {
    const settings = { ...DEFAULT_SYNC_SETTINGS, autoLink: LOWEST_AUTO_LINK };
    const { links, asked, mapping } = await twoRows(first, second, { settings });
    expect([links(), asked()]).toEqual([[], ['a1?b1']]);
    expect(mapping().questions[0].candidates[0].reason).toMatch(
      /but a’s id a1 stands for several players, as its rows disagree on the/,
    );
    expect(mapping().flags[0].advice).toMatch(/Give each player an id of its own/);
  });

  test.each([
    ['a respelling', 'Osrik Fennwold,', 'Osric Fenwold,'],
    ['a nickname', 'Tuquinha,', 'Osvaldo Ferraz,'],
    ['a nickname of two words', 'Tuca Paulista,1999-03-14', 'Osvaldo Ferraz,1999-03-14'],
    ['a middle name', 'Daniel Fenwold,', 'Martin Fenwold,'],
    ['a married name', 'Elspeth Fenwold,', 'Elspeth Maltby,'],
    ['another script', '김도윤,', 'Kim Do-yoon,'],
    ['a stand-in', 'Unknown Player,', 'Osric Fenwold,'],
    ['a corrected day', 'Osric Fenwold,1999-03-24', 'Osric Fenwold,1999-03-14'],
    ['a corrected year', 'Osric Fenwold,1989-03-14', 'Osric Fenwold,1999-03-14'],
  ])('is linked where they differ by %s', async (_, first, second) => {
    expect((await twoRows(first, second)).links()).toEqual(['a1=b1']);
  });

  test('can be linked by the analyst', async () => {
    const { sync, links } = await twoRows('Osric Fenwold,', 'Jorvan Maltby,');
    sync.decide([same('player', 'a1', 'b1')]);
    expect(links()).toEqual(['a1=b1']);
  });
});

test('ids that start afresh each season are held, those that agree are linked, and the advice is given once', async () => {
  const later = [
    ...SQUAD.slice(0, 3),
    'Osric Fenwold',
    'Jorvan Maltby',
    'Emeric Dunstall',
    'Ludo Varnhagen',
    'Benedito Orsolo',
  ];
  const rows = (names, provider, year) =>
    names.map((name, at) => `${provider}${at + 1},${name},Eastcliff,${year}`);
  const { links, mapping } = await syncOf('player', 'player_name,team_name,season', {
    a: [...rows(SQUAD, 'a', 2023), ...rows(later, 'a', 2024)],
    b: rows(later, 'b', 2024),
  });
  expect(links().sort()).toEqual(['a1=b1', 'a2=b2', 'a3=b3']);
  const advice = /a has 5 ids that stand for several players\. Split its file by season/g;
  expect(describeMapping(mapping()).join('\n').match(advice)).toHaveLength(1);
  expect(JSON.stringify([...flagsTable([mapping()]).rows]).match(advice)).toHaveLength(1);
});

describe('matches', () => {
  const HEADER = 'match_date,home_team_name,away_team_name';
  const rows = (provider, matches, shift = 0) =>
    matches.map(
      ({ date, home, away }, at) =>
        `${provider}${at + 1},${date},${CLUBS[home + shift]},${CLUBS[away + shift]}`,
    );

  test('an id that stands for one in each season is asked about', async () => {
    const { links, asked } = await syncOf('match', HEADER, {
      a: [...rows('a', season(4)), ...rows('a', season(4, '2024-08-10'), 1)],
      b: rows('b', season(4)),
    });
    expect([links().length, asked().length]).toEqual([0, 12]);
  });

  test('a postponed or respelt match under one id is linked', async () => {
    const [first, second] = season(4);
    const again = [
      ...rows('a', [{ ...first, date: '2024-01-17' }]),
      `a2,${second.date},${CLUBS[second.home]} FC,${CLUBS[second.away]} FC`,
    ];
    const { links } = await syncOf('match', HEADER, {
      a: [...rows('a', season(4)), ...again],
      b: rows('b', season(4)),
    });
    expect(links()).toHaveLength(12);
  });
});

test('a type of one’s own gains it', () => {
  const fields = [
    { name: 'coach_name', label: 'Name', kind: 'name' },
    { name: 'born', label: 'Born', kind: 'date' },
  ];
  const coach = {
    schema: { type: 'coach', plural: 'coaches', fields, needed: [['coach_name']], identity: ['coach_name'] },
    layers: [{ number: 1, title: 'Any' }],
    evidence: [squad(), personName(['coach_name'], 'born'), birthDate('born')],
  };
  const origin = { file: 'coaches.csv', headers: [] };
  const record = (id, ...names) => ({
    provider: id[0],
    id,
    rows: names.map((coach_name, line) => ({ values: { coach_name }, origin, line, cells: [] })),
  });
  const sync = new Sync(
    { coach: [record('a1', 'Osric Fenwold', 'Jorvan Maltby'), record('b1', 'Jorvan Maltby')] },
    { types: [coach] },
  );
  expect(sync.mapping('coach').questions[0].candidates[0].reason).toMatch(/stands for several coaches/);
});
