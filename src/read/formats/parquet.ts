import { decompress } from 'fzstd';
import { type FileMetaData, parquetMetadata, parquetReadObjects, parquetSchema } from 'hyparquet';
import { gunzip } from '../files/inflate.ts';
import { damaged, Refusal } from '../flaw.ts';
import { checkCells, checkUnpackedFile } from '../limits.ts';
import { plainTable, type SourceTable } from '../tables/table.ts';
import { tableOfRecords } from './flatten.ts';
import { checkPages } from './parquet-pages.ts';
import { LogicalTypes } from './parquet-values.ts';

const PARQUET = 'the Parquet file';
const CODECS = ['UNCOMPRESSED', 'SNAPPY', 'GZIP', 'ZSTD'];

const compressors = {
  GZIP: gunzip,
  ZSTD: (packed: Uint8Array, size: number) => decompress(packed, new Uint8Array(size)),
};

function check(bytes: Uint8Array, { row_groups: groups, num_rows: rowCount, schema }: FileMetaData): void {
  const chunks = groups.flatMap(({ columns }) => columns.flatMap(({ meta_data: chunk }) => chunk ?? []));
  const sum = (counts: bigint[]) => Number(counts.reduce((total, count) => total + count, 0n));
  checkUnpackedFile(sum(chunks.map((chunk) => chunk.total_uncompressed_size)));
  checkCells(Math.max(sum(chunks.map((chunk) => chunk.num_values)), Number(rowCount) * (schema.length - 1)));
  if (sum(groups.map((group) => group.num_rows)) !== Number(rowCount)) throw damaged(PARQUET);
  const codec = chunks.find((chunk) => !CODECS.includes(chunk.codec))?.codec;
  if (codec)
    throw new Refusal(`packed with ${codec}, which cannot be read`, 'Save it with snappy, gzip or zstd.');
  for (const chunk of chunks) checkPages(bytes, chunk, schema, compressors);
}

export async function readParquet(bytes: Uint8Array): Promise<SourceTable> {
  const file = new Uint8Array(bytes).buffer;
  try {
    const metadata = parquetMetadata(file);
    check(bytes, metadata);
    const types = new LogicalTypes(parquetSchema(metadata));
    const stored = { ...metadata, schema: metadata.schema.map((element) => types.asStored(element)) };
    const records = await parquetReadObjects({ file, metadata: stored, compressors, utf8: false });
    types.write(records);
    if (records.length > 0) return tableOfRecords('', records);
    const headers = metadata.schema.slice(1).map(({ name }) => name);
    return plainTable('', headers, []);
  } catch (error) {
    throw error instanceof Refusal ? error : damaged(PARQUET);
  }
}
