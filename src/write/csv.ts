import { codeAt } from '../model/hash.ts';
import { guardFormula } from './formulas.ts';
import type { Table } from './table.ts';
import { Utf8Writer } from './text.ts';

/** Spreadsheets in much of Europe also split at semicolons, and would run a formula that follows one. */
const NEEDS_QUOTES = /[",;\t\r\n]/;

const [COMMA, LINE_END] = [44, 10];

function asciiSet(pattern: RegExp): Uint8Array {
  return new Uint8Array(128).map((_, code) => Number(pattern.test(String.fromCharCode(code))));
}

/** A cell that starts with a letter or digit, and has none of the others, is written as it is. */
const [PLAIN_START, QUOTED] = [asciiSet(/\w/), asciiSet(NEEDS_QUOTES)];

/** Reasons need quotes, and come again and again. */
const REMEMBERED = { length: 24, count: 1000 };

function csvCell(cell: string): string {
  const safe = guardFormula(cell);
  return NEEDS_QUOTES.test(safe) ? `"${safe.replaceAll('"', '""')}"` : safe;
}

export function writeCsv({ columns, rows }: Table): Uint8Array<ArrayBuffer> {
  const writer = new Utf8Writer();
  const encoder = new TextEncoder();
  const remembered = new Map<string, Uint8Array>();
  const writeLine = (cells: readonly string[]): void => {
    for (let at = 0; at < cells.length; at++) {
      const cell = cells[at] ?? '';
      if (at > 0) writer.writeByte(COMMA);
      if (cell === '' || (PLAIN_START[codeAt(cell, 0)] && writer.write(cell, QUOTED))) continue;
      if (cell.length < REMEMBERED.length) {
        writer.write(csvCell(cell));
        continue;
      }
      let safe = remembered.get(cell);
      if (remembered.size === REMEMBERED.count) remembered.clear();
      if (safe === undefined) remembered.set(cell, (safe = encoder.encode(csvCell(cell))));
      writer.writeBytes(safe);
    }
    writer.writeByte(LINE_END);
  };
  writeLine(columns);
  for (const row of rows) writeLine(row);
  return writer.bytes();
}
