/** Invented files in the providers' layouts, by the name of their format. All are about one match. */

const wyscoutPlayer = {
  wyId: 71,
  firstName: 'Ada',
  lastName: 'Okoro',
  shortName: 'A. Okoro',
  birthDate: '1994-03-17',
  role: { name: 'Forward' },
  currentTeamId: 1,
};

function statsbombSide(side, id, name) {
  return { [`${side}_team_id`]: id, [`${side}_team_name`]: name, managers: [{ id: 9, name: 'Max Trainer' }] };
}

export function krauseLine(rank, name, id, born = '') {
  const start = `001 ${String(rank).padStart(4)} w    ${name.padEnd(33)} 2100 NOR`;
  return `${start} ${id.padStart(11)} ${born.padEnd(10)}  4.5    1`;
}

export const NATIVE_FILES = {
  'StatsBomb line-ups': [
    { team_id: 2, team_name: 'Lago', lineup: [] },
    {
      team_id: 1,
      team_name: 'Harbour',
      lineup: [{ player_id: 71, player_name: 'Ada Okoro', player_nickname: null, jersey_number: 7 }],
    },
  ],
  'StatsBomb matches': [
    {
      match_id: 500,
      match_date: '2023-08-19',
      home_team: statsbombSide('home', 1, 'Harbour'),
      away_team: statsbombSide('away', 2, 'Lago'),
    },
  ],
  'Opta F7': `<?xml version="1.0"?><SoccerFeed><SoccerDocument uID="500"><MatchData>
    <MatchInfo><Date>20230819T150000+0100</Date></MatchInfo>
    <TeamData Side="Away" TeamRef="2"/>
    <TeamData Side="Home" TeamRef="1"><PlayerLineUp><MatchPlayer PlayerRef="71" ShirtNumber="7"/></PlayerLineUp></TeamData>
    </MatchData><Team uID="1"><Name>Harbour</Name>
    <Player uID="71"><PersonName><First>Ada</First><Last>Okoro</Last></PersonName></Player>
    <TeamOfficial uID="9"><PersonName><First>Max</First><Last>Trainer</Last></PersonName></TeamOfficial>
    </Team><Team uID="2"><Name>Lago</Name></Team></SoccerDocument></SoccerFeed>`,
  'Stats Perform MA1': `<match xmlns="urn:example"><matchInfo id="500" date="2023-08-19Z" time="14:00:00Z"><contestants>
    <contestant id="1" name="Harbour" position="home"/><contestant id="2" name="Lago" position="away"/>
    </contestants></matchInfo><liveData><lineUp contestantId="1">
    <player playerId="71" firstName="Ada" lastName="Okoro" shirtNumber="7"/><teamOfficial id="9" lastName="Trainer"/>
    </lineUp></liveData></match>`,
  'Stats Perform squads': {
    squad: [
      {
        contestantId: '1',
        contestantName: 'Harbour',
        person: [
          { id: '71', type: 'player', firstName: 'Ada', lastName: 'Okoro', shirtNumber: 7 },
          { id: '9', type: 'coach', firstName: 'Max', lastName: 'Trainer' },
        ],
      },
    ],
  },
  'Wyscout events': {
    events: [],
    teams: { 1: { team: { wyId: 1, name: 'Harbour' } }, 2: { team: { wyId: 2, name: 'Lago' } } },
    players: { 1: [{ player: { ...wyscoutPlayer, currentTeamId: 33 } }, null] },
    match: {
      wyId: 500,
      dateutc: '2023-08-19 14:00:00',
      teamsData: {
        1: { side: 'home', formation: { lineup: [{ playerId: 71, shirtNumber: 7 }] } },
        2: { side: 'away' },
      },
    },
  },
  'Wyscout events without squads': {
    events: [71, 0].map((id) => ({
      matchId: 500,
      matchPeriod: '1H',
      type: { primary: 'pass' },
      team: { id: 1, name: 'Harbour' },
      player: { id, name: id ? 'A. Okoro' : null },
    })),
  },
  'Wyscout players': { players: [wyscoutPlayer] },
  'Wyscout teams': [{ wyId: 1, name: 'Harbour', officialName: 'Harbour Football Club' }],
  'Sportec match information': `<PutDataRequest><MatchInformation>
    <General MatchId="500" KickoffTime="2023-08-19T14:00:00.000+00:00" HomeTeamId="1" GuestTeamId="2"/>
    <Teams><Team TeamId="1" TeamName="Harbour">
    <Players><Player PersonId="71" FirstName="Ada" LastName="Okoro" ShirtNumber="7"/></Players>
    <TrainerStaff><Trainer PersonId="9" FirstName="Max" LastName="Trainer"/></TrainerStaff>
    </Team><Team TeamId="2" TeamName="Lago"/></Teams></MatchInformation></PutDataRequest>`,
  'SkillCorner match': {
    id: 500,
    date_time: '2023-08-19T14:00:00Z',
    home_team: { id: 1, name: 'Harbour' },
    away_team: { id: 2, name: 'Lago' },
    players: [{ id: 71, trackable_object: 88, first_name: 'Ada', last_name: 'Okoro', number: 7, team_id: 1 }],
  },
  'Second Spectrum metadata': {
    description: 'Harbour - Lago : 2023-8-19',
    ...{ year: 2023, month: 8, day: 19, ssiId: '500', homeSsiId: '1', awaySsiId: '2' },
    homePlayers: [{ name: 'Ada Okoro', number: 7, ssiId: '71', optaId: '88' }],
    awayPlayers: [],
  },
  'Tracab metadata': {
    GameID: 500,
    Kickoff: '2023-08-19 15:00:00',
    HomeTeam: {
      TeamID: 1,
      LongName: 'Harbour',
      Players: [{ PlayerID: 71, FirstName: 'Ada', LastName: 'Okoro', JerseyNo: 7 }],
    },
    AwayTeam: { TeamID: 2, LongName: 'Lago', Players: [] },
    Referees: [{ PlayerID: 9, FirstName: 'Max', LastName: 'Trainer', JerseyNo: 1 }],
  },
  'Impect line-ups': {
    id: 500,
    dateTime: '2023-08-19T14:00:00Z',
    squadHome: { id: 1, players: [{ id: 71, shirtNumber: 7 }] },
    squadAway: { id: 2, players: [] },
  },
  'Impect players': { data: [{ id: 71, firstname: 'Ada', lastname: 'Okoro', commonname: 'Ada Okoro' }] },
  'Impect squads': ['Harbour', 'Lago'].map((name, at) => ({ id: at + 1, name, type: 'CLUB', access: true })),
  'PFF roster': [
    {
      player: { id: '71', nickname: 'Ada Okoro' },
      positionGroupType: 'CF',
      shirtNumber: '7',
      team: { id: '1', name: 'Harbour' },
    },
  ],
  'PFF metadata': {
    id: '500',
    date: '2023-08-19T15:00:00',
    homeTeam: { id: '1', name: 'Harbour' },
    awayTeam: { id: '2', name: 'Lago' },
    homeTeamStartLeft: false,
  },
  'EPTS metadata': `<main><Metadata><GlobalConfig/><Sessions><Session id="500"><Start>2023-08-19T15:00:00</Start>
    <MatchParameters><Score idLocalTeam="1" idVisitingTeam="2"/></MatchParameters></Session></Sessions>
    <Teams><Team id="1"><Name>Harbour</Name></Team><Team id="2"><Name>Lago</Name></Team></Teams>
    <Players><Player id="71" teamId="1"><Name>Ada Okoro</Name><ShirtNumber>7</ShirtNumber></Player></Players>
    </Metadata></main>`,
  'Signality metadata': {
    id: '500',
    time_start: '2023-08-19T14:00:00.000Z',
    team_home_name: 'Harbour',
    team_away_name: 'Lago',
    team_home_players: [{ name: 'Ada Okoro', jersey_number: 7 }],
    team_away_players: [],
  },
  'DataFactory events': {
    match: { matchId: 500, date: '20230819', homeTeamId: 1, awayTeamId: 2 },
    incidences: {},
    teams: { 1: { name: 'Harbour' }, 2: { name: 'Lago' } },
    players: {
      9: { name: { first: 'Max', last: 'Trainer' }, posnId: 5, teamId: 1 },
      71: { name: { first: 'Ada', last: 'Okoro' }, posnId: 4, teamId: 1, squadNo: 7 },
    },
  },
  'CDF match sheet': {
    match: { id: '500', status: {} },
    teams: {
      home: {
        id: '1',
        name: 'Harbour',
        players: [{ id: '71', first_name: 'Ada', last_name: 'Okoro', jersey_number: 7 }],
      },
      away: { id: '2', name: 'Lago', players: [] },
    },
  },
  'CDF metadata': {
    match: { id: '500', kickoff_time: '2023-08-19T14:00:00Z' },
    teams: { home: { id: '1', players: [{ id: '71', jersey_number: 7 }] }, away: { id: '2', players: [] } },
  },
  'Krause tournament report': [
    '012 Invented Open',
    `013 ${'Harbour'.padEnd(32)}   1`,
    krauseLine(1, 'Okoro, Ada', '71', '1994/03/17'),
  ].join('\r\n'),
};
