// Every name, club and date in these tests is invented, apart from well-known clubs and countries.
import { expect } from 'vitest';
import { DEFAULT_SYNC_SETTINGS } from '../../src/model/settings.ts';
import { readFiles } from '../../src/read/index.ts';
import { Sync } from '../../src/sync/index.ts';

/** Reads CSV texts, each named after its provider and type: `{ 'a player': 'id,player_name\n1,Ann' }`. */
export async function read(tables) {
  const files = Object.entries(tables).map(([name, text]) => {
    const [provider, type] = name.split(' ');
    const csv = text.trim().replace(/^ +/gm, '').replace(/^id,/, `${provider}_${type}_id,`);
    return {
      name: `${provider}-${type}.csv`,
      bytes: new TextEncoder().encode(csv),
      options: { type, provider },
    };
  });
  const { records, setAside } = await readFiles(files);
  expect(setAside).toEqual([]);
  return records;
}

/** Syncs one type from a header and each provider's rows. Ids are the provider's letter and the row's number: a1, a2. */
export async function syncRows(type, header, rows, { settings, decisions } = {}) {
  const tables = Object.entries(rows).map(([provider, lines]) => [
    `${provider} ${type}`,
    [`id,${header}`, ...lines.map((line, at) => `${provider}${at + 1},${line}`)].join('\n'),
  ]);
  const sync = new Sync(await read(Object.fromEntries(tables)), {
    settings: { ...DEFAULT_SYNC_SETTINGS, ...settings },
    decisions,
  });
  return { sync, ...viewOf(sync, type) };
}

/** Ways to look at a type's mapping as it stands at the time of looking. */
export function viewOf(sync, type) {
  const joined = (mapping) =>
    mapping.entities
      .filter(({ records }) => records.length > 1)
      .map(({ records }) => records.map(({ id }) => id).join('='));
  return {
    mapping: () => sync.mapping(type),
    links: () => joined(sync.mapping(type)),
    guesses: () => joined(sync.mapping(type, { acceptSuggestions: true })),
    entity: (id) => sync.mapping(type).entityOf(ref(id)),
    asked: () =>
      sync
        .mapping(type)
        .questions.map(
          ({ subject, candidates }) => `${subject.id}?${candidates.map(({ b }) => b.id).join('|')}`,
        ),
  };
}

export const ref = (id) => ({ provider: id[0], id });
export const same = (type, a, b, more) => ({ type, verdict: 'same', a: ref(a), b: ref(b), ...more });
export const different = (type, a, b, more) => ({
  type,
  verdict: 'different',
  a: ref(a),
  b: ref(b),
  ...more,
});
export const none = (type, a, provider, seen) => ({ type, verdict: 'none', a: ref(a), provider, seen });

export const CLUBS = [
  'Harbour Town',
  'Millbrook Rovers',
  'Eastcliff',
  'Norbury Athletic',
  'Saltmarsh',
  'Kingsferry',
  'Lowdale',
  'Thornwick',
];

export const SQUAD = [
  'Tobias Quellmann',
  'Ruaridh Pennycuik',
  'Ilario Scandurra',
  'Kwabena Adomako',
  'Florent Vasseurin',
  'Mirko Dragulic',
  'Anselm Thorsrud',
  'Benedito Carvalhal',
];

export function addDays(date, days) {
  return new Date(Date.parse(date) + days * 86_400_000).toISOString().slice(0, 10);
}

/** A double round robin, a round a week and spread over each weekend, with teams as numbers from 0. */
export function season(teams, start = '2023-08-05') {
  const matches = [];
  for (let round = 0; round < 2 * (teams - 1); round++) {
    for (let game = 0; game < teams / 2; game++) {
      const first = (round + game) % (teams - 1);
      const second = game === 0 ? teams - 1 : (round + teams - 1 - game) % (teams - 1);
      const [home, away] = round % 2 === 0 ? [first, second] : [second, first];
      const score = `${(home * 7 + round) % 4},${(away * 5 + round * 3) % 3}`;
      matches.push({
        date: addDays(start, round * 7 + ((round + game) % 3)),
        home,
        away,
        matchday: round + 1,
        score,
      });
    }
  }
  return matches;
}
