/**
 * hyparquet believes the counts in a page, so that one damaged byte can keep it busy for hours or fill the memory.
 * This walks the pages before it does, and refuses counts that cannot be true.
 */
import type { ColumnMetaData, Compressors, SchemaElement } from 'hyparquet';
import { parquetHeader } from 'hyparquet/src/column.js';
import { decompressPage } from 'hyparquet/src/datapage.js';
import { getMaxDefinitionLevel, getMaxRepetitionLevel, getSchemaPath } from 'hyparquet/src/schema.js';
import { readVarInt } from 'hyparquet/src/thrift.js';
import { viewOf } from '../files/inflate.ts';
import { MAX_FILE_BYTES } from '../limits.ts';

/** Writers pad the last run of a page, by far fewer values than this. */
const PADDING = 4096;

/** Before some lists of runs stands their length in bytes. */
const LENGTH_BYTES = 4;

function checkCount(count: number, most: number): void {
  if (!(count >= 0 && count <= most)) throw new RangeError('impossible count');
}

/** The runs of the format's "RLE/bit-packing hybrid": `count` values of `width` bits. */
function checkRuns(bytes: Uint8Array, width: number, count: number): void {
  const reader = { view: viewOf(bytes), offset: 0 };
  for (let seen = 0; seen < count && reader.offset < bytes.length;) {
    const header = readVarInt(reader);
    const isPacked = (header & 1) === 1;
    const run = (header >> 1) * (isPacked ? 8 : 1);
    checkCount(run, count + PADDING);
    reader.offset += Math.ceil((isPacked ? run * width : width) / 8);
    seen += run;
  }
}

function checkValues(page: Uint8Array, encoding: string, type: string, count: number): void {
  if (!/RLE|DICTIONARY/.test(encoding)) return;
  if (encoding === 'RLE' || type === 'BOOLEAN') checkRuns(page.subarray(LENGTH_BYTES), 1, count);
  else checkRuns(page.subarray(1), page[0] ?? 0, count);
}

export function checkPages(
  file: Uint8Array,
  chunk: ColumnMetaData,
  schema: SchemaElement[],
  compressors: Compressors,
): void {
  const path = getSchemaPath(schema, chunk.path_in_schema);
  const levelWidths = [getMaxRepetitionLevel(path), getMaxDefinitionLevel(path)].map(
    (most) => 32 - Math.clz32(most),
  );
  const start = Number((chunk.dictionary_page_offset ?? 0n) || chunk.data_page_offset);
  const bytes = file.subarray(start, start + Number(chunk.total_compressed_size));
  const reader = { view: viewOf(bytes), offset: 0 };
  const unpack = (page: Uint8Array, size: number) => decompressPage(page, size, chunk.codec, compressors);

  for (let left = Number(chunk.num_values); left > 0;) {
    const header = parquetHeader(reader);
    const { data_page_header: v1, data_page_header_v2: v2, uncompressed_page_size: size } = header;
    checkCount(size, MAX_FILE_BYTES);
    checkCount(header.compressed_page_size, bytes.length);
    checkCount(header.dictionary_page_header?.num_values ?? 0, size + PADDING);
    let page = bytes.subarray(reader.offset, (reader.offset += header.compressed_page_size));
    const data = v1 ?? v2;
    if (!data) continue;
    checkCount(data.num_values, left);
    checkCount(v2?.num_nulls ?? 0, data.num_values);
    left -= data.num_values;

    // Version 1 packs the whole page, and version 2 only the values after the levels.
    if (!v2) page = unpack(page, size);
    const lengths = v2 && [v2.repetition_levels_byte_length, v2.definition_levels_byte_length];
    let offset = 0;
    levelWidths.forEach((width, at) => {
      if (width === 0) return;
      if (!lengths) offset += LENGTH_BYTES;
      checkRuns(page.subarray(offset), width, data.num_values);
      offset += lengths?.[at] ?? viewOf(page).getUint32(offset - LENGTH_BYTES, true);
    });
    page = page.subarray(offset);
    if (v2 && v2.is_compressed !== false && size > offset) page = unpack(page, size - offset);
    checkValues(page, data.encoding, chunk.type, data.num_values - (v2?.num_nulls ?? 0));
  }
}
