import type { Problem } from '../../model/problem.ts';
import { type DecisionEntry, DecisionLog } from '../decisions/log.ts';
import type { Project } from '../log/entries.ts';
import { timeOf } from '../log/history.ts';
import { Timeline } from '../log/timeline.ts';

/** An answer in a colleague's file, in that file's names. */
export interface GivenAnswer extends Pick<DecisionEntry, 'decision' | 'was' | 'authorship'> {
  /** With the records and the verdict, this tells one answer from all others. A questions table has none. */
  readonly time: string | undefined;
  /** `withdrawn`: the colleague has since thought better of it. `unsure`: it is a question in their project too. */
  readonly state: 'standing' | 'withdrawn' | 'unsure';
  readonly line?: number;
  /** It is the answer to a question about an earlier decision. */
  readonly settles?: boolean;
}

export interface Answers {
  readonly given: readonly GivenAnswer[];
  readonly problems: readonly Problem[];
}

/** A project's log is enough for this: its files are not read. */
export function answersInProject({ log }: Project): Answers {
  const timeline = new Timeline(log);
  const decisions = new DecisionLog(timeline);
  const given = decisions.all().map((entry): GivenAnswer => {
    const { decision, was, authorship, conflict } = entry;
    const state = decisions.stateOf(entry) !== 'standing' ? 'withdrawn' : conflict ? 'unsure' : 'standing';
    return { decision, was, authorship, time: timeOf(entry, timeline), state };
  });
  return { given, problems: [] };
}
