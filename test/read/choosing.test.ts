import { describe, expect, test } from 'vitest';
import { csv, xlsx } from './forms.ts';
import { read } from './helpers.ts';
import { fieldsIn, named, PLAYERS, tableWith } from './squad.ts';

const readWith = (headers, rowOf, name?) => read(tableWith(headers, rowOf), {}, name);

describe('a column is chosen by its values too', () => {
  test('a nearly empty name or date gives way to a full one', async () => {
    const players = await readWith('name,full_name,club', (p, at) => [
      p.name,
      at ? '' : 'Ada N. Okoro',
      p.club.name,
    ]);
    expect(fieldsIn(players)).toEqual({ name: 'player_name', club: 'team_name' });
    const matches = await read(
      'timestamp,utcDate,home,away\n1692453600,,Harbour,Lago\n1693058400,,Lago,Rive\n1693663200,2023-09-02,Rive,Lago',
    );
    expect(fieldsIn(matches).timestamp).toBe('match_date');
  });

  test('a name with a few gaps has them filled, and no row is lost', async () => {
    const reading = await readWith('name,full_name', (p, at) => [p.name, at ? `${p.name} Jr` : '']);
    expect(reading.players).toHaveLength(24);
    expect(named(reading)).toBeDefined();
  });

  test('ratings are no nationality, position or competition', async () => {
    const reading = await readWith('Name,Nat,Pos,Comp,Age,Nat', (p, at) => [
      p.name,
      `${at % 9}-12`,
      at % 20,
      14,
      p.age,
      p.nation,
    ]);
    expect(fieldsIn(reading)).toEqual({ Name: 'player_name', Age: 'age', 'Nat (2)': 'nationality' });
  });

  test('the country of a league or a club is no nationality, and a player’s own is', async () => {
    const countryOf = async (headers, rowOf) => fieldsIn(await readWith(headers, rowOf)).country;
    expect(await countryOf('player,league,country', (p) => [p.name, 'First', 'Norway'])).toBeUndefined();
    expect(
      await countryOf('player,club,country', (p) => [
        p.name,
        p.club.name,
        p.club.id > 501 ? 'Peru' : 'Spain',
      ]),
    ).toBeUndefined();
    expect(await countryOf('player,league,country', (p) => [p.name, 'First', p.nation])).toBe('nationality');
  });

  test.each([
    ['a row index', ',player', (p, at) => [2340 + at * 3, p.name]],
    ['the team’s id', 'id,player,club', (p) => [p.club.id, p.name, p.club.name]],
    ['the team’s page', 'player,url', (p) => [p.name, `https://example.org/club/${p.club.id}`]],
    ['a photo', 'player,picture', (p) => [p.name, `https://example.org/${p.id}.png`]],
  ])('%s is no player id', async (_, headers, rowOf) => {
    const reading = await readWith(headers, rowOf);
    expect(Object.values(fieldsIn(reading))).not.toContain('id');
    expect(reading.players).toHaveLength(24);
  });

  test('players are not their teams, whatever their column is called', async () => {
    const reading = await readWith('EntrantName,EntrantId,TeamId,TeamName', (p) => [
      p.name,
      p.id,
      p.club.id,
      p.club.name,
    ]);
    expect(named(reading)).toMatchObject({ id: '7013', team_id: '501' });
  });

  test('the ids of many namesakes are kept', async () => {
    expect((await readWith('id,player', (p) => [p.id, 'Ada Okoro'])).players).toHaveLength(24);
  });

  test('a shot’s id is no player id', async () => {
    const shots = [...PLAYERS, ...PLAYERS, ...PLAYERS];
    expect(
      (await read(tableWith('id,player,minute', (p, at) => [900 + at, p.name, 0.1], shots))).players,
    ).toHaveLength(24);
  });

  test.each([
    ['clubs', ['Tottenham', 'Köln', 'Napoli', 'Wolves', 'Varvik', 'Hamburg']],
    ['nations', ['Ghana', 'Spain', 'Costa Rica', 'Japan']],
  ])('%s are no players', async (_, names) => {
    const { teams } = await read(
      csv([['Name', 'Unique ID'], ...names.map((name, at) => [name, 880 + at * 7])]),
    );
    expect(teams).toHaveLength(names.length);
  });
});

