import { expect, test } from 'vitest';
import { Sync } from '../../src/sync/index.ts';
import { different, read, same, syncRows } from './support.ts';

const HEADER = 'player_name,birth_date,team_name';
const kindsOf = (mapping) =>
  mapping.flags.map(({ kind, records }) => `${kind} ${records.map(({ id }) => id).join()}`);

test.each([
  ['nothing disagrees', 'THRUPP Ezekiel,,Eastcliff', ['duplicate a1,a2']],
  ['the birth dates disagree', 'Ezekiel Thrupp,1989-01-30,Eastcliff', ['entry-error a1,a2']],
  ['the teams differ', 'Ezekiel Thrupp,,Saltmarsh', []],
])('two ids of one provider with one name, where %s', async (_, second, kinds) => {
  const { mapping } = await syncRows('player', HEADER, {
    a: ['Ezekiel Thrupp,1996-11-19,Eastcliff', second],
  });
  expect(kindsOf(mapping())).toEqual(kinds);
});

test('namesakes that another provider has too are not flagged', async () => {
  const rows = ['Ezekiel Thrupp,1996-11-19,Eastcliff', 'Ezekiel Thrupp,1989-01-30,Eastcliff'];
  expect(kindsOf((await syncRows('player', HEADER, { a: rows, b: rows })).mapping())).toEqual([]);
});

test('a record with neither team nor date is no duplicate of its several namesakes', async () => {
  const rows = ['Ezekiel Thrupp,,', 'Ezekiel Thrupp,1996-11-19,', 'Ezekiel Thrupp,1989-01-30,'];
  const flagged = async (a) => kindsOf((await syncRows('player', HEADER, { a })).mapping());
  expect(await flagged(rows)).toEqual([]);
  expect(await flagged(rows.slice(0, 2))).toEqual(['duplicate a1,a2']);
});

test('a duplicate can be declared or dismissed', async () => {
  const row = 'Ezekiel Thrupp,1996-11-19,Eastcliff';
  const { sync, mapping, links } = await syncRows('player', HEADER, { a: [row, row], b: [row] });
  sync.decide([same('player', 'a1', 'a2')]);
  expect([links(), kindsOf(mapping())]).toEqual([['a1=a2=b1'], []]);
  sync.decide([different('player', 'a1', 'a2')]);
  expect([links(), kindsOf(mapping())]).toEqual([[], []]);
});

test.each([
  ['a1,Yannick Mbemba,1996-11-19', /disagree on the name/],
  ['a1,Ezekiel Thrupp,1989-01-30', /disagree on the birth date \(1989-01-30 \/ 1996-11-19\)/],
])('one id whose rows disagree is flagged: %s', async (row, message) => {
  const records = await read({
    'a player': `id,player_name,birth_date\na1,Ezekiel Thrupp,1996-11-19\n${row}\na2,Kieran Longstaffe,\na2,K. Longstaffe,`,
  });
  expect(new Sync(records).mapping('player').flags).toMatchObject([
    { kind: 'inconsistent', message: expect.stringMatching(message) },
  ]);
});

test('an imported link that the evidence contradicts is kept and flagged, until it is confirmed', async () => {
  const imported = same('player', 'a1', 'b1', { imported: true });
  const { sync, mapping, links } = await syncRows(
    'player',
    HEADER,
    { a: ['Ezekiel Thrupp,1996-11-19,Eastcliff'], b: ['Yannick Mbemba,1989-01-30,Eastcliff'] },
    { decisions: [imported] },
  );
  expect([links(), kindsOf(mapping())]).toEqual([['a1=b1'], ['contradicted a1,b1']]);
  sync.decide([imported, same('player', 'a1', 'b1')]);
  expect(kindsOf(mapping())).toEqual([]);
});

test('with one provider, or an empty file beside it, all rows are unlinked and a notice says why', async () => {
  const { mapping } = await syncRows('player', HEADER, {
    a: ['Ezekiel Thrupp,,', 'Yannick Mbemba,,'],
    b: [],
  });
  expect(mapping().entities.map(({ status }) => status)).toEqual(['unlinked', 'unlinked']);
  expect(mapping().notice).toMatch(/^Only one provider, a, has players/);
  expect(new Sync({}).mapping('match')).toMatchObject({ entities: [], notice: 'The files hold no matches.' });
});
