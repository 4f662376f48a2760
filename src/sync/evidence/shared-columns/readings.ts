// The ways to read a column: as it stands, summed over a record's rows, or for an id inside its cells.
import { ascending, memoise, range } from '../../../model/collections.ts';
import type { ProviderRecord } from '../../../model/record.ts';
import { idsInAddress, isText, numberBehindLetters, valueOfCell } from './cells.ts';
import type { RawColumn } from './raw-columns.ts';
import { Values } from './values.ts';

/** An address may hold a club's, a season's and a player's id. */
const IDS_PER_ADDRESS = 3;

/** Cells are parsed again beyond this many distinct ones, as in a column of ids, where remembering them does not pay. */
const MOST_REMEMBERED = 5000;

export interface Reading {
  readonly column: RawColumn;
  readonly way: 'whole' | 'sum' | 'address' | 'number';
  /** The part of a cell that is compared. */
  readonly part: (cell: string) => string | undefined;
}

/** In ascending order, since the last digits of a sum would otherwise follow the order of the rows. */
function sumOf(values: readonly number[]): number {
  const numbers = values.filter((value) => !Number.isNaN(value)).sort(ascending);
  if (numbers.length === 0 || numbers.some(isText)) return NaN;
  return Number(numbers.reduce((sum, value) => sum + value).toPrecision(12));
}

export function read({ column, way, part }: Reading, records: readonly ProviderRecord[]): Values {
  const known = new Map<string, number>();
  const valueOf = (cell: string): number => {
    let value = known.size < MOST_REMEMBERED ? known.get(cell) : undefined;
    if (value !== undefined) return value;
    value = valueOfCell(part(cell) ?? '');
    if (known.size < MOST_REMEMBERED) known.set(cell, value);
    return value;
  };
  return new Values(records.length, (place) => {
    const values = column.cellsOf(records[place]!).map(valueOf);
    return way === 'sum' ? [sumOf(values)] : values;
  });
}

/** The readings that suit the cells of these records. */
export function readingsOf(column: RawColumn, records: readonly ProviderRecord[]): Reading[] {
  const cells = records.map((record) => column.cellsOf(record));
  // The lowest cell stands for its record, whatever the order of its rows.
  const shown = cells.filter((own) => own.length > 0).map((own) => own.reduce((x, y) => (y < x ? y : x)));
  if (shown.length === 0) return [];
  const texts = shown.filter((cell) => isText(valueOfCell(cell)));
  const isUsual = (test: (cell: string) => unknown): boolean => 2 * texts.filter(test).length > texts.length;
  const readings: Reading[] = [{ column, way: 'whole', part: (cell) => cell }];
  if (texts.length === 0 && cells.some((own) => own.length > 1))
    readings.push({ column, way: 'sum', part: (cell) => cell });
  const idsIn = memoise(idsInAddress);
  for (const at of range(IDS_PER_ADDRESS))
    if (isUsual((cell) => idsIn(cell)[at]))
      readings.push({ column, way: 'address', part: (cell) => idsInAddress(cell)[at] });
  if (isUsual(numberBehindLetters)) readings.push({ column, way: 'number', part: numberBehindLetters });
  return readings;
}
