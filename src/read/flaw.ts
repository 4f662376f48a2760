import type { Problem } from '../model/problem.ts';

/** A problem, as told by a step that does not know the file's name. */
export type Flaw = Omit<Problem, 'file'>;

/** Ends the reading of one file. It never leaves this folder: `flawOf` turns it back into a value. */
export class Refusal extends Error {
  readonly flaw: Flaw;

  constructor(check: string, mend: string, place: Pick<Flaw, 'line' | 'column' | 'value'> = {}) {
    super(check);
    this.flaw = { ...place, check, mend, lost: 'file' };
  }
}

export const EXPORT_AGAIN = 'Download or export the file again.';

/** Parsers throw errors of their own at damaged bytes, and those cost the one file too. */
export function flawOf(error: unknown): Flaw {
  if (error instanceof Refusal) return error.flaw;
  const cause = error instanceof Error ? error.message : String(error);
  return { check: `the file is damaged or cut short (${cause})`, mend: EXPORT_AGAIN, lost: 'file' };
}

/** Something the analyst should know, though nothing was lost. */
export function note(check: string, mend: string, place: Pick<Flaw, 'line' | 'column' | 'value'> = {}): Flaw {
  return { ...place, check, mend, lost: 'nothing' };
}
