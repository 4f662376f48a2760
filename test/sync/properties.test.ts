import fc from 'fast-check';
import { expect, test } from 'vitest';
import { keyOf } from '../../src/model/record.ts';
import { assign } from '../../src/sync/assign/assignment.ts';
import { Sync } from '../../src/sync/index.ts';

const assignAll = (edges) =>
  assign({
    left: Int32Array.from(edges, ({ left }) => left),
    right: Int32Array.from(edges, ({ right }) => right),
    weightOf: (at) => edges[at].weight,
  });

const RUNS = { seed: 20_240_805, numRuns: 100 };
const TYPES = ['team', 'match', 'player'];

// Few values, so that namesakes, rivals and clashes are the rule.
const maybe = (...values) => fc.constantFrom(undefined, ...values);
const team = fc.constantFrom(
  'Eastcliff',
  'Eastcliff FC',
  'Eastcliff Women',
  'Saltmarsh',
  'Saltmarsh Town',
  'The Dockers',
);
const VALUES = {
  team: fc.record({ team_name: team }),
  match: fc.record({
    match_date: maybe('2024-03-20', '2024-03-21', '2024-03-27', '2024-05-02'),
    home_team_name: team,
    away_team_name: maybe('Lowdale', 'Lowdale United', 'Thornwick'),
    matchday: maybe('1', '2'),
  }),
  player: fc.record({
    player_name: fc.constantFrom(
      'Danilo Serrao',
      'D. Serrao',
      'SERRAO',
      'Bruno Serrao',
      'Ezekiel Thrupp',
      'Zeke Thrupp',
      'Pipoca',
      '-',
    ),
    birth_date: maybe('1997-02-04', '1997-04-02', '1984-10-25'),
    jersey_number: maybe('4', '11'),
    team_name: fc.option(team, { nil: undefined }),
  }),
};

const origin = { file: 'invented.csv', headers: [] };
const recordsOf = (type, maxLength) =>
  fc
    .array(fc.tuple(fc.constantFrom('a', 'b', 'c'), fc.array(VALUES[type], { minLength: 1, maxLength: 2 })), {
      maxLength,
      size: 'max',
    })
    .map((list) =>
      list.map(([provider, rows], at) => ({
        provider,
        id: `${provider}${at}`,
        rows: rows.map((values) => ({ values, origin, line: 1, cells: [] })),
      })),
    );
const anyRecords = fc.record({
  team: recordsOf('team', 3),
  match: recordsOf('match', 12),
  player: recordsOf('player', 16),
});

const anyChoices = fc.array(
  fc.tuple(fc.constantFrom(...TYPES), fc.constantFrom('same', 'different', 'none'), fc.nat(), fc.nat()),
  { maxLength: 6 },
);

function decisionsOf(sync, choices) {
  return choices.flatMap(([type, verdict, first, second]) => {
    const records = sync.mapping(type).entities.flatMap((entity) => entity.records);
    const [a, b] = [records[first % records.length], records[second % records.length]];
    if (a === b) return [];
    return verdict === 'none'
      ? a.provider === b.provider
        ? []
        : { type, verdict, a, provider: b.provider, seen: [b.id] }
      : { type, verdict, a, b };
  });
}

function snapshot(sync) {
  const words = ({ a, b, confidence, layer, reason }) => [keyOf(a), keyOf(b), confidence, layer, reason];
  return TYPES.flatMap((type) =>
    [false, true].map((acceptSuggestions) => {
      const { entities, questions, flags } = sync.mapping(type, { acceptSuggestions });
      return {
        entities: entities.map(({ records, status, links }) => [
          records.map(keyOf),
          status,
          links.map(words),
        ]),
        questions: questions.map(({ id, note, candidates }) => [id, note, candidates.map(words)]),
        flags: flags.map(({ message }) => message),
      };
    }),
  );
}

