// Files that are valid by their formats' specs, and unusual.
import { parquetWriteBuffer } from 'hyparquet-writer';
import { describe, expect, test } from 'vitest';
import { readTable } from '../../src/read/index.ts';
import { writeXlsx } from '../../src/write/xlsx.ts';
import { gzip, utf16, zip } from './forms.ts';
import { file, namesIn, read, readAll } from './helpers.ts';

const TEXT = { type: 'BYTE_ARRAY', converted_type: 'UTF8' };

async function cellsOf(bytes) {
  const { value, problems } = await readTable(file('acme', bytes));
  return problems ?? value[0].rows.map(({ cells }) => cells);
}

/** From each column's schema element and its values. */
function typedParquet(...columns) {
  const schema = columns.map(([element], at) => ({
    name: `c${at}`,
    repetition_type: 'OPTIONAL',
    ...element,
  }));
  const columnData = columns.map(([, ...data], at) => ({ name: schema[at].name, data }));
  return new Uint8Array(
    parquetWriteBuffer({
      columnData,
      schema: [{ name: 'root', num_children: schema.length }, ...schema],
      statistics: false,
    }),
  );
}

describe('Parquet', () => {
  const clock = (type, unit, isAdjustedToUTC) => ({
    type: unit === 'MILLIS' && type === 'TIME' ? 'INT32' : 'INT64',
    logical_type: { type, unit, isAdjustedToUTC },
  });
  const decimal = (type, scale, more = {}) => ({
    type,
    converted_type: 'DECIMAL',
    scale,
    precision: 18,
    ...more,
  });

  test.each([
    [
      'a long decimal',
      decimal('FIXED_LEN_BYTE_ARRAY', 0, { type_length: 16 }),
      123456789012345677n,
      '123456789012345677',
    ],
    ['a decimal with a scale', decimal('INT64', 3), -1880n, '-1.88'],
    ['a time in milliseconds', clock('TIME', 'MILLIS', false), 55_800_000, '15:30:00'],
    ['a time in nanoseconds', clock('TIME', 'NANOS', false), 55_800_000_000_000n, '15:30:00'],
    ['bytes', { type: 'BYTE_ARRAY' }, Uint8Array.of(0x8f, 0, 0x13), '8f0013'],
    ['text without its type', { type: 'BYTE_ARRAY' }, new TextEncoder().encode('José'), 'José'],
    [
      'a UUID',
      { type: 'FIXED_LEN_BYTE_ARRAY', type_length: 16, logical_type: { type: 'UUID' } },
      new Uint8Array(16).fill(0xab),
      'abababab-abab-abab-abab-abababababab',
    ],
    [
      'an interval',
      { type: 'FIXED_LEN_BYTE_ARRAY', type_length: 12, converted_type: 'INTERVAL' },
      Uint8Array.of(1, 0, 0, 0, 2, 0, 0, 0, 0, 0, 0, 0),
      'P1M2DT0S',
    ],
    ['an enum', { type: 'BYTE_ARRAY', converted_type: 'ENUM' }, new TextEncoder().encode('left'), 'left'],
    ['BSON', { type: 'BYTE_ARRAY', converted_type: 'BSON' }, Uint8Array.of(5, 0, 0, 0, 0), '0500000000'],
    ['a date of infinity', { type: 'INT32', converted_type: 'DATE' }, 2 ** 31 - 1, ''],
    ['a timestamp of infinity', clock('TIMESTAMP', 'MICROS', true), 2n ** 63n - 1n, ''],
  ])('gives %s', async (_, element, stored, text) => {
    expect(await cellsOf(typedParquet([element, stored, null], [TEXT, 'a', 'b']))).toEqual([
      [text, 'a'],
      ['', 'b'],
    ]);
  });

  test('keeps each timestamp’s zone to its own column', async () => {
    const bytes = typedParquet(
      ...[true, false].map((isUtc) => [clock('TIMESTAMP', 'MILLIS', isUtc), 1692453600000n]),
    );
    expect(await cellsOf(bytes)).toEqual([['2023-08-19T14:00:00.000Z', '2023-08-19T14:00:00.000']]);
  });

  test('has its types within nested columns too', async () => {
    const schema = [
      { name: 'root', num_children: 1 },
      { name: 'player', num_children: 2, repetition_type: 'OPTIONAL' },
      { name: 'id', repetition_type: 'OPTIONAL', ...decimal('INT64', 0) },
      { name: 'name', repetition_type: 'OPTIONAL', ...TEXT },
    ];
    const columnData = [{ name: 'player', data: [{ id: 123456789012345677n, name: 'Ada' }] }];
    expect(await cellsOf(new Uint8Array(parquetWriteBuffer({ columnData, schema })))).toEqual([
      ['123456789012345677', 'Ada'],
    ]);
  });
});

