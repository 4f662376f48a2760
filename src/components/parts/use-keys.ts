import { useEffectEvent, useLayoutEffect } from 'react';
import { redo, undo } from '../../store/decisions.ts';

const STEPS: Record<string, number | undefined> = { j: 1, k: -1, arrowdown: 1, arrowup: -1 };

export function isTyping({ target }: Event): boolean {
  return (
    target instanceof Element &&
    target.matches('textarea, input:not([type=checkbox], [type=radio], [type=range], [type=file])')
  );
}

export function hasModifier({ ctrlKey, metaKey, altKey }: KeyboardEvent): boolean {
  return ctrlKey || metaKey || altKey;
}

/** How far a key moves down a list. The arrows are left to whatever has its own use for them. */
export function stepOf(event: KeyboardEvent): number | undefined {
  const { key, target } = event;
  const ownsArrows =
    target instanceof Element && target.matches('select, input:not([type=checkbox]), .comparison');
  return hasModifier(event) || (ownsArrows && key.startsWith('Arrow')) ? undefined : STEPS[key.toLowerCase()];
}

/** Enter that is held down would press one button after another, and so answer questions that nobody has seen. */
export function ignoreHeldEnter(event: KeyboardEvent): void {
  if (event.key !== 'Enter' || !event.repeat) return;
  event.preventDefault();
  event.stopPropagation();
}

export function onUndoKey(event: KeyboardEvent): void {
  const key = event.key.toLowerCase();
  if (!(event.ctrlKey || event.metaKey) || (key !== 'z' && key !== 'y')) return;
  event.preventDefault();
  // Held down, it would run through the answers and on to the files.
  if (event.repeat) return;
  if (key === 'z' && !event.shiftKey) undo();
  else redo();
}

/** Hears keys unless text is being typed or a dialog lies on top. A dialog that listens says so. */
export function useKeys(onKey: (event: KeyboardEvent) => void, { inDialog = false } = {}): void {
  const listener = useEffectEvent((event: KeyboardEvent) => {
    const isOnTop = document.querySelectorAll('dialog[open]').length === Number(inDialog);
    if (isOnTop && !isTyping(event)) onKey(event);
  });
  useLayoutEffect(() => {
    const hear = (event: KeyboardEvent) => listener(event);
    addEventListener('keydown', hear);
    return () => removeEventListener('keydown', hear);
  }, []);
}

export type KeyActions = Readonly<Record<string, (() => void) | undefined>>;

/** Runs the action of a key such as `a` or `Shift+a`. One that is held down must not answer the whole queue. */
export function actOnKey(event: KeyboardEvent, actions: KeyActions): boolean {
  const key = event.key.toLowerCase();
  const act = (event.shiftKey && actions[`Shift+${key}`]) || actions[key];
  if (!act || hasModifier(event)) return false;
  if (!event.repeat) act();
  event.preventDefault();
  return true;
}
