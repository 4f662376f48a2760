import Papa from 'papaparse';
import { commonest } from '../../model/collections.ts';
import { isKnownHeader } from '../columns/vocabulary.ts';
import type { Flaw } from '../flaw.ts';
import { findHeaderRow, HEADER_SEARCH_ROWS } from '../tables/header-rows.ts';
import { type Grid, type Table, tableOf } from '../tables/table.ts';

export const SEPARATORS: readonly string[] = [',', ';', '\t', '|'];

/** Stands in for the separator of a file with one column, whose commas belong to the names. */
const NO_SEPARATOR = '\u0001';

/** Enough text for the header and some rows of the widest real tables. */
const PREVIEW_LENGTH = 64_000;

/** Excel's way to state the separator, on a line of its own. */
const SEP_LINE = /^"?sep=(.)"?[,;\t]*(?=\n|$)/i;

function parse(text: string, delimiter: string, preview = 0) {
  return Papa.parse<string[]>(text, { delimiter, newline: '\n', preview });
}

function detectSeparator(text: string): string {
  const preview = text.slice(0, PREVIEW_LENGTH);
  const trials = SEPARATORS.filter((separator) => preview.includes(separator)).map((separator) => {
    const rows = parse(preview, separator, HEADER_SEARCH_ROWS).data;
    const { index, known } = findHeaderRow(rows);
    const width = rows[index]?.length ?? 0;
    const usualWidth = commonest(rows.slice(index).map((row) => row.length));
    const even = width > 1 ? rows.filter((row) => row.length === usualWidth).length : 0;
    return { separator, known, width, even };
  });
  const [best] = trials.sort((a, b) => b.known - a.known || b.even - a.even || b.width - a.width);
  return best && best.width > 1 ? best.separator : NO_SEPARATOR;
}

function countLineEnds(text: string): number {
  let count = 0;
  for (let at = text.indexOf('\n'); at >= 0; at = text.indexOf('\n', at + 1)) count++;
  return count;
}

/** A quoted cell may run over several lines, and then rows and lines part ways. */
function numberLines(text: string, rows: readonly string[][]): Grid['lineOf'] {
  if (!text.includes('"') || countLineEnds(text) < rows.length) return (row) => row + 1;
  let next = 1;
  const lines = rows.map((row) => {
    const line = next;
    next += row.reduce((sum, cell) => sum + countLineEnds(cell), 1);
    return line;
  });
  return (row) => lines[row] ?? next;
}

/** One stray quotation mark would swallow the rows after it, so such a file is read a line at a time. */
function gridByLine(text: string, separator: string): Grid {
  const flaws = new Map<number, Flaw>();
  const rows = text.split('\n').map((line, at) => {
    if (!line.includes('"')) return line.split(separator);
    const { data, errors } = parse(line, separator);
    if (errors.length === 0) return data[0] ?? [];
    const cells = line.split(separator);
    if (cells.some((cell) => cell.split('"').length % 2 === 0)) {
      flaws.set(at + 1, {
        line: at + 1,
        check: 'a quotation mark is not closed',
        mend: 'Close it, or remove it.',
        lost: 'row',
      });
    }
    return cells;
  });
  return { rows, lineOf: (row) => row + 1, flaws };
}

/** A spreadsheet that did not split the lines saves some of them as one quoted cell. */
function splitQuotedLines(rows: string[][], separator: string): void {
  const width = rows[findHeaderRow(rows).index]?.length;
  rows.forEach((row, at) => {
    if (row.length > 1 || !row[0]?.includes(separator)) return;
    const [cells, ...more] = parse(row[0], separator).data;
    if (cells && cells.length === width && more.length === 0) rows[at] = cells;
  });
}

/** A last line that lacks both its end and some cells is where a download stopped. */
function withCutLine(grid: Grid, text: string): Grid {
  const { rows } = grid;
  const last = rows.length - 1;
  const width = rows[last - 1]?.length ?? 0;
  const isCut = !text.endsWith('\n') && (rows[last]?.length ?? 0) < width;
  if (!isCut || rows.slice(-HEADER_SEARCH_ROWS, -1).some((row) => row.length !== width)) return grid;
  const line = grid.lineOf(last);
  const flaw: Flaw = {
    line,
    check: 'the last line is cut short',
    mend: 'Check that the file is whole.',
    lost: 'row',
  };
  return { ...grid, flaws: new Map(grid.flaws).set(line, flaw) };
}

/**
 * A spreadsheet that opens a CSV with the wrong separator puts each line into one cell, and saves it so.
 * Gives those lines back as text, where a table is like that.
 */
function linesInOneCell({ headers, headerLine = 1, rows, lines }: Table): string | undefined {
  const [header = '', ...others] = headers;
  const knownParts = header.split(/[,;\t|]/).filter(isKnownHeader);
  if (knownParts.length < 2 || others.some(isKnownHeader) || isKnownHeader(header)) return undefined;
  if (rows.some((row) => row.slice(1).some(Boolean))) return undefined;
  const text = new Array<string>(headerLine).fill('');
  text[headerLine - 1] = header;
  rows.forEach((row, at) => (text[(lines[at] ?? 1) - 1] = row[0] ?? ''));
  return `${text.join('\n')}\n`;
}

/** A space between the separator and an opening quotation mark would leave the cell unquoted. */
function withQuotesClosedUp(text: string, separator: string): string {
  const mark = `\\u${separator.charCodeAt(0).toString(16).padStart(4, '0')}`;
  return text.replace(new RegExp(`(?<=^|${mark}) *("[^"]*(?:""[^"]*)*")`, 'gm'), '$1');
}

export function readDelimited(written: string, given?: string): { table: Table; separator: string } {
  let text = written.includes('\r') ? written.replace(/\r\r\n|\r\n?/g, '\n') : written;
  const stated = SEP_LINE.exec(text);
  if (stated) text = text.slice(stated[0].length);
  const separator = given ?? stated?.[1] ?? detectSeparator(text);
  if (separator !== '\t' && text.includes(`"${separator} "`)) text = withQuotesClosedUp(text, separator);
  const { data, errors } = parse(text, separator);
  if (text.includes('\n"')) splitQuotedLines(data, separator);
  const grid =
    errors.length > 0 ? gridByLine(text, separator) : { rows: data, lineOf: numberLines(text, data) };
  return {
    table: tableOf('', withCutLine(grid, text)),
    separator: separator === NO_SEPARATOR ? ',' : separator,
  };
}

/** The table that was meant, where each of its lines stands in one cell. */
export function withLinesSplit(table: Table): Table {
  const text = linesInOneCell(table);
  return text === undefined ? table : { ...readDelimited(text).table, name: table.name };
}
