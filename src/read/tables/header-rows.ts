/** Where a grid's headers are: in one row or over several, and perhaps with none above the first column. */
import { commonest, range } from '../../model/collections.ts';
import { keyOfHeader } from '../columns/header-key.ts';
import { looksLikePerson, namesClubs } from '../columns/looks.ts';
import { HEADERS, isKnownHeader } from '../columns/vocabulary.ts';
import { BARE_NAMES, ID } from '../columns/words.ts';

type Row = readonly string[];

/** How far down the header row is looked for. */
export const HEADER_SEARCH_ROWS = 40;

/** pandas writes a row for each level of its columns, and one more for the names of its index. */
const MOST_FURTHER_ROWS = 2;

/** How many rows from the top `headerOf` looks at. */
export const HEADER_REACH = 2 * HEADER_SEARCH_ROWS + MOST_FURTHER_ROWS;

const DATUM = /^\s*(\d+([./-]\d+)*)\s*$/;

export function isFilled(cell: string): boolean {
  return cell.trim() !== '';
}

export function countFilled(row: readonly string[]): number {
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

/** Empty where pandas has made up a name for a cell that was. */
function labelOf(cell = ''): string {
  return /^Unnamed: \d+(_level_\d+)?$/.test(cell) ? '' : cell.trim();
}

/** Whether it is a header that we know, and no heading that stands over the next column too. */
function headsValues(header: Row, at: number): boolean {
  const [before, own = '', after] = [header[at - 1], header[at], header[at + 1]];
  return isKnownHeader(own) && own !== before && own !== after && after?.trim() !== '';
}

/** Whether a row under the header goes on with it: it fills its gaps, and has no value under a header that we know. */
function continues(row: Row, header: Row): boolean {
  const places = range(Math.max(row.length, header.length));
  const hasGaps = places.some(
    (at) => !labelOf(header[at]) || !labelOf(row[at]) || header[at] === header[at - 1],
  );
  const isLabel = (at: number) => {
    const cell = labelOf(row[at]);
    if (!cell || isKnownHeader(cell) || cell === labelOf(header[at])) return true;
    return headsValues(header, at) ? /^\(.*\)$/.test(cell) : !DATUM.test(cell);
  };
  return hasGaps && countFilled(row) > 0 && places.every(isLabel);
}

/** Those of the next rows that are headers too: up to the last with a header that we know, or with nothing under ours. */
function rowsBelow(main: Row, next: readonly Row[]): Row[] {
  const stop = next.findIndex((row) => !continues(row, main));
  const open = main.length > 1 ? next.slice(0, stop < 0 ? undefined : stop) : [];
  const ours = range(main.length).filter((at) => headsValues(main, at));
  const isHeader = (row: Row) =>
    row.some((cell, at) => cell !== main[at] && (isKnownHeader(cell) || cell.startsWith('('))) ||
    (countFilled(row) > 1 &&
      ours.length > 0 &&
      ours.every((at) => !labelOf(row[at]) || row[at] === main[at]));
  return open.slice(0, open.findLastIndex(isHeader) + 1);
}

/** A heading stands for the empty cells to its right too, as a merged cell does. */
function spread(row: Row, width: number): string[] {
  let last = '';
  return range(width).map((at) => (row[at]?.trim() ? (last = labelOf(row[at])) : last));
}

/** A column goes by its lowest label that we know, with the heading above that where the two say more: "Home Team". */
function joinLevels(levels: readonly Row[], main: Row): string[] {
  const width = Math.max(main.length, ...levels.map((row) => row.findLastIndex(isFilled) + 1));
  const headings = levels.map((row) => spread(row, width));
  return range(width).map((at) => {
    const labels = levels.map((row) => labelOf(row[at]));
    const level = labels.findLastIndex(isKnownHeader);
    const own = labelOf(main[at]);
    const isOutweighed = level < levels.indexOf(main) && own !== '';
    const label = (isOutweighed ? own : labels[level]) ?? (own || labels.findLast(Boolean));
    if (label === undefined) return main[at] ?? '';
    const joined = headings
      .slice(0, labels.lastIndexOf(label))
      .map((row) => `${row[at] ?? ''} ${label}`.trim());
    return joined.findLast((both) => both !== label && isKnownHeader(both)) ?? label;
  });
}

const WORDY = new Set([
  ...BARE_NAMES,
  ...['player_name', 'team_name', 'nationality', 'position', 'home_team_name', 'away_team_name'].flatMap(
    (field) => HEADERS[field] ?? [],
  ),
]);
const NUMERIC = new Set([
  ...ID,
  ...['age', 'birth_date', 'jersey_number', 'match_date', 'height'].flatMap((field) => HEADERS[field] ?? []),
]);

/** How many cells are words under a header for words, or have digits under one for numbers. */
function fitOf(header: Row, rows: readonly Row[]): number {
  return header.map(keyOfHeader).reduce((sum, key, at) => {
    const wanted = WORDY.has(key) ? /^\D+$/ : NUMERIC.has(key) ? /\d/ : undefined;
    return sum + rows.filter((row) => wanted?.test(row[at] ?? '')).length;
  }, 0);
}

/** R and pandas may write each row's number or name with no header above it. */
function hasRowNames(header: Row, body: readonly Row[]): boolean {
  const rows = body.filter((row) => row.some(isFilled));
  const longer = rows.filter((row) => row.length === header.length + 1);
  if (longer.length < Math.max(2, rows.length * 0.8) || !longer.some((row) => isFilled(row.at(-1) ?? '')))
    return false;
  const gain = fitOf(['', ...header], longer) - fitOf(header, longer);
  // "Okoro, Ada" without quotation marks makes every row a cell longer too.
  const isSplit = longer.every((row) => row.filter((cell) => cell.startsWith(' ')).length === 1);
  const steps = new Set(longer.map((row, at) => Number(row[0]) - at));
  return !isSplit && (gain > 0 || (gain === 0 && steps.size === 1 && !steps.has(NaN)));
}

export interface Header {
  /** One for each column, empty where it has none. */
  readonly cells: Row;
  /** The row with most of them, and the first row of records. */
  readonly index: number;
  readonly start: number;
  /** The rows that are dropped where they come again. */
  readonly headings: readonly Row[];
}

export function headerOf(rows: readonly Row[]): Header {
  const { index, known } = findHeaderRow(rows);
  const main = rows[index] ?? [];
  const above = rows.slice(Math.max(0, index - MOST_FURTHER_ROWS), index).filter((row) => row.some(isFilled));
  if (known === 0 && rows.length > 1 && isRecord(main))
    return { cells: main.map(() => ''), index, start: index, headings: above };

  const below = rowsBelow(main, rows.slice(index + 1, index + 1 + MOST_FURTHER_ROWS));
  const start = index + 1 + below.length;

  // A title or a line such as "Season, 2024" heads no columns.
  const levels = [
    ...above.filter(
      (row) => row.length >= main.length - 1 && countFilled(row) > 1 && !row.some((cell) => DATUM.test(cell)),
    ),
    main,
    ...below,
  ];
  const cells = levels.length > 1 ? joinLevels(levels, main) : main;
  const isShifted = hasRowNames(cells, rows.slice(start, start + HEADER_SEARCH_ROWS));
  return { cells: isShifted ? ['', ...cells] : cells, index, start, headings: [...above, main, ...below] };
}
