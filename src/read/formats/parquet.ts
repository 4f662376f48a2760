import { decompress } from 'fzstd';
import { type FileMetaData, parquetMetadata, parquetReadObjects } from 'hyparquet';
import { gunzip } from '../archives/inflate.ts';
import { damaged, Refusal } from '../flaw.ts';
import { checkCells, checkUnpackedFile } from '../limits.ts';
import type { Table } from '../table.ts';
import { tableOfRecords } from './flatten.ts';
import { checkPages } from './parquet-pages.ts';

const PARQUET = 'the Parquet file';
const CODECS = ['UNCOMPRESSED', 'SNAPPY', 'GZIP', 'ZSTD'];

const compressors = {
  GZIP: gunzip,
  ZSTD: (packed: Uint8Array, size: number) => decompress(packed, new Uint8Array(size)),
};

const DAY = 86_400_000;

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

/** Dates become text. A timestamp states its zone only where the file says that it is UTC. */
function parsersFor({ schema }: FileMetaData) {
  const isLocal = schema.some(
    ({ logical_type: type }) => type?.type === 'TIMESTAMP' && !type.isAdjustedToUTC,
  );
  const timestamp = (perMillisecond: bigint) => (count: bigint) => {
    const iso = new Date(Number(count / perMillisecond)).toISOString();
    return isLocal ? iso.slice(0, -1) : iso;
  };
  return {
    dateFromDays: (days: number) => new Date(days * DAY).toISOString().slice(0, 10),
    timestampFromMilliseconds: timestamp(1n),
    timestampFromMicroseconds: timestamp(1000n),
    timestampFromNanoseconds: timestamp(1_000_000n),
  };
}

export async function readParquet(bytes: Uint8Array): Promise<Table> {
  const file = new Uint8Array(bytes).buffer;
  try {
    const metadata = parquetMetadata(file);
    check(bytes, metadata);
    const records = await parquetReadObjects({ file, metadata, compressors, parsers: parsersFor(metadata) });
    const table = tableOfRecords('', records);
    return records.length > 0
      ? table
      : { ...table, headers: metadata.schema.slice(1).map(({ name }) => name) };
  } catch (error) {
    throw error instanceof Refusal ? error : damaged(PARQUET);
  }
}
