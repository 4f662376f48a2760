import { fileFlaw, Refusal } from './flaw.ts';

const MEGABYTE = 1_000_000;

/** A million rows of players take about 80 MB, and JavaScript engines hold no text beyond 536 MB. */
export const MAX_FILE_BYTES = 500 * MEGABYTE;

/** Three times what a spreadsheet's cell can hold. */
export const MAX_CELL_LENGTH = 100_000;

/** The longest full names have about 80 letters, and comparing two takes the product of their lengths. */
export const MAX_NAME_LENGTH = 200;

/** Beyond this a list of failures helps nobody, and would take more memory than the file. */
export const MAX_PROBLEMS = 100_000;

const EXPORT_LESS = 'Split it, or export only the players, teams or matches.';

export const UNPACK = 'Unpack it, and add the files themselves.';

function limit(most: number, check: (most: number) => string, mend = EXPORT_LESS) {
  return (found: number, place?: { line?: number; column?: string }): void => {
    if (found > most) throw new Refusal(check(most), mend, place);
  };
}

function largerThan(bytes: number): string {
  return `larger than the limit of ${bytes / MEGABYTE} MB`;
}

/** For those who can tell before they have the bytes. */
export const TOO_LARGE = fileFlaw(`the file is ${largerThan(MAX_FILE_BYTES)}`, EXPORT_LESS);

export const checkFileSize = limit(MAX_FILE_BYTES, () => TOO_LARGE.check);

export const checkUnpackedFile = limit(MAX_FILE_BYTES, (most) => `unpacked, a file is ${largerThan(most)}`);

/** For all that one archive holds. A season of event files unpacks to about 700 MB. */
export const checkUnpackedSize = limit(
  1000 * MEGABYTE,
  (most) => `unpacked, the archive is ${largerThan(most)}`,
);

/** Ten seasons of line-ups from five leagues are 18,000 files. */
export const checkArchiveFiles = limit(
  50_000,
  (most) => `the archive holds more files than the limit of ${most}`,
);

/** A gzipped file in a zip in a zip is three deep. */
export const checkArchiveDepth = limit(
  4,
  (most) => `archives are nested deeper than the limit of ${most}`,
  UNPACK,
);

/** The deepest native format nests 10 levels. */
export const checkNesting = limit(
  100,
  (most) => `nested deeper than the limit of ${most} levels`,
  'Export a plain list of records.',
);

/** Browsers stop at 512, but pages leave elements open that a browser would close. */
export const checkHtmlNesting = limit(
  5000,
  (most) => `the page is nested deeper than the limit of ${most} levels`,
  'Copy its table in a browser, and paste that.',
);

export const checkCellLength = limit(
  MAX_CELL_LENGTH,
  (most) => `a cell is longer than the limit of ${most} characters`,
  'Shorten the cell, or look there for a quotation mark that is not closed.',
);

/** As many as a spreadsheet has. */
export const checkColumns = limit(
  16_384,
  (most) => `more columns than the limit of ${most}`,
  'Export one record to a row.',
);

/** A million rows of a hundred columns. Sheets, JSON and Parquet can describe far more in a few bytes. */
export const checkCells = limit(100_000_000, (most) => `more cells than the limit of ${most}`);

/** A line-up has a few hundred. Files with millions hold tracking data, and would fill the memory. */
export const checkXmlElements = limit(
  2_000_000,
  (most) => `more XML elements than the limit of ${most}`,
  'Add the line-up or metadata file, not the tracking data.',
);

/** JSON Lines with more is not worth saving line by line. */
export const checkDamagedLines = limit(
  1000,
  (most) => `more damaged lines than the limit of ${most}`,
  'Download or export the file again.',
);
