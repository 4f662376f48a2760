import type { Problem } from '../model/problem.ts';

/** A problem, as told by a step that does not know the file's name. */
export type Flaw = Omit<Problem, 'file'>;

type Place = Pick<Flaw, 'line' | 'column' | 'value'>;

function losing(lost: Flaw['lost']) {
  return (check: string, mend: string, place: Place = {}): Flaw => ({ ...place, check, mend, lost });
}

/** Something the analyst should know, though nothing was lost. */
export const note = losing('nothing');
export const rowFlaw = losing('row');
export const fileFlaw = losing('file');

/** Ends the reading of one file. It never leaves this folder: `flawOf` turns it back into a value. */
export class Refusal extends Error {
  readonly flaw: Flaw;

  constructor(check: string, mend: string, place?: Place) {
    super(check);
    this.flaw = fileFlaw(check, mend, place);
  }
}

export function damaged(what: string, place?: Place): Refusal {
  return new Refusal(`${what} is damaged or cut short`, 'Download or export the file again.', place);
}

/** Parsers throw errors of their own at damaged bytes, and those cost the one file too. */
export function flawOf(error: unknown): Flaw {
  if (error instanceof Refusal) return error.flaw;
  const { flaw } = damaged('the file');
  return { ...flaw, check: `${flaw.check} (${error instanceof Error ? error.message : String(error)})` };
}
