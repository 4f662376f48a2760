import { count } from '../../model/wording.ts';
import { logged, type LoggedDecision } from '../history.ts';
import type { State } from '../state.ts';
import { type Answer, decisionFrom, describeDecision } from './answers.ts';
import { Draft } from './draft.ts';

export interface DecideOptions {
  readonly note?: string;
  /** Supersedes the earlier decisions that the answers contradict. */
  readonly overrule?: boolean;
}

export type Decided =
  /** `step` is undefined where the answers were known already. */
  | { readonly ok: true; readonly step: number | undefined }
  | { readonly ok: false; readonly contradicted: readonly LoggedDecision[] };

const VERBS = { same: 'Linked', different: 'Kept apart' };

function titleOf({ made }: Draft, state: State): string {
  const [first] = made;
  if (first && made.length === 1) return describeDecision(first, state.run);
  const verdict = first?.decision.verdict ?? 'none';
  const isUniform = verdict !== 'none' && made.every(({ decision }) => decision.verdict === verdict);
  return isUniform ? `${VERBS[verdict]} ${count(made.length, 'pair')}` : count(made.length, 'decision');
}

/** Makes one step of the answers. Of two that contradict each other, the first counts. */
export async function decide(
  state: State,
  answers: readonly Answer[],
  { note, overrule }: DecideOptions,
): Promise<Decided> {
  const draft = new Draft(state.book, state.run);
  const contradicted = new Set(
    answers.flatMap((answer) => draft.add(decisionFrom(answer, state.run), () => true)),
  );
  if (contradicted.size > 0 && !overrule) {
    return { ok: false, contradicted: [...contradicted].map((entry) => logged(state, entry)) };
  }
  const { made, withdrawn } = draft;
  if (made.length === 0) return { ok: true, step: undefined };
  await state.append({
    kind: 'decisions',
    time: state.time,
    title: titleOf(draft, state),
    note,
    made,
    withdrawn,
  });
  return { ok: true, step: state.timeline.steps.length };
}

export async function takeBack(state: State, ids: readonly string[]): Promise<void> {
  const { book, run } = state;
  const entries = [...new Set(ids)]
    .flatMap((id) => book.find(id) ?? [])
    .filter((entry) => book.fateOf(entry) === 'standing');
  const [first] = entries;
  if (!first) return;
  const title = `Took back: ${entries.length === 1 ? describeDecision(first, run) : count(entries.length, 'decision')}`;
  await state.append({
    kind: 'decisions',
    time: state.time,
    title,
    made: [],
    withdrawn: entries.map(({ id }) => id),
  });
}
