/** A source inside a project file: as text where that gives back its very bytes, so that it can be read and compared. */
export type SavedContent = { readonly text: string } | { readonly base64: string };

/** Well below the number of arguments that a call can take, and a multiple of three, so that no chunk is padded. */
const CHUNK_BYTES = 3 * 8192;

export function saveContent(bytes: Uint8Array): SavedContent {
  try {
    if (!bytes.includes(0))
      return { text: new TextDecoder('utf-8', { fatal: true, ignoreBOM: true }).decode(bytes) };
  } catch {
    // Not UTF-8, so it is kept as bytes.
  }
  let base64 = '';
  for (let at = 0; at < bytes.length; at += CHUNK_BYTES)
    base64 += btoa(String.fromCharCode(...bytes.subarray(at, at + CHUNK_BYTES)));
  return { base64 };
}

export function loadContent(content: SavedContent): Uint8Array {
  if ('text' in content) return new TextEncoder().encode(content.text);
  const binary = atob(content.base64);
  const bytes = new Uint8Array(binary.length);
  for (let at = 0; at < bytes.length; at++) bytes[at] = binary.charCodeAt(at);
  return bytes;
}
