import { guardFormula } from './formulas.ts';
import type { Table } from './table.ts';
import { encodeText } from './text.ts';

/** Spreadsheets in much of Europe also split at semicolons, and would run a formula that follows one. */
const NEEDS_QUOTES = /[",;\t\r\n]/;

function csvCell(cell: string): string {
  const safe = guardFormula(cell);
  return NEEDS_QUOTES.test(safe) ? `"${safe.replaceAll('"', '""')}"` : safe;
}

function csvLine(cells: readonly string[]): string {
  return `${cells.map((cell) => cell && csvCell(cell)).join(',')}\n`;
}

function* csvLines({ columns, rows }: Table): Generator<string> {
  yield csvLine(columns);
  for (const row of rows) yield csvLine(row);
}

export function writeCsv(table: Table): Uint8Array<ArrayBuffer> {
  return encodeText(csvLines(table));
}
