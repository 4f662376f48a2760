export function decodeAs(bytes: Uint8Array, encoding: string): string {
  // Node 20 decodes windows-1252 as Latin-1 unless it is asked to stream.
  const decoder = new TextDecoder(encoding);
  return decoder.decode(bytes, { stream: true }) + decoder.decode();
}

/** Undefined where the bytes are not UTF-8. */
export function strictUtf8(bytes: Uint8Array): string | undefined {
  // The lenient decoder is several times faster, and shows by U+FFFD where the strict one is needed.
  const text = new TextDecoder().decode(bytes);
  if (!text.includes('\ufffd')) return text;
  try {
    return new TextDecoder('utf-8', { fatal: true }).decode(bytes);
  } catch {
    return undefined;
  }
}
