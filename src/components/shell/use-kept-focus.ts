import { useEffect, useRef } from 'react';
import { useApp } from '../../store/state.ts';

const FOCUSABLE = ':enabled, summary, a, [tabindex]:not(:disabled)';

/**
 * Where the control that had the focus has left the screen, the browser would start again from the top of the page.
 * The focus goes to the open tab instead, and on to its `data-autofocus` once that is drawn.
 */
export function useKeptFocus(isBusy: boolean): void {
  const last = useRef<EventTarget>(null);
  const parked = useRef<Element>(null);

  useEffect(() => {
    const note = ({ target }: FocusEvent) => (last.current = target);
    addEventListener('focusin', note);
    return () => removeEventListener('focusin', note);
  }, []);

  const tab = useApp((state) => state.tab);
  const hasDialog = useApp(({ dialog, confirmation }) => Boolean(dialog ?? confirmation));
  useEffect(() => {
    const { activeElement, body } = document;
    const isGone =
      last.current instanceof Element && !(last.current.isConnected && last.current.matches(FOCUSABLE));
    const isLost = isGone && (activeElement === body || activeElement === last.current);
    if (!isLost && activeElement !== parked.current) return;
    const panel = document.querySelector<HTMLElement>('[role=tabpanel]');
    const target = panel?.querySelector<HTMLElement>('[data-autofocus]:not(:disabled)');
    parked.current = target ? null : panel;
    (target ?? panel)?.focus({ preventScroll: true });
  }, [isBusy, tab, hasDialog]);
}
