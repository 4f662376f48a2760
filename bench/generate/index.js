/** Seeded, invented player files with their truth. It uses nothing of Node's, so a page can run it too. */
import Papa from 'papaparse';
import { PROVIDERS } from './providers.js';
import { Random } from './random.js';
import { players } from './world.js';

/** The share of players who have the one surname, or the one team, in a skewed file. */
const SKEW = 0.25;
const FREE_AGENTS = { number: 0, name: 'Free agents' };
const TEAM_COLUMNS = ['team_id', 'team_name', 'jersey_number'];

export const KINDS = {
  teams: { omit: [] },
  'no-teams': { omit: TEAM_COLUMNS },
  'one-surname': { omit: TEAM_COLUMNS, skew: { surname: 'Silva' } },
  'one-team': { omit: [], skew: { club: FREE_AGENTS, formerClub: undefined, shirt: '' } },
};

/** Without these, one record in fifty is asked about. */
export const TELLING_COLUMNS = ['birth_date', 'player_nickname', 'jersey_number'];

const csvOf = (fields, data) => `${Papa.unparse({ fields, data }, { newline: '\n' })}\n`;

/** Ids and the order of rows are shuffled, so that neither gives the answer away. */
function fileOf(random, { provider, listed }, omit) {
  const idColumn = `${provider.name}_player_id`;
  const rows = random.shuffled(listed).flatMap(({ player, ids }, at) => {
    ids[idColumn] = String(100_001 + at);
    return provider.rows(random, player).map((cells) => ({ [idColumn]: ids[idColumn], ...cells }));
  });
  const columns = Object.keys(rows[0] ?? { [idColumn]: '' }).filter((column) => !omit.includes(column));
  return { name: `${provider.name}.csv`, text: csvOf(columns, rows) };
}

/**
 * `records` is the number of ids over all files, `kind` one of `KINDS`, `providers` 2 or 3, and `without` further columns to leave out.
 * Returns `files`, each a `name` and a CSV `text`, and `truth`, a CSV text with a row for each player.
 */
export function generate({ records, kind = 'teams', providers = 2, without = [], seed = 1 }) {
  const { omit, skew } = KINDS[kind];
  const random = new Random(seed);
  const lists = PROVIDERS.slice(0, providers).map((provider) => ({ provider, listed: [] }));
  const truth = [];
  let left = records;
  for (const drawn of players(random)) {
    if (left <= 0) break;
    const entry = { player: skew && random.chance(SKEW) ? { ...drawn, ...skew } : drawn, ids: {} };
    const covering = lists.filter(({ provider }) => random.chance(provider.coverage)).slice(0, left);
    for (const { listed } of covering) listed.push(entry);
    if (covering.length > 0) truth.push(entry.ids);
    left -= covering.length;
  }
  const files = lists.map((list) => fileOf(random, list, [...omit, ...without]));
  const idColumns = lists.map(({ provider }) => `${provider.name}_player_id`);
  return { files, truth: csvOf(idColumns, truth) };
}
