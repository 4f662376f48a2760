import { describe, expect, test } from 'vitest';
import { readTable } from '../../src/read/index.ts';
import { FORMS, parquet, xlsx, zip } from './forms.ts';
import { file, namesIn, read, readAll } from './helpers.ts';

const PLAYERS = [
  ['player_id', 'player_name'],
  ['1', 'Ada Okoro'],
];

test.each(['CSV', 'xlsx', 'Parquet'])('%s with headers and no rows is said to have none', async (form) => {
  const { report, players } = await read(await FORMS[form](PLAYERS.slice(0, 1)));
  expect(players).toEqual([]);
  expect(report.problems).toMatchObject([{ check: 'the file has headers but no rows' }]);
});

describe('workbooks', () => {
  const book = () =>
    xlsx({
      Notes: [['Read me first'], ['Nothing to see']],
      Clubs: [
        ['team_id', 'team_name'],
        ['5', 'Harbour'],
      ],
      Squad: PLAYERS,
      Reserves: [PLAYERS[0], ['2', 'Bo Lind']],
    });

  test('give the sheet with the players, and name those that were not read', async () => {
    const { report, players } = await read(await book());
    expect(players).toMatchObject([{ id: '1' }]);
    expect(report.sheets).toEqual(['Notes', 'Clubs', 'Squad', 'Reserves', 'All sheets']);
    expect(report.problems).toMatchObject([{ check: 'only "Squad" was read, not "Clubs", "Reserves"' }]);
  });

  test('give the sheet that is chosen, or that has the type asked for', async () => {
    expect(namesIn(await read(await book(), { sheet: 'Reserves' }))).toEqual(['Bo Lind']);
    expect((await readAll([file('acme.xlsx', await book())], { type: 'team' })).teams).toMatchObject([
      { id: '5' },
    ]);
  });

  test('give all their sheets to one provider when asked', async () => {
    const reading = await read(await book(), { sheet: 'All sheets' }, 'acme.xlsx');
    expect(reading.players).toMatchObject([
      { provider: 'acme', id: '2' },
      { provider: 'acme', id: '1' },
    ]);
    expect(reading.reports.map((report) => report.file)).toEqual([
      'acme.xlsx/Clubs',
      'acme.xlsx/Squad',
      'acme.xlsx/Reserves',
    ]);
  });

  test('list their sheets where the chosen one is not there', async () => {
    expect((await read(await book(), { sheet: 'Staff' })).problems).toMatchObject([
      { check: 'no such sheet', mend: 'Choose one of: Notes, Clubs, Squad, Reserves.' },
    ]);
  });

  test('give dates, padded ids and merged cells as they are shown', async () => {
    const born = { value: new Date(Date.UTC(1976, 5, 17)), type: Date, format: 'mm/dd/yyyy' };
    const rows = [
      ['Club', 'ID', 'Player', 'Born'],
      [{ value: 'Harbour', rowSpan: 2 }, { value: 963611, format: '00000000' }, 'Ada Okoro', born],
      [null, 290000000001, 'Bo Lind', 27928],
    ];
    expect((await read(await xlsx({ Squad: rows }))).players).toMatchObject([
      { id: '00963611', team_name: 'Harbour', birth_date: '1976-06-17' },
      { id: '290000000001', team_name: 'Harbour', birth_date: '1976-06-17' },
    ]);
  });

  test('report an id that has lost digits', async () => {
    const { problems } = await read(await xlsx({ Squad: [PLAYERS[0], [1234567890123450000, 'Ada Okoro']] }));
    expect(problems).toMatchObject([{ line: 2, check: expect.stringContaining('rounded') }]);
  });

  test('count days from 1904 where they say so, and join runs of text', async () => {
    const text = (...runs) =>
      `<c t="inlineStr"><is>${runs.map((run) => `<r><t>${run}</t></r>`).join('')}</is></c>`;
    const bytes = zip({
      'xl/workbook.xml': '<workbook><workbookPr date1904="1"/><sheet name="S" r:id="a"/></workbook>',
      'xl/_rels/workbook.xml.rels':
        '<Relationships><Relationship Id="a" Target="/xl/s.xml"/></Relationships>',
      'xl/styles.xml': '<styleSheet><cellXfs><xf/><xf numFmtId="14"/></cellXfs></styleSheet>',
      'xl/s.xml': `<worksheet><row>${text('Player')}${text('Born')}</row>
        <row>${text('Ada ', 'Okoro')}<c s="1"><v>26466</v></c></row></worksheet>`,
    });
    expect((await read(bytes)).players).toMatchObject([
      { player_name: 'Ada Okoro', birth_date: '1976-06-17' },
    ]);
  });

  test('with a CSV pasted into one column are split', async () => {
    const rows = PLAYERS.map((row) => [row.join(';')]);
    expect((await read(await xlsx({ Sheet1: rows }))).players).toMatchObject([
      { id: '1', player_name: 'Ada Okoro' },
    ]);
  });
});

