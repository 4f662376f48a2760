import { writeCsv } from './csv.ts';
import { writeJson } from './json.ts';
import type { Table } from './table.ts';

export type { Table } from './table.ts';

export const FORMATS = ['csv', 'xlsx', 'json', 'parquet'] as const;

export type Format = (typeof FORMATS)[number];

export interface ExportedFile {
  readonly name: string;
  readonly mediaType: string;
  readonly bytes: Uint8Array<ArrayBuffer>;
}

const MEDIA_TYPES = {
  csv: 'text/csv;charset=utf-8',
  xlsx: 'application/vnd.openxmlformats-officedocument.spreadsheetml.sheet',
  json: 'application/json',
  parquet: 'application/vnd.apache.parquet',
  zip: 'application/zip',
};

/** Writes tables as one file. Several tables are sheets in xlsx, keys in JSON, and otherwise a zip of files. */
export async function writeTables(tables: readonly Table[], format: Format): Promise<ExportedFile> {
  const [first] = tables;
  if (!first) throw new RangeError('There is no table to write.');
  if (!FORMATS.includes(format)) throw new RangeError(`The format must be one of: ${FORMATS.join(', ')}.`);
  const file = (extension: keyof typeof MEDIA_TYPES, bytes: ExportedFile['bytes']): ExportedFile => ({
    name: `${tables.length === 1 ? first.name : 'teamsheet'}.${extension}`,
    mediaType: MEDIA_TYPES[extension],
    bytes,
  });

  if (format === 'json') return file(format, writeJson(tables));
  if (format === 'xlsx') return file(format, await (await import('./xlsx.ts')).writeXlsx(tables));
  const write = format === 'csv' ? writeCsv : (await import('./parquet.ts')).writeParquet;
  if (tables.length === 1) return file(format, write(first));
  const { writeZip } = await import('./zip.ts');
  return file(
    'zip',
    writeZip(Object.fromEntries(tables.map((table) => [`${table.name}.${format}`, write(table)]))),
  );
}
