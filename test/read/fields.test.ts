import { describe, expect, test } from 'vitest';
import { valuesOf } from '../../src/model/record.ts';
import { csv } from './forms.ts';
import { file, namesIn, read, readAll } from './helpers.ts';
import { fieldsIn, named, PLAYERS, tableWith } from './squad.ts';

async function allOf(field, headers, ...cells) {
  const { records } = await read(
    csv([
      ['id', 'player', ...headers],
      [1, 'Ada Okoro', ...cells],
    ]),
  );
  return valuesOf(records.player[0], field);
}

describe('a player’s', () => {
  test.each(['25', '25.0', '25,7', '2.5e+01', '２５', '25-123', '25 years', '25y 123d', 'Jun 29, 2003 (25)'])(
    'age may be %s',
    async (cell) => {
      expect(await allOf('age', ['Age'], cell)).toEqual(['25']);
    },
  );

  test.each([
    ['Date of birth/Age', 'Jun 29, 2003 (21)'],
    ['Date of birth (age)', '29 June 2003 (aged 21)'],
    ['DoB', '29/6/2003 (21 years old)'],
    ['Age', '29.06.2003 (21)'],
  ])('birth and age may share the column %s', async (header, cell) => {
    expect(await allOf('age', [header], cell)).toEqual(['21']);
    expect(await allOf('birth_date', [header], cell)).toEqual(['2003-06-29']);
  });

  test.each([
    '188',
    '187.96',
    '188 cm',
    '1.88',
    '1,88 m',
    '1m88',
    '6\'2"',
    '6’ 2”',
    '6-2',
    '6 ft 2 in',
    '74',
    '74 in',
    '1880',
    '188cm | 6\'2"',
    '6 ft 2 in (1.88 m)',
    '1.88 m (6 ft 2 in)',
  ])('height may be %s', async (cell) => {
    expect(await allOf('height', ['Height'], cell)).toEqual(['188']);
  });

  test.each([
    ['Left Only', 'left'],
    ['R', 'right'],
    ['derecho', 'right'],
    ['Either', 'both'],
    ['beidfüßig', 'both'],
  ])('foot %s is %s', async (cell, foot) => {
    expect(await allOf('foot', ['Preferred Foot'], cell)).toEqual([foot]);
  });

  test('measures of nought are missing, and other nonsense is told', async () => {
    const { players, problems } = await read(
      'id,player,age,height\n1,Ada,0,0\n2,Bo,25,180\n3,Cy,26,181\n4,Di,27,tall',
    );
    expect(players[0]).toEqual({ provider: 'acme', id: '1', player_name: 'Ada' });
    expect(problems).toMatchObject([{ line: 5, column: 'height', lost: 'value' }]);
  });

  test('season and competition are read, and a match’s gender', async () => {
    expect((await read('player,Season,Comp\nAda,2023-24,First')).players).toMatchObject([
      { season_id: '2023-24', competition_id: 'First' },
    ]);
    expect((await read('date,home,away,gender\n2023-08-19,Harbour,Lago,W')).matches).toMatchObject([
      { gender: 'female' },
    ]);
  });

  test.each([
    ["['Spain', \"Côte d'Ivoire\"]", 'Spain', "Côte d'Ivoire"],
    ['Spain  Equatorial Guinea', 'Spain', 'Equatorial Guinea'],
    ['Spain, Dominican Republic', 'Spain', 'Dominican Republic'],
    ['Korea, South, Ghana', 'Korea, South', 'Ghana'],
    ['es ESP/gh GHA', 'ESP', 'GHA'],
    ['Welsh, Irish', 'Welsh', 'Irish'],
    ['Trinidad and Tobago'],
    ['Northern Ireland'],
    ['Congo, Democratic Republic of the'],
  ])('nationalities in %s are all kept, the first first', async (cell, ...nations) => {
    expect(await allOf('nationality', ['Nationality'], cell)).toEqual(nations.length > 0 ? nations : [cell]);
  });

  test('second nationality may have a column', async () => {
    expect(await allOf('nationality', ['Nat', '2nd Nat'], 'Spain', 'Ghana')).toEqual(['Spain', 'Ghana']);
  });

  test.each([
    [
      ['Team', 'Team within selected timeframe'],
      ['Lago', 'Harbour'],
      ['Lago', 'Harbour'],
    ],
    [['Team', 'Team within selected timeframe'], ['', 'Harbour'], ['Harbour']],
    [
      ['Team', 'Club'],
      ['Ghana', 'Harbour'],
      ['Ghana', 'Harbour'],
    ],
    [['team_name', 'team'], ['Harbour', 'HAR'], ['Harbour']],
  ])('teams under %s are kept, unless they are one team’s two names', async (headers, cells, teams) => {
    expect(await allOf('team_name', headers, ...cells)).toEqual(teams);
  });

  test('two teams each keep their own id', async () => {
    const { records } = await read('id,player,club_id,club_name,team_id,team_name\n1,Ada,5,Harbour,9,Ghana');
    expect(records.player[0].rows.map(({ values }) => `${values.team_id} ${values.team_name}`)).toEqual([
      '9 Ghana',
      '5 Harbour',
    ]);
  });

  test('nation is a team too in a list of squads', async () => {
    const rows = [...PLAYERS, ...PLAYERS].map((p, at) => [
      at,
      p.name,
      at < 24 ? 'Ghana' : 'Peru',
      `Club ${at % 7}`,
    ]);
    const { records } = await read(csv([['player_id', 'player', 'Country', 'Club'], ...rows]));
    expect(valuesOf(records.player[0], 'team_name')).toEqual(['Club 0', 'Ghana']);
  });
});

