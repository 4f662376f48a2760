import type { Progress } from '../model/mapping.ts';
import type { Outcome } from '../model/problem.ts';
import type { Schema } from '../model/schema.ts';
import { builtInSchemas } from '../model/schemas.ts';
import type { Reading, SourceFile } from '../model/source.ts';
import { type FileReading, lostFile } from './file-reading.ts';
import { flawOf } from './flaw.ts';
import { open } from './formats/open.ts';
import { mergeRecords } from './merge.ts';
import { providerNames } from './provider-name.ts';
import { readTableFile } from './table-file.ts';

export interface ReadCache {
  entries: Map<Uint8Array, Map<string, FileReading>>;
}
export function createReadCache(): ReadCache {
  return { entries: new Map() };
}

export async function readFiles(
  files: readonly SourceFile[],
  {
    schemas = builtInSchemas,
    type,
    cache,
    onProgress,
  }: {
    schemas?: readonly Schema[];
    type?: string;
    cache?: ReadCache;
    onProgress?: (progress: Progress) => void;
  } = {},
): Promise<Reading> {
  const readings: FileReading[] = [];
  const names = providerNames(files.map(({ name }) => name));
  const entries: ReadCache['entries'] = new Map();
  for (const [at, { name, bytes, options = {} }] of files.entries()) {
    onProgress?.({ step: `Reading ${name}`, done: at / files.length });
    const fileName = { source: name, file: name };
    const key = JSON.stringify([name, options, type, names[at]]);
    let reading = cache?.entries.get(bytes)?.get(key);
    try {
      if (!reading) {
        const content = await open(bytes, options);
        reading = await readTableFile(fileName, content, content.tables(), {
          schemas,
          wanted: type,
          options,
          fileProvider: names[at] ?? name,
        });
      }
    } catch (error) {
      reading = lostFile(fileName, [flawOf(error)]);
    }
    entries.set(bytes, (entries.get(bytes) ?? new Map<string, FileReading>()).set(key, reading));
    readings.push(reading);
  }
  if (cache) cache.entries = entries;
  return {
    records: mergeRecords(readings),
    reports: readings.map(({ report }) => report),
    setAside: readings.flatMap(({ setAside }) => setAside),
  };
}

export async function readTable({
  name,
  bytes,
  options = {},
}: SourceFile): Promise<
  Outcome<{ headers: readonly string[]; rows: readonly { line: number; cells: readonly string[] }[] }[]>
> {
  try {
    const tables = (await open(bytes, options)).tables();
    return {
      ok: true,
      value: tables.map(({ headers, rows, lines }) => ({
        headers,
        rows: rows.map((cells, at) => ({ line: lines[at] ?? 0, cells })),
      })),
    };
  } catch (error) {
    return { ok: false, problems: [{ file: name, ...flawOf(error) }] };
  }
}
