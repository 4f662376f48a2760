import { expect, it } from 'vitest';
import { generate } from '../../bench/generate/index.js';
import { groupBy, range } from '../../src/model/collections.ts';
import { mix } from '../../src/model/hash.ts';
import { readFiles } from '../../src/read/index.ts';
import { Sync } from '../../src/sync/index.ts';
import { blocksOf } from '../../src/sync/search/blocks.ts';

it.each([40, 3000, 60_000])('finds the records that share a key among %i', (size) => {
  const keysOf = (record) => [mix(1, record % (size / 4)), mix(2, record), mix(2, record)];
  const { records, starts } = blocksOf(range(size), (record, add) => keysOf(record).forEach(add));
  const found = range(starts.length - 1).map((at) => records.subarray(starts[at], starts[at + 1]).join());

  const entries = range(size).flatMap((record) => keysOf(record).map((key) => ({ key, record })));
  const expected = [...groupBy(entries, ({ key }) => key).values()]
    .map((block) => [...new Set(block.map(({ record }) => record))])
    .filter((block) => block.length > 1);
  expect(found.sort()).toEqual(expected.map(String).sort());
});

it('scans and counts the same entities that it lists', async () => {
  const { files } = generate({ records: 1800, providers: 3, seed: 3 });
  const { records } = await readFiles(
    files.map(({ name, text }) => ({ name, bytes: new TextEncoder().encode(text) })),
  );
  const mapping = new Sync(records).mapping('player');
  const describe = ({ records, status, links }) => [
    records.map(({ provider, id }) => `${provider} ${id}`),
    status,
    links.map(({ layer, confidence, reason }) => [layer, confidence, reason]),
  ];
  expect(Array.from(mapping.scan(true), describe)).toEqual(mapping.entities.map(describe));

  const providersOf = ({ records }) => records.map(({ provider }) => provider);
  const groups = [...groupBy(mapping.entities, (one) => `${providersOf(one)} ${one.status}`).values()];
  expect(groups.length).toBeGreaterThan(7);
  expect(mapping.coverage).toEqual(
    groups.map((own) => ({ providers: providersOf(own[0]), status: own[0].status, entities: own.length })),
  );
});
