// Invented pages and texts, in the shapes that sites, games and consoles write.
import { describe, expect, test } from 'vitest';
import { valuesOf } from '../../src/model/record.ts';
import { inCodePage, zip } from './forms.ts';
import { namesIn, read } from './helpers.ts';
import { CLUBS, named, PLAYERS, squadOf } from './squad.ts';

const row = (cells, tag = 'td') => `<tr>${cells.map((cell) => `<${tag}>${cell}</${tag}>`).join('')}</tr>`;
const table = (headers, rowOf, players = PLAYERS) =>
  `<table>${row(headers.split(','), 'th')}${players.map((p) => row(rowOf(p))).join('')}</table>`;
const page = (body) => `<!DOCTYPE html><html><head><title>Squad</title></head><body>${body}</body></html>`;
const plain = table('Player,Squad,Age', (p) => [p.name, p.club.name, p.age]);

describe('an HTML table is read', () => {
  test.each([
    [
      'from a download that calls itself a workbook',
      `\n\n<html xmlns:x="urn:x"><!--[if gte mso 9]><xml></xml><![endif]-->${plain}</html>`,
    ],
    ['from a comment', page(`<table><tr><td>Menu</td></tr></table><div><!-- ${plain} --></div>`)],
    ['from the clipboard', `<meta charset='utf-8'>${plain}`],
    ['from rows without their table', plain.replace(/<\/?table>/g, '')],
    ['from tags that are not closed', plain.replace(/<\/t[dhr]>/g, '')],
    [
      'from within a table that lays out the page',
      page(`<table><tr><td>Menu</td><td>${plain}</td></tr></table>`),
    ],
    [
      'under headings that span columns',
      plain.replace('<table>', '<table><tr><th colspan="2"></th><th>Now</th></tr>'),
    ],
    [
      'with its header again and rows that part it',
      plain.replace(
        '<tr><td>Bo',
        `${row(['Player', 'Squad', 'Age'], 'th')}<tr><td colspan="3">Others</td></tr><tr><td>Bo`,
      ),
    ],
  ])('%s', async (_, html) => {
    const reading = await read(html, {}, 'acme.xls');
    expect(reading.report).toMatchObject({ format: 'HTML', counts: { player: 24 }, rowsSetAside: 0 });
    expect(named(reading)).toMatchObject({ team_name: 'Harbour', age: '34' });
  });

  test('in the code page that it declares, and from within an archive', async () => {
    const html = `<html><meta charset="windows-1250">${table('Player,Age', () => ['Ivo Ďurák', 20], [1])}`;
    expect(
      namesIn(
        await read(zip({ 'acme.html': inCodePage(html, 'windows-1250'), 'acme_files/ad.html': plain })),
      ),
    ).toEqual(['Ivo Ďurák']);
  });

  test('without its scripts, styles, sort keys and footnotes', async () => {
    const html = table(
      'Player,Born',
      () => [
        '<script>name = "<td>x</td>"</script><style>a{}</style>Ada&nbsp;O&#39;Koro<sup class="reference">[1]</sup> (captain)',
        '<span style="display:none">(0000)</span>17 March 1994',
      ],
      [1],
    );
    expect((await read(html)).players).toMatchObject([
      { player_name: "Ada O'Koro", birth_date: '1994-03-17' },
    ]);
  });

  test('with a cell that spans rows in each of them', async () => {
    const html = '<table><tr><th>Club<th>Player<tr><td rowspan="2">Lago<td>Ada<tr><td>Bo</table>';
    expect((await read(html)).players).toMatchObject([
      { team_name: 'Lago' },
      { player_name: 'Bo', team_name: 'Lago' },
    ]);
  });
});

