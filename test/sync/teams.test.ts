import { describe, expect, test } from 'vitest';
import { Sync } from '../../src/sync/index.ts';
import { CLUBS, read, season, SQUAD, syncRows, viewOf } from './support.ts';

const teams = (a, b) => syncRows('team', 'team_name', { a, b });
const LEAGUE = CLUBS.slice(0, 6);

describe('names', () => {
  test.each([
    ['1. FC Tannenau', 'Tannenau', 1],
    ['Tannenau 04', 'FC Tannenau 1904', 1],
    ['Wigan', 'Wigan Athletic', 3],
    ['Norrkoeping', 'IFK Norrköping', 3],
    ['Man Utd', 'Manchester United F.C.', 3],
    ['QPR', 'Queens Park Rangers', 3],
    ['Spurs', 'Tottenham Hotspur', 3],
    ['Bayern Munich', 'FC Bayern München', 3],
    ['Korea Republic', 'South Korea', 3],
    ["C?te d'Ivoire", 'Ivory Coast', 3],
    ['Willem II', 'Willem II Tilburg', 3],
    ['Jong Ajax', 'Ajax II', 1],
  ])('%s is %s', async (a, b, layer) => {
    const { entity } = await teams([a, ...LEAGUE], [b, ...LEAGUE]);
    expect(entity('a1').links).toMatchObject([{ b: { id: 'b1' }, layer }]);
  });

  test.each([
    ['Maccabi Tel Aviv', 'AS Monaco'],
    ['Bristol City', 'Bristol Rovers'],
    ['Dundee', 'Dundee United'],
    ['Paris FC', 'Paris Saint-Germain'],
    ['Niger', 'Nigeria'],
    ['Tannenau 1860', 'Tannenau 1902'],
    ['Team 12', 'Team 112'],
    ['Guinea', 'Equatorial Guinea'],
  ])('%s is not %s, even as the last leftovers', async (a, b) => {
    expect((await teams([a, ...LEAGUE], [b, ...LEAGUE])).guesses()).not.toContain('a1=b1');
  });

  test('Dundee and Dundee United are each with their own', async () => {
    expect((await teams(['Dundee', 'Dundee Utd'], ['Dundee United', 'Dundee FC'])).links()).toEqual([
      'a1=b2',
      'a2=b1',
    ]);
  });

  test('a short name that fits two clubs is a question', async () => {
    const { links, asked } = await teams(['Port Ellery'], ['Port Ellery Rangers', 'Port Ellery Town']);
    expect(links()).toEqual([]);
    expect(asked()).toEqual(['a1?b1|b2']);
  });
});

describe('sides of one club', () => {
  const SIDES = ['Eastcliff', 'Eastcliff Women', 'Eastcliff U19', 'Eastcliff B'];

  test('a file of second teams is not taken for their first teams', async () => {
    expect(
      (
        await teams(
          LEAGUE,
          LEAGUE.map((name) => `${name} B`),
        )
      ).guesses(),
    ).toEqual([]);
  });

  test('are each linked to their own', async () => {
    const { links } = await teams(SIDES, [
      'Eastcliff II',
      'Eastcliff Under-19s',
      'Eastcliff (W)',
      'Eastcliff FC',
    ]);
    expect(links()).toEqual(['a1=b4', 'a2=b3', 'a3=b2', 'a4=b1']);
  });

  const pairs = SIDES.flatMap((a, at) => SIDES.slice(at + 1).map((b) => [a, b]));
  test.each(pairs)('%s is never %s', async (a, b) => {
    expect((await teams([a, 'Saltmarsh'], [b, 'Saltmarsh'])).guesses()).toEqual(['a2=b2']);
  });

  test('a gender column keeps them apart too', async () => {
    const { guesses } = await syncRows('team', 'team_name,gender', {
      a: ['Eastcliff,male'],
      b: ['Eastcliff,female'],
    });
    expect(guesses()).toEqual([]);
  });

  test('Spain Women’s is Spain where that file has only women’s sides', async () => {
    const countries = ['Spain', 'Chile', 'Norway'];
    expect(
      (
        await teams(
          countries.map((name) => `${name} Women's`),
          countries,
        )
      ).links(),
    ).toHaveLength(3);
  });

  test('a women’s league is not linked unasked to a men’s with a few of the same clubs', async () => {
    const women = ['Eastcliff', 'Saltmarsh', 'Lowdale', 'Thornwick'].map((name) => `${name} Women`);
    expect((await teams(women, LEAGUE)).links()).toEqual([]);
  });
});

