import { describe, expect, test } from 'vitest';
import { middleOf } from '../../src/sync/columns/seasons.ts';
import { Sync } from '../../src/sync/index.ts';
import { firstPairOf, headerOf, league, rowsOf, syncLeague } from './league.ts';
import { CLUBS, read, viewOf } from './support.ts';

const ageOn = (born, day) => day.slice(0, 4) - born.slice(0, 4) - Number(day.slice(5) < born.slice(5));
const agedOn = (day) => (player) => ({ ...player, age: ageOn(player.born, day) });

/** Two files with columns of their own. Each side is its columns, its first rows, and its league. */
async function syncSides(...sides) {
  const [a, b] = sides.map(([columns, first, players], at) =>
    [
      `id,${headerOf(columns)}`,
      ...[...first, ...rowsOf(columns, players)].map((row, line) => `${'ab'[at]}${line + 1},${row}`),
    ].join('\n'),
  );
  const sync = new Sync(await read({ 'a player': a, 'b player': b }));
  const view = { sync, ...viewOf(sync, 'player') };
  return { ...view, ...firstPairOf(view) };
}

describe('an age', () => {
  const dated = (row) => [['name', 'born'], [row], league];
  const aged = (rows, day) => [['name', 'age'], rows, league.map(agedOn(day))];

  test.each([
    ['2024-09-15', 26, 'September 2024'],
    ['2019-02-15', 20, 'February 2019'],
  ])('holds on the day that the links show: %s', async (day, age, month) => {
    const { entity } = await syncSides(
      dated('Dorian Quillfeather,1998-05-07'),
      aged([`Dorian Quillfeather,${age}`], day),
    );
    expect(entity('a1').links[0].reason).toBe(`Same name, age ${age} fits 1998-05-07 in ${month}.`);
  });

  test('tells two namesakes apart', async () => {
    const { links } = await syncSides(
      dated('Dorian Quillfeather,1998-05-07'),
      aged(['D. Quillfeather,31', 'D. Quillfeather,26'], '2024-09-15'),
    );
    expect(links()).toContain('a1=b2');
  });

  test('is compared with a year of birth', async () => {
    const years = league.map((player) => ({ ...player, born: player.born.slice(0, 4) }));
    const reasonAt = async (age) => {
      const first = [['name', 'born'], ['Dorian Quillfeather,1998'], years];
      return (await syncSides(first, aged([`Dorian Quillfeather,${age}`], '2024-09-15'))).candidate().reason;
    };
    expect(await reasonAt(26)).toBe('Same name, age 26 fits a birth in 1998 in 2024.');
    expect(await reasonAt(33)).toBe('Same name, but age 33 does not fit a birth in 1998 in 2024.');
  });

  test('is compared with the age in a file of another year', async () => {
    const at = (age) =>
      syncSides(
        aged(['Dorian Quillfeather,22'], '2020-07-01'),
        aged([`Dorian Quillfeather,${age}`], '2024-07-01'),
      );
    expect((await at(26)).entity('a1').links[0].reason).toMatch(
      /ages 22 and 26 fit in files some 4 years apart/,
    );
    expect((await at(22)).isLinked()).toBe(false);
  });

  test('has a day for each season of a file', async () => {
    const seasons = league.map((player, at) => {
      const year = at % 2 ? 2017 : 2023;
      return { ...agedOn(`${year}-08-15`)(player), season: `${year}-${year + 1}` };
    });
    const { candidate } = await syncSides(dated('Dorian Quillfeather,1998-05-07'), [
      ['name', 'age', 'season'],
      ['Dorian Quillfeather,19,2017-2018'],
      seasons,
    ]);
    expect(candidate().reason).toMatch(/age 19 fits 1998-05-07 in \w+ 2017/);
  });

  test('keeps a father from his son in one squad, however few the links', async () => {
    for (const players of [league.map(agedOn('2024-09-15')), []]) {
      const side = (age) => [['name', 'team', 'age'], [`Dorian Quillfeather,Eastcliff,${age}`], players];
      expect((await syncSides(side(18), side(40))).isLinked()).toBe(false);
    }
  });
});

test('a shared year of birth speaks for a link', async () => {
  const { entity } = await syncLeague(['name', 'born'], [], [], (one) => ({
    ...one,
    born: one.born.slice(0, 4),
  }));
  expect(entity('a2').links[0].reason).toBe('Same name, same year of birth.');
});

describe('seasons', () => {
  test.each([
    ['2023', 2023.5],
    ['2023-24', 2024],
    ['2023/2024', 2024],
    ['23/24', 2024],
    ['2324', 2024],
    ['99-00', 2000],
    ['1999-00', 2000],
    ['281', undefined],
    ['7515', undefined],
  ])('%s has its middle at %s', (season, middle) => {
    expect(middleOf(season)).toBe(middle);
  });

  test('no career spans three decades', async () => {
    const { isLinked, candidate } = await syncLeague(
      ['name', 'team', 'season'],
      ['Dorian Quillfeather,Eastcliff,1991-92'],
      ['Dorian Quillfeather,Eastcliff,2023-24'],
    );
    expect(isLinked()).toBe(false);
    expect(candidate().reason).toBe('Same name, same team, but seasons are 32 years apart.');
  });

  test('another club costs less with the years between', async () => {
    const costIn = async (season) => {
      const { candidate } = await syncLeague(
        ['name', 'team', 'season'],
        [`Dorian Quillfeather,Eastcliff,${season}`],
        ['Dorian Quillfeather,Harbour Town,2023-24'],
      );
      return candidate().evidence[0].bits;
    };
    expect(await costIn('2018-19')).toBeGreaterThan((await costIn('2023-24')) + 3);
  });
});

test('where most have changed club, an initial and a surname are linked across clubs', async () => {
  const { links } = await syncLeague(['name', 'team', 'nation'], [], [], (player, at) => ({
    ...player,
    name: player.name.replace(/^(.)\w+/, '$1.'),
    team: CLUBS[3 + (at % 5)],
  }));
  expect(links()).toHaveLength(league.length);
});

test('height and foot tell two teammates with one name apart', async () => {
  const both = ['Danilo Serrao,Eastcliff,171,left', 'Danilo Serrao,Eastcliff,190,right'];
  const { links, entity } = await syncLeague(['name', 'team', 'height', 'foot'], both, both.toReversed());
  expect(links()).toEqual(expect.arrayContaining(['a1=b2', 'a2=b1']));
  expect(entity('a1').links[0].reason).toBe('Same name, same height, same team.');
});
