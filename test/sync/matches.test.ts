import { describe, expect, test } from 'vitest';
import { addDays, CLUBS, season, syncRows } from './support.ts';

const HEADER = 'match_date,home_team_name,away_team_name,matchday';

const matches = (a, b) => syncRows('match', HEADER, { a, b });
const game = (date, matchday = '') => `${date},Eastcliff,Saltmarsh,${matchday}`;
const returnGame = (date) => `${date},Saltmarsh,Eastcliff,`;
const rowsOf = (list) => list.map(({ date, home, away }) => `${date},${CLUBS[home]},${CLUBS[away]},`);

describe('dates', () => {
  test.each([
    [0, 1, 'Same date, same teams.'],
    [1, 2, 'Same teams. Date: b is 1 day later, likely a time zone (2024-03-20 / 2024-03-21).'],
    [-1, 2, 'Same teams. Date: a is 1 day later, likely a time zone (2024-03-20 / 2024-03-19).'],
    [3, 2, 'Same teams. Date: b is 3 days later (2024-03-20 / 2024-03-23).'],
    [-3, 2, 'Same teams. Date: a is 3 days later (2024-03-20 / 2024-03-17).'],
  ])('%i days apart are linked at layer %i', async (days, layer, reason) => {
    const { entity } = await matches([game('2024-03-20')], [game(addDays('2024-03-20', days))]);
    expect(entity('a1').links).toMatchObject([{ layer, reason }]);
  });

  test.each([0, 1])(
    'two meetings within three days are each with the nearest, when one file is %i days late',
    async (late) => {
      const { links } = await matches(
        [game('2024-03-20'), game('2024-03-23')],
        [game(addDays('2024-03-23', late)), game(addDays('2024-03-20', late))],
      );
      expect(links()).toEqual(['a1=b2', 'a2=b1']);
    },
  );
});

test('team numbers that two files share are confirmed by their fixtures, also where dates have moved', async () => {
  const { links } = await syncRows('match', 'match_date,home_team_id,away_team_id,matchday', {
    a: ['2024-01-01,1,2,1', '2024-01-01,3,4,1', '2024-01-02,5,6,1'],
    b: ['2024-01-01,1,2,1', '2024-01-04,3,4,1', '2024-03-02,5,6,1'],
  });
  expect(links()).toEqual(['a1=b1', 'a2=b2', 'a3=b3']);
});

test('another score on the same day is linked, but on the next day it may be a replay, and is asked about', async () => {
  const played = (date, score) => [`${date},Eastcliff,Saltmarsh,${score}`];
  const against = (date) =>
    syncRows('match', 'match_date,home_team_name,away_team_name,home_score,away_score', {
      a: played('2024-03-20', '1,1'),
      b: played(date, '2,1'),
    });
  expect((await against('2024-03-20')).links()).toEqual(['a1=b1']);
  expect((await against('2024-03-21')).asked()).toEqual(['a1?b1']);
});

describe('home and away swapped', () => {
  test('are linked within a day, as on a neutral ground', async () => {
    const { entity } = await matches([game('2024-06-20')], [returnGame('2024-06-21')]);
    expect(entity('a1').links[0].layer).toBe(4);
    expect(entity('a1').links[0].adjustments.map(({ badge }) => badge)).toEqual([
      'home and away swapped',
      '1 day apart',
    ]);
  });

  test.each([3, 7, 120])('a return fixture %i days later is not even suggested', async (days) => {
    const { links, asked } = await matches([game('2024-03-20')], [returnGame(addDays('2024-03-20', days))]);
    expect([links(), asked()]).toEqual([[], []]);
  });

  test('a return fixture on the next day stays with its own', async () => {
    const both = [game('2024-03-20'), returnGame('2024-03-21')];
    expect((await matches(both, both)).links()).toEqual(['a1=b1', 'a2=b2']);
  });
});

describe('postponed', () => {
  const planned = season(CLUBS.length);

  test('with the same matchday is linked, and the reason says so', async () => {
    const { entity } = await matches([game('2023-12-16', 17)], [game('2024-02-28', 'Matchday 17')]);
    expect(entity('a1').links).toMatchObject([
      { layer: 3, reason: expect.stringContaining('Postponed by 74 days; both say matchday 17') },
    ]);
  });

  test('without a matchday is linked where it is the only unclaimed meeting of the season', async () => {
    const played = planned.with(9, { ...planned[9], date: addDays(planned[9].date, 45) });
    const { links, entity } = await matches(rowsOf(planned), rowsOf(played));
    expect(links()).toHaveLength(planned.length);
    expect(entity('a10').links).toMatchObject([{ layer: 5, b: { id: 'b10' } }]);
  });

  test('is only asked about where the files are too small to tell', async () => {
    const { links, asked } = await matches([game('2023-12-16')], [game('2024-02-28')]);
    expect([links(), asked()]).toEqual([[], ['a1?b1']]);
  });

  test('is not what next season’s meeting is', async () => {
    const { guesses, asked } = await matches(rowsOf(planned), rowsOf(season(CLUBS.length, '2024-02-12')));
    expect([guesses(), asked()]).toEqual([[], []]);
  });

  test('is not what a cup tie is, where one file has only the cup', async () => {
    const ties = planned.slice(8, 12).map((match) => ({ ...match, date: addDays(match.date, 31) }));
    expect((await matches(rowsOf(planned), rowsOf(ties))).links()).toEqual([]);
  });

  test('a run of matches with the wrong year is linked', async () => {
    const misdated = planned.map((match) =>
      match.matchday > 10 ? { ...match, date: match.date.replace('2023', '2022') } : match,
    );
    expect((await matches(rowsOf(planned), rowsOf(misdated))).links()).toHaveLength(planned.length);
  });
});

test('shared team ids need no names', async () => {
  const rows = ['2024-03-20,7,12', '2024-03-27,12,31'];
  expect(
    (await syncRows('match', 'match_date,home_team_id,away_team_id', { a: rows, b: rows })).links(),
  ).toEqual(['a1=b1', 'a2=b2']);
});
