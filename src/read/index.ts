import { groupBy } from '../model/collections.ts';
import type { Progress } from '../model/mapping.ts';
import type { Outcome } from '../model/problem.ts';
import { builtInSchemas } from '../model/schemas.ts';
import type { Reading, SourceFile } from '../model/source.ts';
import { isBystander, unpack } from './files/unpack.ts';
import { type FileReading, withProvidersRenamed } from './reports/file-reading.ts';
import { flawOf } from './flaw.ts';
import { open } from './formats/open.ts';
import { mergeRecords } from './records/merge.ts';
import type { OpenNative } from './native/native-files.ts';
import { providerNames } from './files/provider-name.ts';
import { type Opened, type ReadContext, Source } from './source.ts';

export { SEPARATORS } from './formats/delimited.ts';
export { ENCODINGS, labelOf } from './formats/encoding.ts';

/** Spares the next `readFiles` the files that have not changed. It keeps only those of the last call. */
export interface ReadCache {
  sources: readonly Source[];
}

export function createReadCache(): ReadCache {
  return { sources: [] };
}

export interface ReadSettings extends Partial<ReadContext> {
  readonly cache?: ReadCache;
  readonly onProgress?: (progress: Progress) => void;
}

function isNative(file: Opened): file is OpenNative {
  return 'native' in file;
}

/** Native files are read last, and afresh each time, since what one yields depends on its companions. */
async function finish(files: readonly Opened[], { schemas }: ReadContext): Promise<FileReading[]> {
  const readings = new Map<Opened, FileReading | undefined>();
  for (const group of groupBy(files.filter(isNative), ({ native }) => native.adapter).values()) {
    const { readNativeFiles } = await import('./native/native-files.ts');
    readNativeFiles(group, schemas).forEach((reading, at) => readings.set(group[at] as Opened, reading));
  }
  return files.flatMap((file) => (isNative(file) ? (readings.get(file) ?? []) : file));
}

/** Reads tables, archives and providers' own files into records. A file that cannot be read costs only itself. */
export async function readFiles(
  files: readonly SourceFile[],
  { schemas = builtInSchemas, type, cache, onProgress }: ReadSettings = {},
): Promise<Reading> {
  const context = { schemas, type };
  const cached = groupBy(cache?.sources ?? [], ({ file }) => file.bytes);
  const sources = files.map(
    (file) => cached.get(file.bytes)?.find((source) => source.isOf(file)) ?? new Source(file),
  );
  const paths: (readonly string[])[] = [];
  for (const source of sources) paths.push(await source.paths());
  const providers = providerNames(paths.flat());
  const hasData = files.some(({ name }) => !isBystander(name));

  const opened: (readonly Opened[])[] = [];
  for (const [at, source] of sources.entries()) {
    onProgress?.({ step: `Reading ${source.file.name}`, done: at / sources.length });
    opened.push(hasData && source.isBystander ? [source.passOver()] : await source.open(providers, context));
  }
  if (cache) cache.sources = sources;
  const renamed = new Map(files.map(({ name, options }) => [name, options?.renamed]));
  const readings = (await finish(opened.flat(), context)).map((reading) =>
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
      for (const { name, headers, rows, lines, standing } of (
        await open(bytes, file.options ?? {})
      ).tables()) {
        if (standing === 'inner') continue;
        tables.push({ name, headers, rows: lines.map((line, at) => ({ line, cells: rows.at(at) })) });
      }
    }
    return { ok: true, value: tables };
  } catch (error) {
    return { ok: false, problems: [{ file: file.name, ...flawOf(error) }] };
  }
}
