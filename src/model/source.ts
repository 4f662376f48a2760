import type { Problem } from './problem.ts';
import type { Records, SourceRow } from './record.ts';

export type DateOrder = 'day-first' | 'month-first';

/** The analyst's corrections to how a file is read. Whatever is left out is inferred. */
export interface ReadOptions {
  readonly provider?: string;
  /** New names for the providers of a file that holds several. */
  readonly renamed?: Readonly<Record<string, string>>;
  readonly type?: string;
  readonly encoding?: string;
  readonly separator?: string;
  readonly sheet?: string;
  readonly dateOrder?: DateOrder;
  /** An IANA zone. Timestamps that state their own zone are dated in this one. */
  readonly timeZone?: string;
  /** Whose squad or list of matches it is, where no column says so. */
  readonly team?: string;
  /** Header to field. `id` is the record's id, and null leaves the column unused. */
  readonly columns?: Readonly<Record<string, string | null>>;
}

export interface SourceFile {
  readonly name: string;
  readonly bytes: Uint8Array;
  readonly options?: ReadOptions;
}

export interface ColumnReport {
  readonly header: string;
  /** One of the report's `fieldChoices`, or null where the column is unused. */
  readonly field: string | null;
  readonly samples: readonly string[];
}

/** One kind of repair in one column, with its first instance. */
export interface Repair {
  readonly title: string;
  readonly column: string;
  readonly count: number;
  readonly example: { readonly line: number; readonly before: string; readonly after: string };
}

/** A reading that is unlikely to be what the file means. */
export interface Doubt extends Problem {
  /** The likeliest mend, where one is known. */
  readonly correction?: ReadOptions;
}

/** How one file was read. An archive gives a report for each file inside it. */
export interface FileReport {
  /** The name of the `SourceFile`. */
  readonly source: string;
  /** As in `Origin.file`: the source's name, followed by the path inside it where it is an archive. */
  readonly file: string;
  /** "CSV", "xlsx", "StatsBomb line-ups". */
  readonly format: string;
  /** A provider's own format, whose columns cannot be remapped. */
  readonly native: boolean;
  readonly providers: readonly string[];
  /** Records by object type. */
  readonly counts: Readonly<Record<string, number>>;
  readonly rowsRead: number;
  readonly rowsSetAside: number;
  /** The conventions that applied, whether inferred or given. */
  readonly conventions: Omit<ReadOptions, 'provider' | 'renamed' | 'columns'>;
  readonly sheets: readonly string[];
  readonly columns: readonly ColumnReport[];
  /** What a column of this file can be mapped to. */
  readonly fieldChoices: readonly { readonly field: string; readonly label: string }[];
  readonly repairs: readonly Repair[];
  readonly problems: readonly Problem[];
  /** Where few of its rows could be used. */
  readonly doubt?: Doubt;
}

export interface Reading {
  readonly records: Records;
  readonly reports: readonly FileReport[];
  /** Rows that belong to no record, with no values, so that a file can be exported whole. */
  readonly setAside: readonly SourceRow[];
}
