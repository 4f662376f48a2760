import { Refusal } from '../flaw.ts';

function hasAt(bytes: Uint8Array, signature: string, offset = 0): boolean {
  return String.fromCharCode(...bytes.subarray(offset, offset + signature.length)) === signature;
}

export const isGzip = (bytes: Uint8Array) => hasAt(bytes, '\x1f\x8b');
export const isZip = (bytes: Uint8Array) => hasAt(bytes, 'PK\x03\x04') || hasAt(bytes, 'PK\x05\x06');
export const isParquet = (bytes: Uint8Array) => hasAt(bytes, 'PAR1');

export const SAVE_AS_TABLE = 'Save the data as CSV, xlsx, JSON or Parquet.';
const UNPACK = 'Unpack it, or pack it as zip or gzip.';

const UNREADABLE: readonly { signature: string; offset?: number; what: string; mend: string }[] = [
  {
    signature: '\xd0\xcf\x11\xe0',
    what: 'an old Excel workbook (xls), or one with a password',
    mend: 'Save it as xlsx or CSV, without a password.',
  },
  { signature: '%PDF-', what: 'a PDF', mend: SAVE_AS_TABLE },
  {
    signature: '{\\rtf',
    what: 'a word processor’s document (RTF)',
    mend: 'Copy its table and paste it, or save it as a web page.',
  },
  { signature: 'From: <Saved by', what: 'a web archive (MHTML)', mend: 'Save the page as HTML only.' },
  { signature: 'SQLite format 3', what: 'a SQLite database', mend: SAVE_AS_TABLE },
  { signature: 'ARROW1', what: 'an Arrow or Feather file', mend: SAVE_AS_TABLE },
  { signature: 'ustar\0', offset: 257, what: 'a tar archive', mend: UNPACK },
  { signature: 'ustar  \0', offset: 257, what: 'a tar archive', mend: UNPACK },
  { signature: '7z\xbc\xaf', what: 'a 7z archive', mend: UNPACK },
  { signature: 'Rar!\x1a', what: 'a RAR archive', mend: UNPACK },
];

/** Says what a file is where we know its kind and cannot read it. */
export function refuseUnreadable(bytes: Uint8Array): void {
  const kind = UNREADABLE.find(({ signature, offset }) => hasAt(bytes, signature, offset));
  if (kind) throw new Refusal(`the file is ${kind.what}, which cannot be read`, kind.mend);
}
