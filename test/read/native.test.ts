import { describe, expect, test } from 'vitest';
import { valuesOf } from '../../src/model/record.ts';
import { zip } from './forms.ts';
import { file, read, readAll } from './helpers.ts';
import { krauseLine, NATIVE_FILES } from './native-files.ts';

const readFormats = (...formats) =>
  readAll(formats.map((format, at) => file(`file${at}`, NATIVE_FILES[format])));

const ADA = { id: '71', player_name: 'Ada Okoro', jersey_number: '7', team_id: '1', team_name: 'Harbour' };
const MATCH = { id: '500', match_date: '2023-08-19', home_team_name: 'Harbour', away_team_name: 'Lago' };

describe('a provider’s own files', () => {
  test.each([
    ['statsbomb', 'StatsBomb line-ups', 'StatsBomb matches'],
    ['opta', 'Opta F7'],
    ['statsperform', 'Stats Perform MA1'],
    ['wyscout', 'Wyscout events'],
    ['sportec', 'Sportec match information'],
    ['skillcorner', 'SkillCorner match'],
    ['secondspectrum', 'Second Spectrum metadata'],
    ['tracab', 'Tracab metadata'],
    ['impect', 'Impect line-ups', 'Impect players', 'Impect squads'],
    ['pff', 'PFF roster', 'PFF metadata'],
    ['epts', 'EPTS metadata'],
    ['datafactory', 'DataFactory events'],
    ['cdf', 'CDF match sheet', 'CDF metadata'],
  ])('of %s give players, teams and the match, and no staff', async (provider, ...formats) => {
    const { players, teams, matches, problems, reports } = await readFormats(...formats);
    expect(players).toMatchObject([{ provider, ...ADA }]);
    expect(teams.map(({ id, team_name }) => `${id} ${team_name}`).sort()).toEqual(['1 Harbour', '2 Lago']);
    expect(matches).toMatchObject([{ provider, ...MATCH }]);
    expect(reports.map(({ format }) => format)).toEqual(formats);
    expect(problems).toEqual([]);
  });

  test.each([
    ['Stats Perform squads', ADA],
    ['Wyscout events without squads', { id: '71', player_name: 'A. Okoro', team_name: 'Harbour' }],
    ['Signality metadata', { player_name: 'Ada Okoro', jersey_number: '7', team_name: 'Harbour' }],
    ['Krause tournament report', { id: '71', player_name: 'Okoro, Ada', birth_date: '1994-03-17' }],
  ])('of the kind %s give their players', async (format, player) => {
    expect(await readFormats(format)).toMatchObject({ players: [player], report: { format }, problems: [] });
  });

  test('take the provider and the time zone that the analyst gives', async () => {
    const { matches } = await read(NATIVE_FILES['Opta F7'], {
      provider: 'club',
      timeZone: 'Pacific/Auckland',
    });
    expect(matches).toMatchObject([{ provider: 'club', match_date: '2023-08-20', kick_off: '02:00' }]);
  });

  test('that name nobody are refused alone, and passed over among others', async () => {
    const events = file('events.xml', '<PutDataRequest><Event/></PutDataRequest>');
    const information = file('match.xml', NATIVE_FILES['Sportec match information']);
    expect((await readAll([events])).problems).toMatchObject([{ lost: 'file' }]);
    expect((await readAll([events, information])).problems).toMatchObject([{ lost: 'nothing' }]);
  });
});

describe('other layouts of a format', () => {
  const first = NATIVE_FILES['Tracab metadata'];
  const second = { ...first, GameID: 501 };

  test.each([
    ['a list', [first, second]],
    ['JSON Lines', `${JSON.stringify(first)}\n${JSON.stringify(second)}\n`],
    ['an API’s wrapper', { data: [first, second] }],
    ['pages of an API', [{ results: [first] }, { results: [second] }]],
    ['an object keyed by id', { 500: first, 501: second }],
  ])('lose no match in %s', async (_, content) => {
    expect((await read(content)).matches).toMatchObject([{ provider: 'tracab', id: '500' }, { id: '501' }]);
  });

  test.each([
    ['@attributes', (uID) => ({ '@attributes': { uID } })],
    ['@ before each attribute', (uID) => ({ '@uID': uID })],
  ])('include XML turned into JSON with %s', async (_, withId) => {
    const Player = { ...withId('p71'), PersonName: { First: 'Ada', Last: 'Okoro' } };
    const { players } = await read({
      SoccerFeed: { SoccerDocument: { Team: [{ ...withId('t1'), Name: 'Harbour', Player }] } },
    });
    expect(players).toMatchObject([{ provider: 'opta', id: 'p71', team_id: 't1', player_name: 'Ada Okoro' }]);
  });

  test('include a Krause file whose columns count bytes', async () => {
    const line = krauseLine(1, 'Åsén, Sölve', '1503014', '1994/03/17').replace('Sölve   ', 'Sölve');
    expect((await read(`012 Open\n${line}\n`)).players).toMatchObject([
      { id: '1503014', player_name: 'Åsén, Sölve', birth_date: '1994-03-17', nationality: 'NOR' },
    ]);
  });
});

describe('companions', () => {
  test('that are needed are asked for by name', async () => {
    const { players, problems } = await readFormats('Impect line-ups', 'Impect squads');
    expect(players).toEqual([]);
    expect(problems).toMatchObject([{ lost: 'file', mend: 'Add the Impect players file, players.json.' }]);
  });

  test('that only add names are asked for, and the file is read without them', async () => {
    const alone = await readFormats('Wyscout players');
    expect(alone.problems).toMatchObject([{ lost: 'nothing', mend: expect.stringContaining('teams.json') }]);
    expect(alone.players).toMatchObject([{ id: '71', team_id: '1' }]);
    const joined = await readFormats('Wyscout players', 'Wyscout teams');
    expect(joined).toMatchObject({ players: [{ team_name: 'Harbour' }], problems: [] });
  });
});

describe('a season of files', () => {
  test('adds up to one provider, with each line-up at the match that it is named after', async () => {
    const lineUps = JSON.stringify(NATIVE_FILES['StatsBomb line-ups']);
    const [match] = NATIVE_FILES['StatsBomb matches'];
    const matches = JSON.stringify([match, { ...match, match_id: 501, match_date: '2023-08-26' }]);
    const { records } = await read(
      zip({ 'lineups/500.json': lineUps, 'lineups/501.json': lineUps, 'matches.json': matches }),
    );
    expect(records.player?.map((player) => [player.provider, valuesOf(player, 'match_id')])).toEqual([
      ['statsbomb', ['500', '501']],
    ]);
  });

  test('keeps apart the players whom each file numbers for itself', async () => {
    const first = NATIVE_FILES['EPTS metadata'];
    const { players, problems } = await readAll([
      file('a.xml', first),
      file('b.xml', first.replace('Ada Okoro', 'Bo Lind')),
    ]);
    expect(players.map(({ player_name }) => player_name)).toEqual(['Ada Okoro', 'Bo Lind']);
    expect(problems[0]?.check).toMatch(/mean something else in another file/);
  });
});
