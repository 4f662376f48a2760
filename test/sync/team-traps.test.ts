import { describe, expect, test } from 'vitest';
import { Sync } from '../../src/sync/index.ts';
import { CLUBS, read, syncRows, viewOf } from './support.ts';

const GIVEN = 'Aurel Bastien Cosimo Dorian Evander Fintan Gellert Hakon Isidor Jorvan Kelvin Lorcan'.split(
  ' ',
);
const STARTS = 'Quell Penny Scand Adom Vass Drag Thors Carval Dela Brind Stav Okwu'.split(' ');
const ENDS = 'mann cuik urra akov eurin ulic rudd halde court isio nesse osath'.split(' ');

/** Twelve players. Squads of other numbers have none of the same surnames. */
const squad = (number) => GIVEN.map((given, at) => `${given} ${STARTS[(at + number) % 12]}${ENDS[at]}`);
const rows = (names, rest) =>
  names.map((name, at) => `${name},${typeof rest === 'string' ? rest : rest(at)}`);
const initialled = (names) => names.map((name) => name.replace(/(?<=^.)\w+/, '.'));

async function players(header, a, b, decisions) {
  const { sync, ...player } = await syncRows('player', `player_name,${header}`, { a, b }, { decisions });
  return { sync, player, team: viewOf(sync, 'team') };
}
const teams = (a, b) => syncRows('team', 'team_name', { a: [...a, ...CLUBS], b: [...b, ...CLUBS] });

describe('names', () => {
  test.each([
    ['Wexcombe C', 'Wexcombe City'],
    ['Wexcombe W', 'Wexcombe Wanderers FC'],
    ['Tannenau B', 'Tannenau Borussia'],
  ])('the last letter of %s may be the start of a word of %s', async (a, b) => {
    expect((await teams([a], [b])).asked()).toEqual(['a1?b1']);
  });

  test('a last letter is a marker where the other name has no word for it', async () => {
    expect((await teams(['Wexcombe Wanderers W'], ['Wexcombe Wanderers'])).asked()).toEqual([]);
  });

  test.each(['Select', 'XI', 'Merched', 'Dam', 'Ženy', 'Legends'])(
    'Lindvik %s is not linked unasked to Lindvik',
    async (marker) => {
      expect((await teams(['Lindvik'], [`Lindvik ${marker}`])).links()).not.toContain('a1=b1');
    },
  );

  test.each([
    ['Thorn’borough Town', 'Thornlingborough Town'],
    ['Club Atlético Miravalle', 'CA Miravalle'],
    ['Serrano Esporte Clube (MG)', 'EC Serrano'],
    ['Vostrava-2 Lidsk', 'Vostrava Lidsk II'],
    ['FC Tannenau (-2011)', 'FC Tannenau'],
  ])('%s is %s', async (a, b) => {
    expect((await teams([a], [b])).links()).toContain('a1=b1');
  });

  test('a legal form that is spelt out chooses among clubs of one town', async () => {
    const { links } = await teams(['EC Serrano'], ['Serrano Esporte Clube', 'Serrano Futebol Clube']);
    expect(links()).toContain('a1=b1');
  });

  test('England does not contradict the United Kingdom, as Chile does', async () => {
    const { links } = await syncRows('team', 'team_name,country', {
      a: ['Eastcliff,England', 'Lowdale,England'],
      b: ['Eastcliff,United Kingdom', 'Lowdale,Chile'],
    });
    expect(links()).toEqual(['a1=b1']);
  });
});

