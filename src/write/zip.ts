import { zipSync } from 'fflate';

/** A fixed time, so that the same tables give the same bytes. Zip counts in local time, from 1980. */
const MODIFIED = new Date(2000, 0, 1);

export function writeZip(files: Record<string, Uint8Array>): Uint8Array<ArrayBuffer> {
  return zipSync(files, { mtime: MODIFIED });
}
