import type { Authorship } from '../../model/decision.ts';
import { count } from '../../model/wording.ts';
import { logged, type LoggedDecision } from '../log/history.ts';
import type { ProjectState } from '../state.ts';
import { type Answer, decisionFrom, describeDecision } from './answers.ts';
import { nameFrom } from './authors.ts';
import { Draft } from './draft.ts';

export interface DecideOptions {
  readonly note?: string;
  /** Supersedes the earlier decisions that the answers contradict. */
  readonly overrule?: boolean;
  /** Who answers. By default, the workspace's `by`. */
  readonly by?: string;
  /** Whether the answers were given without looking at each. By default, wherever there are several. */
  readonly bulk?: boolean;
}

export type Decided =
  /** `step` is undefined where the answers were known already. */
  | { readonly ok: true; readonly step: number | undefined }
  | { readonly ok: false; readonly contradicted: readonly LoggedDecision[] };

const VERBS = { same: 'Linked', different: 'Kept apart' };

function withdrawal(verb: string, ids: readonly string[], { decisions, run }: ProjectState): string {
  const only = ids.length === 1 ? decisions.find(ids[0] ?? '') : undefined;
  return `${verb}: ${only ? describeDecision(only, run) : count(ids.length, 'decision')}`;
}

function titleOf({ made, withdrawn }: Draft, state: ProjectState): string {
  const [first] = made;
  if (!first) return withdrawal('Set aside', withdrawn, state);
  if (made.length === 1) return describeDecision(first, state.run);
  const { verdict } = first.decision;
  const isUniform = verdict !== 'none' && made.every(({ decision }) => decision.verdict === verdict);
  return isUniform ? `${VERBS[verdict]} ${count(made.length, 'pair')}` : count(made.length, 'decision');
}

/** Makes one step of the answers. Of two that contradict each other, the first counts. */
export async function decide(
  state: ProjectState,
  answers: readonly Answer[],
  { note, overrule, by, bulk = answers.length > 1 }: DecideOptions,
): Promise<Decided> {
  const draft = new Draft(state.decisions, state.run);
  const name = nameFrom(by) ?? state.by;
  const authorship: Authorship = { ...(name && { by: name }), how: bulk ? 'bulk' : 'singly' };
  const contradicted = new Set(
    answers.flatMap((answer) => {
      const decision = decisionFrom(answer, state.run);
      const { entries, isBinding } = state.heldOn(answer.type).settledBy(decision);
      draft.withdraw(entries);
      return isBinding ? draft.add({ decision, authorship }, () => true).contradicted : [];
    }),
  );
  if (contradicted.size > 0 && !overrule) {
    return { ok: false, contradicted: [...contradicted].map((entry) => logged(state, entry)) };
  }
  const { made, withdrawn } = draft;
  if (draft.isEmpty) return { ok: true, step: undefined };
  const title = titleOf(draft, state);
  return { ok: true, step: await state.appendDecisions({ title, note, made, withdrawn }) };
}

export async function takeBack(state: ProjectState, ids: readonly string[]): Promise<void> {
  const { decisions } = state;
  const withdrawn = [...new Set(ids)]
    .flatMap((id) => decisions.find(id) ?? [])
    .filter((entry) => decisions.stateOf(entry) === 'standing')
    .map(({ id }) => id);
  if (withdrawn.length === 0) return;
  const title = withdrawal('Took back', withdrawn, state);
  await state.appendDecisions({ title, made: [], withdrawn });
}
