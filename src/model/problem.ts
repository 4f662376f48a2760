import { groupBy } from './collections.ts';
import { count } from './wording.ts';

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

/** The first problem of each cause, which says how many more lines have it. */
export function byCause(problems: readonly Problem[]): Problem[] {
  const causeOf = (problem: Problem) =>
    problem.line === undefined
      ? problem
      : [problem.file, problem.column, problem.lost, problem.check.replace(/\d+/g, '')].join('\n');
  return [...groupBy(problems, causeOf).values()].flatMap(([first, ...rest]) => {
    if (!first || rest.length === 0) return first ?? [];
    return { ...first, mend: `${first.mend} The same on ${count(rest.length, 'more line')}.` };
  });
}
