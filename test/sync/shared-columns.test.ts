// Every name and figure here is invented.
import { describe, expect, test } from 'vitest';
import { DEFAULT_SYNC_SETTINGS } from '../../src/model/settings.ts';
import { Sync } from '../../src/sync/index.ts';
import { cards, clubOf, figure, goals, minutes, nameOf, outsideId, SIZE, squads } from '../shared-columns.ts';
import { CLUBS, different, read, ref, same, viewOf } from './support.ts';

async function synced(tables, ignored = [], type = 'player') {
  const named = Object.entries(tables).map(([provider, text]) => [`${provider} ${type}`, text]);
  const settings = { ...DEFAULT_SYNC_SETTINGS, ignoredColumns: { [type]: ignored } };
  const sync = new Sync(await read(Object.fromEntries(named)), { settings });
  return {
    sync,
    ...viewOf(sync, type),
    pair: (a = 'a1', b = 'b1') => sync.compare(type, ref(a), ref(b)),
    found: () =>
      sync
        .evidenceColumns(type)
        .filter(({ kind, on }) => kind !== 'field' && on)
        .map(({ kind, label }) => `${kind} ${label}`)
        .sort(),
  };
}

const isOffered = ({ links, asked }) =>
  links().includes('a1=b1') || asked().some((text) => text === 'a1?b1' || text === 'b1?a1');

const bitsOf = ({ evidence }, label) => evidence.find((step) => step.label === label)?.bits;

describe('an outside id', () => {
  const withIds = (a, b, ignored) =>
    synced(
      {
        a: squads('a', 'wikidata_id', (n) => `Q${outsideId(n)}`, [a]),
        b: squads('b', 'wd', (n) => `Q${outsideId(n)}`, [b]),
      },
      ignored,
    );

  test('finds a nickname at another club', async () => {
    const view = await withIds('a1,Wanderley Pacheco Brum,Eastcliff,Q7', 'b1,Tico,Norbury Athletic,Q7');
    expect(view.found()).toEqual(['outside-id wikidata_id']);
    expect(isOffered(view)).toBe(true);
    expect(view.pair().reason).toContain('ame wikidata_id');
    expect(view.sync.layers('player').find(({ number }) => number === view.pair().layer).title).toBe(
      'The same outside id',
    );
  });

  const namesakes = ['a1,Ivo Castellane,Eastcliff,Q111', 'b1,Ivo Castellane,Eastcliff,Q222'];

  test('stops a link where it differs', async () => {
    const view = await withIds(...namesakes);
    expect(view.guesses()).not.toContain('a1=b1');
    expect(view.links()).toHaveLength(SIZE);
    expect(view.pair().reason).toContain('wikidata_id differs (Q111 / Q222)');
  });

  test('does neither once it is switched off, by either header', async () => {
    for (const header of ['wikidata_id', 'wd']) {
      const view = await withIds(...namesakes, [header]);
      expect(view.links()).toContain('a1=b1');
      expect(view.pair().columns).toEqual([]);
      expect(view.sync.evidenceColumns('player')).toMatchObject([{ label: 'wikidata_id', on: false }]);
    }
  });

  test.each(['', 'NA', '0'])('says nothing where it is "%s"', async (none) => {
    const view = await synced({
      a: squads('a', 'opta', outsideId, ['a1,Ivo Castellane,Eastcliff,55555']),
      b: squads('b', 'ref', (n) => (n % 3 === 0 ? none : outsideId(n)), [
        `b1,Ivo Castellane,Eastcliff,${none}`,
      ]),
    });
    expect(view.found()).toEqual(['outside-id opta']);
    expect(view.links()).toHaveLength(SIZE + 1);
  });

  test.each([
    ['as it is', (id) => id],
    ['as a decimal', (id) => `${id}.0`],
    ['behind a letter', (id) => `p${id}`],
    ['in an address', (id) => `https://stats.example/season/2024/player/${id}/profile`],
  ])('may be the other provider’s own id, %s', async (_, write) => {
    const view = await synced({
      a: squads('a', 'theirs', (n) => write(outsideId(n)), [
        `a1,Wanderley Pacheco Brum,Eastcliff,${write(77001)}`,
        `a2,Ivo Castellane,Eastcliff,${write(77002)}`,
      ]),
      b: squads(
        'b',
        'note',
        () => '',
        ['77001,Tico,Eastcliff,', '77003,Ivo Castellane,Eastcliff,'],
        outsideId,
      ),
    });
    expect(view.found()).toEqual(['outside-id theirs']);
    const offered = [...view.links(), ...view.asked()].filter((text) => /a1\b/.test(text));
    expect(offered.join()).toContain('77001');
    expect(view.links()).not.toContain('a2=77003');
  });

  test('counts once where an address holds it too', async () => {
    const file = (letter) =>
      squads(letter, 'photo,code', (n) => `https://img.example/${outsideId(n)}.png,${outsideId(n)}`);
    expect((await synced({ a: file('a'), b: file('b') })).found()).toEqual(['outside-id code']);
  });

  test('is no figure that is unique by luck', async () => {
    const file = (letter) => squads(letter, 'metres', (n) => 10_000 + figure(n, 6, 80_000));
    expect((await synced({ a: file('a'), b: file('b') })).found()).toEqual(['shared metres']);
  });

  test('may be the own id of both', async () => {
    const file = (name) => squads('', 'note', () => '', [`77001,${name},Eastcliff,`], outsideId);
    const view = await synced({ a: file('Wanderley Pacheco Brum'), b: file('Tico') });
    expect([...view.links(), ...view.asked()].join()).toMatch(/77001[=?]77001/);
  });
});

