import { describeProblem, type Problem } from '../../model/problem.ts';
import { capitalise } from '../../model/wording.ts';

/** A problem as it is told on its file's own card, without the file's name. */
export function describeOnCard(problem: Problem): string {
  return capitalise(describeProblem({ ...problem, file: '' }).replace(/^[,:] /, ''));
}
