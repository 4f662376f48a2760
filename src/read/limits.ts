import { Refusal } from './flaw.ts';

const MEGABYTE = 1_000_000;

/** A million rows of players take about 80 MB, and JavaScript engines hold no text beyond 536 MB. */
export const MAX_FILE_BYTES = 500 * MEGABYTE;

/** For all that one archive holds. A season of event files unpacks to about 700 MB. */
const MAX_UNPACKED_BYTES = 1000 * MEGABYTE;

/** Ten seasons of line-ups from five leagues are 18,000 files. */
const MAX_ARCHIVE_FILES = 50_000;

/** A gzipped file in a zip in a zip is three deep. */
const MAX_ARCHIVE_DEPTH = 4;

/** The deepest native format nests 10 levels. */
const MAX_NESTING = 100;

/** Browsers stop at 512, but pages leave elements open that a browser would close. */
const MAX_HTML_NESTING = 5000;

/** Three times what a spreadsheet's cell can hold. */
export const MAX_CELL_LENGTH = 100_000;

/** The longest full names have about 80 letters, and comparing two takes the product of their lengths. */
export const MAX_NAME_LENGTH = 200;

/** As many as a spreadsheet has. */
const MAX_COLUMNS = 16_384;

/** A million rows of a hundred columns. Sheets, JSON and Parquet can describe far more in a few bytes. */
const MAX_CELLS = 100_000_000;

/** A line-up has a few hundred. Files with millions hold tracking data, and would fill the memory. */
const MAX_XML_ELEMENTS = 2_000_000;

/** Beyond this a list of failures helps nobody, and would take more memory than the file. */
export const MAX_PROBLEMS = 100_000;

/** JSON Lines with more is not worth saving line by line. */
const MAX_DAMAGED_LINES = 1000;

const EXPORT_LESS = 'Split it, or export only the players, teams or matches.';

function limit(most: number, check: string, mend: string) {
  return (found: number, place?: { line?: number; column?: string }): void => {
    if (found > most) throw new Refusal(check, mend, place);
  };
}

/** For those who can tell before they have the bytes. */
export const TOO_LARGE = {
  check: `the file is larger than the limit of ${MAX_FILE_BYTES / MEGABYTE} MB`,
  mend: EXPORT_LESS,
  lost: 'file',
} as const;

export const checkFileSize = limit(MAX_FILE_BYTES, TOO_LARGE.check, TOO_LARGE.mend);

export const checkUnpackedFile = limit(
  MAX_FILE_BYTES,
  `unpacked, a file is larger than the limit of ${MAX_FILE_BYTES / MEGABYTE} MB`,
  EXPORT_LESS,
);

export const checkUnpackedSize = limit(
  MAX_UNPACKED_BYTES,
  `unpacked, the archive is larger than the limit of ${MAX_UNPACKED_BYTES / MEGABYTE} MB`,
  EXPORT_LESS,
);

export const checkArchiveFiles = limit(
  MAX_ARCHIVE_FILES,
  `the archive holds more files than the limit of ${MAX_ARCHIVE_FILES}`,
  EXPORT_LESS,
);

export const checkArchiveDepth = limit(
  MAX_ARCHIVE_DEPTH,
  `archives are nested deeper than the limit of ${MAX_ARCHIVE_DEPTH}`,
  'Unpack it, and add the files themselves.',
);

export const checkNesting = limit(
  MAX_NESTING,
  `nested deeper than the limit of ${MAX_NESTING} levels`,
  'Export a plain list of records.',
);

export const checkHtmlNesting = limit(
  MAX_HTML_NESTING,
  `the page is nested deeper than the limit of ${MAX_HTML_NESTING} levels`,
  'Copy its table in a browser, and paste that.',
);

export const checkCellLength = limit(
  MAX_CELL_LENGTH,
  `a cell is longer than the limit of ${MAX_CELL_LENGTH} characters`,
  'Shorten the cell, or look there for a quotation mark that is not closed.',
);

export const checkColumns = limit(
  MAX_COLUMNS,
  `more columns than the limit of ${MAX_COLUMNS}`,
  'Export one record to a row.',
);

export const checkCells = limit(MAX_CELLS, `more cells than the limit of ${MAX_CELLS}`, EXPORT_LESS);

export const checkXmlElements = limit(
  MAX_XML_ELEMENTS,
  `more XML elements than the limit of ${MAX_XML_ELEMENTS}`,
  'Add the line-up or metadata file, not the tracking data.',
);

export const checkDamagedLines = limit(
  MAX_DAMAGED_LINES,
  `more damaged lines than the limit of ${MAX_DAMAGED_LINES}`,
  'Download or export the file again.',
);
