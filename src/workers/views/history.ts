import type { HistoryStep, LoggedDecision, Workspace } from '../../project/index.ts';

export interface StepView extends HistoryStep {
  /** The step's decision, where it has just one. */
  readonly decision: LoggedDecision | undefined;
}

/** An import can report a problem for every row. */
const MAX_PROBLEMS = 200;

/** The latest `limit` steps. */
export function history(workspace: Workspace, limit: number) {
  const all = workspace.history();
  const steps = all.slice(0, limit).map((step): StepView => ({
    ...step,
    problems: step.problems.slice(0, MAX_PROBLEMS),
    decision: step.decisionCount === 1 ? workspace.decisionsOf(step.step)[0] : undefined,
  }));
  return { total: all.length, steps };
}

export function decisionsOf(workspace: Workspace, step: number, limit: number): LoggedDecision[] {
  return workspace.decisionsOf(step, limit);
}

/** The step that Undo would reverse. */
export function lastStep(workspace: Workspace): number | undefined {
  return workspace.history().find(({ undone }) => !undone)?.step;
}