describe('without ids', () => {
  const count = async (text) => (await read(text)).players.length;

  test.each([
    ['name, year and nation agree', 'Ada Okoro,GHA,Harbour,1998,FW\nAda Okoro,GHA,Lago,1998,MF', 1],
    ['name and day of birth agree', 'Zizo,,Harbour,1998-03-17,FW\nZizo,,Lago,1998-03-17,FW', 1],
    ['nations differ', 'Ada Okoro,GHA,Harbour,1998,FW\nAda Okoro,NGA,Lago,1998,FW', 2],
    ['years differ', 'Ada Okoro,GHA,Harbour,1998,FW\nAda Okoro,GHA,Lago,1999,FW', 2],
    ['no birth is given', 'Ada Okoro,GHA,Harbour,,FW\nAda Okoro,GHA,Lago,,FW', 2],
    ['one keeps goal', 'Ada Okoro,GHA,Harbour,1998,GK\nAda Okoro,GHA,Lago,1998,FW', 2],
    ['a single name has only a year', 'Zizo,BRA,Harbour,1998,FW\nZizo,BRA,Lago,1998,FW', 2],
  ])('rows at two clubs where %s', async (_, rows, records) => {
    expect(await count(`Player,Nation,Squad,Born,Pos\n${rows}`)).toBe(records);
  });

  test('a mover has one id whatever the order, also over two files of a provider', async () => {
    const [head, a, b] = [
      'Player,Nation,Squad,Born',
      'Ada Okoro,GHA,Harbour,1998',
      'Ada Okoro,GHA,Lago,1998',
    ];
    const { players } = await read([head, a, b].join('\n'));
    expect((await read([head, b, a].join('\n'))).players).toEqual(players);
    const files = [a, b].map((row, at) => file(`${at}.csv`, `${head}\n${row}`, { provider: 'acme' }));
    expect((await readAll(files)).players).toEqual(players);
  });

  test('namesakes of different ages in a squad are two, and a birthday makes nobody two', async () => {
    expect(await count('Player,Team,Age\nJ. Vesk,Lago,19\nJ. Vesk,Lago,31')).toBe(2);
    expect(await count('Player,Team,Age\nJ. Vesk,Lago,19\nJ. Vesk,Lago,20\nB. Quill,Lago,30')).toBe(2);
    expect(await count('Player,Team,Age,Season\nJ. Vesk,Lago,19,2019-20\nJ. Vesk,Lago,23,2023-24')).toBe(1);
  });

  test.each([
    ['time', '12:00', '16:00', 2],
    ['score', '1-0', '1-1', 2],
    ['time', '12:00', '12:00', 1],
  ])('two games on a day with the %s %s and %s are %i', async (header, first, second, matches) => {
    const rows = [first, second].map((cell) => `2023-08-19,Harbour,Lago,${cell}`);
    expect((await read(`date,home,away,${header}\n${rows.join('\n')}`)).matches).toHaveLength(matches);
  });
});

