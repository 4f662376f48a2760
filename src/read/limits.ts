import { Refusal } from './flaw.ts';

const MEGABYTE = 1_000_000;

/** A million rows of players take about 80 MB, and JavaScript engines hold no text beyond 536 MB. */
export const MAX_FILE_BYTES = 500 * MEGABYTE;

/** For all that one archive holds. A season of event files unpacks to about 700 MB. */
export const MAX_UNPACKED_BYTES = 1000 * MEGABYTE;

/** Ten seasons of line-ups from five leagues are 18,000 files. */
export const MAX_ARCHIVE_FILES = 50_000;

/** A workbook, gzipped, in a zip, in a zip. */
export const MAX_ARCHIVE_DEPTH = 4;

/** The deepest native format nests 10 levels. */
export const MAX_NESTING = 100;

/** Three times what a spreadsheet's cell can hold. */
export const MAX_CELL_LENGTH = 100_000;

/** As many as a spreadsheet has. */
export const MAX_COLUMNS = 16_384;

/** Beyond this a list of failures helps nobody, and would take more memory than the file. */
export const MAX_PROBLEMS = 100_000;

export function checkSize(bytes: number, limit: number, what: string): void {
  if (bytes <= limit) return;
  throw new Refusal(
    `${what} is larger than the limit of ${limit / MEGABYTE} MB`,
    'Split it, or export only the players, teams or matches.',
  );
}

export function checkNesting(depth: number): void {
  if (depth <= MAX_NESTING) return;
  throw new Refusal(
    `nested deeper than the limit of ${MAX_NESTING} levels`,
    'Export a plain list of records.',
  );
}

export function checkColumns(count: number): void {
  if (count <= MAX_COLUMNS) return;
  throw new Refusal(`more columns than the limit of ${MAX_COLUMNS}`, 'Export one record to a row.');
}
