import { commonest } from '../model/collections.ts';
import { looksLikePerson, namesClubs } from './columns/looks.ts';
import { isKnownHeader } from './columns/vocabulary.ts';
import { type Flaw, note } from './flaw.ts';
import { checkCellLength, checkCells, checkColumns, MAX_CELL_LENGTH } from './limits.ts';
import { remarkIn } from './remarks.ts';

/** Headers and text cells: what every format is brought to. Each row is as long as `headers`. */
export interface Table {
  /** The sheet, or the path to a list in JSON. Empty where the file is one table. */
  readonly name: string;
  readonly headers: readonly string[];
  readonly headerLine?: number;
  readonly rows: readonly string[][];
  /** The line of each row. */
  readonly lines: readonly number[];
  /** What is wrong with a row's shape, by line. */
  readonly flaws: ReadonlyMap<number, Flaw>;
}

/** Cells as they lie in a text file or a sheet, with titles, empty rows and all. */
export interface Grid {
  readonly rows: readonly string[][];
  readonly lineOf: (row: number) => number;
  readonly flaws?: ReadonlyMap<number, Flaw>;
}

/** How far down the header row is looked for. */
export const HEADER_SEARCH_ROWS = 40;

/** Where more rows than this lack cells, the file simply leaves off its empty ones. */
const RAGGED_SHARE = 0.1;

const DATUM = /^\s*(\d+([./-]\d+)*)\s*$/;

function isFilled(cell: string): boolean {
  return cell.trim() !== '';
}

function countFilled(row: readonly string[]): number {
  return row.filter(isFilled).length;
}

/** Whether a row in which we know no header is a record already. */
function isRecord(row: readonly string[]): boolean {
  if (row.some((cell) => DATUM.test(cell))) return true;
  const [first = ''] = row;
  const hasHeaderWord = row.some((cell) => cell.split(' ').some(isKnownHeader));
  return !hasHeaderWord && (looksLikePerson(first) || namesClubs([first]));
}

/** The row with the most headers that we know, or else the first full row. `known` counts them. */
export function findHeaderRow(rows: readonly (readonly string[])[]): { index: number; known: number } {
  const top = rows.slice(0, HEADER_SEARCH_ROWS);
  const usualWidth = commonest(top.map(countFilled).filter(Boolean)) ?? 1;
  const isWide = (row: readonly string[]) => countFilled(row) * 2 >= usualWidth;
  let best = { index: Math.max(0, top.findIndex(isWide)), known: 0 };
  const widest = Math.max(...top.map((row) => row.length));
  for (const [index, row] of top.entries()) {
    if (best.known === widest) break;
    const known = isWide(row) ? new Set(row.filter(isKnownHeader)).size : 0;
    // One word of ours in a row with numbers is a club called Nacional or a position called Defensa.
    const isData = known === 1 && index > best.index && row.some((cell) => DATUM.test(cell));
    if (known > best.known && !isData) best = { index, known };
  }
  return best;
}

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

/** R writes row numbers with no header above them. */
function hasRowNames(header: readonly string[], body: readonly (readonly string[])[]): boolean {
  const rows = body.filter((row) => row.some(isFilled));
  return (
    rows.length > 1 &&
    rows.every((row, at) => row.length === header.length + 1 && row[0] === String(at + 1)) &&
    rows.some((row) => isFilled(row.at(-1) ?? ''))
  );
}

export function checkCellLengths({ headers, rows, lines }: Table): void {
  const isLong = (cell: string) => cell.length > MAX_CELL_LENGTH;
  const at = rows.findIndex((row) => row.some(isLong));
  const column = rows[at]?.findIndex(isLong) ?? 0;
  checkCellLength(rows[at]?.[column]?.length ?? 0, { line: lines[at], column: headers[column] });
}

/** Finds the header, and drops titles, empty rows and repeated headers. */
export function tableOf(name: string, grid: Grid): Table {
  const { index, known } = findHeaderRow(grid.rows);
  const first = grid.rows[index] ?? [];
  const isHeaderless = known === 0 && grid.rows.length > 1 && isRecord(first);
  const start = isHeaderless ? index : index + 1;
  const shifted = hasRowNames(first, grid.rows.slice(start, start + HEADER_SEARCH_ROWS));
  const headers = distinctHeaders(isHeaderless ? first.map(() => '') : shifted ? ['', ...first] : first);
  const headings = grid.rows.slice(Math.max(0, start - 2), start).filter((row) => row.some(isFilled));

  const isHeading = (row: readonly string[]) => headings.some((heading) => repeats(row, heading));

  checkCells(grid.rows.length * headers.length);
  const rows: string[][] = [];
  const lines: number[] = [];
  const flaws = new Map(grid.flaws);
  const shortLines: number[] = [];
  for (let at = start; at < grid.rows.length; at++) {
    const row = grid.rows[at];
    if (!row?.some(isFilled) || isHeading(row)) continue;
    const line = grid.lineOf(at);
    const isLone = !(row[0] && row[1]) && countFilled(row) === 1;
    const remark = isLone ? remarkIn(row, line) : undefined;
    if (remark) flaws.set(line, remark);
    if (row.length < headers.length) shortLines.push(line);
    if (row.length > headers.length && row.splice(headers.length).some(isFilled)) {
      flaws.set(line, {
        line,
        check: `more cells than the ${headers.length} headers`,
        mend: 'Put quotation marks around cells that hold the separator.',
        lost: 'row',
      });
    }
    while (row.length < headers.length) row.push('');
    rows.push(row);
    lines.push(line);
  }
  if (shortLines.length <= Math.max(1, rows.length * RAGGED_SHARE)) {
    for (const line of shortLines.filter((short) => !flaws.has(short))) {
      const check = `fewer cells than the ${headers.length} headers`;
      flaws.set(line, note(check, 'Check that no cell is left out and that the file is whole.', { line }));
    }
  }
  return { name, headers, headerLine: grid.lineOf(index), rows, lines, flaws };
}
