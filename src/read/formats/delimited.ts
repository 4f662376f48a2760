import Papa from 'papaparse';
import { commonest } from '../../model/collections.ts';
import { isKnownHeader } from '../columns/vocabulary.ts';
import { type Flaw, rowFlaw } from '../flaw.ts';
import { findHeaderRow, HEADER_SEARCH_ROWS } from '../tables/header-rows.ts';
import { type SourceTable, tableOf } from '../tables/table.ts';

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

/** So many lines are parsed at a time. Their rows are then in the columns, and gone before they cost the collector much. */
const LINES_AT_A_TIME = 500;

/** A piece of a text file, with the line that each of its rows starts on. */
interface Piece {
  readonly rows: string[][];
  readonly lines: readonly number[];
  readonly flaws?: ReadonlyMap<number, Flaw>;
}

class StrayQuote extends Error {}

/** Each piece starts at the line end before it, which gives one empty row too many. */
function* piecesOf(text: string, separator: string): Generator<Piece> {
  const hasQuotedLines = text.includes('\n"');
  let width: number | undefined;
  for (let start = 0, end = 0, line = 1; start < text.length; start = end) {
    let count = 0;
    for (; count < LINES_AT_A_TIME && end >= 0; count++) end = text.indexOf('\n', end + 1);
    let parsed = end < 0 ? undefined : parse(text.slice(start, end), separator);
    // The cut may have fallen within a quoted cell.
    if (parsed?.errors.length !== 0) parsed = parse(text.slice(start, (end = text.length)), separator);
    if (parsed.errors.length > 0) throw new StrayQuote();
    const rows = parsed.data.slice(start === 0 ? 0 : 1);
    width ??= rows[findHeaderRow(rows).index]?.length;
    const isPlain = end < text.length && rows.length === count && start > 0;
    const lines = rows.map((row) => {
      const own = line++;
      if (!isPlain) for (const cell of row) if (cell.includes('\n')) line += cell.split('\n').length - 1;
      return own;
    });
    yield {
      rows: hasQuotedLines ? rows.map((row) => withQuotedLineSplit(row, separator, width)) : rows,
      lines,
    };
  }
}

/** A spreadsheet that did not split the lines saves some of them as one quoted cell. */
function withQuotedLineSplit(row: string[], separator: string, width: number | undefined): string[] {
  if (row.length > 1 || !row[0]?.includes(separator)) return row;
  const [cells, ...more] = parse(row[0], separator).data;
  return cells && cells.length === width && more.length === 0 ? cells : row;
}

/** One stray quotation mark would swallow the rows after it, so such a file is read a line at a time. */
function byLine(text: string, separator: string): Piece {
  const flaws = new Map<number, Flaw>();
  const rows = text.split('\n').map((written, at) => {
    if (!written.includes('"')) return written.split(separator);
    const { data, errors } = parse(written, separator);
    if (errors.length === 0) return data[0] ?? [];
    const [cells, line] = [written.split(separator), at + 1];
    if (cells.some((cell) => cell.split('"').length % 2 === 0))
      flaws.set(line, rowFlaw('a quotation mark is not closed', 'Close it, or remove it.', { line }));
    return cells;
  });
  return { rows, lines: rows.map((_, at) => at + 1), flaws };
}

function tableOfPieces(pieces: Iterable<Piece>, isEnded: boolean): SourceTable {
  const lines: number[] = [];
  const flaws = new Map<number, Flaw>();
  function* rows(): Generator<string[]> {
    let last: string[][] = [];
    for (const piece of pieces) {
      for (const line of piece.lines) lines.push(line);
      piece.flaws?.forEach((flaw, line) => flaws.set(line, flaw));
      last = last.concat(piece.rows).slice(-HEADER_SEARCH_ROWS);
      yield* piece.rows;
    }
    // A last line that lacks both its end and some cells is where a download stopped.
    const [line = 0, cells = 0, width = 0] = [lines.at(-1), last.pop()?.length, last.at(-1)?.length];
    if (!isEnded && cells < width && last.every((row) => row.length === width))
      flaws.set(line, rowFlaw('the last line is cut short', 'Check that the file is whole.', { line }));
  }
  return tableOf('', rows(), lines, flaws);
}

function tableOfText(text: string, separator: string): SourceTable {
  try {
    return tableOfPieces(piecesOf(text, separator), text.endsWith('\n'));
  } catch (error) {
    if (!(error instanceof StrayQuote)) throw error;
    return tableOfPieces([byLine(text, separator)], text.endsWith('\n'));
  }
}

/**
 * A spreadsheet that opens a CSV with the wrong separator puts each line into one cell, and saves it so.
 * Gives those lines back as text, where a table is like that.
 */
function linesInOneCell({ headers, headerLine = 1, rows, lines }: SourceTable): string | undefined {
  const [header = '', ...others] = headers;
  const knownParts = header.split(/[,;\t|]/).filter(isKnownHeader);
  if (knownParts.length < 2 || others.some(isKnownHeader) || isKnownHeader(header)) return undefined;
  if (others.some((_, at) => rows.texts(at + 1).some(Boolean))) return undefined;
  const text = new Array<string>(headerLine).fill('');
  text[headerLine - 1] = header;
  lines.forEach((line, at) => (text[line - 1] = rows.cell(at, 0)));
  return `${text.join('\n')}\n`;
}

/** A space between the separator and an opening quotation mark would leave the cell unquoted. */
function withQuotesClosedUp(text: string, separator: string): string {
  const mark = `\\u${separator.charCodeAt(0).toString(16).padStart(4, '0')}`;
  return text.replace(new RegExp(`(?<=^|${mark}) *("[^"]*(?:""[^"]*)*")`, 'gm'), '$1');
}

export function readDelimited(written: string, given?: string): { table: SourceTable; separator: string } {
  let text = written.includes('\r') ? written.replace(/\r\r\n|\r\n?/g, '\n') : written;
  const stated = SEP_LINE.exec(text);
  if (stated) text = text.slice(stated[0].length);
  const separator = given ?? stated?.[1] ?? detectSeparator(text);
  if (separator !== '\t' && text.includes(`"${separator} "`)) text = withQuotesClosedUp(text, separator);
  return { table: tableOfText(text, separator), separator: separator === NO_SEPARATOR ? ',' : separator };
}

/** The table that was meant, where each of its lines stands in one cell. */
export function withLinesSplit(table: SourceTable): SourceTable {
  const text = linesInOneCell(table);
  return text === undefined ? table : { ...readDelimited(text).table, name: table.name };
}
