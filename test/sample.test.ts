import { readdirSync, readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { readFiles } from '../src/read/index.ts';
import { Sync } from '../src/sync/index.ts';

const folder = new URL('../public/sample/', import.meta.url);
const reading = await readFiles(
  readdirSync(folder)
    .filter((name) => name.endsWith('.csv'))
    .map((name) => ({ name, bytes: readFileSync(new URL(name, folder)) })),
);
const sync = new Sync(reading.records);

test('the sample league reads without a problem', () => {
  expect(reading.reports).toHaveLength(9);
  expect(reading.reports.flatMap(({ problems }) => problems)).toEqual([]);
});

test.each([
  ['a birth date a day off', 'player', ['46469', 'p353214', 'sb-7779']],
  ['day and month swapped', 'player', ['40007', 'p798245', 'sb-5035']],
  ['teammates with one name', 'player', ['41643', 'p324593', 'sb-2779']],
  ['a transfer', 'player', ['43452', 'p551826', 'sb-6565']],
  ['a name in Greek', 'player', ['43493', 'p711432', 'sb-1481']],
  ['a player with no counterpart', 'player', ['41217']],
  ['a reserve side', 'team', ['225', 'T12']],
  ['a club under its nickname', 'team', ['222', 'T20', 'kes']],
  ['a time zone', 'match', ['880007', 'g5149', 'fx-047']],
  ['a postponed match', 'match', ['880018', 'g5226', 'fx-058']],
  ['home and away swapped', 'match', ['880057', 'g5499', 'fx-097']],
])('it settles %s without asking', (_, type, ids) => {
  const { records, status } = sync.mapping(type).entityOf({ provider: 'northstat', id: ids[0] });
  expect(records.map(({ id }) => id)).toEqual(ids);
  expect(status).not.toBe('review');
});

test('it leaves a newcomer each kind of question to try', () => {
  expect(sync.mapping('team').questions).toHaveLength(1);
  expect(sync.mapping('match').questions).toHaveLength(1);
  const { questions, flags } = sync.mapping('player');
  expect(new Set(questions.map(({ kind }) => kind))).toEqual(new Set(['doubt', 'clash']));
  expect(flags.map(({ kind }) => kind)).toContain('duplicate');
});

test.each([
  ['J. Winterbourne', 'sb-7621'],
  ['Maximilian Treutwein', '44231'],
])('an age and a shared column count in the question on %s', (_, id) => {
  const { candidates } = sync.mapping('player').questions.find(({ subject }) => subject.id === id);
  expect(candidates).toHaveLength(2);
  for (const { reason } of candidates) expect(reason).toMatch(/age \d+ fits .* minutes_played agrees/);
});
