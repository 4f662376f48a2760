import { compareText } from '../../model/order.ts';
import type { ProviderRecord, SourceRow } from '../../model/record.ts';
import type { FileReport, ReadOptions } from '../../model/source.ts';
import { fileFlaw, type Flaw } from '../flaw.ts';

/** What one file gave. */
export interface FileReading {
  readonly report: FileReport;
  /** By object type. */
  readonly records: ReadonlyMap<string, readonly ProviderRecord[]>;
  readonly setAside: readonly SourceRow[];
}

export type FileName = Pick<FileReport, 'source' | 'file'>;

export const NO_USABLE_ROW = fileFlaw(
  'no row can be used',
  'Mend the rows that are listed, or correct the columns.',
);

/** A report, with whatever is not known left empty. */
export function reportOf(
  { source, file }: FileName,
  known: Partial<FileReport>,
  flaws: readonly Flaw[],
): FileReport {
  return {
    source,
    file,
    format: 'unknown',
    native: false,
    counts: {},
    rowsRead: 0,
    rowsSetAside: 0,
    conventions: {},
    sheets: [],
    columns: [],
    fieldChoices: [],
    repairs: [],
    ...known,
    providers: known.providers?.toSorted(compareText) ?? [],
    problems: flaws.map((flaw) => ({ file, ...flaw })),
  };
}

export function lostFile(
  name: FileName,
  flaws: readonly Flaw[],
  known: Partial<FileReport> = {},
): FileReading {
  return { report: reportOf(name, known, flaws), records: new Map(), setAside: [] };
}

export function withProvidersRenamed(reading: FileReading, renamed: ReadOptions['renamed']): FileReading {
  if (!renamed) return reading;
  const names = new Map(Object.entries(renamed));
  const nameOf = (provider: string): string => names.get(provider) ?? provider;
  const { report, records } = reading;
  return {
    ...reading,
    report: { ...report, providers: report.providers.map(nameOf).sort(compareText) },
    records: new Map(
      Array.from(records, ([type, own]) => [
        type,
        own.map((one) => ({ ...one, provider: nameOf(one.provider) })),
      ]),
    ),
  };
}