describe('no evidence is', () => {
  const last = (id, name, cell) => [`${id},${name},Eastcliff,${cell}`];

  test.each([
    ['a row number', 'row', (n) => n + 1],
    ['a row number within each squad', 'no_', (n) => (n >> 2) + 1],
    ['a column that follows the team', 'stadium', (n) => `${clubOf(n)} Park`],
    ['the name again', 'slug', (n) => nameOf(n).toLowerCase().replace(' ', '-')],
    ['a constant', 'source', () => 'scout'],
  ])('%s', async (_, header, cellOf) => {
    const view = await synced({ a: squads('a', header, cellOf), b: squads('b', header, cellOf) });
    expect(view.found()).toEqual([]);
  });

  test('two id sequences that run in step', async () => {
    const file = (name) =>
      squads(
        '',
        'note',
        () => '',
        last(500 + SIZE, name, ''),
        (n) => 500 + n,
      );
    const view = await synced({ a: file('Ivo Castellane'), b: file('Mats Okonedo') });
    expect([view.found(), view.asked(), view.links().length]).toEqual([[], [], SIZE]);
  });

  test('chance, among 200 columns on each side', async () => {
    const columns = Array.from({ length: 200 }, (_, at) => at);
    const file = (letter, seed) =>
      squads(letter, columns.map((at) => `stat${at}`).join(), (n) =>
        columns.map((at) => figure(n, seed + at, 2 + at * at)).join(),
      );
    expect((await synced({ a: file('a', 1000), b: file('b', 2000) })).found()).toEqual([]);
  });

  test('a column that only one pair agrees on', async () => {
    const view = await synced({
      a: squads('a', 'agent_id', () => '', last('a1', 'Ivo Castellane', 424242)),
      b: squads('b', 'agent_id', () => '', last('b1', 'Ivo Castellane', 424242)),
    });
    expect(view.found()).toEqual([]);
  });
});

