import type { Authorship, Decision } from '../../model/decision.ts';
import type { Problem } from '../../model/problem.ts';
import { describeDecision } from '../decisions/answers.ts';
import type { DecisionEntry, DecisionState } from '../decisions/log.ts';
import type { ProjectState } from '../state.ts';
import type { Changes, Step } from './entries.ts';
import type { Timeline } from './timeline.ts';

export interface HistoryStep {
  readonly step: number;
  readonly time: string;
  readonly note?: string;
  readonly kind: Step['kind'];
  readonly title: string;
  readonly undone: boolean;
  /** The step that this one rolls back. */
  readonly reverses?: number;
  readonly decisionCount: number;
  readonly changes: readonly Changes[];
  /** What the audit of an imported table found. */
  readonly problems: readonly Problem[];
}

export interface LoggedDecision {
  readonly id: string;
  readonly step: number;
  readonly time: string;
  readonly note?: string;
  readonly decision: Decision;
  readonly sentence: string;
  /** `doubted` and `conflict` are asked about, and do not bind. */
  readonly state: DecisionState | 'doubted' | 'conflict';
  readonly authorship: Authorship;
  /** The names behind its ids at the time. */
  readonly names: readonly string[];
}

/** Newest first. */
export function historyOf(timeline: Timeline): HistoryStep[] {
  return timeline.steps.toReversed().map(({ number, step }) => ({
    step: number,
    time: step.time,
    note: timeline.noteOf(number),
    kind: step.kind,
    title: step.title,
    undone: !timeline.isInForce(number),
    reverses: step.kind === 'files' ? step.reverses : undefined,
    decisionCount: step.kind === 'decisions' ? step.made.length : 0,
    changes: step.kind === 'files' ? step.changes : [],
    problems: (step.kind === 'decisions' ? step.problems : undefined) ?? [],
  }));
}

/** When the answer was given, which for a merged one is before its step. */
export function timeOf({ time, step }: DecisionEntry, { steps }: Timeline): string {
  return time ?? steps[step - 1]?.step.time ?? '';
}

export function logged({ timeline, decisions, run }: ProjectState, entry: DecisionEntry): LoggedDecision {
  const { id, step, decision, authorship, was } = entry;
  const own = decisions.stateOf(entry);
  const doubt = run.doubtAbout(entry) === undefined ? own : 'doubted';
  return {
    id,
    step,
    time: timeOf(entry, timeline),
    note: timeline.noteOf(step),
    decision,
    sentence: describeDecision(entry, run),
    state: own !== 'standing' ? own : entry.conflict ? 'conflict' : doubt,
    authorship,
    names: was.map((identity) => identity?.names.join(' v ') ?? ''),
  };
}
