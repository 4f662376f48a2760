import { guardFormula } from './formulas.ts';
import type { Table } from './table.ts';
import { encodeText } from './text.ts';

/** Spreadsheets in much of Europe also split at semicolons, and would run a formula that follows one. */
const NEEDS_QUOTES = /[",;\t\r\n]/;

function csvCell(cell: string): string {
  if (cell === '') return cell;
  const safe = guardFormula(cell);
  return NEEDS_QUOTES.test(safe) ? `"${safe.replaceAll('"', '""')}"` : safe;
}

function* csvLines({ columns, rows }: Table): Generator<string> {
  yield `${columns.map(csvCell).join(',')}\n`;
  for (const row of rows) yield `${row.map(csvCell).join(',')}\n`;
}

export function writeCsv(table: Table): Uint8Array<ArrayBuffer> {
  return encodeText(csvLines(table));
}