describe('squads', () => {
  test('a whole squad of initials and surnames joins two clubs, whatever their names', async () => {
    const { player, team } = await players(
      'team_name',
      [...rows(initialled(squad(0)), 'The Dockers'), ...rows(initialled(squad(1)), 'Lowdale')],
      [...rows(squad(0), 'Harbour Town'), ...rows(squad(1), 'Lowdale')],
    );
    expect(team.links()).toContain('The Dockers=Harbour Town');
    expect(player.links()).toHaveLength(24);
  });

  test.each(['Oman', 'Liechtenstein U21'])('%s is not the club that supplies its players', async (side) => {
    const { team } = await players(
      'team_name',
      [...rows(squad(0), 'Harbour Town'), ...rows(squad(1), 'Lowdale')],
      rows(squad(0), side),
    );
    expect(team.guesses()).toEqual([]);
  });

  test('a national side is still found under its nickname', async () => {
    const others = [...rows(squad(1), 'Chile'), ...rows(squad(2), 'Norway')];
    const { team } = await players(
      'team_name',
      [...rows(squad(0), 'The Red Herons'), ...others],
      [...rows(squad(0), 'Oman'), ...others],
    );
    expect(team.links()).toContain('The Red Herons=Oman');
  });

  test('near names with other players in the same shirts are two teams', async () => {
    const { team } = await players(
      'team_name,jersey_number',
      [...rows(squad(0), (at) => `Lowdale,${at + 1}`), ...rows(squad(1), (at) => `Lowdale FC,${at + 1}`)],
      rows(squad(2), (at) => `Eastcliff,${at + 1}`),
    );
    expect(team.links()).toEqual([]);
  });

  test.each(['Free agent', 'Vereinslos', 'Sin equipo', 'Retired'])('%s is no squad', async (none) => {
    const { sync } = await players('team_name', [`Evander,${none}`], [`Evander Quellmann,${none}`]);
    const pair = sync.compare('player', { provider: 'a', id: 'a1' }, { provider: 'b', id: 'b1' });
    expect(pair.evidence[0].finding).toBe('team not known');
  });

  test.each([
    ['Top Division', 'Frauen-Bundesliga'],
    ['Top Division', 'Northern Conference'],
  ])('squads of %s and %s with no player in common are not linked unasked', async (first, second) => {
    const league = (competition, from) =>
      CLUBS.slice(0, 3).flatMap((club, at) => rows(squad(from + at), `${club},${competition}`));
    const { team } = await players('team_name,competition', league(first, 0), league(second, 3));
    expect(team.links()).toEqual([]);
  });

  test('squads of distant seasons say little against a name', async () => {
    const league = (season, from) =>
      CLUBS.slice(0, 3).flatMap((club, at) => rows(squad(from + at), `${club},${season}`));
    const { team } = await players('team_name,season', league('2012-13', 0), league('2023-24', 3));
    expect(team.links()).toHaveLength(3);
  });

  test('a few players who moved do not put a club in doubt', async () => {
    const clubs = CLUBS.slice(0, 5);
    const before = clubs.flatMap((club, at) => rows(squad(at), club));
    // The first club has kept nobody, and the others two players each.
    const after = clubs.flatMap((club, at) =>
      rows(
        [
          ...squad(at + 5).slice(0, 9),
          ...(at > 0 ? squad(at).slice(0, 2) : []),
          ...(at > 0 ? [squad(0)[at]] : []),
        ],
        club,
      ),
    );
    expect((await players('team_name', before, after)).team.links()).toHaveLength(5);
  });
});

describe('one name for two squads', () => {
  const marked = [
    ...rows(squad(0), 'Lowdale,'),
    ...rows(squad(1), 'Lowdale Women,'),
    ...rows(squad(2), 'Eastcliff,'),
  ];
  const unmarked = (men, women) => [
    ...rows(initialled(squad(0)), `Lowdale,${men}`),
    ...rows(initialled(squad(1)).slice(1), `Lowdale,${women}`),
    ...rows(initialled(squad(2)), `Eastcliff,${men}`),
  ];

  test.each([
    ['Liga F', 'Lowdale (women)'],
    ['Serie A Femminile', 'Lowdale (women)'],
    ['Northern Conference', 'Lowdale (Northern Conference)'],
  ])('is told apart by the competition %s', async (competition, id) => {
    const { player, team } = await players(
      'team_name,competition',
      unmarked('Top Division', competition),
      marked,
    );
    expect(team.links()).toEqual(expect.arrayContaining(['Lowdale=Lowdale', `${id}=Lowdale Women`]));
    expect(player.links()).toHaveLength(35);
  });

  test('with no competition still finds the players of both', async () => {
    const { player } = await players('team_name,competition', unmarked('', ''), marked);
    expect(player.guesses()).toHaveLength(35);
  });

  test('is one team where the same players are in both competitions', async () => {
    const both = [...rows(squad(0), 'Lowdale,WSL'), ...rows(squad(0), 'Lowdale,League Cup')];
    const { team } = await players('team_name,competition', both, rows(squad(0), 'Lowdale Women,'));
    expect(team.mapping().entities.map(({ records }) => records.length)).toEqual([2]);
  });
});

test('a listed team is the women’s where its competition says so', async () => {
  const records = await read({
    'a team': 'id,team_name,competition\na1,Lowdale,Top Division\na2,Lowdale,Damallsvenskan',
    'b team': 'id,team_name\nb1,Lowdale Women\nb2,Lowdale',
  });
  expect(viewOf(new Sync(records), 'team').links()).toEqual(['a1=b2', 'a2=b1']);
});

test('players with no competition are no second squad of their club', async () => {
  const unplaced = rows([...squad(0), ...squad(1)], 'Lindvik,');
  const placed = rows(squad(2), 'Lindvik,First Division');
  const { sync } = await players('team_name,competition_id', [...unplaced, ...placed], placed);
  const teamsOfA = sync
    .mapping('team')
    .entities.flatMap(({ records }) => records.filter(({ provider }) => provider === 'a'));
  expect(teamsOfA.map(({ id }) => id)).toEqual(['Lindvik']);
});
