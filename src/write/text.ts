import { codeAt } from '../model/hash.ts';

const CHUNK_BYTES = 1 << 20;

/** Joins pieces of text as UTF-8, never as one string, which engines limit to 536 MB. */
export class Utf8Writer {
  readonly #encoder = new TextEncoder();
  readonly #chunks: Uint8Array[] = [];
  #chunk = new Uint8Array(0);
  #length = 0;

  /** Where it has an ASCII character that is set in `barred`, writes nothing and says so. */
  write(text: string, barred?: Uint8Array): boolean {
    const { length } = text;
    if (this.#length + 3 * length > this.#chunk.length) this.#startChunk(3 * length);
    const chunk = this.#chunk;
    let end = this.#length;
    for (let at = 0; at < length; at++) {
      const code = codeAt(text, at);
      if (code < 0x80) {
        if (barred?.[code]) return false;
        chunk[end++] = code;
      } else if (code < 0x800) {
        chunk[end++] = 0xc0 | (code >> 6);
        chunk[end++] = 0x80 | (code & 0x3f);
      } else {
        // Latin, Greek and Cyrillic take two bytes at most. Other scripts are left to the encoder.
        const letter = String.fromCodePoint(text.codePointAt(at) ?? 0);
        end += this.#encoder.encodeInto(letter, chunk.subarray(end)).written;
        at += letter.length - 1;
      }
    }
    this.#length = end;
    return true;
  }

  writeBytes(bytes: Uint8Array): void {
    if (this.#length + bytes.length > this.#chunk.length) this.#startChunk(bytes.length);
    this.#chunk.set(bytes, this.#length);
    this.#length += bytes.length;
  }

  writeByte(byte: number): void {
    if (this.#length === this.#chunk.length) this.#startChunk(1);
    this.#chunk[this.#length++] = byte;
  }

  bytes(): Uint8Array<ArrayBuffer> {
    this.#startChunk(0);
    return joinBytes(this.#chunks);
  }

  #startChunk(room: number): void {
    this.#chunks.push(this.#chunk.subarray(0, this.#length));
    this.#chunk = new Uint8Array(Math.max(room, CHUNK_BYTES));
    this.#length = 0;
  }
}

export function encodeText(pieces: Iterable<string>): Uint8Array<ArrayBuffer> {
  const writer = new Utf8Writer();
  for (const piece of pieces) writer.write(piece);
  return writer.bytes();
}

export function joinBytes(chunks: readonly Uint8Array[]): Uint8Array<ArrayBuffer> {
  const bytes = new Uint8Array(chunks.reduce((length, chunk) => length + chunk.length, 0));
  let offset = 0;
  for (const chunk of chunks) {
    bytes.set(chunk, offset);
    offset += chunk.length;
  }
  return bytes;
}
