// Invented answers, in the shapes that football's APIs use.
import { describe, expect, test } from 'vitest';
import { file, read, readAll } from './helpers.ts';
import { CLUBS, named, PLAYERS, squadOf } from './squad.ts';

const [HOME, AWAY] = CLUBS;
const DATE = '2023-08-19T14:00:00Z';
const bare = ({ id, name }) => ({ id, name });
const shirted = ({ id, name, shirt }) => ({ id, name, number: shirt, pos: 'M' });
const referee = { id: 9, name: 'Max Fell', nationality: 'Wales', dateOfBirth: '1975-01-20' };
const answer = (value, options?) => read(value, options, 'acme.json');

describe('both sides’ players are found, each with his team', () => {
  const eachSide = (of) => ({ home: of(HOME), away: of(AWAY) });

  test.each([
    [
      'a list of teams with starters and substitutes',
      {
        response: CLUBS.map((club) => ({
          team: club,
          coach: referee,
          startXI: squadOf(club)
            .slice(0, 11)
            .map((p) => ({ player: shirted(p) })),
          substitutes: squadOf(club)
            .slice(11)
            .map((p) => ({ player: shirted(p) })),
        })),
      },
    ],
    [
      'sides with their lists',
      eachSide((club) => ({ teamId: club.id, name: club.name, players: squadOf(club).map(shirted) })),
    ],
    [
      'teams with a line-up and a bench',
      {
        id: 1,
        utcDate: DATE,
        referees: [referee],
        homeTeam: {
          ...HOME,
          lineup: squadOf(HOME).slice(0, 11).map(shirted),
          bench: squadOf(HOME).slice(11).map(shirted),
        },
        awayTeam: {
          ...AWAY,
          lineup: squadOf(AWAY).slice(0, 11).map(shirted),
          bench: squadOf(AWAY).slice(11).map(shirted),
        },
      },
    ],
    [
      'lists by side, away from the teams',
      { match: { homeTeam: HOME, awayTeam: AWAY, lineups: eachSide((club) => squadOf(club).map(shirted)) } },
    ],
    [
      'lists named for the side',
      {
        home_team: HOME,
        away_team: AWAY,
        home_players: squadOf(HOME).map(shirted),
        away_players: squadOf(AWAY).map(shirted),
      },
    ],
    [
      'rosters of athletes',
      {
        rosters: CLUBS.map((club, at) => ({
          homeAway: at ? 'away' : 'home',
          team: { id: club.id, displayName: club.name },
          roster: squadOf(club).map((p) => ({
            jersey: p.shirt,
            athlete: { id: p.id, displayName: p.name },
            position: { name: 'Forward' },
          })),
        })),
      },
    ],
    [
      'squads by position, deep down',
      {
        props: {
          page: {
            clubs: CLUBS.map((club) => ({
              ...club,
              squad: {
                goalkeepers: squadOf(club).slice(0, 2).map(bare),
                defenders: squadOf(club).slice(2).map(bare),
              },
            })),
          },
        },
      },
    ],
    [
      'squads in titled parts',
      {
        teams: CLUBS.map((club) => ({
          ...club,
          squad: [
            { title: 'coach', members: [] },
            { title: 'keepers', members: squadOf(club).map(shirted) },
          ],
        })),
      },
    ],
    [
      'a list under a key that says nothing',
      {
        teams: CLUBS.map((club) => ({
          ...club,
          coaches: [referee],
          people: squadOf(club).map((p) => ({ ...bare(p), birthDate: p.born })),
        })),
      },
    ],
    [
      'edges and nodes',
      {
        data: {
          clubs: {
            nodes: CLUBS.map((club) => ({
              ...club,
              players: { edges: squadOf(club).map((p) => ({ node: { ...bare(p), birthDate: p.born } })) },
            })),
          },
        },
      },
    ],
  ])('in %s', async (_, value) => {
    const { players, problems } = await answer(value);
    expect(
      players
        .map(({ id, player_name, team_id, team_name }) => [id, player_name, team_id, team_name].join())
        .sort(),
    ).toEqual(PLAYERS.map(({ id, name, club }) => [id, name, club.id, club.name].join()).sort());
    expect(problems).toEqual([]);
  });
});

