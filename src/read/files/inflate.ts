import { Gunzip, Inflate } from 'fflate';
import { range } from '../../model/collections.ts';
import { damaged, Refusal } from '../flaw.ts';
import { checkUnpackedFile } from '../limits.ts';

/** Deflate grows a thousandfold at most, so a limit is overrun by no more than 64 MB. */
const SLICE_BYTES = 64_000;

/** After each member of a gzip file: its checksum, then its length. */
const GZIP_TRAILER_BYTES = 8;

/** fflate looks for a further member once more bytes than this follow the last. */
const TOO_SHORT_FOR_A_MEMBER = 3;

const CRC_TABLE = Int32Array.from({ length: 256 }, (_, byte) => {
  let crc = byte;
  for (let bit = 0; bit < 8; bit++) crc = crc & 1 ? 0xedb88320 ^ (crc >>> 1) : crc >>> 1;
  return crc;
});

/** fflate verifies no checksum, and a flipped bit in an archive would pass for another name or id. */
export function crc32(bytes: Uint8Array): number {
  let crc = -1;
  for (let at = 0; at < bytes.length; at++) {
    crc = (CRC_TABLE[(crc ^ (bytes[at] ?? 0)) & 0xff] ?? 0) ^ (crc >>> 8);
  }
  return ~crc >>> 0;
}

export function viewOf(bytes: Uint8Array): DataView {
  return new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
}

function pour(packed: Uint8Array, stream: Inflate | Gunzip, what: string): void {
  try {
    for (let at = 0; at < packed.length; at += SLICE_BYTES) {
      stream.push(packed.subarray(at, at + SLICE_BYTES), at + SLICE_BYTES >= packed.length);
    }
  } catch (error) {
    throw error instanceof Refusal ? error : damaged(what);
  }
}

/** Stops as soon as the data outgrows the size that the archive states for it. */
export function inflate(packed: Uint8Array, size: number, what: string): Uint8Array {
  const bytes = new Uint8Array(size);
  let filled = 0;
  const stream = new Inflate((chunk) => {
    bytes.set(chunk, filled);
    filled += chunk.length;
  });
  pour(packed, stream, what);
  return bytes;
}

export function gunzip(packed: Uint8Array): Uint8Array {
  const what = 'the gzip file';
  const chunks: Uint8Array[] = [];
  const memberEnds: { packed: number; unpacked: number }[] = [];
  let size = 0;
  const stream = new Gunzip((chunk) => {
    checkUnpackedFile((size += chunk.length));
    chunks.push(chunk);
  });
  stream.onmember = (offset) => memberEnds.push({ packed: offset, unpacked: size });
  // Tapes and some servers pad the file with zeros, but the last member may end in zeros of its own too.
  const unpadded = packed.findLastIndex((byte) => byte !== 0) + 1;
  pour(packed.subarray(0, unpadded + TOO_SHORT_FOR_A_MEMBER), stream, what);

  const bytes = new Uint8Array(size);
  let filled = 0;
  for (const chunk of chunks) {
    bytes.set(chunk, filled);
    filled += chunk.length;
  }
  const lastEnds = range(GZIP_TRAILER_BYTES + 2).map((zeros) => unpadded + zeros);
  let start = 0;
  for (const member of [...memberEnds, { packed: lastEnds, unpacked: size }]) {
    const checksum = crc32(bytes.subarray(start, member.unpacked));
    const isEnd = (end: number) =>
      end >= GZIP_TRAILER_BYTES &&
      end <= packed.length &&
      viewOf(packed).getUint32(end - GZIP_TRAILER_BYTES, true) === checksum;
    if (![member.packed].flat().some(isEnd)) throw damaged(what);
    start = member.unpacked;
  }
  return bytes;
}
