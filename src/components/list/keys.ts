import {
  acceptBothOnLine,
  answerLine,
  answerSelected,
  openLine,
  skipLine,
} from '../../store/list-answers.ts';
import { useList } from '../../store/list.ts';
import { moveInList, toggleAtCursor } from '../../store/selection.ts';
import { useApp } from '../../store/state.ts';
import { actOnKey, hasModifier, type KeyActions, stepOf } from '../parts/use-keys.ts';
import { SEARCH_ID } from '../review/Toolbar.tsx';

export const LIST_ID = 'list';

export const ROW_HEIGHT = 38;

export const HINTS = [
  ['J K', 'move'],
  ['Space', 'select'],
  ['⇧J ⇧K', 'range'],
  ['G', 'group'],
  ['A R N', 'answer this line'],
  ['⇧A ⇧R ⇧N', 'answer the selected'],
  ['Enter', 'open'],
  ['S', 'skip'],
  ['/', 'search'],
] as const;

/** A key for the line at the cursor only brings it back, where the analyst has scrolled away from it. */
function inSight(act: () => void): () => void {
  return () => {
    const list = document.getElementById(LIST_ID);
    const top = useList.getState().cursor * ROW_HEIGHT;
    const isAway = list && (top + ROW_HEIGHT <= list.scrollTop || top >= list.scrollTop + list.clientHeight);
    if (isAway && useApp.getState().pending === 0) list.scrollTop = top - list.clientHeight / 2;
    else act();
  };
}

const KEYS: KeyActions = {
  a: inSight(() => answerLine('same')),
  r: inSight(() => answerLine('different')),
  n: inSight(() => answerLine('none')),
  'Shift+a': () => answerSelected('same'),
  'Shift+r': () => answerSelected('different'),
  'Shift+n': () => answerSelected('none'),
  b: inSight(acceptBothOnLine),
  s: inSight(skipLine),
  ...Object.fromEntries(Array.from({ length: 9 }, (_, at) => [at + 1, () => openLine(at)])),
  x: inSight(() => toggleAtCursor('line')),
  g: inSight(() => toggleAtCursor('group')),
};

/** Elsewhere these keys belong to the control that has the focus. */
const KEYS_ON_A_LINE: KeyActions = { ' ': inSight(() => toggleAtCursor('line')), enter: () => openLine() };

const LEAPS: Record<string, number | undefined> = {
  PageDown: 12,
  PageUp: -12,
  End: Infinity,
  Home: -Infinity,
};

/** Whether the key was one of the list's. */
function act(event: KeyboardEvent): boolean {
  const isOnLine = event.target instanceof Element && event.target.matches(`#${LIST_ID}, .line input`);
  const step = stepOf(event) ?? (isOnLine && !hasModifier(event) ? LEAPS[event.key] : undefined);
  if (step) moveInList(step, event.shiftKey);
  else if ((event.ctrlKey || event.metaKey) && event.key.toLowerCase() === 'a') toggleAtCursor('all');
  else return actOnKey(event, KEYS) || (isOnLine && actOnKey(event, KEYS_ON_A_LINE));
  event.preventDefault();
  return true;
}

export function onKey(event: KeyboardEvent): void {
  if (actOnKey(event, { '/': () => document.getElementById(SEARCH_ID)?.focus() }) || !act(event)) return;
  const list = document.getElementById(LIST_ID);
  // The list hands the focus on to the line at the cursor.
  if (!document.activeElement?.matches('.line input')) list?.focus({ preventScroll: true });
}
