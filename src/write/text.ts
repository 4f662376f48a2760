const CHUNK_BYTES = 1 << 20;

/** From this length on, a text repays a call to the encoder. */
const LONG_TEXT = 200;

/** Joins pieces of text as UTF-8, never as one string, which engines limit to 536 MB. */
export class Utf8Writer {
  readonly #encoder = new TextEncoder();
  readonly #chunks: Uint8Array[] = [];
  #chunk = new Uint8Array(0);
  #length = 0;

  write(text: string): void {
    if (this.#length + 3 * text.length > this.#chunk.length) this.#startChunk(3 * text.length);
    const chunk = this.#chunk;
    let length = this.#length;
    let at = 0;
    // Latin, Greek and Cyrillic take one byte or two. The rest is left to the encoder.
    for (; at < text.length && text.length < LONG_TEXT; at++) {
      const code = text.charCodeAt(at);
      if (code >= 0x800) break;
      if (code >= 0x80) chunk[length++] = 0xc0 | (code >> 6);
      chunk[length++] = code < 0x80 ? code : 0x80 | (code & 0x3f);
    }
    if (at < text.length) length += this.#encoder.encodeInto(text.slice(at), chunk.subarray(length)).written;
    this.#length = length;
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
