import { describe, expect, test } from 'vitest';
import { Sync } from '../../src/sync/index.ts';
import { addDays, CLUBS, read, season, syncRows, viewOf } from './support.ts';

const HEADER = 'match_date,home_team_name,away_team_name,home_score,away_score,competition,kick_off,gender';
const LEAGUE = season(8);

function rowsOf(list, { names = CLUBS, competition = 'League', time = '', gender = '', scored = true } = {}) {
  return list.map(
    ({ date, home, away, score }) =>
      `${date},${names[home]},${names[away]},${scored ? score : ','},${competition},${time},${gender}`,
  );
}

/** The same clubs on other days, in another order. */
const otherSeason = (start) =>
  season(8, start).map((match, at) => ({
    ...match,
    home: (match.home * 3 + 1) % 8,
    away: (match.away * 3 + 1) % 8,
    score: `${at % 5},${at % 3}`,
  }));

async function matches(a, b) {
  const { sync, ...match } = await syncRows('match', HEADER, { a, b });
  return { ...match, team: viewOf(sync, 'team') };
}

describe('double-headers', () => {
  const friendly = (time, score = ',') => `2023-07-15,Eastcliff,Lowdale,${score},Friendly,${time},`;
  const [local, abroad] = ['15:00', '20:00'].map((time) => rowsOf(LEAGUE, { time }));

  test('are told apart by kick-off, in the time zone that the other matches show', async () => {
    const { links } = await matches(
      [friendly('11:00'), friendly('16:00'), ...local],
      [friendly('16:00'), friendly('21:00'), ...abroad],
    );
    expect(links()).toEqual(expect.arrayContaining(['a1=b1', 'a2=b2']));
  });

  test.each([
    ['3,0', '1,2'],
    [',', ','],
  ])('the other game, with scores %s and %s, is not linked unasked', async (first, second) => {
    const { links } = await matches(
      [friendly('11:00', first), ...local],
      [friendly('17:30', second), ...local],
    );
    expect(links()).toHaveLength(LEAGUE.length);
  });

  test('a kick-off that was moved is no other game where the score agrees', async () => {
    const { links } = await matches(
      [friendly('11:00', '3,0'), ...local],
      [friendly('17:30', '3,0'), ...local],
    );
    expect(links()).toContain('a1=b1');
  });
});

test.each([1, 3, 30])('a cup tie %i days from a league meeting is another match', async (days) => {
  const tie = { ...LEAGUE[20], date: addDays(LEAGUE[20].date, days) };
  const { links } = await matches(rowsOf(LEAGUE, { scored: false }), [
    ...rowsOf(LEAGUE.toSpliced(20, 1), { competition: 'Division One', scored: false }),
    ...rowsOf([tie], { competition: 'Shield', scored: false }),
  ]);
  expect(links()).toHaveLength(LEAGUE.length - 1);
});

test('one fixture does not join two clubs of unlike names', async () => {
  const against = (club) => [`2023-07-15,Eastcliff,${club},2,0,Friendly,,`, ...rowsOf(LEAGUE)];
  const { links, team } = await matches(against('Wexcombe'), against('Pendrith'));
  expect(links()).not.toContain('a1=b1');
  expect(team.links()).toHaveLength(8);
});

test('fixtures show that a last letter is no marker', async () => {
  const named = (...names) => rowsOf(LEAGUE, { names: [...names, ...CLUBS] });
  const { links } = await matches(
    named('Wexcombe City', 'Wexcombe Wanderers'),
    named('Wexcombe C', 'Wexcombe W'),
  );
  expect(links()).toHaveLength(LEAGUE.length);
});