describe('JSON', () => {
  test.each([
    ['nested fields', [{ player: { id: 11, name: { first: 'Ada', last: 'Okoro' } } }]],
    ['records by id', { 11: { name: 'Ada Okoro' } }],
    ['names by id', { 11: 'Ada Okoro' }],
    ['pandas’ columns', { id: { 0: 11 }, name: { 0: 'Ada Okoro' } }],
    [
      'lists of cells',
      [
        ['id', 'name'],
        [11, 'Ada Okoro'],
      ],
    ],
    ['one record', { id: 11, name: 'Ada Okoro' }],
    ['NaN and a last comma', '[{"id": 11, "name": "Ada Okoro", "height": NaN},]'],
    ['a comment and a fence', '```json\n// exported\n[{"id": 11, "name": "Ada Okoro"}]\n```\n'],
  ])('is read with %s', async (_, content) => {
    expect((await read(content, {}, 'players.json')).players).toMatchObject([
      { id: '11', player_name: 'Ada Okoro' },
    ]);
  });

  test('gives players the team that lists them', async () => {
    const teams = [{ id: 5, name: 'Harbour', squad: [{ id: 1, name: 'Ada Okoro', position: 'GK' }] }];
    expect((await read({ teams })).players).toMatchObject([{ id: '1', team_id: '5', team_name: 'Harbour' }]);
  });

  test('keeps every digit of a long id', async () => {
    expect((await read('[{"player_id": 9007199254740993, "name": "Ada"}]')).players).toMatchObject([
      { id: '9007199254740993' },
    ]);
  });

  test('that is damaged is refused at its line', async () => {
    expect((await read('[\n{"name": "Ada"},\n{"name": "Bo\n]')).problems).toMatchObject([
      { line: 3, lost: 'file' },
    ]);
  });

  test('in lines loses only the damaged line', async () => {
    const reading = await read('{"id":1,"player":"Ada"}\n{"id":2,"pla\n{"id":3,"player":"Cy"}\n');
    expect(namesIn(reading)).toEqual(['Ada', 'Cy']);
    expect(reading.report).toMatchObject({
      rowsRead: 3,
      rowsSetAside: 1,
      problems: [{ line: 2, lost: 'row' }],
    });
  });

  test('in the cells of a CSV is taken apart', async () => {
    const { players } = await read(`player,team\nAda Okoro,"{'id': 5, 'name': 'Harbour'}"\n`);
    expect(players).toMatchObject([{ team_id: '5', team_name: 'Harbour' }]);
  });
});

test('Parquet gives long integers, floats, nulls and timestamps as text', async () => {
  const bytes = parquet([
    { name: 'player_id', data: [9007199254740993n], type: 'INT64' },
    { name: 'player_name', data: ['Ada Okoro'], type: 'STRING' },
    { name: 'team_id', data: [4390], type: 'DOUBLE' },
    { name: 'jersey_number', data: [null], type: 'INT32' },
    { name: 'birth_date', data: [new Date('1966-06-17')], type: 'TIMESTAMP' },
  ]);
  expect((await read(bytes)).players).toEqual([
    {
      provider: 'acme',
      id: '9007199254740993',
      player_name: 'Ada Okoro',
      team_id: '4390',
      birth_date: '1966-06-17',
    },
  ]);
});

test('Parquet with any one of its counts made huge is read or refused, and does not hang', async () => {
  const data = Array.from({ length: 24 }, (_, at) => (at % 3 ? 'Ada' : null));
  const whole = parquet([{ name: 'player', data, type: 'STRING' }]);
  for (let at = 4; at < whole.length - 8; at++) {
    const { players, problems } = await read(whole.slice().fill(0xff, at, at + 4));
    expect(players.length + problems.length).toBeGreaterThan(0);
  }
});

test('a table can be had as it is written, with no column recognised', async () => {
  expect(await readTable(file('map.csv', 'opta;wyscout\np1;None\n'))).toEqual({
    ok: true,
    value: [{ name: '', headers: ['opta', 'wyscout'], rows: [{ line: 2, cells: ['p1', 'None'] }] }],
  });
});
