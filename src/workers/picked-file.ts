import type { Outcome } from '../model/problem.ts';
import type { SourceFile } from '../model/source.ts';
import { MAX_FILE_BYTES } from '../read/limits.ts';

/** A file as the browser hands it over. Only the worker reads its bytes. */
export interface PickedFile {
  /** With its path, where it came in a folder. */
  readonly name: string;
  readonly blob: Blob;
  /** The source of which it is a new revision; null to add it even though its name is taken. */
  readonly replaces?: string | null;
}

export async function readPicked({ name, blob }: PickedFile): Promise<Outcome<SourceFile>> {
  const refuse = (check: string, mend: string): Outcome<never> => ({
    ok: false,
    problems: [{ file: name, check, mend, lost: 'file' }],
  });
  if (blob.size > MAX_FILE_BYTES) {
    return refuse(
      `larger than the limit of ${MAX_FILE_BYTES / 1e6} MB`,
      'Split it, or export only the players, teams or matches.',
    );
  }
  try {
    return { ok: true, value: { name, bytes: new Uint8Array(await blob.arrayBuffer()) } };
  } catch {
    return refuse('the browser could not open it', 'Check that it has not been moved, and add it again.');
  }
}