describe('a match is found, and no players', () => {
  const sides = (of) => [of(AWAY, 'away'), of(HOME, 'home')];

  test.each([
    [
      'alone',
      {
        event: {
          id: 1,
          startTimestamp: 1692453600,
          referee,
          homeTeam: { ...HOME, country: { name: 'Peru' }, manager: referee },
          awayTeam: AWAY,
        },
      },
    ],
    [
      'with its goals',
      {
        matches: [
          {
            id: 1,
            utcDate: DATE,
            homeTeam: HOME,
            awayTeam: AWAY,
            referees: [referee],
            goals: [{ minute: 3, team: HOME, player: shirted(PLAYERS[0]) }],
          },
        ],
      },
    ],
    [
      'with competitors',
      {
        leagues: [{ id: 7, name: 'First' }],
        events: [
          {
            id: 1,
            date: DATE,
            name: 'Lago at Harbour',
            competitions: [
              {
                id: 1,
                competitors: sides((team, homeAway) => ({
                  id: team.id,
                  homeAway,
                  team: { id: team.id, displayName: team.name },
                })),
              },
            ],
          },
        ],
      },
    ],
    [
      'with participants',
      {
        data: [
          {
            id: 1,
            starting_at: DATE,
            participants: sides((team, location) => ({ ...team, meta: { location } })),
          },
        ],
      },
    ],
    [
      'in a wrapper',
      {
        schedules: [
          {
            sport_event: {
              id: 1,
              start_time: DATE,
              competitors: sides((team, qualifier) => ({ ...team, qualifier })),
            },
          },
        ],
      },
    ],
    [
      'with numbered teams',
      [
        {
          matchID: 1,
          matchDateTime: DATE,
          team1: { teamId: 501, teamName: 'Harbour' },
          team2: { teamId: 502, teamName: 'Lago' },
          goals: [{ goalGetterName: 'Ada Okoro' }],
        },
      ],
    ],
    [
      'with a pair of teams',
      {
        content: [
          { id: 1, kickoff: { millis: 1692453600000 }, teams: CLUBS.map((team) => ({ team, score: 1 })) },
        ],
      },
    ],
    [
      'within its league',
      {
        leagues: [
          { id: 7, name: 'First', matches: [{ id: 1, home: HOME, away: AWAY, status: { utcTime: DATE } }] },
        ],
      },
    ],
    [
      'in a named cup',
      {
        name: 'Invented Cup',
        countries: [{ id: 1, name: 'Peru' }],
        rounds: [
          {
            name: 'Final',
            games: [{ id: 1, num: 4, date: DATE, homeCompetitor: HOME, awayCompetitor: AWAY }],
          },
        ],
      },
    ],
    [
      'with short keys',
      [{ id: 1, h: { id: 501, title: 'Harbour' }, a: { id: 502, title: 'Lago' }, datetime: DATE }],
    ],
  ])('%s', async (_, value) => {
    const { matches, players } = await answer(value);
    expect(matches).toMatchObject([
      { id: '1', match_date: '2023-08-19', home_team_name: 'Harbour', away_team_name: 'Lago' },
    ]);
    expect(players).toEqual([]);
  });
});

