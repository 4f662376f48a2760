import { expect, test } from 'vitest';
import { Sync } from '../../src/sync/index.ts';
import { different, none, read, ref, same, syncRows, viewOf } from './support.ts';

const THRUPP = 'Ezekiel Thrupp,Eastcliff';
const MBEMBA = 'Yannick Mbemba,Eastcliff';
const players = (rows, decisions) => syncRows('player', 'player_name,team_name', rows, { decisions });

test('“same” outranks the engine, and frees the record that it displaces', async () => {
  const { links, entity } = await players({ a: [THRUPP], b: [THRUPP, MBEMBA] }, [same('player', 'a1', 'b2')]);
  expect(links()).toEqual(['a1=b2']);
  expect(entity('a1')).toMatchObject({ status: 'confirmed', links: [{ by: 'analyst', confidence: 1 }] });
  expect(entity('b1').status).toBe('unlinked');
});

test('a rejected pair does not come back, also not by way of a third provider', async () => {
  const { sync, links, guesses, asked } = await players({ a: [THRUPP], b: [THRUPP], c: [THRUPP] });
  const split = different('player', 'a1', 'b1');
  sync.decide([split]);
  expect([links(), guesses(), asked()]).toEqual([['a1=c1'], ['a1=c1'], ['b1?c1']]);
  sync.decide([split, same('player', 'b1', 'c1')]);
  expect([links(), asked()]).toEqual([['b1=c1'], []]);
});

test('one answer settles the rival question', async () => {
  const { sync, links, asked } = await players({ a: [THRUPP, THRUPP], b: [THRUPP, THRUPP] });
  sync.decide([same('player', 'a1', 'b2')]);
  expect([links(), asked()]).toEqual([['a1=b2', 'a2=b1'], []]);
});

test('“no counterpart” is asked again only for a new candidate', async () => {
  const decisions = [none('player', 'a1', 'b', ['b1'])];
  const before = await players({ a: [THRUPP], b: [THRUPP] }, decisions);
  expect([before.links(), before.asked()]).toEqual([[], []]);
  const after = await players({ a: [THRUPP], b: [THRUPP, THRUPP] }, decisions);
  expect([after.guesses(), after.asked()]).toEqual([[], ['a1?b2']]);
  expect(after.mapping().questions[0].kind).toBe('changed');
});

test('a decision in doubt no longer binds, and is asked again', async () => {
  const { links, mapping } = await players({ a: [THRUPP], b: [MBEMBA] }, [
    same('player', 'a1', 'b1', { doubt: 'Another name is behind b1.' }),
  ]);
  expect(links()).toEqual([]);
  expect(mapping().questions).toMatchObject([{ kind: 'changed', note: 'Another name is behind b1.' }]);
});

test('decisions that contradict each other link nothing silently', async () => {
  const { links, mapping } = await players({ a: [THRUPP], b: [THRUPP] }, [
    same('player', 'a1', 'b1'),
    different('player', 'a1', 'b1'),
  ]);
  expect(links()).toEqual([]);
  expect(mapping().questions).toMatchObject([{ kind: 'clash' }]);
});

test('decisions on absent records wait', async () => {
  expect((await players({ a: [THRUPP], b: [THRUPP] }, [same('player', 'a1', 'b9')])).links()).toEqual([
    'a1=b1',
  ]);
});

test('what a decision does not touch stays the same object', async () => {
  const { sync, entity } = await players({ a: [THRUPP, MBEMBA], b: [THRUPP, MBEMBA] });
  const untouched = entity('a2');
  sync.decide([different('player', 'a1', 'b1')]);
  expect(entity('a2')).toBe(untouched);
  expect(sync.candidatesOf('player', ref('a1')).map(({ b }) => b.id)).toEqual(['b1']);
});

async function league() {
  const sync = new Sync(
    await read({
      'a player': 'id,player_name,team_name\na1,SERRAO,The Dockers\na2,Yannick Mbemba,Eastcliff',
      'b player':
        'id,player_name,team_name\nb1,Danilo Serrao,Harbour Town\nb2,Yannick Mbemba,Eastcliff\nb3,Bruno Serrao,Lowdale',
      'a match': 'id,match_date,home_team_name,away_team_name\na1,2024-03-20,The Dockers,Thornwick',
      'b match': 'id,match_date,home_team_name,away_team_name\nb1,2024-03-20,Harbour Town,The Thorns',
    }),
  );
  return {
    sync,
    players: viewOf(sync, 'player'),
    matches: viewOf(sync, 'match'),
    teams: viewOf(sync, 'team'),
  };
}

test('a team decision updates its players and matches, and taking it back restores them', async () => {
  const { sync, players, matches } = await league();
  expect([players.links(), matches.links()]).toEqual([['a2=b2'], []]);
  const sameTeam = (a, b) => ({
    type: 'team',
    verdict: 'same',
    a: { provider: 'a', id: a },
    b: { provider: 'b', id: b },
  });
  sync.decide([sameTeam('The Dockers', 'Harbour Town'), sameTeam('Thornwick', 'The Thorns')]);
  expect([players.links(), matches.links()]).toEqual([['a1=b1', 'a2=b2'], ['a1=b1']]);
  sync.decide([]);
  expect([players.links(), matches.links()]).toEqual([['a2=b2'], []]);
});

test('a match decision counts as evidence for its teams, and so for their players', async () => {
  const { sync, players, teams } = await league();
  sync.decide([same('match', 'a1', 'b1')]);
  expect(teams.links()).toEqual(['Eastcliff=Eastcliff', 'The Dockers=Harbour Town', 'Thornwick=The Thorns']);
  expect(players.links()).toContain('a1=b1');
});