describe('headers', () => {
  test.each([
    ['Original_Name,Acme_ID,Acme_Name', { Acme_ID: 'id', Acme_Name: 'player_name' }],
    [
      'listItem/rank,listItem/idPlayer,listItem/name',
      { 'listItem/idPlayer': 'id', 'listItem/name': 'player_name' },
    ],
    ['x,playerLabel.type,playerLabel.value', { 'playerLabel.value': 'player_name' }],
    ["x|y|('Unnamed: 1_level_0', 'Player')", { "('Unnamed: 1_level_0', 'Player')": 'player_name' }],
  ])('may be %s', async (headers, fields) => {
    const rows = PLAYERS.map((p) => [p.name, p.id, p.name]);
    const cells = headers.split(headers.includes('|') ? '|' : ',');
    expect(fieldsIn(await read(csv([cells, ...rows])))).toEqual(fields);
  });

  test('name a start by any word', async () => {
    const { matches } = await read(
      'id,sport_key,commence_time,home_team,away_team,last_update\nab12,soccer,2023-08-19T14:00:00Z,Harbour,Lago,2023-08-01T10:00:00Z',
    );
    expect(matches).toMatchObject([{ id: 'ab12', match_date: '2023-08-19', kick_off: '14:00' }]);
  });

  test('take a team’s code where there is nothing better', async () => {
    expect(named(await readWith('player,team_code', (p) => [p.name, p.club.id]))).toMatchObject({
      team_id: '501',
    });
    expect(named(await readWith('player,team_code,team', (p) => [p.name, 3, p.club.id]))).toMatchObject({
      team_id: '501',
    });
  });

  const body = PLAYERS.map((p) => ['First', p.club.name, p.name, p.nation, p.age, 12, 900]);

  test.each([
    ['two rows', [',,,,,Time,Time', 'league,team,player,nation,age,MP,Min']],
    [
      'three rows, as pandas writes them',
      [',,,nation,age,Time,Time', ',,,,,MP,Min', 'league,team,player,,,,'],
    ],
    ['two rows, the names below', [',,,nation,age,MP,Min', 'league,team,player,,,,']],
    ['two rows, the statistics below', ['league,team,player,nation,age,Time,', ',,,,,MP,Min']],
    ['a heading and its parts', ['league,Team,Player,,,Time,', ',Name,Name,Nation,Age,MP,Min']],
  ])('may run over %s', async (_, lines) => {
    const reading = await read(`${lines.join('\n')}\n${csv(body)}`);
    expect(reading.report).toMatchObject({ rowsRead: 24, rowsSetAside: 0 });
    expect(named(reading)).toMatchObject({ team_name: 'Harbour', nationality: 'Ghana', age: '34' });
  });

  test('may be merged in a workbook', async () => {
    const [tall, wide] = [(value) => ({ value, rowSpan: 2 }), (value) => ({ value, columnSpan: 2 })];
    const rows = [
      [tall('Date'), wide('Home'), null, wide('Away'), null],
      [null, 'Team', 'Goals', 'Team', 'Goals'],
      ['2023-08-19', 'Harbour', 2, 'Lago', 1],
    ];
    expect((await read(await xlsx({ Games: rows }))).matches).toMatchObject([
      { home_team_name: 'Harbour', home_score: '2', away_team_name: 'Lago', away_score: '1' },
    ]);
  });

  test.each([
    ['from nought', (at) => at],
    ['of a sorted table', (at) => (at * 7) % 24],
  ])('may lack a cell above row numbers %s', async (_, numberOf) => {
    const reading = await readWith('Player,Nation,Age', (p, at) => [numberOf(at), p.name, p.nation, p.age]);
    expect(named(reading)).toMatchObject({ nationality: 'Ghana', age: '34' });
  });

  test('do not move over for a comma in every name', async () => {
    const { players } = await read('player,club\nOkoro, Ada,Harbour\nLindqar, Bo,Lago\n');
    expect(players).toEqual([]);
  });
});

