import { expect, it } from 'vitest';
import { readDelimited } from '../../src/read/formats/delimited.ts';

const ROWS = 1100;

/** Text is parsed 500 lines at a time, so these rows lie around the cuts. */
const AROUND_CUTS = [497, 498, 499, 500, 501, 998, 999, 1000, ROWS - 1];

function tableWith(odd, remark) {
  const rows = Array.from({ length: ROWS }, (_, at) => `${at},Owen Thackery,${at === odd ? remark : 'none'}`);
  return readDelimited(`id,player_name,remark\n${rows.join('\n')}\n`).table;
}

it.each(AROUND_CUTS)('keeps a cell of several lines whole in row %i, and counts its lines', (odd) => {
  const { rows, lines, flaws } = tableWith(odd, '"on loan,\nback in May\n"');
  expect([rows.length, flaws.size, rows.cell(odd, 2)]).toEqual([ROWS, 0, 'on loan,\nback in May\n']);
  expect(lines).toEqual(Array.from({ length: ROWS }, (_, at) => at + (at > odd ? 4 : 2)));
});

it.each(AROUND_CUTS)('loses no other row to a stray quotation mark in row %i', (odd) => {
  const { rows, flaws } = tableWith(odd, '"on loan');
  expect([rows.length, [...flaws.keys()]]).toEqual([ROWS, [odd + 2]]);
});
