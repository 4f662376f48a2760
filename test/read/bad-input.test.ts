import { describe, expect, test } from 'vitest';
import { describeProblem } from '../../src/model/problem.ts';
import { MAX_FILE_BYTES } from '../../src/read/limits.ts';
import { gzip, zip } from './forms.ts';
import { file, namesIn, read, readAll } from './helpers.ts';

const GOOD = 'id,player\n1,Ada Okoro\n';
const bytesOf = (text) => Buffer.from(text, 'latin1');

/** A zip whose directory says something else of its one file: `offset` is that of the number in the entry. */
function zipStating(offset, number) {
  const bytes = Buffer.from(zip({ 'a.csv': GOOD }));
  bytes.writeUInt32LE(number, bytes.indexOf('PK\x01\x02') + offset);
  return bytes;
}

async function expectRefusal(content, message) {
  const reading = await readAll([file('bad', content), file('good.csv', GOOD)]);
  expect(reading.problems.filter(({ lost }) => lost === 'file').map(describeProblem)).toEqual([
    expect.stringMatching(message),
  ]);
  expect(namesIn(reading)).toEqual(['Ada Okoro']);
}

describe('a file that cannot be used is named, and costs no other', () => {
  test.each([
    ['empty', '', /^bad: the file is empty/],
    ['blank', '\ufeff \r\n', /^bad: the file is empty/],
    ['binary', Uint8Array.from({ length: 500 }, (_, at) => (at * 37) % 256), /^bad: a binary file/],
    ['an old workbook', bytesOf('\xd0\xcf\x11\xe0\xa1\xb1'), /xls.*Save it as xlsx/],
    ['a PDF', '%PDF-1.7', /a PDF/],
    ['a web page', '<!DOCTYPE html><html></html>', /a web page/],
    ['unknown XML', '<rows><row/></rows>', /XML, but not/],
    ['JSON without records', '{"error": "quota"}', /no table or list/],
    ['an empty zip', zip({}), /archive is empty/],
    ['a zip with a password', zipStating(8, 1), /has a password/],
    [
      'without names',
      'opta_player_id,dob,team_name\n1,1990-01-02,Lago',
      /^bad, line 1: no player name column/,
    ],
    ['without dates', 'Fixtures\nid,home,away\n1,Harbour,Lago', /^bad, line 2: no match date column/],
    ['with no date that can be read', 'id,date,home,away\n1,soon,Harbour,Lago', /no row can be used/],
  ])('%s', (_, content, message) => expectRefusal(content, message));
});

describe('limits give a clear refusal', () => {
  test.each([
    ['file size', () => new Uint8Array(MAX_FILE_BYTES + 1), /larger than the limit of 500 MB/],
    ['unpacked size', () => zipStating(24, 2_000_000_000), /unpacked.*limit of 1000 MB/],
    ['a zip that understates its size', () => zipStating(24, 3), /damaged/],
    ['archives in archives', () => gzip(gzip(gzip(gzip(gzip(GOOD))))), /nested deeper than the limit of 4/],
    ['nested JSON', () => '['.repeat(100_000), /limit of 100 levels/],
    ['nested XML', () => '<a>'.repeat(100_000), /limit of 100 levels/],
    ['cell length', () => `${GOOD}2,${'a'.repeat(100_001)}`, /line 3, column player: a cell is longer/],
    ['columns', () => `${'a,'.repeat(20_000)}\n`, /more columns than the limit/],
    ['damaged lines', () => `{"id":1}\n${'{\n'.repeat(2000)}`, /more damaged lines/],
  ])('%s', (_, content, message) => expectRefusal(content(), message));

  const feed = (name) =>
    `<SoccerFeed><SoccerDocument><Team uID="t1"><Name>${name}</Name></Team></SoccerDocument></SoccerFeed>`;

  test.each(['"aaaa"', 'SYSTEM "name.txt"'])('an entity %s of a DTD is not expanded', (value) =>
    expectRefusal(
      `<!DOCTYPE SoccerFeed [<!ENTITY a ${value}>]>\n${feed('&a;')}`,
      /line 2: an entity.*no DTD is read/,
    ),
  );

  test('whereas one of HTML is decoded', async () => {
    expect((await read(feed('Atl&eacute;tico'))).teams).toMatchObject([{ team_name: 'Atlético' }]);
  });
});

describe('archives and folders', () => {
  test('lose only the file that is bad, and name it by its path', async () => {
    const reading = await read(zip({ 'a/bad.csv': '', 'a/good.csv': GOOD }), {}, 'all.zip');
    expect(reading).toMatchObject({
      players: [{ provider: 'good' }],
      problems: [{ file: 'all.zip/a/bad.csv' }],
    });
  });

  test('have their litter and papers passed over', async () => {
    const contents = {
      'data/acme.csv': GOOD,
      'data/README.md': '# Data',
      '__MACOSX/._acme.csv': '\0\0\0',
      'data/.DS_Store': '\0\0\0',
    };
    const folder = await readAll(Object.entries(contents).map(([name, text]) => file(name, text)));
    expect(folder.problems.map(({ lost }) => lost)).toEqual(['nothing', 'nothing', 'nothing']);
    expect(await read(zip(contents))).toMatchObject({ players: folder.players, problems: [] });
  });
});

test('validation reports all failures at once, and the good rows go on', async () => {
  const { report, matches, setAside } = await read(
    [
      'id,Date,Home,Away,Home score',
      '1,2023-08-19,Harbour,Lago,2',
      '2,2023-02-30,,Lago,two',
      '3,2023-08-20,Lago,Lago,0',
      '4,2023-08-21,Rive,Lago,1.5',
      '5,2023-08-22,Lago,Rive,1',
    ].join('\n'),
  );
  expect(
    report.problems.map(({ line, column, value, check, lost }) => [line, column, value, check, lost]),
  ).toEqual([
    [3, 'Date', '2023-02-30', 'not a date', 'row'],
    [3, 'Home score', 'two', 'not a whole number', 'value'],
    [3, 'Home', '', 'no home team name', 'row'],
    [4, 'Away', 'Lago', 'fails the check "home team differs from away team"', 'row'],
    [5, 'Home score', '1.5', 'not a whole number', 'value'],
  ]);
  expect(matches.map(({ id }) => id)).toEqual(['1', '4', '5']);
  expect(report).toMatchObject({ rowsRead: 5, rowsSetAside: 2 });
  expect(setAside.map(({ line }) => line)).toEqual([3, 4]);
});