describe('a saved page', () => {
  test.each([
    [
      'links',
      (p) =>
        `<tr><td><a href="/nation/1"><img alt=""></a> <a href="/players/${p.id}/x">${p.name}</a><td><a href="/squads/${p.club.id}/x">${p.club.name}</a>`,
      '/players/7013/x',
    ],
    [
      'a cell’s attribute',
      (p) =>
        `<tr><td data-append-csv="ab${p.id}"><a href="/players/${p.id}/x">${p.name}</a><td>${p.club.name}`,
      'ab7013',
    ],
    [
      'a row’s attribute',
      (p) => `<tr data-row="1" data-player-id="${p.id}"><td>${p.name}<td>${p.club.name}`,
      '7013',
    ],
  ])('has its ids in %s', async (_, rowOf, id) => {
    expect(
      named(await read(page(`<table><tr><th>Player<th>Squad${PLAYERS.map(rowOf).join('')}</table>`))),
    ).toMatchObject({ id, team_name: 'Harbour' });
  });

  test('may have the name and position in a table within the cell, and nations as flags', async () => {
    const html = table('#,Player,Date of birth/Age,Nat.', (p) => [
      p.shirt,
      `<table><tr><td rowspan="2"><img title="${p.name}"></td><td><a href="/x/profil/spieler/${p.id}">${p.name}</a></td></tr><tr><td>Centre-Back</td></tr></table>`,
      'Jun 29, 2003 (21)',
      `<img title="${p.nation}"><br><img title="Wales">`,
    ]);
    const reading = await read(page(html));
    expect(reading.players[0]).toMatchObject({
      id: '/x/profil/spieler/7013',
      player_name: 'Ada Okoro',
      position: 'Centre-Back',
      age: '21',
    });
    expect(valuesOf(reading.records.player[0], 'nationality')).toEqual(['Ghana', 'Wales']);
  });

  test('adds up its squads, each under its heading', async () => {
    const squads = CLUBS.map(
      (club, at) =>
        `<h3>${['Ghana', 'Peru'][at]}</h3>${table('No.,Player,Club', (p) => [p.shirt, p.name, 'Rive'], squadOf(club))}`,
    );
    const { records } = await read(page(squads.join('')));
    expect(records.player).toHaveLength(24);
    expect(valuesOf(records.player[23], 'team_name').sort()).toEqual(['Peru', 'Rive']);
  });

  test('gives its teams and its players', async () => {
    const teams = (prefix) =>
      table('Squad,MP', (club) => [`<a href="/squads/${club.id}/x">${prefix}${club.name}</a>`, 38], CLUBS);
    const reading = await read(page(`${teams('')}${teams('vs ')}<!--${plain}-->`));
    expect(reading.report.counts).toEqual({ player: 24, team: 2 });
    expect(reading.teams[0]).toMatchObject({ id: '/squads/501/x', team_name: 'Harbour' });
  });

  test('may date its matches in the rows above them', async () => {
    const day = (date, ...teams) =>
      `<tr><td colspan="3">${date}</td></tr>${row([teams[0], '1-0', teams[1]])}`;
    const html = `<table>${row(['Home', 'Score', 'Away'], 'th')}${day('19 August 2023', 'Harbour', 'Lago')}${day('26 August 2023', 'Lago', 'Rive')}</table>`;
    expect((await read(html)).matches).toMatchObject([
      { match_date: '2023-08-19' },
      { match_date: '2023-08-26' },
    ]);
  });

  test.each([
    ['nests without end', `<html>${'<div>'.repeat(100_000)}`, /nested deeper/],
    ['spans without end', `<table><tr>${'<td colspan="1000" rowspan="1000">x'.repeat(200)}`, /limit/],
  ])('that %s is refused', async (_, html, check) => {
    expect((await read(html)).problems).toMatchObject([
      { lost: 'file', check: expect.stringMatching(check) },
    ]);
  });
});

test.each([
  ['Markdown', '# Squad\n\n| Name | Age |\n|:--|--:|\n| **Ada Okoro** | 25 |\n| [Bo Lind](/bo) | - |\n'],
  [
    'a game',
    '\r\n| Name      | Age | \r\n| ----------------| \r\n| Ada Okoro | 25  | \r\n| ----------------| \r\n| Bo Lind   | 30  | \r\n',
  ],
  ['a console', '+---+---+\n| Name | Age |\n+===+===+\n| Ada Okoro | 25 |\n| Bo Lind | 30 |\n+---+---+\n'],
  ['psql', '   name    | age\n-----------+----\n Ada Okoro | 25\n Bo Lind   | 30\n(2 rows)\n'],
  ['box drawing', '┌──┬──┐\n│ Name │ Age │\n├──┼──┤\n│ Ada Okoro │ 25 │\n│ Bo Lind │ 30 │\n└──┴──┘\n'],
  ['columns of spaces', 'Name       Age\n---------  ---\nAda Okoro  25\nBo Lind    30\n'],
])('a ruled table of %s is read', async (_, text) => {
  expect((await read(text)).players).toMatchObject([
    { player_name: 'Ada Okoro', age: '25' },
    { player_name: 'Bo Lind' },
  ]);
});

describe('Football.TXT', () => {
  const matchesIn = async (text) =>
    (await read(text)).matches.map((m) =>
      [
        m.match_date,
        m.kick_off,
        m.home_team_name,
        m.home_score,
        m.away_score,
        m.away_team_name,
        m.matchday,
      ].join('|'),
    );

  test('carries the round, date and time down, and the year over its turn', async () => {
    const text = `= Invented League 2023/24
# Teams 4

Matchday 18
[Sat Dec/30]
  15.00  Harbour 04    2-1 (1-0)  Lago & Rive
           [Okoro 12', Vesk 80'; Quill 55']
         1. FC Tarn    0-0  Varvik
Matchday 19
[Mon Jan/1]
         Varvik   -   Harbour 04
`;
    expect(await matchesIn(text)).toEqual([
      '2023-12-30|15:00|Harbour 04|2|1|Lago & Rive|18',
      '2023-12-30|15:00|1. FC Tarn|0|0|Varvik|18',
      '2024-01-01||Varvik|||Harbour 04|19',
    ]);
  });

  test('may have the score last', async () => {
    const text =
      '= Invented League 2024/25\n\n» Matchday 1\n  Fri Aug/16 2024\n    20.00  Harbour  v Lago   1-0 (0-0)\n▪ Final\nSat May 24\n  18:00 Lago v Harbour  4-3 pen. 1-1 a.e.t. (0-0, 0-0)\n';
    expect(await matchesIn(text)).toEqual([
      '2024-08-16|20:00|Harbour|1|0|Lago|1',
      '2025-05-24|18:00|Lago|1|1|Harbour|Final',
    ]);
  });

  test('may have all of a match on one line', async () => {
    const text =
      '= Invented Cup 2018\n\nGroup A | Ghana  Peru\nMatchday 1 | Thu Jun/14\n\nGroup A\n(1) Thu Jun/14 18:00  Ghana  5-0 (2-0)  Peru  @ The Moor, Varvik (UTC+3)\n';
    expect(await matchesIn(text)).toEqual(['2018-06-14|18:00|Ghana|5|0|Peru|Group A']);
  });
});
