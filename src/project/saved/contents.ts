import { joinBytes } from '../../write/text.ts';

/** A stretch of a source inside a project file: as text where it can be, so that it can be read and compared. */
export type SavedPart = { readonly text: string } | { readonly base64: string };

/** Far below the longest string, even where every character needs an escape. */
const PART_BYTES = 3 * 2 ** 23;

/** Well below the number of arguments that a call can take, and a multiple of three, so that no chunk is padded. */
const CHUNK_BYTES = 3 * 8192;

/** Cuts before a character of UTF-8, and never within one. */
function* stretchesOf(bytes: Uint8Array): Generator<Uint8Array> {
  for (let start = 0; start < bytes.length;) {
    let end = start + PART_BYTES;
    for (let back = 0; back < 3 && ((bytes[end] ?? 0) & 0xc0) === 0x80; back++) end--;
    yield bytes.subarray(start, end);
    start = end;
  }
}

function textOf(bytes: Uint8Array): string | undefined {
  try {
    return new TextDecoder('utf-8', { fatal: true, ignoreBOM: true }).decode(bytes);
  } catch {
    return undefined;
  }
}

/** By byte, what JSON's escape adds to it. */
const ESCAPES = Uint8Array.from(
  { length: 256 },
  (_, code) => JSON.stringify(String.fromCharCode(code)).length - 3,
);

/** Text is kept as text unless its escapes make it longer than base64. */
function formOf(bytes: Uint8Array): { text?: string; size: number } {
  const asBase64 = 4 * Math.ceil(bytes.length / 3);
  const text = textOf(bytes);
  if (text === undefined) return { size: asBase64 };
  let size = bytes.length;
  for (let at = 0; at < bytes.length; at++) size += ESCAPES[bytes[at] ?? 0] ?? 0;
  return size <= asBase64 ? { text, size } : { size: asBase64 };
}

function base64Of(bytes: Uint8Array): string {
  let base64 = '';
  for (let at = 0; at < bytes.length; at += CHUNK_BYTES)
    base64 += btoa(Reflect.apply(String.fromCharCode, null, bytes.subarray(at, at + CHUNK_BYTES)) as string);
  return base64;
}

export function* saveContent(bytes: Uint8Array): Generator<SavedPart> {
  for (const stretch of stretchesOf(bytes)) {
    const { text } = formOf(stretch);
    yield text === undefined ? { base64: base64Of(stretch) } : { text };
  }
}

/** How many bytes of a project file a source takes. */
export function savedSizeOf(bytes: Uint8Array): number {
  return [...stretchesOf(bytes)].reduce((sum, stretch) => sum + formOf(stretch).size, 0);
}

function loadPart(part: SavedPart): Uint8Array {
  if ('text' in part) return new TextEncoder().encode(part.text);
  const binary = atob(part.base64);
  const bytes = new Uint8Array(binary.length);
  for (let at = 0; at < bytes.length; at++) bytes[at] = binary.charCodeAt(at);
  return bytes;
}

export function loadContent(parts: readonly SavedPart[]): Uint8Array {
  return joinBytes(parts.map(loadPart));
}
