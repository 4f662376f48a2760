/** SHA-256, in hexadecimal. The built-in one is much faster, but a page served over plain HTTP lacks it. */
export async function checksumOf(bytes: Uint8Array): Promise<string> {
  const digest =
    'subtle' in globalThis.crypto && bytes.buffer instanceof ArrayBuffer
      ? new Uint8Array(await crypto.subtle.digest('SHA-256', bytes as Uint8Array<ArrayBuffer>))
      : (await import('@noble/hashes/sha2.js')).sha256(bytes);
  return Array.from(digest, (byte) => byte.toString(16).padStart(2, '0')).join('');
}
