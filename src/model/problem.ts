/** Something wrong with an input, as a value: where it is, what it is, and how to mend it. */
export interface Problem {
  readonly file: string;
  readonly line?: number;
  /** The header, as the file spells it. */
  readonly column?: string;
  readonly value?: string;
  /** What is wrong, as a clause: "not a date". */
  readonly check: string;
  /** What to do about it, as a sentence. */
  readonly mend: string;
  /** What it cost: the whole file, the row, the one value, or nothing. */
  readonly lost: 'file' | 'row' | 'value' | 'nothing';
}

/** For calls that either succeed whole or change nothing. */
export type Outcome<T> =
  { readonly ok: true; readonly value: T } | { readonly ok: false; readonly problems: readonly Problem[] };

export function describeProblem({ file, line, column, value, check, mend }: Problem): string {
  const place = [file];
  if (line !== undefined) place.push(`line ${line}`);
  if (column !== undefined) place.push(`column ${column}`);
  return `${place.join(', ')}: ${check}${value === undefined ? '' : ` (${JSON.stringify(value)})`}. ${mend}`;
}
