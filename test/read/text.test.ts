import { describe, expect, test } from 'vitest';
import { csv, inCodePage, utf16 } from './forms.ts';
import { namesIn, read } from './helpers.ts';

const listOf = (names) => csv([['player_id', 'player_name'], ...names.map((name, at) => [at + 1, name])]);

describe('encodings', () => {
  test.each([
    ['windows-1252', ['José Muñoz', 'Jürgen Weiß', 'Šime O’Dowd', 'Noé Lefèvre']],
    ['windows-1250', ['Paweł Łęcki', 'Jiří Dvořák', 'Ivan Šarić', 'Michał Żurawiec']],
    ['windows-1254', ['Çağlar Yıldız', 'İlker Şahin', 'Oğuz Işık']],
    ['windows-1251', ['Иван Орлов', 'Пётр Волков']],
    ['windows-1253', ['Νίκος Παππάς', 'Γιώργος Δήμου']],
    ['macintosh', ['José Muñoz', 'Jürgen Möller', 'Noé Lefèvre']],
  ])('%s is told from its words, and the guess is shown', async (encoding, names) => {
    const reading = await read(inCodePage(listOf(names), encoding));
    expect(namesIn(reading)).toEqual(names);
    expect(reading.report.conventions.encoding).toBe(encoding);
    expect(reading.problems).toMatchObject([{ line: 2, check: `not UTF-8, so it was read as ${encoding}` }]);
  });

  test('one that is given outranks the guess', async () => {
    const bytes = inCodePage(listOf(['Ivo Kolář']), 'windows-1250');
    expect(namesIn(await read(bytes, { encoding: 'windows-1252' }))).toEqual(['Ivo Koláø']);
    expect(await read(bytes, { encoding: 'windows-1250' })).toMatchObject({ problems: [] });
  });

  test('one that does not exist is refused', async () => {
    expect((await read(listOf(['Ada']), { encoding: 'runes' })).problems).toMatchObject([
      { check: 'not an encoding', lost: 'file' },
    ]);
  });

  test('UTF-16 is named in the report', async () => {
    expect((await read(utf16(listOf(['Ada'])))).report.conventions.encoding).toBe('utf-16le');
  });

  test('a stray byte spoils no letter beside it', async () => {
    const bytes = Buffer.concat([
      Buffer.from(listOf(['Jürgen', 'Zoë Mu']).trimEnd()),
      Buffer.from([0xf1, 0x6f, 0x7a]),
    ]);
    expect(await read(bytes)).toMatchObject({
      players: [{ player_name: 'Jürgen' }, { player_name: 'Zoë Muñoz' }],
      problems: [{ line: 3, lost: 'nothing' }],
    });
  });

  test('letters that were lost before are pointed out', async () => {
    expect((await read(listOf(['Ada', 'Jos\ufffd']))).problems).toMatchObject([
      { line: 3, check: expect.stringContaining('letters are lost') },
    ]);
  });
});

describe('delimited text', () => {
  test.each([
    [
      'a title with commas, and a comment',
      'Squad, as of May\n# draft\n\nid;player\n1;Ada Okoro\n2;Bo Lind\n',
    ],
    ['a heading above the headers', ',,Games,Games\nid,player,Starts,Subs\n1,Ada Okoro,3,0\n2,Bo Lind,1,1\n'],
    ['empty columns and rows', ';id;player;;\n;1;Ada Okoro;;\n;;;;\n;2;Bo Lind;;\n'],
    ['spaces around cells', 'id , player\n 1 , Ada  Okoro \n 2, Bo Lind\n'],
    ['R’s row numbers', '"id","player"\n"1",1,"Ada Okoro"\n"2",2,"Bo Lind"\n'],
    ['apostrophes for quotation marks', "'id','player'\n'1','Ada Okoro'\n'2','Bo Lind'\n"],
    ['a DOS end mark', 'id,player\r\n1,Ada Okoro\r\n2,Bo Lind\r\n\x1a'],
  ])('is read with %s', async (_, text) => {
    expect(await read(text)).toMatchObject({
      players: [
        { id: '1', player_name: 'Ada Okoro' },
        { id: '2', player_name: 'Bo Lind' },
      ],
      problems: [],
    });
  });

  test('of one column keeps its commas', async () => {
    expect(namesIn(await read('player\nOkoro, Ada\nLind, Bo\n'))).toEqual(['Okoro, Ada', 'Lind, Bo']);
  });

  test('takes a separator that is given', async () => {
    expect(namesIn(await read('id:player\n1:Ada Okoro\n', { separator: ':' }))).toEqual(['Ada Okoro']);
  });

  test('counts lines as an editor does', async () => {
    const { problems } = await read(
      'sep=,\nTitle\n\nid,player,dob,remark\n1,Ada,,"two\nlines"\n2,Bo,soon,\n',
    );
    expect(problems).toMatchObject([{ line: 7, column: 'dob', value: 'soon' }]);
  });

  test.each([
    ['a quotation mark is not closed', '2,"Bo Lind,Lago\n3,Cy Dunn,Lago\n'],
    ['more cells than the 3 headers', '2,Lind, Bo,Lago\n3,Cy Dunn,Lago\n'],
  ])('loses one row only where %s', async (check, rest) => {
    const reading = await read(`id,player,club\n1,Ada Okoro,Lago\n${rest}`);
    expect(namesIn(reading)).toEqual(['Ada Okoro', 'Cy Dunn']);
    expect(reading.problems).toMatchObject([{ line: 3, check, lost: 'row' }]);
  });

  test('that stops within a line does not give half a name', async () => {
    const reading = await read('id,player,club\n1,Ada Okoro,Lago\n2,Bo Li');
    expect(reading).toMatchObject({ players: [{ id: '1' }], problems: [{ line: 3, lost: 'row' }] });
  });

  test('has its headings, totals and footnotes set aside', async () => {
    const reading = await read(
      'Player,Shirt\nGoalkeepers,\nAda Okoro,1\nAbwehr,\nBo Lind,\nTotal,\nSource: the club\nExported on 1 May 2024,\n',
    );
    expect(namesIn(reading)).toEqual(['Ada Okoro', 'Bo Lind']);
    expect(reading.report.rowsSetAside).toBe(5);
  });

  test('takes no club for a footnote', async () => {
    const clubs = ['FC Nord 1910 II', 'Sturm', 'Standard Rive 04'];
    expect((await read(`Club\n${clubs.join('\n')}`)).teams.map(({ team_name }) => team_name)).toEqual(clubs);
  });
});
