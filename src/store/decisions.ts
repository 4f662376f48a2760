import { inTurn, send } from './connection.ts';
import { askFirst, notify, useApp } from './state.ts';
import type { Answer, Decided } from './types.ts';

/** More than these would not be read. */
const MOST_LISTED = 8;

function openQuestions(): number {
  return useApp.getState().summary?.types.reduce((sum, { questions }) => sum + questions, 0) ?? 0;
}

/**
 * Makes a decision, and says what it did. One that contradicts earlier ones is made only once the analyst
 * agrees to overrule them. For use within a turn.
 */
export async function settle(
  decide: (overrule: boolean) => Promise<Decided>,
  onDone?: () => void,
  overrule = false,
): Promise<void> {
  const before = openQuestions();
  const decided = await decide(overrule);
  if (!decided.ok) {
    const { length } = decided.contradicted;
    askFirst({
      title: `This contradicts ${length === 1 ? 'an earlier decision' : `${length} earlier decisions`}`,
      text: 'Only one side can stand. What you overrule stays in History.',
      items: decided.contradicted.slice(0, MOST_LISTED).map(({ sentence }) => sentence),
      action: 'Overrule',
      onConfirm: () => inTurn(() => settle(decide, onDone, true)),
    });
    return;
  }
  onDone?.();
  const settled = before - openQuestions();
  const done = decided.step === undefined ? 'That was decided already' : useApp.getState().summary?.undoable;
  notify(`${done ?? ''}${settled > 1 ? ` · ${settled} questions settled` : ''}`);
}

export function decide(answers: readonly Answer[]): void {
  inTurn(() => settle((overrule) => send('decide', answers, overrule)));
}

export function undo(): void {
  inTurn(async () => {
    const title = useApp.getState().summary?.undoable;
    if (title === undefined) return;
    await send('undo');
    useApp.setState({ report: undefined });
    notify(`Undone: ${title}`);
  });
}

export function redo(): void {
  inTurn(async () => {
    const title = useApp.getState().summary?.redoable;
    if (title === undefined) return;
    await send('redo');
    notify(`Redone: ${title}`);
  });
}

export function takeBack(id: string): void {
  inTurn(async () => {
    await send('takeBack', id);
    notify(useApp.getState().summary?.undoable ?? '');
  });
}
