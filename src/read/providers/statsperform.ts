/** Stats Perform's MA1, as JSON or XML. The other match feeds (MA2, MA3) have the same frame. TM3 has squads. */
import {
  type Adapter,
  between,
  combined,
  type Entries,
  joined,
  type Player,
  type Team,
} from '../native/adapter.ts';
import type { Tree } from '../native/tree.ts';

const GENDERS = ['Men', 'Women'];

function matchesIn(file: Tree): Tree[] {
  return file.within('matches.match', 'match', 'matchStats', 'matchEvents').list();
}

function namesOf(player: Tree): Player {
  return {
    player_name: joined(player.text('firstName'), player.text('lastName')) ?? player.text('matchName'),
    player_nickname: player.text('knownName'),
  };
}

function readMatch(match: Tree): Entries {
  const info = match.at('matchInfo');
  const id = info.text('id');
  const gender = GENDERS.find((known) => known === info.text('ruleset.name', 'ruleset'));
  const context = {
    competition_id: info.text('competition.id'),
    season_id: info.text('tournamentCalendar.id'),
  };
  const contestants = info.within('contestants');
  const teamOf = (team: Tree): Team => ({
    id: team.text('id'),
    team_name: team.text('name', 'officialName'),
    country: team.text('country.name', 'country'),
    gender,
    ...context,
  });
  const side = (position: string) => teamOf(contestants.find('contestant', 'position', position));
  const time = info.text('time');
  const players = match.list('liveData.lineUp').flatMap((lineUp) =>
    lineUp.list('player').map((player) => ({
      id: player.text('playerId'),
      ...namesOf(player),
      jersey_number: player.text('shirtNumber'),
      team_id: lineUp.text('contestantId'),
      match_id: id,
      position: player.text('subPosition', 'position'),
      gender,
    })),
  );
  const own = {
    id,
    match_date: time ? joined(info.text('date')?.replace(/Z$/, ''), time) : info.text('date'),
    matchday: info.text('week'),
    home_score: match.text('liveData.matchDetails.scores.total.home'),
    away_score: match.text('liveData.matchDetails.scores.total.away'),
  };
  return {
    teams: contestants.list('contestant').map(teamOf),
    matches: [{ ...own, ...between(side('home'), side('away')), ...context }],
    players,
  };
}

/** Coaches are listed among the people. */
function readSquad(squad: Tree): Entries {
  const team = { id: squad.text('contestantId'), team_name: squad.text('contestantName') };
  const people = squad.list('person').filter((person) => (person.text('type') ?? 'player') === 'player');
  const players = people.map((player) => ({
    id: player.text('id'),
    ...namesOf(player),
    birth_date: player.text('dateOfBirth'),
    jersey_number: player.text('shirtNumber'),
    team_id: team.id,
    nationality: player.text('nationality'),
    position: player.text('position'),
    gender: player.text('gender'),
  }));
  return { teams: [team], players };
}

export const statsperform: Adapter = {
  provider: 'statsperform',
  formats: [
    {
      name: 'Stats Perform MA1',
      recognises: (file) =>
        matchesIn(file).some((match) => match.at('matchInfo').within('contestants').has('contestant')),
      read: (file) => combined(matchesIn(file).map(readMatch)),
    },
    {
      name: 'Stats Perform squads',
      recognises: (file) => file.within('squads.squad').has('contestantId', 'person'),
      read: (file) => combined(file.within('squads.squad').list().map(readSquad)),
    },
  ],
};