test.each(['player_id,match_id,team_name,jersey_number', 'id,match,team,shirt'])(
  'a line-up of %s needs no names',
  async (headers) => {
    const { players, problems } = await read(tableWith(headers, (p) => [p.id, 'G1', p.club.name, p.shirt]));
    expect(problems).toEqual([]);
    expect(players[0]).toEqual({
      provider: 'acme',
      id: '7013',
      match_id: 'G1',
      team_name: 'Harbour',
      jersey_number: '1',
    });
  },
);

describe('whose list it is', () => {
  const log =
    'Date,Time,Comp,Round,Venue,Result,GF,GA,Opponent,Captain\n2023-08-19,15:00,First,1,Away,W,2,1,Lago,Ada Okoro\n';

  test('is asked of a match log, and can be told', async () => {
    expect((await read(log)).problems).toMatchObject([
      { lost: 'file', mend: expect.stringContaining('--team') },
    ]);
    expect((await read(log, { team: 'Harbour' })).matches).toMatchObject([
      { home_team_name: 'Lago', away_team_name: 'Harbour', home_score: '1', away_score: '2' },
    ]);
  });

  test('can be told of a squad', async () => {
    expect((await read('player,age\nAda,25', { team: 'Harbour' })).players).toMatchObject([
      { team_name: 'Harbour' },
    ]);
  });
});

describe('names', () => {
  test('lose what an export writes after all of them, and keep what only some have', async () => {
    const all = await read(
      tableWith('Name,Club,Age', (p) => [`${p.name} - Welsh`, `Club ${p.shirt}a (${p.shirt})`, p.age]),
    );
    expect(named(all)).toMatchObject({ team_name: 'Club 1a' });
    const some = await read(tableWith('Name,Age', (p, at) => [at ? p.name : 'Ada - Ace', p.age]));
    expect(namesIn(some)).toContain('Ada - Ace');
  });

  test('are cut at a limit of their own, and the record is kept', async () => {
    const { players, report } = await read(`id,player\n1,${'a'.repeat(9800)}`);
    expect(players).toMatchObject([{ id: '1', player_name: 'a'.repeat(200) }]);
    expect(report.repairs).toMatchObject([{ title: expect.stringContaining('limit of 200') }]);
  });

  test.each([
    ['id,team\n1,Harbour\n2,Total', 2],
    ['team,points\nHarbour,3\nTotal,5\nLago,1', 3],
    ['team,country\nHarbour,Peru\nTotal,Peru', 2],
    ['team,points\nHarbour,3\nLago,1\nTotal,4', 2],
  ])('tell a club called Total from a sum in %j', async (text, teams) => {
    expect((await read(text)).teams).toHaveLength(teams);
  });
});

test('a position is told by its values', async () => {
  expect(
    fieldsIn(await read(tableWith('player,line', (p) => [p.name, p.shirt > 1 ? 'Left Winger' : 'GK']))).line,
  ).toBe('position');
});

test('no played match and no birth lies in the future', async () => {
  expect((await read('date,home,away,score\n21/08/48,Harbour,Lago,1-2')).matches).toMatchObject([
    { match_date: '1948-08-21' },
  ]);
  const { players, report } = await read('player,dob\nAda,2094-03-17');
  expect(players).toMatchObject([{ birth_date: '1994-03-17' }]);
  expect(report.repairs).toMatchObject([{ example: { before: '2094-03-17', after: '1994-03-17' } }]);
});
