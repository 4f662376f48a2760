import { groupBy } from '../model/collections.ts';
import type { Outcome } from '../model/problem.ts';
import { builtInSchemas } from '../model/schemas.ts';
import type { Reading, SourceFile } from '../model/source.ts';
import { unpack } from './files/unpack.ts';
import { withProvidersRenamed } from './reports/file-reading.ts';
import { flawOf } from './flaw.ts';
import { open } from './formats/open.ts';
import { mergeRecords } from './records/merge.ts';
import { openFiles, readNative, type ReadSettings } from './source.ts';

export { SEPARATORS } from './formats/delimited.ts';
export { ENCODINGS, labelOf } from './formats/encoding.ts';
export { createReadCache, type ReadSettings } from './source.ts';

/** Reads tables, archives and providers' own files into records. A file that cannot be read costs only itself. */
export async function readFiles(
  files: readonly SourceFile[],
  { schemas = builtInSchemas, ...settings }: Partial<ReadSettings> = {},
): Promise<Reading> {
  const opened = await openFiles(files, { schemas, ...settings });
  const renamed = new Map(files.map(({ name, options }) => [name, options?.renamed]));
  const readings = (await readNative(opened, schemas)).map((reading) =>
    withProvidersRenamed(reading, renamed.get(reading.report.source)),
  );
  const { records, warnings } = mergeRecords(readings, schemas);
  const warningsOf = groupBy(warnings, ({ file }) => file);
  return {
    records,
    reports: readings.map(({ report }) => {
      const more = warningsOf.get(report.file);
      return more ? { ...report, problems: [...report.problems, ...more] } : report;
    }),
    setAside: readings.flatMap(({ setAside }) => setAside),
  };
}

export interface PlainTable {
  /** The sheet, or the path to a list in JSON. Empty where the file is one table. */
  readonly name: string;
  readonly headers: readonly string[];
  readonly rows: readonly { readonly line: number; readonly cells: readonly string[] }[];
}

/** Every table of a file, with its cells as they are written and no column recognised. */
export async function readTable(file: SourceFile): Promise<Outcome<PlainTable[]>> {
  try {
    const tables: PlainTable[] = [];
    for (const { bytes } of await unpack(file)) {
      const content = await open(bytes, file.options ?? {});
      for (const { name, headers, rows, lines, placement } of content.tables()) {
        if (placement === 'inner') continue;
        tables.push({ name, headers, rows: lines.map((line, at) => ({ line, cells: rows.at(at) })) });
      }
    }
    return { ok: true, value: tables };
  } catch (error) {
    return { ok: false, problems: [{ file: file.name, ...flawOf(error) }] };
  }
}
