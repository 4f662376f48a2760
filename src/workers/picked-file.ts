import type { Outcome } from '../model/problem.ts';
import type { SourceFile } from '../model/source.ts';
import { isProjectFile } from '../project/index.ts';
import { MAX_FILE_BYTES, TOO_LARGE } from '../read/limits.ts';

/** A file as the browser hands it over. Only the worker reads its bytes. */
export interface PickedFile {
  /** With its path, where it came in a folder. */
  readonly name: string;
  readonly blob: Blob;
  /** The source of which it is a new revision; null to add it even though its name is taken. */
  readonly replaces?: string | null;
  /** It adds to the provider that it is recognised as, and replaces nothing. */
  readonly adds?: boolean;
}

/** Enough to tell a project file by. */
const HEAD_BYTES = 1000;

/** As much as a browser holds in one piece. */
const MOST_PROJECT_BYTES = 2 ** 31 - 1;

async function bytesOf(blob: Blob): Promise<Uint8Array> {
  return new Uint8Array(await blob.arrayBuffer());
}

async function isTooLarge(blob: Blob): Promise<boolean> {
  if (blob.size <= MAX_FILE_BYTES) return false;
  return blob.size > MOST_PROJECT_BYTES || !isProjectFile(await bytesOf(blob.slice(0, HEAD_BYTES)));
}

export async function readPicked({ name, blob }: PickedFile): Promise<Outcome<SourceFile>> {
  try {
    if (await isTooLarge(blob)) return { ok: false, problems: [{ file: name, ...TOO_LARGE }] };
    return { ok: true, value: { name, bytes: await bytesOf(blob) } };
  } catch {
    const mend = 'Check that it has not been moved, and add it again.';
    return {
      ok: false,
      problems: [{ file: name, check: 'the browser could not open it', mend, lost: 'file' }],
    };
  }
}
