import { describe, expect, test } from 'vitest';
import { valuesOf } from '../../src/model/record.ts';
import { csv } from './forms.ts';
import { namesIn, read } from './helpers.ts';

const readRows = (...rows) => read(csv([['player_id', 'player_name', 'team_name'], ...rows]));

describe('repairs', () => {
  test.each([
    ['Mojibake repaired', 'JosÃ© MÃ¼ller', 'José Müller'],
    ['Mojibake repaired', 'JosÃƒÂ©', 'José'],
    ['Mojibake repaired', 'Å\u0081Ä™cki Oâ€™Dowd', 'Łęcki O’Dowd'],
    ['Mojibake repaired', 'NiccolÃ  Rossi', 'Niccolà Rossi'],
    ['Mojibake repaired', 'Jos√© ≈†ariƒá √Östi', 'José Šarić Åsti'],
    ['Mojibake repaired', 'Å\ufffdukasz Å»Ã³Å‚tek', 'Łukasz Żółtek'],
    ['Mojibake repaired', 'Ãlvaro KovaÄiÄ‡', 'Álvaro Kovačić'],
    ['Mojibake repaired', 'Ã?Ã±igo', 'Íñigo'],
    ['HTML entities decoded', 'N&#039;Dala &amp;eacute;', "N'Dala é"],
    ['Doubled escapes undone', 'Jos\\u00e9', 'José'],
    ['Doubled escapes undone', "N''Dala", "N'Dala"],
    ['Invisible characters removed', '\u200bAda\u00a0Oko\u00adro', 'Ada Okoro'],
    ['Quotation marks around a value removed', '"Ada Okoro"', 'Ada Okoro'],
  ])('are made and listed: %s in %s', async (title, before, after) => {
    const reading = await readRows([1, before, ''], [2, before, '']);
    expect(namesIn(reading)).toEqual([after, after]);
    expect(reading.report.repairs).toEqual([
      { title, column: 'player_name', count: 2, example: { line: 2, before, after } },
    ]);
    expect(reading.records.player?.[0]?.rows[0]?.cells[1]).toBe(before);
  });

  test('follow one another', async () => {
    expect(namesIn(await readRows([1, 'Jos\\xc3\\xa9', '']))).toEqual(['José']);
  });

  test.each([
    'JOÃO',
    'Ærø Åsé',
    'ÇAĞLAR',
    'Nan',
    'Nil',
    'Brighton & Hove',
    "'t Hart",
    '<b>Ada</b>',
    'Ada «Ace» Öz',
    'Ñúñez',
    'Åsa Ärling',
    'Ada \\xabier Okoro',
  ])('leave %s alone', async (name) => {
    expect(await readRows([1, name, ''])).toMatchObject({
      players: [{ player_name: name }],
      report: { repairs: [] },
    });
  });

  test.each(['None', 'NaN', 'unknown', 'NULL', 'n/a', '#N/A', '#¡VALOR!', '-', 'unbekannt', '\\N'])(
    'read %s as empty',
    async (word) => {
      const { players, report } = await readRows([1, 'Ada', word]);
      expect(players).toEqual([{ provider: 'acme', id: '1', player_name: 'Ada' }]);
      expect(report.repairs).toMatchObject([{ column: 'team_name', count: 1 }]);
    },
  );

  test.each(['7', '07', '7.0', '#7', 'Nº 7', '７', '7.000e+00'])('read %s as shirt 7', async (shirt) => {
    expect((await read(`player,shirt\nAda,${shirt}`)).players).toMatchObject([{ jersey_number: '7' }]);
  });
});

describe('a cell of clubs', () => {
  async function clubsOf(...cells) {
    const { records } = await readRows(...cells.map((cell, at) => [at + 1, 'Ada', cell]));
    return records.player?.map((record) => valuesOf(record, 'team_name'))[0];
  }

  test('is split at a comma, and at a slash between clubs that also stand alone', async () => {
    expect(await clubsOf('Harbour,Lago')).toEqual(['Harbour', 'Lago']);
    expect(await clubsOf('Harbour / Lago', 'Harbour', 'Lago')).toEqual(['Harbour', 'Lago']);
  });

  test.each([
    ['Fjord/Lyn'],
    ['Korea, Republic of'],
    ['Lago, S.A.D.'],
    ['Dynamo, Nord', 'Spartak, Nord', 'Torpedo, Sud', 'Zenit, Sud'],
  ])('stays whole in %s', async (...cells) => {
    expect(await clubsOf(...cells)).toEqual([cells[0]]);
  });
});
