import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { teamsheet } from '../cli/helpers.ts';
import { hasShared, SHARED, sharedRows, withShared } from './helpers.ts';

/** Through the command line, with no option but the type. */
function sync(type, ...folders) {
  const paths = folders.flatMap((folder) =>
    readdirSync(join(SHARED, folder)).flatMap((name) =>
      name.startsWith('expected') ? [] : join(folder, name),
    ),
  );
  const { status, rows } = teamsheet(['sync', ...paths, '--type', type], SHARED);
  expect(status).toBe(0);
  return rows;
}

function linked(rows, type, providers) {
  return rows.filter(
    (row) => row.status === 'linked' && providers.every((provider) => row[`${provider}_${type}_id`]),
  );
}

describe.skipIf(!hasShared)(withShared('real files, as they were published'), () => {
  test.each(['2019-20', '2022-23'])(
    'FPL and Understat in %s give 98% of the links, and at most one wrong',
    (season) => {
      const folder = `raw-files/players-fpl-understat-${season}`;
      const expected = sharedRows(`${folder}/expected.csv`);
      const agreements = linked(sync('player', folder), 'player', ['fpl', 'understat']).flatMap((link) => {
        const sides = (row) =>
          ['fpl_player_id', 'understat_player_id'].filter((id) => row[id] === link[id]).length;
        return Math.max(...expected.map(sides));
      });
      expect(agreements.filter((sides) => sides === 2).length).toBeGreaterThanOrEqual(expected.length * 0.98);
      expect(agreements.filter((sides) => sides === 1).length).toBeLessThanOrEqual(1);
    },
  );

  test('three lists of an English season give 380 matches, each with all three', () => {
    const rows = sync('match', 'raw-files/matches-england-2022-23');
    expect(rows).toHaveLength(380);
    expect(linked(rows, 'match', ['footballdata', 'fpl', 'openfootball'])).toHaveLength(380);
  });

  test.each([
    ['match', 'statsbomb-matches', 'wyscout-public-matches', 64],
    ['player', 'statsbomb-lineups-3', 'wyscout-v2-2', 45],
  ])('each %s of %s is linked with %s', (type, one, other, count) => {
    const rows = sync(type, `provider-files/${one}`, `provider-files/${other}`);
    expect(rows).toHaveLength(count);
    expect(linked(rows, type, ['statsbomb', 'wyscout'])).toHaveLength(count);
  });
});
