import fc from 'fast-check';
import { unzipSync } from 'fflate';
import { parquetReadObjects } from 'hyparquet';
import Papa from 'papaparse';
import readXlsxFile from 'read-excel-file/universal';
import { expect, it } from 'vitest';
import { guardFormula, unguardFormula } from '../../src/write/formulas.ts';
import { writeTables } from '../../src/write/index.ts';

const table = {
  name: 'players',
  columns: ['id', 'name', 'confidence'],
  numeric: ['confidence'],
  rows: [
    ['00963611', 'Muñiz, "Pepe"', '0.9800'],
    ['289601e6', '=1+1', ''],
  ],
};

const typed = [
  { id: '00963611', name: 'Muñiz, "Pepe"', confidence: 0.98 },
  { id: '289601e6', name: '=1+1', confidence: null },
];

const teams = { name: 'teams', columns: ['id'], rows: [] };

const textOf = ({ bytes }) => new TextDecoder().decode(bytes);

it('writes CSV', async () => {
  const file = await writeTables([table], 'csv');
  expect(file.name).toBe('players.csv');
  expect(textOf(file)).toBe('id,name,confidence\n00963611,"Muñiz, ""Pepe""",0.9800\n289601e6,\'=1+1,\n');
});

it.each(['=A1', '+A1', '-A1', '@SUM(A1)', '\t=A1', ' =A1', '-1+1'])('guards %j from being run', (cell) => {
  expect(guardFormula(cell)).toBe(`'${cell}`);
});

it.each(['-3', '-0.5', "'t Hart", 'a=b'])('leaves %j alone', (cell) => {
  expect(guardFormula(cell)).toBe(cell);
});

it('writes any text to CSV so that it reads back the same', async () => {
  const cell = fc.string({ unit: fc.constantFrom(...'=+-@\'",;\t\r\n a1é⚽') });
  const property = fc.asyncProperty(fc.array(fc.tuple(cell, cell)), async (rows) => {
    const text = textOf(await writeTables([{ name: 't', columns: ['a', 'b'], rows }], 'csv'));
    const read = Papa.parse(text.slice(0, -1), { delimiter: ',', newline: '\n' }).data.slice(1);
    expect(read.map((row) => row.map(unguardFormula))).toEqual(rows);
  });
  await fc.assert(property, { seed: 1 });
});

it('writes JSON as a list, or as lists by name', async () => {
  expect(JSON.parse(textOf(await writeTables([table], 'json')))).toEqual(typed);
  expect(JSON.parse(textOf(await writeTables([table, teams], 'json')))).toEqual({
    players: typed,
    teams: [],
  });
});

it('writes xlsx with a sheet per table, ids as text and no formula', async () => {
  const { bytes } = await writeTables(
    [table, { ...teams, name: 'a/very long name: that no sheet could have' }],
    'xlsx',
  );
  const [first, second] = await readXlsxFile(bytes.buffer);
  expect(first).toEqual({ sheet: 'players', data: [table.columns, ...typed.map(Object.values)] });
  expect(second.sheet).toBe('a-very long name- that no sheet');
  expect(textOf({ bytes: unzipSync(bytes)['xl/worksheets/sheet1.xml'] })).not.toContain('<f>');
});

it('writes Parquet, also with no rows', async () => {
  const read = async (one) =>
    parquetReadObjects({ file: (await writeTables([one], 'parquet')).bytes.buffer });
  expect(await read(table)).toEqual(typed);
  expect(await read(teams)).toEqual([]);
});

it('zips several tables of a format that holds one', async () => {
  const { name, bytes } = await writeTables([table, teams], 'csv');
  expect([name, ...Object.keys(unzipSync(bytes))]).toEqual(['teamsheet.zip', 'players.csv', 'teams.csv']);
});

it('writes CSV in UTF-8, in any script and at any length', async () => {
  const names = ['Muñiz', 'Ярмоленко', '손흥민', '𠮷田', 'Muñiz; "Pepe"', `${'é'.repeat(400_000)},`];
  const rows = [...names, ...names, ...names].map((name, at) => [String(at), name]);
  const file = await writeTables([{ name: 'players', columns: ['id', 'name'], rows }], 'csv');
  expect(Papa.parse(textOf(file), { delimiter: ',', skipEmptyLines: true }).data.slice(1)).toEqual(rows);
});
