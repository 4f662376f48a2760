import { byCause, describeProblem, type Outcome, type Problem } from '../model/problem.ts';

/** A wrong call: exit code 2. */
export class UsageError extends Error {}

/** Input that cannot be used: exit code 1. */
export class InputError extends Error {}

/** A terminal cannot show more. `--problems` writes them all. */
const MOST_SHOWN = 20;

export function describeProblems(problems: readonly Problem[]): string[] {
  const causes = byCause(problems);
  const lines = causes.slice(0, MOST_SHOWN).map(describeProblem);
  const where = '--problems FILE lists them all.';
  if (causes.length > MOST_SHOWN) return [...lines, `… and ${causes.length - MOST_SHOWN} more. ${where}`];
  return causes.length < problems.length ? [...lines.slice(0, -1), `${lines.at(-1) ?? ''} ${where}`] : lines;
}

/** Input that cannot be used, with every reason. */
export class Refused extends InputError {
  readonly problems: readonly Problem[];

  constructor(problems: readonly Problem[]) {
    super(describeProblems(problems).join('\n'));
    this.problems = problems;
  }
}

export function accepted<T>(outcome: Outcome<T>): T {
  if (!outcome.ok) throw new Refused(outcome.problems);
  return outcome.value;
}

export function codeOf(error: unknown): string {
  return error instanceof Error && 'code' in error ? String(error.code) : '';
}

export function messageOf(error: unknown): string {
  return error instanceof Error ? error.message : String(error);
}