describe('a workbook', () => {
  test('may keep its parts anywhere, and in UTF-16', async () => {
    const relation = (type, target) =>
      `<Relationships><Relationship Id="a" Type="urn:x/${type}" Target="${target}"/></Relationships>`;
    const cell = (text) => `<row><c t="inlineStr"><is><t>${text}</t></is></c></row>`;
    const bytes = zip({
      '[Content_Types].xml': '<Types/>',
      '_rels/.rels': relation('officeDocument', 'book/main.xml'),
      'book/main.xml': '<workbook><sheet name="S" r:id="a"/></workbook>',
      'book/_rels/main.xml.rels': relation('worksheet', '../My%20sheets/One.xml'),
      'My sheets/one.xml': utf16(
        `\ufeff<?xml version="1.0" encoding="UTF-16"?><worksheet>${cell('Player')}${cell('José')}</worksheet>`,
      ),
    });
    expect(namesIn(await read(bytes))).toEqual(['José']);
  });

  test('that we write keeps text that looks like an escape', async () => {
    const rows = [['p_x0041_x0042_', 'Ada']];
    expect(await cellsOf(await writeXlsx([{ name: 'players', columns: ['id', 'name'], rows }]))).toEqual(
      rows,
    );
  });
});

test('a long negative id in JSON keeps its digits', async () => {
  expect((await read('[{"player_id": -9007199254740993, "name": "Ada"}]')).players).toMatchObject([
    { id: '-9007199254740993' },
  ]);
});

test('spaces within quoted cells stay, and those before them go', async () => {
  expect(
    await cellsOf(new TextEncoder().encode('"id", "player"\n"1", "Ada ""Ace"", ""Oko"" Okoro"\n')),
  ).toEqual([['1', 'Ada "Ace", "Oko" Okoro']]);
});

test('a zip’s names are CP437 unless they are UTF-8', async () => {
  const bytes = Buffer.from(
    Buffer.from(zip({ 'M_nchen.csv': 'id,player\n1,Ada' }))
      .toString('latin1')
      .replaceAll('M_n', 'M\x81n'),
    'latin1',
  );
  expect((await read(bytes)).players).toMatchObject([{ provider: 'München' }]);
});

test.each([1, 3, 4, 9, 512])('gzip may be padded with %i zeros', async (zeros) => {
  const members = [gzip('id,player\n'), gzip('1,Ada\n')];
  expect(namesIn(await read(Buffer.concat([...members, Buffer.alloc(zeros)])))).toEqual(['Ada']);
  expect(namesIn(await read(Buffer.concat([...members, gzip(''), Buffer.alloc(zeros)])))).toEqual(['Ada']);
});

test.each([
  ['euc-kr', 'b1e88c63c7cf0ab9dabcadbfee0ac0ccc7cfb6f7', ['김똠하', '박서운', '이하람']],
  ['big5', 'b3afac66a4e50aaa4ca7d3bba80ab6c0ab54b3c7', ['陳柏文', '林志豪', '黃俊傑']],
  ['gbk', 'd5c5ceb0c3f70acdf5d6bec7bf0ac1f5d1f3', ['张伟明', '王志强', '刘洋']],
  ['shift_jis', '8e52936391be98590a82b382c682a48c92', ['山田太郎', 'さとう健']],
])('%s is told and read as a browser reads it', async (encoding, hex, names) => {
  const reading = await read(Buffer.concat([Buffer.from('player\n'), Buffer.from(hex, 'hex')]));
  expect(reading.report.conventions.encoding).toBe(encoding);
  expect(namesIn(reading)).toEqual(names);
});

describe('Opta', () => {
  const sides = '<TeamData Side="Home" TeamRef="t1"/><TeamData Side="Away" TeamRef="t2"/>';
  const teams = '<Team uID="t1"><Name>Harbour</Name></Team><Team uID="t2"><Name>Lago</Name></Team>';
  const FEEDS = {
    f1: `<SoccerFeed><SoccerDocument><MatchData uID="g5001"><MatchInfo><Date>2025-08-09 00:30:00</Date><TZ>BST</TZ></MatchInfo>${sides}</MatchData>${teams}</SoccerDocument></SoccerFeed>`,
    f7: `<SoccerFeed><SoccerDocument uID="f5001"><MatchData><MatchInfo><Date>20250809T003000+0100</Date></MatchInfo>${sides}</MatchData>${teams}</SoccerDocument></SoccerFeed>`,
    f24: '<Games><Game id="5001" game_date="2025-08-09T00:30:00" home_team_id="1" home_team_name="Harbour" away_team_id="2" away_team_name="Lago"/></Games>',
  };

  test.each([
    ['f7 f1 f24', 'g5001', 't1'],
    ['f24 f7', 'f5001', 't1'],
    ['f24', '5001', '1'],
  ])('has one match in %s', async (feeds, id, home) => {
    const reading = await readAll(feeds.split(' ').map((feed) => file(`${feed}.xml`, FEEDS[feed])));
    expect(reading.matches).toMatchObject([
      { id, home_team_id: home, home_team_name: 'Harbour', match_date: '2025-08-09' },
    ]);
    expect(reading.teams).toHaveLength(2);
  });

  test('states the zone of an F1', async () => {
    expect((await read(FEEDS.f1, { timeZone: 'UTC' })).matches).toMatchObject([
      { match_date: '2025-08-08', kick_off: '23:30' },
    ]);
  });
});