describe('an answer with many lists', () => {
  const game = {
    chips: [{ id: 1, name: 'wildcard', number: 1 }],
    phases: [{ id: 1, name: 'Overall' }],
    teams: CLUBS.map((club) => ({ ...club, code: 3, position: 0 })),
    elements: PLAYERS.map((p) => ({
      id: p.id,
      first_name: p.name.split(' ')[0],
      second_name: p.name.split(' ')[1],
      team: p.club.id,
      team_code: 3,
    })),
    fixtures: [{ id: 1, kickoff_time: DATE, team_h: 501, team_a: 502 }],
  };

  test.each([undefined, 'player', 'team'])('gives all its types, with %s asked for', async (type) => {
    const reading = await readAll([file('players.json', game)], { type });
    expect(reading.report).toMatchObject({ counts: { player: 24, team: 2, match: 1 }, problems: [] });
    expect(named(reading)).toMatchObject({ team_id: '501' });
  });

  test('gives one type or one list alone where the analyst says so', async () => {
    expect((await answer(game, { type: 'team' })).report.counts).toEqual({ team: 2 });
    expect((await answer(game, { sheet: 'fixtures' })).report.counts).toEqual({ match: 1 });
  });

  test('keeps its other types when a column is set', async () => {
    const reading = await answer(game, { columns: { team_code: 'team_id' } });
    expect(reading.report.counts).toEqual({ player: 24, team: 2, match: 1 });
    expect(named(reading)).toMatchObject({ team_id: '3' });
  });

  test('gives no player what belongs to another', async () => {
    const { players } = await answer({
      data: {
        id: 1,
        name: 'Harbour vs Lago',
        starting_at: DATE,
        player: { id: 7013, name: 'Ada Okoro', date_of_birth: '1990-01-14' },
        lineups: PLAYERS.map((p, at) => ({
          id: at + 50,
          player_id: p.id,
          player_name: p.name,
          team_id: p.club.id,
        })),
      },
    });
    expect(players).toHaveLength(24);
    expect(players.flatMap(({ birth_date, team_name }) => birth_date ?? team_name ?? [])).toEqual([]);
  });

  test('names a list of other players that it does not add', async () => {
    const { players, problems } = await answer({
      players: squadOf(HOME).map(shirted),
      formerPlayers: squadOf(AWAY)
        .slice(0, 3)
        .map((p) => ({ playerId: p.id, fullName: p.name, left: 2020 })),
    });
    expect(players).toHaveLength(12);
    expect(problems).toMatchObject([{ check: 'only "players" was read, not "formerPlayers"' }]);
  });
});

test.each([
  [
    'a table within a table',
    { standings: [{ type: 'TOTAL', table: CLUBS.map((team, at) => ({ position: at + 1, team })) }] },
  ],
  [
    'groups within a league',
    {
      response: [{ league: { id: 7, name: 'First', standings: [CLUBS.map((team) => ({ rank: 1, team }))] } }],
    },
  ],
  [
    'teams with venues',
    {
      response: CLUBS.map((team) => ({
        team: { ...team, country: 'Peru' },
        venue: { id: 3, name: 'The Moor' },
      })),
    },
  ],
])('teams are found in %s', async (_, value) => {
  expect(await answer(value)).toMatchObject({
    teams: [{ id: '501', team_name: 'Harbour' }, { id: '502' }],
    players: [],
  });
});

test('a player keeps both clubs of his statistics', async () => {
  const { records } = await answer({
    response: [
      { player: bare(PLAYERS[0]), statistics: CLUBS.map((team) => ({ team, league: { country: 'Peru' } })) },
    ],
  });
  expect(records.player[0].rows.map(({ values }) => values)).toEqual(
    CLUBS.map(({ id, name }) => ({ player_name: 'Ada Okoro', team_id: String(id), team_name: name })),
  );
});

test('a query’s bindings are read', async () => {
  const bindings = PLAYERS.map((p) => ({
    player: { type: 'uri', value: `http://www.wikidata.org/entity/Q${p.id}` },
    playerLabel: { type: 'literal', value: p.name },
    dob: { type: 'literal', value: `${p.born}T00:00:00Z` },
    teamLabel: { type: 'literal', value: p.club.name },
  }));
  expect(named(await answer({ head: { vars: ['player'] }, results: { bindings } }))).toMatchObject({
    id: 'http://www.wikidata.org/entity/Q7013',
    birth_date: '1990-01-14',
    team_name: 'Harbour',
  });
});

test.each([
  [
    'that it lies in',
    { data: { id: 501, name: 'Harbour City', players: squadOf(HOME).map(bare) } },
    'Harbour City',
  ],
  [
    'that is its key',
    { 'Harbour City': squadOf(HOME).map(shirted), 'Lago United': squadOf(AWAY).map(shirted) },
    'Harbour City',
  ],
  ['and not the league', { id: 7, name: 'First League', players: squadOf(HOME).map(bare) }, undefined],
])('a list of players takes the club %s', async (_, value, club) => {
  expect(named(await answer(value)).team_name).toBe(club);
});

test('a squad’s answer gives its team too', async () => {
  const { report } = await answer({ response: [{ team: HOME, players: squadOf(HOME).map(shirted) }] });
  expect(report.counts).toEqual({ player: 12, team: 1 });
});
