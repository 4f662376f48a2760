import { describe, expect, test } from 'vitest';
import { createReadCache } from '../../src/read/index.ts';
import { zip } from './forms.ts';
import { file, namesIn, read, readAll } from './helpers.ts';

const NAMES = ['Ada Okoro', 'Bo Lind', 'Cy Dunn'];
const readIds = (...ids) =>
  read(`player_id;player_name\n${ids.map((id, at) => `${id};${NAMES[at]}\n`).join('')}`);
const idsIn = ({ players }) => players.map(({ id }) => id);
const refsIn = ({ players }) => players.map(({ provider, id }) => `${provider} ${id}`);

describe('ids', () => {
  test('stay as they are written', async () => {
    expect(idsIn(await readIds('00963611', '289601e6', '0'))).toEqual(['00963611', '289601e6', '0']);
  });

  test('lose the point that a float gave them, in a column of whole numbers alone', async () => {
    expect(idsIn(await readIds('4390.0', '12', '="007"'))).toEqual(['4390', '12', '007']);
    expect(idsIn(await readIds('4.0', '4.1'))).toEqual(['4.0', '4.1']);
  });

  test.each([
    ['2.9E+11', /rounded/],
    ['2,9E+11', /rounded/],
    ['290000000000', /rounded/],
    ['0', /placeholder/],
    ['-1', /placeholder/],
    ['TBD', /placeholder/],
    ['', /no id/],
  ])('such as "%s" are reported, and nobody is merged on them', async (value, check) => {
    const reading = await readIds(value, value, '5');
    expect(namesIn(reading).sort()).toEqual(NAMES);
    expect(idsIn(reading)).not.toContain(value);
    const problem = { column: 'player_id', value, check: expect.stringMatching(check) };
    expect(reading.problems).toMatchObject([
      { line: 2, ...problem },
      { line: 3, ...problem },
    ]);
  });

  test('of any spelling are placeholders where three strangers share one', async () => {
    expect(namesIn(await readIds('123456', '123456', '123456'))).toEqual(NAMES);
  });

  test('that two strangers share are pointed out, within a file and between files', async () => {
    expect((await readIds('7', '7')).problems).toMatchObject([{ line: 3, value: '7', lost: 'nothing' }]);
    const [a, b] = NAMES.map((name, at) => file(`${at}.csv`, `opta_player_id,name\n7,${name}`));
    expect((await readAll([b, a])).problems).toMatchObject([
      { file: '1.csv', check: expect.stringContaining('line 2 of 0.csv') },
    ]);
  });

  test('that repeat with other spellings and clubs are one record', async () => {
    const reading = await read(
      'id,player,dob,club\n7,Ada Okoro,1994-03-17,Harbour\n7,A. Okoro,,Lago\n7,Ace,1994-03-17,Rive',
    );
    expect(reading.records.player?.map(({ rows }) => rows.length)).toEqual([3]);
    expect(reading.problems).toEqual([]);
  });
});

describe('ids that are made', () => {
  test('never change, since projects keep decisions under them', async () => {
    expect(idsIn(await read('player,dob\nAda Okoro,1990-01-02'))).toEqual(['p-9ezmjopfdt']);
  });

  test('depend neither on the order of rows nor on how values are written', async () => {
    const one = await read('player,dob\nAda Okoro,1990-01-22\nBo Lind,');
    const other = await read('Geburtsdatum;Spieler\n;Bo  Lind\n22.01.1990;Ada Okoro');
    expect(idsIn(other).reverse()).toEqual(idsIn(one));
  });

  test('tell apart namesakes in one squad by their shirts', async () => {
    expect((await read('player,club,shirt\nZizo,Lago,4\nZizo,Lago,9')).players).toHaveLength(2);
  });
});

describe('the provider', () => {
  test.each([
    ['opta_player_id,name\n1,Ada', ['opta 1']],
    ['player_id,name\n1,Ada', ['acme 1']],
    ['data_provider,provider_player_id,player_name\nopta,1,Ada\nwyscout,1,Ada', ['opta 1', 'wyscout 1']],
    ['id,opta_player_id,wyscout_player_id,player\n1,8,9,Ada', ['acme 1']],
  ])('of %s is %s', async (text, refs) => {
    expect(refsIn(await read(text, {}, 'acme.csv.gz'))).toEqual(refs);
  });

  test('of files with one plain name is their folder', async () => {
    const text = 'id,player\n1,Ada';
    expect(refsIn(await read(zip({ 'opta/players.csv': text, 'fpl/players.csv': text })))).toEqual([
      'fpl 1',
      'opta 1',
    ]);
  });

  test('adds up its files, whatever their order', async () => {
    const files = ['Harbour', 'Lago'].map((club) =>
      file(`${club}.csv`, `opta_player_id,name,club\n1,Ada,${club}`),
    );
    const { records } = await readAll(files);
    expect(records.player?.map(({ rows }) => rows.length)).toEqual([2]);
    expect((await readAll(files.toReversed())).records).toEqual(records);
  });
});

test('a cache spares the files that have not changed, and no others', async () => {
  const cache = createReadCache();
  const [a, b] = ['a', 'b'].map((name) => file(`${name}.csv`, 'id,player\n1,Ada'));
  const before = await readAll([a, b], { cache });
  const after = await readAll([a, { ...b, options: { provider: 'club' } }], { cache });
  expect(after.records.player?.[0]).toBe(before.records.player?.[0]);
  expect(refsIn(after)).toEqual(['a 1', 'club 1']);
});

test('an archive is not unpacked again when only its options change', async () => {
  const cache = createReadCache();
  const archive = file('squads.zip', zip({ 'a.csv': 'id,player\n1,Ada' }));
  await readAll([archive], { cache });
  archive.bytes.fill(0);
  expect(refsIn(await readAll([{ ...archive, options: { provider: 'club' } }], { cache }))).toEqual([
    'club 1',
  ]);
});
