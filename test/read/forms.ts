/** Writers of one table in each form that is read. A table is a list of rows, the headers first. */
import { gzipSync, strToU8, zipSync } from 'fflate';
import { parquetWriteBuffer } from 'hyparquet-writer';
import Papa from 'papaparse';
import writeXlsxFile from 'write-excel-file/universal';

export function csv(table, delimiter = ',', newline = '\n') {
  return Papa.unparse(table, { delimiter, newline }) + newline;
}

export function recordsOf([headers, ...rows]) {
  return rows.map((row) => Object.fromEntries(headers.map((header, at) => [header, row[at]])));
}

export function utf16(text, order = 'le') {
  const bytes = Buffer.from(text, 'utf16le');
  return new Uint8Array(order === 'be' ? bytes.swap16() : bytes);
}

export function inCodePage(text, encoding) {
  const bytes = Uint8Array.from({ length: 256 }, (_, at) => at);
  const letters = new TextDecoder(encoding).decode(bytes, { stream: true });
  return Uint8Array.from(text, (letter: string) => letters.indexOf(letter));
}

/** From sheets by name. */
export async function xlsx(sheets) {
  const written = Object.entries<never[][]>(sheets).map(([sheet, data]) => ({ sheet, data }));
  return new Uint8Array(await (await writeXlsxFile(written).toBlob()).arrayBuffer());
}

export function parquet(columnData) {
  return new Uint8Array(parquetWriteBuffer({ columnData }));
}

export function zip(files) {
  const entries = Object.entries(files).map(([path, content]) => [
    path,
    typeof content === 'string' ? strToU8(content) : content,
  ]);
  return zipSync(Object.fromEntries(entries), { mtime: new Date(2024, 0, 1) });
}

export function gzip(content) {
  return gzipSync(typeof content === 'string' ? strToU8(content) : content, { mtime: 0 });
}

function jsonLines(table) {
  return recordsOf(table)
    .map((record) => `${JSON.stringify(record)}\n`)
    .join('');
}

export const FORMS = {
  CSV: (table) => csv(table),
  'CSV with semicolons and CRLF': (table) => `\ufeff${csv(table, ';', '\r\n')}`,
  'CSV with a sep= line': (table) => `sep=|\r${csv(table, '|', '\r')}`,
  'CSV under a title': (table) => `Season report\n\n${csv(table)}\n`,
  'CSV with repeated headers': ([headers, ...rows]) => rows.map((row) => csv([headers, row])).join(''),
  'CSV with each line in one cell': (table) => csv(table.map((row) => [csv([row], ';').trimEnd()])),
  'TSV in UTF-16': (table) => utf16(`\ufeff${csv(table, '\t', '\r\n')}`),
  'UTF-16 without a mark': (table) => utf16(csv(table), 'be'),
  JSON: (table) => JSON.stringify(recordsOf(table)),
  'JSON under a key': (table) => JSON.stringify({ meta: { page: 1 }, data: recordsOf(table) }, null, 2),
  'JSON as columns and data': ([columns, ...data]) => JSON.stringify({ columns, data }),
  'JSON Lines': jsonLines,
  xlsx: (table) => xlsx({ Sheet1: table }),
  Parquet: ([headers, ...rows]) =>
    parquet(headers.map((name, at) => ({ name, data: rows.map((row) => row[at]), type: 'STRING' }))),
  'gzipped CSV': (table) => gzip(csv(table)),
  'gzipped JSON Lines in a zip': (table) => zip({ 'acme.jsonl.gz': gzip(jsonLines(table)) }),
};