test('team ids that are dealt afresh each season give way to the names', async () => {
  const both = [...LEAGUE, ...season(8, '2024-08-03')];
  const idOf = (team, at) => 1 + (at < LEAGUE.length ? team : (team + 3) % 8);
  const sync = new Sync(
    await read({
      'a match': [
        'id,match_date,home_team_id,home_team_name,away_team_id,away_team_name',
        ...both.map(
          ({ date, home, away }, at) =>
            `a${at},${date},${idOf(home, at)},${CLUBS[home]},${idOf(away, at)},${CLUBS[away]}`,
        ),
      ].join('\n'),
      'b match': [`id,${HEADER}`, ...rowsOf(both).map((row, at) => `b${at},${row}`)].join('\n'),
    }),
  );
  expect(viewOf(sync, 'match').links()).toHaveLength(both.length);
  expect(sync.mapping('team').flags).toMatchObject([{ message: expect.stringContaining('by season') }]);
});

test('one name for clubs of two leagues is asked about, and the matches of both are linked', async () => {
  const abroad = (name) =>
    rowsOf(season(4, '2023-08-06'), {
      names: [name, 'Miravalle', 'Serrano', 'Costalba'],
      competition: 'Liga',
    });
  const { links, team } = await matches(
    [...rowsOf(LEAGUE), ...abroad('Lowdale')],
    [...rowsOf(LEAGUE), ...abroad('Lowdale Montevideo')],
  );
  expect(team.asked()).toEqual(['Lowdale?Lowdale Montevideo']);
  expect(links()).toHaveLength(LEAGUE.length + 12);
});

describe('men and women', () => {
  const WOMEN = CLUBS.map((name) => `${name} Women`);

  test.each([
    ['a gender column', { gender: 'male' }, { gender: 'female' }],
    ['the competition', {}, { competition: 'Liga Femenina' }],
    ['the calendars', {}, { competition: 'Northern Conference' }],
    ['the calendars, with no competition or score', { competition: '', scored: false }, { competition: '' }],
  ])('are kept apart by %s', async (_, men, women) => {
    const { links } = await matches(rowsOf(LEAGUE, men), rowsOf(otherSeason('2023-08-06'), women));
    expect(links()).toEqual([]);
  });

  test('under one name in one file are told apart by the competition', async () => {
    const women = otherSeason('2023-08-09');
    const { links } = await matches(
      [...rowsOf(LEAGUE), ...rowsOf(women, { competition: 'Toppserien' })],
      [...rowsOf(LEAGUE), ...rowsOf(women, { names: WOMEN, competition: '' })],
    );
    expect(links()).toHaveLength(2 * LEAGUE.length);
  });

  test('under one name are at least offered where the competition does not tell', async () => {
    const women = otherSeason('2023-08-09');
    const { links, guesses } = await matches(
      [...rowsOf(LEAGUE), ...rowsOf(women, { competition: 'Northern Conference' })],
      [...rowsOf(LEAGUE), ...rowsOf(women, { names: WOMEN, competition: 'Conference North' })],
    );
    expect(links().length).toBeGreaterThanOrEqual(LEAGUE.length);
    expect(guesses().filter((link) => /^a(\d+)=b\1$/.test(link))).toHaveLength(2 * LEAGUE.length);
  });

  test('a women’s league and its cup are one set of teams', async () => {
    const ties = otherSeason('2023-08-09').slice(0, 8);
    const { links, team } = await matches(
      [...rowsOf(LEAGUE, { competition: 'WSL' }), ...rowsOf(ties, { competition: 'League Cup' })],
      rowsOf([...LEAGUE, ...ties], { competition: '' }),
    );
    expect(team.mapping().entities).toHaveLength(8);
    expect(links()).toHaveLength(LEAGUE.length + 8);
  });

  test('a match’s gender keeps it apart where the teams’ ids cover both', async () => {
    const { guesses } = await syncRows('match', 'match_date,home_team_id,away_team_id,gender', {
      a: ['2024-03-20,ARN,BEX,male', '2024-05-01,ARN,BEX,female'],
      b: ['2024-03-20,ARN,BEX,female', '2024-08-01,BEX,ARN,male'],
    });
    expect(guesses()).not.toContain('a1=b1');
  });
});
