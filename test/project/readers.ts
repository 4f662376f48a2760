// Readers that are altered on purpose, to stand for a later release's. A test file mocks the real one with `alterable`.
import { onTestFinished } from 'vitest';
import { keyOf } from '../../src/model/record.ts';

let alter;

export function alterable(real) {
  return {
    ...real,
    readFiles: async (...args) => (alter ?? ((same) => same))(await real.readFiles(...args)),
  };
}

const TEAM_ROLES = ['team', 'home_team', 'away_team'];

/** The teams that players and matches name by id. */
function teamsNamedIn({ records: { player = [], match = [] } }) {
  const keysOf = ({ provider, rows }) =>
    rows.flatMap(({ values }) => TEAM_ROLES.map((role) => keyOf({ provider, id: values[`${role}_id`] })));
  return new Set([...player, ...match].flatMap(keysOf));
}

/** For the rest of the test, `change` alters each type's records of the providers that `isAltered` picks. */
export function readWith(change, isAltered) {
  onTestFinished(() => (alter = undefined));
  alter =
    change &&
    ((reading) => {
      const named = teamsNamedIn(reading);
      const records = Object.entries(reading.records).map(([type, all]) => {
        const picked = all.filter(({ provider }) => isAltered(provider));
        // No reader gives a file's list of teams other ids, and leaves the old ones with its players.
        const staysWhole =
          type === 'team' &&
          change(picked).every(({ provider }) => picked.some((one) => one.provider === provider));
        const altered = new Set(picked.filter((record) => !(staysWhole && named.has(keyOf(record)))));
        return [type, [...change([...altered]), ...all.filter((record) => !altered.has(record))]];
      });
      return { ...reading, records: Object.fromEntries(records) };
    });
}

const withValues = (record, change) => ({
  ...record,
  rows: record.rows.map((row) => ({ ...row, values: change(row.values) })),
});

export const READERS = {
  'finds the ids in links': (records) =>
    records.map((record, at) => ({ ...record, id: `/players/${at}/profile` })),

  'takes another id column, with the same ids in another order': (records) =>
    records.map((record, at) => ({ ...record, id: records.at(-1 - at).id })),

  'joins the rows of a player who moved': (records) => {
    const joined = new Map();
    for (const record of records) {
      const { player_name, birth_date } = record.rows[0].values;
      const id = player_name ? `${player_name} ${birth_date}` : record.id;
      const key = `${record.provider} ${id}`;
      joined.set(key, { ...record, id, rows: [...(joined.get(key)?.rows ?? []), ...record.rows] });
    }
    return [...joined.values()];
  },

  'parts the rows of a record': (records) =>
    records.flatMap((record) => {
      const [first, ...others] = record.rows;
      if (others.every(({ line }) => line === first.line)) return record;
      return [[first], others].map((rows, at) => ({ ...record, id: `${record.id}/${at}`, rows }));
    }),

  'takes other ids for the teams': (records) =>
    records.map((record) =>
      withValues(record, (values) => {
        const teams = TEAM_ROLES.map((role) => [
          `${role}_id`,
          values[`${role}_id`] ?? values[`${role}_name`],
        ]);
        const named = values.player_name || values.match_date ? teams.filter(([, id]) => id) : [];
        return { ...values, ...Object.fromEntries(named.map(([field, id]) => [field, `club ${id}`])) };
      }),
    ),

  'shortens names, and misses dates of birth': (records) =>
    records.map((record) =>
      withValues({ ...record, id: `${record.id}.` }, (values) => ({
        ...values,
        birth_date: undefined,
        player_name: values.player_name?.split(' ').at(-1),
      })),
    ),

  'finds another provider': (records) =>
    records.map((record) => ({ ...record, provider: `${record.provider} ltd` })),

  'drops every third record': (records) => records.filter((_, at) => at % 3 > 0),
};

/** Nothing can follow this: each row's cells come with the id and the values of the next. */
export function slipsByOneRow(records) {
  return records.map(({ rows }, at) => {
    const next = records[(at + 1) % records.length];
    return { ...next, rows: rows.map((row) => ({ ...row, values: next.rows[0].values })) };
  });
}
