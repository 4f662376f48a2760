import { describe, expect, test } from 'vitest';
import { hasShared, readAll, sharedFiles, sharedFolders, sharedRows, withShared } from './helpers.ts';

/** The answers keep what the reader repairs: soft hyphens, doubled apostrophes, and dates as written. */
function normalised(field, value) {
  if (field.endsWith('_date')) return value.replace(/^(\d{4})-?(\d\d)-?(\d\d).*/, '$1-$2-$3');
  return value.replaceAll('\u00ad', '').replaceAll("''", "'").replace(/\s+/g, ' ').normalize('NFC');
}

describe.skipIf(!hasShared)(withShared('real provider files'), () => {
  test.each(sharedFolders('provider-files'))('%s agrees with its expected files', async (folder) => {
    const reading = await readAll(sharedFiles(folder));
    expect(reading.problems.filter(({ lost }) => lost !== 'nothing')).toEqual([]);
    for (const { native, providers } of reading.reports) {
      expect({ native, providers }).toEqual({ native: true, providers: [/\/([a-z]+)/.exec(folder)?.[1]] });
    }
    for (const plural of ['players', 'teams', 'matches']) {
      const rows = sharedRows(`${folder}/expected-${plural}.csv`);
      // Where the file has no ids, the reader makes them.
      const fields = Object.keys(rows[0] ?? {}).filter((field) => field !== 'id' || rows[0].id !== '');
      const lines = (items, write) =>
        items.map((item) => fields.map((field) => write(field, item[field])).join('|')).sort();
      expect(lines(reading[plural], (_, value) => value ?? '')).toEqual(lines(rows, normalised));
    }
  });
});
