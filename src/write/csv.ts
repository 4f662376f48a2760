import { guardFormula } from './formulas.ts';
import type { Table } from './table.ts';
import { Utf8Writer } from './text.ts';

/** Spreadsheets in much of Europe also split at semicolons, and would run a formula that follows one. */
const NEEDS_QUOTES = /[",;\t\r\n]/;

/** Matches every cell that needs quotes or a guard, so that the others cost one test. */
const SUSPECT = /^\W|[",;\t\r\n]/;

function csvCell(cell: string): string {
  const safe = guardFormula(cell);
  return NEEDS_QUOTES.test(safe) ? `"${safe.replaceAll('"', '""')}"` : safe;
}

export function writeCsv({ columns, rows }: Table): Uint8Array<ArrayBuffer> {
  const writer = new Utf8Writer();
  const writeLine = (cells: readonly string[]): void => {
    for (let at = 0; at < cells.length; at++) {
      const cell = cells[at] ?? '';
      if (at > 0) writer.write(',');
      if (cell !== '') writer.write(SUSPECT.test(cell) ? csvCell(cell) : cell);
    }
    writer.write('\n');
  };
  writeLine(columns);
  for (const row of rows) writeLine(row);
  return writer.bytes();
}
