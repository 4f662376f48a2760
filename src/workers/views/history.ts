import { describeAuthorships } from '../../model/reports.ts';
import type { HistoryStep, LoggedDecision, Workspace } from '../../project/index.ts';

export type StepView = ReturnType<typeof history>['steps'][number];

/** An import can report a problem for every row. */
const MAX_PROBLEMS = 200;

/** Who made a step's decisions and how, such as "12 in bulk by Ana". Empty for one answer with no name. */
function authorshipsOf(workspace: Workspace, { step }: HistoryStep): string[] {
  const all = workspace.authorshipsOf(step);
  const [only, other] = all;
  if (!only || other) return describeAuthorships(all);
  return only.by === undefined ? [] : [`by ${only.by}`];
}

/** The latest `limit` steps. */
export function history(workspace: Workspace, limit: number) {
  const all = workspace.history();
  const steps = all.slice(0, limit).map((step) => ({
    ...step,
    problems: step.problems.slice(0, MAX_PROBLEMS),
    decision: step.decisionCount === 1 ? workspace.decisionsOf(step.step)[0] : undefined,
    authorships: authorshipsOf(workspace, step),
    canRollBack: step.kind === 'files' && !step.undone && workspace.canRollBack(step.step),
  }));
  return { total: all.length, steps, upgrades: workspace.upgrades };
}

export function decisionsOf(workspace: Workspace, step: number, limit: number): LoggedDecision[] {
  return workspace.decisionsOf(step, limit);
}

/** The step that Undo would reverse. */
export function lastStep(workspace: Workspace): number | undefined {
  return workspace.history().find(({ undone }) => !undone)?.step;
}