describe('the id is found', () => {
  const link = (p) => `https://example.org/players/${p.id}/profile`;

  test.each([
    [
      'in a link',
      'name,club_url,player_link,age',
      (p) => [p.name, `/club/${p.club.id}`, link(p), p.age],
      link(PLAYERS[0]),
    ],
    [
      'in an address under any header',
      'player,Page',
      (p) => [p.name, `/en/players/${p.id}`],
      '/en/players/7013',
    ],
    ['behind the name', 'Player,Age', (p) => [`${p.name}\\0a${p.id}bc`, p.age], '0a7013bc'],
    ['as Unique ID', 'Name,Unique ID,Age', (p) => [p.name, p.id, p.age], '7013'],
    ['as a Wikidata id', 'entity,player,team_qid', (p) => [`Q${p.id}`, p.name, `Q${p.club.id}`], 'Q7013'],
    [
      'as a Wikidata address',
      'item,itemLabel,dob',
      (p) => [`http://www.wikidata.org/entity/Q${p.id}`, p.name, p.born],
      'http://www.wikidata.org/entity/Q7013',
    ],
    ['beside a row index called id', 'id,player,url', (p, at) => [at, p.name, link(p)], link(PLAYERS[0])],
    ['beside the address that holds it', 'site_id,player,url', (p) => [p.id, p.name, link(p)], '7013'],
  ])('%s', async (_, headers, rowOf, id) => {
    expect(named(await readWith(headers, rowOf))).toMatchObject({ id });
  });

  test('but a name that is only written again behind itself is none', async () => {
    const reading = await readWith('Player', (p) => [`${p.name}\\Xabier-${p.name.replace(' ', '-')}`]);
    expect(named(reading).id).toMatch(/^p-/);
  });

  test.each([
    ['provider,external_id,name,age,beta_id', (p) => ['acme', p.id, p.name, p.age, p.id + 1]],
    ['provider,external_id,name,age,beta_player_id', (p) => ['acme', p.id, p.name, p.age, p.id + 1]],
    ['player_id,name,beta_player_id', (p) => [p.id, p.name, p.id + 1]],
    ['id,name,beta_player_id', (p) => [p.id, p.name, p.id + 1]],
    ['beta_id,acme_id,player', (p) => [p.id + 1, p.id, p.name]],
  ])('and the file’s own beats another provider’s in %s', async (headers, rowOf) => {
    expect(named(await readWith(headers, rowOf))).toMatchObject({ provider: 'acme', id: '7013' });
  });

  test('though a provider’s ids beat a count of the rows', async () => {
    const reading = await readWith('id,beta_player_id,name', (p, at) => [at + 1, p.id, p.name]);
    expect(named(reading)).toMatchObject({ provider: 'beta', id: '7013' });
  });
});

describe('setting one column', () => {
  const players = tableWith('ID,Name,Club,Born,Country,Agent,Squad no.,Notes', (p) => [
    p.id,
    p.name,
    p.club.name,
    p.born,
    p.nation,
    'Max Fell',
    p.shirt,
    'x',
  ]);
  const teams = 'id,name,stadium,land,city\n5,Harbour,The Moor,Norway,Varvik\n6,Lago,Dell,Peru,Tarn\n';
  const matches = 'id,date,home,away,round,referee\n1,2023-08-19,Harbour,Lago,3,Max Fell\n';

  test.each([
    ['players', players],
    ['teams', teams],
    ['matches', matches],
  ])('of %s changes neither the type nor a column that it does not displace', async (_, text) => {
    const { report: before } = await read(text);
    for (const { header } of before.columns) {
      for (const field of [null, ...before.fieldChoices.map((choice) => choice.field)]) {
        const { report } = await read(text, { columns: { [header]: field } });
        expect(report.conventions.type, `${header}=${field}`).toBe(before.conventions.type);
        const isNoted = (column) => report.problems.some((problem) => problem.column === column.header);
        const changed = report.columns.filter(
          (column, at) =>
            column.header !== header && column.field !== before.columns[at].field && !isNoted(column),
        );
        const displaced = field === 'last_name' ? 'player_name' : field;
        expect(changed, `${header}=${field}`).toEqual(
          before.columns
            .filter((column) => column.header !== header && column.field === displaced && field)
            .map((column) => ({ ...column, field: null })),
        );
      }
    }
  });

  test('tells the type only by a field that another type needs', async () => {
    const { players } = await read(teams, { columns: { stadium: 'player_name' } });
    expect(players).toHaveLength(2);
  });

  test('brings up no other sheet', async () => {
    const book = await xlsx({
      Squad: [
        ['player', 'club'],
        ['Ada', 'Lago'],
      ],
      Clubs: [
        ['team_id', 'team'],
        [1, 'Lago'],
      ],
    });
    expect((await read(book, { columns: { player: null } })).report.conventions).toMatchObject({
      sheet: 'Squad',
      type: 'player',
    });
  });
});