describe('statistics', () => {
  const files = {
    a: squads('a', 'minutes,goals_scored,yellow_cards', (n) => `${minutes(n)},${goals(n)},${cards(n)}`, [
      'a1,Wanderley Pacheco Brum,Eastcliff,3020,13,8',
      'a2,Ivo Castellane,Eastcliff,2380,5,7',
      'a3,Ivo Castellane,Eastcliff,2520,5,2',
    ]),
    b: squads(
      'b',
      'cards,goals,time',
      (n) => `${cards(n)},${goals(n)},${minutes(n) + figure(n, 9, 11) - 5}`,
      [
        'b1,Tico,Eastcliff,8,13,3023',
        'b2,Ivo Castellane,Eastcliff,7,5,2377',
        'b3,Ivo Castellane,Eastcliff,2,5,2524',
      ],
    ),
  };

  test('tell namesakes apart and point out a nickname, under other headers and only nearly', async () => {
    const view = await synced(files);
    expect(view.found()).toEqual(['shared cards', 'shared goals', 'shared minutes']);
    expect(view.links()).toEqual(expect.arrayContaining(['a2=b2', 'a3=b3']));
    expect(isOffered(view)).toBe(true);
    expect(view.pair('a2', 'b2').reason).toMatch(/\. Minutes, goals and cards agree\.$/);
    expect(view.pair('a2', 'b3').reason).toMatch(/\. Goals agree, but minutes and cards differ\.$/);
  });

  test('are shown with both values, and their steps sum to the weight', async () => {
    const { columns, evidence, weight } = (await synced(files)).pair('b3', 'a2');
    expect(columns[0]).toEqual({
      label: 'minutes',
      a: { header: 'time', values: ['2524'] },
      b: { header: 'minutes', values: ['2380'] },
      relation: 'different',
    });
    expect(evidence.reduce((sum, { bits }) => sum + bits, 0)).toBeCloseTo(weight);
  });

  test('do not depend on the order of the rows', async () => {
    const reversed = (text) => [text.split('\n')[0], ...text.split('\n').slice(1).reverse()].join('\n');
    const [first, second] = [
      await synced(files),
      await synced({ b: reversed(files.b), a: reversed(files.a) }),
    ];
    expect(second.pair().evidence).toEqual(first.pair().evidence);
    expect(second.sync.evidenceColumns('player')).toEqual(first.sync.evidenceColumns('player'));
  });

  test('leave the table exactly as it was when a decision is taken back', async () => {
    const { sync, mapping } = await synced(files);
    const table = () => [
      mapping().entities.map(({ records, status, links }) => [
        records.map(({ id }) => id),
        status,
        links[0]?.confidence,
      ]),
      ['a1', 'a2', 'a-2'].map((id) =>
        sync.candidatesOf('player', ref(id)).map(({ b, weight }) => [b.id, weight]),
      ),
    ];
    const before = table();
    const club = (provider) => ({ provider, id: 'Eastcliff' });
    sync.decide([
      same('player', 'a2', 'b3'),
      different('player', 'a1', 'b1'),
      { type: 'team', verdict: 'different', a: club('a'), b: club('b') },
    ]);
    expect(table()).not.toEqual(before);
    sync.decide([]);
    expect(table()).toEqual(before);
  });

  test('say little where they have a common value', async () => {
    const scored = (n) => (n % 3 === 0 ? 1 + goals(n) : 0);
    const view = await synced({ a: squads('a', 'goals', scored), b: squads('b', 'gls', scored) });
    expect(bitsOf(view.pair('a-1', 'b-1'), 'Columns that agree')).toBeLessThan(1);
    expect(bitsOf(view.pair('a-3', 'b-3'), 'Columns that agree')).toBeGreaterThan(3);
  });

  test('count once where they move together', async () => {
    const cells = (n) => `${minutes(n)},${(minutes(n) / 90).toFixed(1)},${Math.ceil(minutes(n) / 85)}`;
    const headers = 'minutes,nineties,games';
    const view = await synced({ a: squads('a', headers, cells), b: squads('b', headers, cells) });
    expect(view.found()).toEqual(['shared minutes']);
  });

  test('are compared season by season, or summed where one provider has a row for each match', async () => {
    const seasons = (n) => [minutes(n), minutes(n + SIZE)];
    const bySeason = await synced({ a: squads('a', 'minutes', seasons), b: squads('b', 'mins', minutes) });
    expect(bySeason.pair('a-5', 'b-5').columns).toMatchObject([{ relation: 'equal' }]);
    const total = (n) => minutes(n) + minutes(n + SIZE);
    const summed = await synced({ a: squads('a', 'minutes', seasons), b: squads('b', 'mins', total) });
    expect(summed.pair('a-5', 'b-5').columns).toMatchObject([{ relation: 'equal', a: { total: total(5) } }]);
  });
});

test('a field that only one provider’s header gives away is compared with the other’s column', async () => {
  const height = (n) => 165 + figure(n, 5, 35);
  const view = await synced({ a: squads('a', 'height', height), b: squads('b', 'xyz', height) });
  expect(view.found()).toEqual(['shared height']);
});

test('a ground tells which of two clubs a short name stands for', async () => {
  const file = (letter, header, more) =>
    [
      `id,team_name,${header}`,
      ...CLUBS.map((club, n) => `${letter}-${n},${club},${nameOf(n).split(' ')[1]} Lane`),
      ...more,
    ].join('\n');
  const tables = {
    a: file('a', 'ground', ['a1,Port Amsel Rangers,The Quay', 'a2,Port Amsel Town,Station Road']),
    b: file('b', 'venue', ['b1,Port Amsel,The Quay']),
  };
  expect((await synced(tables, [], 'team')).guesses()).toContain('a1=b1');
  expect((await synced(tables, [], 'team')).found()).toEqual(['shared ground']);
});

test('a field that is switched off weighs in no other evidence either', async () => {
  const born = (n) => `${1990 + (n % 12)}-0${1 + (n % 9)}-15`;
  const tables = (season) => ({
    a: squads('a', 'birth_date,season', (n) => `${born(n)},2024`, [
      `a1,Ivo Castellane,Eastcliff,1995-01-15,${season}`,
    ]),
    b: squads('b', 'age,season', (n) => `${34 - (n % 12)},2024`, ['b1,Ivo Castellane,Harbour Town,29,2024']),
  });
  const steps = async (season) => (await synced(tables(season), ['birth_date', 'season_id'])).pair().evidence;
  expect((await steps(2024)).map(({ label }) => label)).not.toContain('Age');
  expect(await steps(2018)).toEqual(await steps(2024));
});

test('a type’s own evidence is switched off by its id, but the name is not', async () => {
  const file = (letter, shirt) =>
    squads(letter, 'jersey_number', (n) => 1 + (n >> 2), [`${letter}1,Ivo Castellane,Eastcliff,${shirt}`]);
  const labels = async (ignored) =>
    (await synced({ a: file('a', 30), b: file('b', 31) }, ignored)).pair().evidence.map(({ label }) => label);
  expect(await labels([])).toContain('Shirt');
  expect(await labels(['jersey_number', 'name', 'team'])).not.toContain('Shirt');
  expect(await labels(['jersey_number', 'name', 'team'])).toEqual(expect.arrayContaining(['Team', 'Name']));
});