test('every id stands exactly once, and no entity has two ids of one provider', () => {
  fc.assert(
    fc.property(anyRecords, fc.boolean(), (records, acceptSuggestions) => {
      const sync = new Sync(records);
      for (const type of TYPES) {
        const given = new Set(records[type].map(keyOf));
        const rows = sync
          .mapping(type, { acceptSuggestions })
          .entities.map((entity) => entity.records.filter((record) => given.has(keyOf(record))));
        expect(rows.flat().map(keyOf).sort()).toEqual([...given].sort());
        for (const row of rows) expect(new Set(row.map(({ provider }) => provider)).size).toBe(row.length);
      }
    }),
    RUNS,
  );
});

test('the order of records and rows changes nothing', () => {
  fc.assert(
    fc.property(anyRecords, (records) => {
      const turned = (list) =>
        list.map((record) => ({ ...record, rows: record.rows.toReversed() })).reverse();
      expect(
        snapshot(new Sync(Object.fromEntries(TYPES.map((type) => [type, turned(records[type])])))),
      ).toEqual(snapshot(new Sync(records)));
    }),
    RUNS,
  );
});

test('deciding step by step equals syncing afresh, and taking all back restores the start', () => {
  fc.assert(
    fc.property(anyRecords, anyChoices, (records, choices) => {
      const sync = new Sync(records);
      const start = snapshot(sync);
      const decisions = decisionsOf(sync, choices);
      decisions.forEach((_, at) => sync.decide(decisions.slice(0, at + 1)));
      expect(snapshot(sync)).toEqual(snapshot(new Sync(records, { decisions })));
      sync.decide([]);
      expect(snapshot(sync)).toEqual(start);
    }),
    RUNS,
  );
});

test('no decision is broken: what is kept apart stays apart, and what is accepted is joined or shown as a clash', () => {
  fc.assert(
    fc.property(anyRecords, anyChoices, fc.boolean(), (records, choices, acceptSuggestions) => {
      const sync = new Sync(records);
      const decisions = decisionsOf(sync, choices);
      sync.decide(decisions);
      const accepted = decisions.filter(({ verdict }) => verdict === 'same').flatMap(({ a, b }) => [a, b]);
      for (const { type, verdict, a, b, provider, seen } of decisions) {
        const { entityOf, questions } = sync.mapping(type, { acceptSuggestions });
        if (verdict === 'none') {
          // Only the analyst can give it a counterpart, and only one that was not on offer at the time.
          const found = entityOf(a).records.filter((record) => record.provider === provider);
          expect(found.filter((record) => seen.includes(record.id) || !accepted.includes(record))).toEqual(
            [],
          );
        } else if (verdict === 'different') expect(entityOf(a)).not.toBe(entityOf(b));
        else expect(entityOf(a) === entityOf(b) || questions.some(({ kind }) => kind === 'clash')).toBe(true);
      }
    }),
    RUNS,
  );
});

test('the confidences of rivals for one record add up to no more than 1', () => {
  const edge = fc.record({
    left: fc.nat(5),
    right: fc.integer({ min: 6, max: 11 }),
    weight: fc.integer({ min: -7, max: 30 }),
  });
  fc.assert(
    fc.property(
      fc.uniqueArray(edge, { selector: ({ left, right }) => `${left} ${right}`, maxLength: 16, size: 'max' }),
      (edges) => {
        const confidences = assignAll(edges);
        for (let node = 0; node < 12; node++) {
          const claimed = confidences.filter((_, at) => edges[at].left === node || edges[at].right === node);
          expect(claimed.reduce((sum, confidence) => sum + confidence, 0)).toBeLessThanOrEqual(1 + 1e-9);
        }
      },
    ),
    RUNS,
  );
});

test('among many namesakes, a slight lead does not become certainty', () => {
  const nodes = [0, 1, 2, 3, 4];
  const edges = nodes.flatMap((left) =>
    nodes.map((right) => ({ left, right: right + 5, weight: left === right ? 21 : 20 })),
  );
  expect(Math.max(...assignAll(edges))).toBeLessThan(0.6);
});
