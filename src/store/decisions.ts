import { named, type RecordRef } from '../model/record.ts';
import { count } from '../model/wording.ts';
import { inTurn, send } from './connection.ts';
import { type Aftermath, askFirst, notify, useApp } from './state.ts';
import type { Answer, Effects, RecordView } from './types.ts';

/** More than these would not be read. */
const MOST_LISTED = 8;

function openQuestions(): number {
  return useApp.getState().summary?.types.reduce((sum, { questions }) => sum + questions, 0) ?? 0;
}

function report(text: string, step: number | undefined, effects: Effects): void {
  if (step === undefined || effects.listed.length === 0) {
    notify(text);
    return;
  }
  useApp.setState(({ aftermaths, summary }) => ({
    aftermaths: [...aftermaths, { step, entries: summary?.entries, text, effects }],
    notice: undefined,
  }));
}

export function hideAftermath(step: number): void {
  useApp.setState(({ aftermaths }) => ({ aftermaths: aftermaths.filter((one) => one.step !== step) }));
}

interface Options {
  readonly bulk?: boolean;
  readonly onDone?: () => unknown;
  /** Follows what the notice says of the step. */
  readonly remark?: string;
}

/**
 * Gives answers, and says what they did. Those that contradict earlier ones are given only once the analyst
 * agrees to overrule them. For use within a turn.
 */
export async function settle(
  answers: readonly Answer[],
  options: Options = {},
  overrule = false,
): Promise<void> {
  const before = openQuestions();
  const decided = await send('decide', answers, overrule, options.bulk);
  if (!decided.ok) {
    const { length } = decided.contradicted;
    askFirst({
      title: `This contradicts ${length === 1 ? 'an earlier decision' : `${length} earlier decisions`}`,
      text: 'Only one side can stand. What you overrule stays in History.',
      items: decided.contradicted.slice(0, MOST_LISTED).map(({ sentence }) => sentence),
      action: 'Overrule',
      onConfirm: () => inTurn(() => settle(answers, options, true)),
    });
    return;
  }
  await options.onDone?.();
  const { step, effects } = decided;
  const title = step === undefined ? 'That was decided already' : (useApp.getState().summary?.undoable ?? '');
  const settled = before - openQuestions();
  const text = [
    title,
    settled > answers.length && `${settled} questions settled`,
    effects.asked > 0 && count(effects.asked, 'new question'),
    options.remark,
  ]
    .filter(Boolean)
    .join(' · ');
  report(text, step, effects);
}

export function decide(answers: readonly Answer[]): void {
  inTurn(() => settle(answers));
}

type Pair = readonly [RecordRef, RecordRef];

/** The answers that accept a pair, and declare the two ids that look the same to be one entity. */
export function linkingBoth(type: string, pair: Pair, twins: Pair): Answer[] {
  return [twins, pair].map(([a, b]) => ({ verdict: 'same', type, a, b }));
}

/** Links at once, or asks first where that would part other records. */
export function askBeforeDisplacing(
  a: RecordView,
  b: RecordView,
  displaced: readonly RecordView[],
  link: () => void,
): void {
  if (displaced.length === 0) {
    link();
    return;
  }
  askFirst({
    title: `Link ${a.name} to ${b.name}, and break another link?`,
    items: displaced.map((record) => [named(record), record.detail].filter(Boolean).join(' · ')),
    text: `They cannot all be one, so this would displace ${displaced.length > 1 ? 'one or more of these' : 'that record'}.`,
    action: 'Link and displace',
    onConfirm: link,
  });
}

async function undoLast(): Promise<void> {
  const title = useApp.getState().summary?.undoable;
  if (title === undefined) return;
  const step = await send('undo');
  useApp.setState({ report: undefined });
  if (step !== undefined) hideAftermath(step);
  notify(`Undone: ${title}`);
}

export function undo(): void {
  inTurn(undoLast);
}

/** Reverses the answer that had further effects, also where others have been given since. */
export function undoAftermath({ step, entries }: Aftermath): void {
  hideAftermath(step);
  inTurn(async () => {
    if (useApp.getState().summary?.entries === entries) return undoLast();
    await send('takeBackStep', step);
    notify(useApp.getState().summary?.undoable ?? '');
  });
}

export function redo(): void {
  inTurn(async () => {
    const title = useApp.getState().summary?.redoable;
    if (title === undefined) return;
    const { step, effects } = await send('redo');
    report(`Redone: ${title}`, step, effects);
  });
}

export function takeBack(id: string): void {
  inTurn(async () => {
    await send('takeBack', id);
    notify(useApp.getState().summary?.undoable ?? '');
  });
}
