import { type Flaw, note, rowFlaw } from '../flaw.ts';
import { countFilled, HEADER_REACH, headerOf, isFilled } from './header-rows.ts';
import { checkCellLength, checkCells, checkColumns, MAX_CELL_LENGTH } from '../limits.ts';
import { remarkIn } from './remarks.ts';
import { Rows } from './rows.ts';

/** Headers and text cells: what every format is brought to. Each header has a column. */
export interface SourceTable {
  /** The sheet, or the path to a list in JSON. Empty where the file is one table. */
  readonly name: string;
  readonly headers: readonly string[];
  readonly headerLine?: number;
  readonly rows: Rows;
  /** The line of each row. */
  readonly lines: readonly number[];
  /** What is wrong with a row's shape, by line. */
  readonly flaws: ReadonlyMap<number, Flaw>;
  /** Of a list in JSON: the key that says what it holds, which is the last of its path that says anything. */
  readonly key?: string;
  /**
   * Of a list in JSON. `inner`: it lies within a record, and its key does not say what it lists.
   * `aside`: its key says that it lists something else, such as referees.
   */
  readonly placement?: 'inner' | 'aside';
}

/** Where more rows than this lack cells, the file simply leaves off its empty ones. */
const RAGGED_SHARE = 0.1;

/** Corrections name a column by its header, so each needs one of its own. */
export function distinctHeaders(cells: readonly string[]): string[] {
  checkColumns(cells.length);
  const counts = new Map<string, number>();
  return cells.map((cell, index) => {
    const header = cell.replaceAll('\ufeff', '').trim() || `Column ${index + 1}`;
    const count = (counts.get(header) ?? 0) + 1;
    counts.set(header, count);
    return count === 1 ? header : `${header} (${count})`;
  });
}

function repeats(row: readonly string[], original: readonly string[]): boolean {
  for (let at = 0; at < original.length; at++) {
    if (row[at] !== original[at] && (row[at] ?? '').trim() !== original[at]?.trim()) return false;
  }
  return true;
}

export function checkCellLengths({ headers, rows, lines }: SourceTable): void {
  const isLong = (cell: string) => cell.length > MAX_CELL_LENGTH;
  const found = headers.flatMap((column, index) =>
    rows.texts(index).some(isLong) ? { column, at: rows.column(index).findIndex(isLong) } : [],
  );
  const [first] = found.sort((a, b) => a.at - b.at);
  if (first) checkCellLength(Infinity, { line: lines[first.at], column: first.column });
}

/**
 * Finds the header among cells as they lie in a text file or a sheet, and drops titles, empty rows and repeated
 * headers. The grid is gone through once, so that a large file's rows need never be held together, and its lines and
 * flaws need know only of the rows given so far. Without lines, rows are counted from 1.
 */
export function tableOf(
  name: string,
  grid: Iterable<readonly string[]>,
  gridLines: readonly number[] = [],
  gridFlaws: ReadonlyMap<number, Flaw> = new Map(),
): SourceTable {
  const lineOf = (row: number) => gridLines[row] ?? row + 1;
  const source = grid[Symbol.iterator]();
  const top: (readonly string[])[] = [];
  const next = () => source.next().value as readonly string[] | undefined;
  for (let row = next(); row; row = top.length < HEADER_REACH ? next() : undefined) top.push(row);
  const header = headerOf(top);
  const { start, headings } = header;
  const headers = distinctHeaders(header.cells);
  const isHeading = (row: readonly string[]) => headings.some((heading) => repeats(row, heading));

  const rows = new Rows(headers.length);
  const lines: number[] = [];
  const found: [number, Flaw][] = [];
  const shortLines: number[] = [];
  for (let at = start, row; (row = at < top.length ? top[at] : next()); at++) {
    checkCells((at + 1) * headers.length);
    if (!row.some(isFilled) || isHeading(row)) continue;
    const line = lineOf(at);
    const isLone = !(row[0] && row[1]) && countFilled(row) === 1;
    const remark = isLone ? remarkIn(row, line) : undefined;
    if (remark) found.push([line, remark]);
    if (row.length < headers.length) shortLines.push(line);
    if (row.length > headers.length && row.slice(headers.length).some(isFilled)) {
      const mend = 'Put quotation marks around cells that hold the separator.';
      found.push([line, rowFlaw(`more cells than the ${headers.length} headers`, mend, { line })]);
    }
    rows.push(row);
    lines.push(line);
  }
  const flaws = new Map([...gridFlaws, ...found]);
  if (shortLines.length <= Math.max(1, rows.length * RAGGED_SHARE)) {
    for (const line of shortLines.filter((short) => !flaws.has(short))) {
      const check = `fewer cells than the ${headers.length} headers`;
      flaws.set(line, note(check, 'Check that no cell is left out and that the file is whole.', { line }));
    }
  }
  return { name, headers, headerLine: lineOf(header.index), rows, lines, flaws };
}

/** The rows of several tables under all their headers, numbered afresh. */
export function stacked(name: string, tables: readonly SourceTable[]): SourceTable {
  const [first, second] = tables;
  if (first && !second) return first;
  const headers = [...new Set(tables.flatMap((table) => table.headers))];
  checkCells(tables.reduce((sum, { rows }) => sum + rows.length, 0) * headers.length);
  const rows = new Rows(headers.length);
  const flaws = new Map<number, Flaw>();
  for (const table of tables) {
    const places = headers.map((header) => table.headers.indexOf(header));
    table.lines.forEach((own, at) => {
      const line = rows.push(places.map((place) => table.rows.cell(at, place)));
      const flaw = table.flaws.get(own);
      if (flaw) flaws.set(line, { ...flaw, line });
    });
  }
  return { name, headers, rows, lines: Array.from({ length: rows.length }, (_, at) => at + 1), flaws };
}

/** For formats whose rows cannot be misshapen. */
export function plainTable(
  name: string,
  headers: readonly string[],
  rows: readonly (readonly string[])[],
  lines: readonly number[] = rows.map((_, at) => at + 1),
): SourceTable {
  return { name, headers, rows: new Rows(headers.length, rows), lines, flaws: new Map() };
}
