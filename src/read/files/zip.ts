/** A zip's directory, by PKWARE's APPNOTE 4.3. fflate's own reader hides the checksums and the password flag. */
import { damaged, Refusal } from '../flaw.ts';
import { decodeDos } from '../formats/dos-pages.ts';
import { strictUtf8 } from '../formats/text-decoder.ts';
import { checkArchiveFiles, checkUnpackedFile, UNPACK } from '../limits.ts';
import { crc32, inflate, viewOf } from './inflate.ts';

export interface ZipEntry {
  readonly path: string;
  readonly size: number;
  readonly unpack: () => Uint8Array;
}

const ZIP = 'the zip archive or workbook';
const SIGNATURES = { end: 0x06054b50, locator64: 0x07064b50, entry: 0x02014b50 };
const LENGTHS = { end: 22, locator64: 20, entry: 46, localHeader: 30, longestComment: 0xffff };
const METHODS = { stored: 0, deflated: 8 };

/** Stands for a number that is given in 64 bits elsewhere. */
const OVERFLOW = 0xffffffff;

function numbersIn(bytes: Uint8Array) {
  const view = viewOf(bytes);
  const within = (at: number, length: number) => {
    if (at < 0 || at + length > bytes.length) throw damaged(ZIP);
    return at;
  };
  return {
    u16: (at: number) => view.getUint16(within(at, 2), true),
    u32: (at: number) => view.getUint32(within(at, 4), true),
    u64: (at: number) => Number(view.getBigUint64(within(at, 8), true)),
  };
}

function findDirectory(bytes: Uint8Array): { count: number; start: number } {
  const { u16, u32, u64 } = numbersIn(bytes);
  let end = bytes.length - LENGTHS.end;
  while (u32(end) !== SIGNATURES.end) {
    if (bytes.length - --end > LENGTHS.end + LENGTHS.longestComment) throw damaged(ZIP);
  }
  const locator = end - LENGTHS.locator64;
  if (locator < 0 || u32(locator) !== SIGNATURES.locator64)
    return { count: u16(end + 10), start: u32(end + 16) };
  const end64 = u64(locator + 8);
  return { count: u64(end64 + 32), start: u64(end64 + 48) };
}

/** Replaces each number that overflowed by the next one from the entry's zip64 field. */
function widened(numbers: readonly number[], extra: Uint8Array): number[] {
  const { u16, u64 } = numbersIn(extra);
  let at = 0;
  if (numbers.includes(OVERFLOW)) while (u16(at) !== 1) at += 4 + u16(at + 2);
  let next = 0;
  return numbers.map((number) => (number === OVERFLOW ? u64(at + 4 + 8 * next++) : number));
}

function entryAt(bytes: Uint8Array, at: number): ZipEntry & { next: number } {
  const { u16, u32 } = numbersIn(bytes);
  if (u32(at) !== SIGNATURES.entry) throw damaged(ZIP);
  const extraStart = at + LENGTHS.entry + u16(at + 28);
  const extraEnd = extraStart + u16(at + 30);
  const name = bytes.subarray(at + LENGTHS.entry, extraStart);
  const [size = 0, packedSize = 0, header = 0] = widened(
    [u32(at + 24), u32(at + 20), u32(at + 42)],
    bytes.subarray(extraStart, extraEnd),
  );

  function unpack(): Uint8Array {
    const method = u16(at + 10);
    if (u16(at + 8) & 1) throw new Refusal('the zip has a password', UNPACK);
    if (!Object.values(METHODS).includes(method))
      throw new Refusal('the zip is packed by an unusual method', UNPACK);
    checkUnpackedFile(size);
    const start = header + LENGTHS.localHeader + u16(header + 26) + u16(header + 28);
    const packed = bytes.subarray(start, start + packedSize);
    const unpacked = method === METHODS.stored ? packed : inflate(packed, size, ZIP);
    if (unpacked.length !== size || crc32(unpacked) !== u32(at + 16)) throw damaged(ZIP);
    return unpacked;
  }

  // The format says CP437 unless a flag is set, but many programs write UTF-8 without the flag.
  const path = (strictUtf8(name) ?? decodeDos(name, 437)).replaceAll('\\', '/');
  return { path, size, unpack, next: extraEnd + u16(at + 32) };
}

/** The files of a zip, each unpacked only when asked. */
export function zipEntries(bytes: Uint8Array): ZipEntry[] {
  const { count, start } = findDirectory(bytes);
  checkArchiveFiles(count);
  const entries: ZipEntry[] = [];
  for (let at = start; entries.length < count;) {
    const entry = entryAt(bytes, at);
    entries.push(entry);
    at = entry.next;
  }
  return entries.filter(({ path }) => !path.endsWith('/'));
}
