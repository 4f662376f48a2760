/** Wyscout's API, versions 2 and 3, and the public data set that has the same objects. */
import { type Adapter, combined, type Entries, joined, type Player, type Team } from '../native/adapter.ts';
import type { Tree } from '../native/tree.ts';

const TEAMS = { format: 'Wyscout teams', file: 'teams.json', holds: 'the teams’ names' };

function readTeam(team: Tree): Team {
  return {
    id: team.text('wyId'),
    team_name: team.text('name', 'officialName'),
    country: team.text('area.name'),
    gender: team.text('gender'),
  };
}

function readPlayer(player: Tree): Player {
  return {
    id: player.text('wyId'),
    player_name: joined(player.text('firstName'), player.text('middleName'), player.text('lastName')),
    player_nickname: player.text('shortName'),
    birth_date: player.text('birthDate'),
    team_id: player.text('currentTeamId'),
    nationality: player.text('passportArea.name'),
    position: player.text('role.name'),
    gender: player.text('gender'),
    height: player.text('height'),
    foot: player.text('foot'),
  };
}

/** Its players are bare ids. */
function readMatch(match: Tree): Entries {
  const id = match.text('wyId', 'matchId');
  const sides = match.entries('teamsData').map(([key, team]) => ({ id: team.text('teamId') ?? key, team }));
  const [home, away] = ['home', 'away'].map((side) => sides.find(({ team }) => team.text('side') === side));
  // "France - Croatia, 4 - 2"
  const names = match
    .text('label')
    ?.replace(/, \d+ ?- ?\d+.*$/, '')
    .split(' - ');
  // After extra time `score` may be that of ninety minutes.
  const scoreOf = (team?: Tree) => {
    if (match.text('status') === 'Fixture') return undefined;
    return Number(team?.text('scoreET')) > Number(team?.text('score'))
      ? team?.text('scoreET')
      : team?.text('score');
  };
  const utc = match.text('dateutc');
  const own = {
    id,
    match_date: utc && (utc.includes(' ') ? `${utc}Z` : utc),
    matchday: match.text('gameweek'),
    home_team_id: home?.id,
    away_team_id: away?.id,
    ...(names?.length === 2 && { home_team_name: names[0], away_team_name: names[1] }),
    home_score: scoreOf(home?.team),
    away_score: scoreOf(away?.team),
    competition_id: match.text('competitionId'),
    season_id: match.text('seasonId'),
  };
  const players = sides.flatMap(({ id: teamId, team }) =>
    [...team.list('formation.lineup'), ...team.list('formation.bench')].map((place) => ({
      ...(place.has('player') && readPlayer(place.at('player'))),
      id: place.text('playerId'),
      jersey_number: place.text('shirtNumber'),
      team_id: teamId,
      match_id: id,
    })),
  );
  return { teams: sides.flatMap(({ team }) => team.list('team').map(readTeam)), matches: [own], players };
}

function readEvents(file: Tree): Entries {
  const { matches, players: places } = combined(file.list('match').map(readMatch));
  // The key is the team in this match, whereas `currentTeamId` is the player's club of today.
  const players = file.entries('players').flatMap(([teamId, squad]) =>
    squad.list().map((entry) => {
      const player = readPlayer(entry.within('player'));
      const shirt = places.find(({ id }) => id === player.id)?.jersey_number;
      return {
        ...player,
        jersey_number: shirt,
        team_id: teamId,
        match_id: file.text('match.wyId', 'events.matchId'),
      };
    }),
  );
  return {
    teams: file.entries('teams').map(([id, entry]) => ({ ...readTeam(entry.within('team')), id })),
    matches,
    players: players.filter(({ id }) => id !== undefined),
  };
}

/** Version 3 names the player and the team in each event. Id 0 is nobody. */
function readEvent(event: Tree): Entries {
  const team = { id: event.text('team.id'), team_name: event.text('team.name') };
  const player = {
    id: event.text('player.id'),
    player_name: event.text('player.name'),
    team_id: team.id,
    match_id: event.text('matchId'),
  };
  return player.player_name && player.id !== '0' ? { teams: [team], players: [player] } : {};
}

/** Coaches and referees have all of a player's other fields. */
function isPlayer(person: Tree): boolean {
  return person.has('wyId') && person.at('role.code2', 'role.name', 'foot', 'height').exists;
}

export const wyscout: Adapter = {
  provider: 'wyscout',
  formats: [
    {
      name: 'Wyscout events',
      recognises: (file) =>
        file.has('match.teamsData') || file.entries('teams').some(([, entry]) => entry.has('team.wyId')),
      read: readEvents,
    },
    {
      name: 'Wyscout events without squads',
      recognises: (event) => event.has('matchPeriod', 'type.primary'),
      read: readEvent,
    },
    {
      name: 'Wyscout matches',
      recognises: (match) => match.has('dateutc') && match.at('teamsData', 'label').exists,
      read: readMatch,
      companions: [TEAMS],
    },
    {
      name: 'Wyscout players',
      recognises: (person) =>
        isPlayer(person) || (person.has('wyId', 'lastName') && !person.has('birthArea')),
      read: (player) => ({ players: [readPlayer(player)] }),
      companions: [TEAMS],
    },
    {
      name: TEAMS.format,
      recognises: (team) => team.has('wyId', 'officialName'),
      read: (team) => ({ teams: [readTeam(team)] }),
    },
    {
      name: 'Wyscout staff, competitions or bare events',
      recognises: (item) =>
        item.has('wyId', 'birthArea') ||
        item.has('wyId', 'format', 'area') ||
        item.has('matchPeriod', 'matchId'),
      read: () => ({}),
    },
  ],
};