describe('squads', () => {
  const OTHERS = ['Casimir Delacourt', 'Osvaldo Brindisi', 'Henrik Stavnes', 'Jalen Okwuosa', 'Radomir Pelc'];
  async function squads(column, a, b) {
    const table = (provider, [first, second]) =>
      [
        `id,player_name,${column}`,
        ...SQUAD.map((name, at) => `${provider}${at},${name},${first}`),
        ...OTHERS.map((name, at) => `${provider}x${at},${name},${second}`),
      ].join('\n');
    return viewOf(new Sync(await read({ 'a player': table('a', a), 'b player': table('b', b) })), 'team');
  }

  test('link teams whose names have nothing in common', async () => {
    const { links, mapping } = await squads(
      'team_name',
      ['The Dockers', 'Eastcliff'],
      ['Harbour Town', 'Eastcliff'],
    );
    expect(links()).toEqual(['Eastcliff=Eastcliff', 'The Dockers=Harbour Town']);
    expect(mapping().entities[1].links[0]).toMatchObject({
      layer: 4,
      reason: '8 of 8 linked players in common, but names are unlike.',
    });
  });

  test('refute equal numbers', async () => {
    expect((await squads('team_id', [1, 2], [2, 1])).links()).toEqual(['1=2', '2=1']);
  });

  test('confirm equal codes', async () => {
    expect((await squads('team_id', ['USA', 'OMA'], ['USA', 'OMA'])).links()).toEqual(['OMA=OMA', 'USA=USA']);
  });
});

describe('fixtures', () => {
  const matches = season(LEAGUE.length);
  async function fixtures(a, b, column = 'name') {
    const table = (provider, kind, nameOf) =>
      [
        `id,match_date,home_team_${kind},away_team_${kind},home_score,away_score`,
        ...matches.map(
          ({ date, home, away, matchday, score }, at) =>
            `${provider}${at},${date},${nameOf(home, matchday)},${nameOf(away, matchday)},${score}`,
        ),
      ].join('\n');
    const sync = new Sync(await read({ 'a match': table('a', 'name', a), 'b match': table('b', column, b) }));
    return { teams: viewOf(sync, 'team').links(), matches: viewOf(sync, 'match').links() };
  }
  const named = (team) => LEAGUE[team];
  const everyMatch = [...matches.keys()].sort().map((at) => `a${at}=b${at}`);

  test('link a team whose names have nothing in common', async () => {
    const result = await fixtures(named, (team) => (team === 0 ? 'The Dockers' : LEAGUE[team]));
    expect(result.teams).toContain('Harbour Town=The Dockers');
    expect(result.matches).toEqual(everyMatch);
  });

  test('link teams that are only numbers', async () => {
    const result = await fixtures(named, (team) => 6 - team, 'id');
    expect(result.teams.sort()).toEqual(LEAGUE.map((name, team) => `${name}=${6 - team}`).sort());
    expect(result.matches).toEqual(everyMatch);
  });

  test('fold the ways in which one provider spells every team', async () => {
    const result = await fixtures(named, (team, matchday) =>
      matchday > 5 ? `${LEAGUE[team]} FC` : LEAGUE[team],
    );
    expect(result.teams).toContain('Eastcliff=Eastcliff=Eastcliff FC');
    expect(result.matches).toEqual(everyMatch);
  });

  test('fold a team that was renamed', async () => {
    const result = await fixtures(named, (team, matchday) =>
      team === 0 && matchday > 5 ? 'The Dockers' : LEAGUE[team],
    );
    expect(result.teams).toContain('Harbour Town=Harbour Town=The Dockers');
    expect(result.matches).toEqual(everyMatch);
  });

  test('do not fold two teams that play each other', async () => {
    const twins = (team) => ['Eastcliff FC', ...LEAGUE.slice(1)][team];
    expect((await fixtures(twins, twins)).teams).toEqual(
      expect.arrayContaining(['Eastcliff=Eastcliff', 'Eastcliff FC=Eastcliff FC']),
    );
  });
});
