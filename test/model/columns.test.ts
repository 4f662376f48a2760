import fc from 'fast-check';
import { expect, it } from 'vitest';
import { GrowingColumn, textAt } from '../../src/model/column.ts';
import { Dictionary } from '../../src/model/dictionary.ts';
import { IntList, where } from '../../src/model/int-list.ts';
import { valueOf, valuesOf } from '../../src/model/record.ts';
import { read } from '../sync/support.ts';

const texts = fc.array(fc.string({ unit: 'binary', maxLength: 2 }), { maxLength: 200, size: 'max' });

it('numbers texts in the order in which they are first seen, however many were expected', () => {
  const property = fc.property(texts, fc.nat(300), (all, expected) => {
    const [dictionary, distinct] = [new Dictionary(expected), [...new Set(all)]];
    expect(all.map((text) => dictionary.codeOf(text))).toEqual(all.map((text) => distinct.indexOf(text) + 1));
  });
  fc.assert(property, { seed: 1 });
});

it('gives a stretch of a text the code of the same text alone', () => {
  const dictionary = new Dictionary();
  expect(dictionary.codeOf('Owen Thackery', 5, 13)).toBe(dictionary.codeOf('Thackery'));
});

it.each([
  ['that repeats', (row) => `Club ${row % 7}`, 8],
  ['of ids, where it stops looking for repeats', (row) => `p${row % 35_000}`, 40_001],
])('keeps every cell of a column %s', (_, cellAt, kept) => {
  const cells = Array.from({ length: 40_000 }, (_, row) => cellAt(row));
  const column = new GrowingColumn();
  cells.forEach((cell, row) => column.set(row, cell));
  expect(cells.filter((cell, row) => textAt(column, row) !== cell)).toEqual([]);
  expect(column.texts).toHaveLength(kept);
});

it('grows and filters a list of numbers as an array would', () => {
  const isEven = (item) => item % 2 === 0;
  const property = fc.property(fc.array(fc.integer(), { maxLength: 100, size: 'max' }), (items) => {
    const list = new IntList(0);
    for (const item of items) list.push(item);
    expect([...where(list.items, isEven)]).toEqual(items.filter(isEven));
    expect([...list.keep(isEven).items]).toEqual(items.filter(isEven));
  });
  fc.assert(property, { seed: 2 });
});

it('lets a record be spread, cloned and printed with its rows', async () => {
  const { player } = await read({
    'a player': `id,player_name,team_name
      1,Owen Thackery,Eastcliff
      1,Owen Thackery,Harbour Town
      1,Owen Thackery,Harbour Town`,
  });
  const [record] = player;
  for (const copy of [record, { ...record }, structuredClone(record), JSON.parse(JSON.stringify(record))]) {
    expect(Object.keys(copy)).toEqual(['provider', 'id', 'rows']);
    expect(copy.rows[0]).toMatchObject({ line: 2, cells: ['1', 'Owen Thackery', 'Eastcliff'] });
    expect(valueOf(copy, 'player_name')).toBe('Owen Thackery');
    expect(valuesOf(copy, 'team_name')).toEqual(['Harbour Town', 'Eastcliff']);
  }
});
